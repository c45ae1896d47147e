package org.noticedesk.ui.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Field;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Part;
import org.noticedesk.model.Spot;
import org.noticedesk.model.Spots;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.SectionSpec;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;

/** What the forms remember of a notice beside its text: values set aside, and the fields that were left empty. */
public final class Memo {
    /** Setting aside one item can stop another from applying: the pattern type, and then its quadrature factor. */
    private static final int ROUNDS = 3;

    private record Slot(Spot spot, String name) {}

    private final Map<Slot, List<Line>> setAside = new HashMap<>();
    private final Set<Slot> left = new HashSet<>();
    private boolean fresh;

    /** In a notice that the user has just begun, an empty field is no mistake until it was left. */
    public void markFresh() {
        fresh = true;
    }

    public void markLeft(Spot spot, Key key) {
        left.add(new Slot(spot, key.name()));
    }

    public boolean isStillToFill(Spot spot, Key key) {
        return fresh && !left.contains(new Slot(spot, key.name()));
    }

    public boolean isFresh() {
        return fresh;
    }

    /** Removes what an edit has stopped from applying, and puts back what it has made apply again. */
    NoticeFile reconcile(Part original, NoticeFile edited, int node) {
        NoticeFile file = edited;
        Map<Spot, Part> before = Spots.of(original);
        for (int round = 0; round < ROUNDS; round++) {
            Part root = file.partAt(node);
            Map<Spot, Part> after = root == null ? Map.of() : Spots.of(root);
            List<Edit> edits = new ArrayList<>();
            for (Map.Entry<Spot, Part> entry : after.entrySet()) {
                Part earlier = before.get(entry.getKey());
                if (earlier != null && earlier.spec().equals(entry.getValue().spec())) {
                    reconcileItems(entry.getKey(), earlier, entry.getValue(), edits);
                    reconcileSections(entry.getKey(), earlier, entry.getValue(), edits);
                }
            }
            if (edits.isEmpty()) {
                break;
            }
            before = after;
            file = file.applyAt(node, edits);
        }
        return file;
    }

    private void reconcileItems(Spot spot, Part earlier, Part part, List<Edit> edits) {
        for (Row row : part.spec().rows()) {
            boolean applies = row.condition().in(part).applies();
            if (applies != row.condition().in(earlier).applies()) {
                Slot slot = new Slot(spot, row.key().name());
                List<Field> fields = part.fields(row.key());
                if (!applies) {
                    setAside.put(slot, fields.stream().map(Field::line).toList());
                    fields.forEach(field -> edits.add(Edit.remove(field.offset(), 1)));
                } else if (fields.isEmpty() && !kept(slot).isEmpty()) {
                    edits.add(Edit.insert(Edits.placeFor(part, row.key()), kept(slot)));
                }
            }
        }
    }

    private void reconcileSections(Spot spot, Part earlier, Part part, List<Edit> edits) {
        for (SectionSpec.Slot section : part.spec().slots()) {
            boolean applies = section.condition().in(part).applies();
            if (applies != section.condition().in(earlier).applies()) {
                SectionKind kind = section.spec().kind();
                Slot slot = new Slot(spot, kind.name());
                List<Part> parts = part.parts(kind);
                if (!applies) {
                    setAside.put(
                            slot,
                            parts.stream()
                                    .flatMap(inner -> inner.section().lines().stream())
                                    .toList());
                    parts.forEach(inner -> edits.add(Edits.remove(inner)));
                } else if (parts.isEmpty() && !kept(slot).isEmpty()) {
                    edits.add(Edits.add(part, kind, kept(slot)));
                }
            }
        }
    }

    private List<Line> kept(Slot slot) {
        return setAside.getOrDefault(slot, List.of());
    }
}
