package org.noticedesk.ui.document;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.noticedesk.model.Attachments;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Field;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.SectionSpec;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Tree;

/**
 * What a section held that no longer applies. It is attached to the section's opening tag, and so is part of the
 * immutable version: it moves, is duplicated, is deleted and is undone with its section, and no reload has it.
 *
 * @param lines by the name of their key or kind of subsection
 */
record SetAside(Map<String, List<Line>> lines) {

    /** Setting aside one item can stop another from applying: the pattern type, and then its quadrature factor. */
    private static final int ROUNDS = 3;

    static SetAside of(Part part) {
        return requireNonNullElse(Attachments.of(part.section().opening(), SetAside.class), new SetAside(Map.of()));
    }

    List<Line> get(String name) {
        return lines.getOrDefault(name, List.of());
    }

    SetAside with(String name, List<Line> kept) {
        Map<String, List<Line>> changed = new HashMap<>(lines);
        changed.compute(name, (unused, old) -> kept.isEmpty() ? null : kept);
        return new SetAside(Map.copyOf(changed));
    }

    Edit attachTo(Part part) {
        return Attachments.put(part.offset(), this);
    }

    /** Makes a form's edits to a node. What they stop from applying is set aside, and what applies again returns. */
    static NoticeFile apply(NoticeFile original, int node, List<Edit> formEdits) {
        NoticeFile file = original;
        List<Edit> edits = formEdits;
        for (int round = 0; round <= ROUNDS && !edits.isEmpty(); round++) {
            Map<Integer, Part> earlier = new HashMap<>();
            for (Part part : partsAt(file, node)) {
                earlier.put(Edit.placeAfter(edits, part.offset()), part);
            }
            file = file.applyAt(node, edits);
            edits = new ArrayList<>();
            for (Part part : partsAt(file, node)) {
                Part before = earlier.get(part.offset());
                if (before != null
                        && before.spec().equals(part.spec())
                        && part.section().opening() != null) {
                    reconcile(before, part, edits);
                }
            }
        }
        return file;
    }

    private static List<Part> partsAt(NoticeFile file, int node) {
        Part root = file.partAt(node);
        return root == null ? List.of() : root.withDescendants();
    }

    private static void reconcile(Part before, Part part, List<Edit> edits) {
        SetAside aside = of(part);
        for (Row row : part.spec().rows()) {
            boolean applies = row.condition().in(part).applies();
            if (applies != row.condition().in(before).applies()) {
                aside = aside.turnItem(part, row.key(), applies, edits);
            }
        }
        for (SectionSpec.Slot slot : part.spec().slots()) {
            boolean applies = slot.condition().in(part).applies();
            if (applies != slot.condition().in(before).applies()) {
                aside = aside.turnSections(part, slot.spec().kind(), applies, edits);
            }
        }
        if (!aside.equals(of(part))) {
            edits.add(aside.attachTo(part));
        }
    }

    private SetAside turnItem(Part part, Key key, boolean applies, List<Edit> edits) {
        List<Field> fields = part.fields(key);
        if (!applies) {
            fields.forEach(field -> edits.add(Edit.remove(field.offset(), 1)));
            return with(key.name(), fields.stream().map(Field::line).toList());
        }
        if (fields.isEmpty() && !get(key.name()).isEmpty()) {
            edits.add(Edit.insert(Edits.placeFor(part, key), get(key.name())));
        }
        return with(key.name(), List.of());
    }

    private SetAside turnSections(Part part, SectionKind kind, boolean applies, List<Edit> edits) {
        List<Part> parts = part.parts(kind);
        if (!applies) {
            parts.forEach(inner -> edits.add(Edits.remove(inner)));
            return with(
                    kind.name(),
                    parts.stream()
                            .flatMap(inner -> inner.section().lines().stream())
                            .toList());
        }
        if (parts.isEmpty() && !get(kind.name()).isEmpty()) {
            edits.add(Edits.add(part, kind, get(kind.name())));
        }
        return with(kind.name(), List.of());
    }

    /**
     * A cut across tags can leave one section's tag on another's body, so the notice there forgets what it set
     * aside.
     */
    static List<Edit> withForgetting(Tree tree, List<Edit> edits) {
        List<Edit> all = new ArrayList<>(edits);
        for (Edit edit : edits) {
            if (edit instanceof Edit.Splice cut && cutsAcrossTags(tree.lines(cut.line(), cut.line() + cut.removed()))) {
                int node = tree.nodeAt(cut.line());
                int number = tree.startOf(node);
                for (Line line : tree.nodes().get(node).lines()) {
                    if (line.attachment() != null) {
                        all.add(new Edit.Rewrite(number, tag -> tag.withAttachment(null)));
                    }
                    number++;
                }
            }
        }
        return all;
    }

    private static boolean cutsAcrossTags(List<Line> removed) {
        int depth = 0;
        for (Line line : removed) {
            depth += line.kind() == Line.Kind.OPENING ? 1 : line.kind() == Line.Kind.CLOSING ? -1 : 0;
            if (depth < 0) {
                return true;
            }
        }
        return depth != 0;
    }
}
