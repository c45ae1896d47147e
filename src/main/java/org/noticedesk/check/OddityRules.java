package org.noticedesk.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Field;
import org.noticedesk.model.Oddity;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.value.TextType;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Section;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** What stands in a section although its table has no place for it. */
final class OddityRules {
    private static final int MOST_DESTINATIONS = 4;

    private final Part part;
    private final Findings out;
    private final Map<String, String> ownEntries = new HashMap<>();

    private OddityRules(Part part, Findings out) {
        this.part = part;
        this.out = out;
    }

    static void check(Part part, Findings out) {
        if (part.oddities().isEmpty()) {
            return;
        }
        out.countErrors(part.furtherOddities());
        OddityRules rules = new OddityRules(part, out);
        for (Oddity oddity : part.oddities()) {
            if (oddity.node() instanceof Section section) {
                out.add(rules.section(section, oddity));
            } else if (oddity.node() instanceof Line line && line.kind() == Line.Kind.ENTRY) {
                rules.checkEntry(line, oddity);
            } else {
                out.add(rules.withJoin(stray((Line) oddity.node(), oddity.offset()), oddity));
            }
        }
    }

    /** A line that is no entry and no section's tag. */
    static Finding stray(Line line, int at) {
        String text = Words.quote(Line.trim(line.text()));
        if (line.kind() == Line.Kind.CLOSING) {
            return Finding.at(Rule.UNMATCHED_TAG, at, line.name(), "finding.closesNothing", text)
                    .offering(Fix.removeLine(at));
        }
        Line entry = Oddity.withLostEquals(line);
        if (entry != null && !entry.value().isEmpty()) {
            return Finding.at(Rule.STRAY_TEXT, at, entry.name(), "finding.lostEquals", text)
                    .offering(Fix.write(at, entry))
                    .offering(Fix.removeLine(at));
        }
        return Finding.at(Rule.STRAY_TEXT, at, entry == null ? null : entry.name(), "finding.stray", text)
                .offering(Fix.removeLine(at));
    }

    /** Text under a free-text entry may be the rest of its value, wrapped by a mail program. */
    private Finding withJoin(Finding finding, Oddity oddity) {
        for (int i = 0;
                finding.key() == null
                        && out.wantsSuggestions()
                        && i < part.fields().size();
                i++) {
            Field above = part.fields().get(i);
            if (above.offset() == oddity.offset() - 1 && above.row().type() instanceof TextType) {
                String joined = above.typed() + " " + ((Line) oddity.node()).value();
                List<Edit> edits = List.of(Edit.value(above.offset(), joined), Edit.remove(oddity.offset(), 1));
                return finding.offering(Fix.suggest(Message.of("fix.join", Words.quote(joined)), edits));
            }
        }
        return finding;
    }

    private void checkEntry(Line line, Oddity oddity) {
        int at = oddity.offset();
        Key known = Key.of(line.name());
        String name = Words.quote(line.writtenName());
        Finding finding;
        if (line.value().isEmpty() && oddity.meant().isEmpty() && !line.name().isEmpty()) {
            out.add(Finding.at(Rule.EMPTY_VALUE, at, LineRules.keyOf(line), "finding.empty")
                    .offering(Fix.removeLine(at).certain()));
            return;
        } else if (Oddity.isOwnEntry(line)) {
            if (isOwnEntryAtFault(line, at)) {
                return;
            }
            finding = Finding.at(Rule.OWN_KEY, at, line.writtenName(), "finding.ownKey", name);
        } else if (known == null) {
            finding = Finding.at(Rule.UNKNOWN_KEY, at, LineRules.keyOf(line), "finding.unknownKey", name);
        } else {
            finding = misplacedKey(known, line, at);
        }
        oddity.meant().stream().limit(MOST_DESTINATIONS).forEach(meant -> finding.offering(Fix.rename(at, meant)));
        if (oddity.meant().size() == 1) {
            finding.concerning(List.of(requireNonNull(Key.of(oddity.meant().get(0)))));
        }
        out.add(finding.offering(Fix.removeLine(at)));
    }

    private boolean isOwnEntryAtFault(Line line, int at) {
        String key = line.writtenName();
        String earlier = ownEntries.putIfAbsent(line.name(), line.value());
        if (line.value().isEmpty()) {
            out.add(Finding.at(Rule.EMPTY_VALUE, at, key, "finding.empty")
                    .offering(Fix.removeLine(at).certain()));
        } else if (earlier != null && !earlier.isEmpty()) {
            out.add(Finding.at(Rule.REPEATED_KEY, at, key, "finding.repeated")
                    .offering(Fix.removeLine(at).certainIf(earlier.equals(line.value()))));
        } else {
            return CharacterRules.check(line, at, out);
        }
        return true;
    }

    private Finding misplacedKey(Key key, Line line, int at) {
        Finding finding = Finding.at(Rule.MISPLACED_KEY, at, key.name(), "finding.misplacedKey", key, whereThisIs());
        for (Part home : destinations(other -> other.spec().holds(key) && other.field(key) == null)) {
            finding.offering(move(home, Edit.remove(at, 1), Edit.insert(Edits.placeFor(home, key), line)));
        }
        return finding;
    }

    private Finding section(Section section, Oddity oddity) {
        int at = oddity.offset();
        String name = section.name();
        SectionKind kind = SectionKind.of(name);
        Finding finding;
        if (kind == null) {
            finding = unknownSection(section, at, oddity.meant());
        } else if (part.spec().slot(kind) != null) {
            finding = Finding.at(Rule.TOO_MANY_SECTIONS, at, name, "finding.surplus", name);
        } else {
            finding = Finding.at(Rule.MISPLACED_SECTION, at, name, "finding.misplacedSection", name, whereThisIs());
            for (Part home : destinations(other -> other.spec().slot(kind) != null)) {
                finding.offering(
                        move(home, Edit.remove(at, section.lineCount()), Edits.add(home, kind, section.lines())));
            }
        }
        return finding.offering(Fix.removeSection(at, section));
    }

    static Finding unknownSection(Section section, int at, List<String> meant) {
        Finding finding =
                Finding.at(Rule.UNKNOWN_SECTION, at, section.name(), "finding.unknownSection", section.name());
        for (String name : meant) {
            List<Edit> edits = new ArrayList<>(List.of(Edit.rename(at, name)));
            if (section.closing() != null) {
                edits.add(Edit.rename(at + section.closingOffset(), name));
            }
            finding.offering(Fix.suggest(Message.of("fix.rename", name), edits));
        }
        return finding;
    }

    private String whereThisIs() {
        return "<" + part.kind() + ">" + (part.type() == null ? "" : " (" + part.type() + ")");
    }

    private List<Part> destinations(Predicate<Part> fits) {
        if (!out.wantsSuggestions()) {
            return List.of();
        }
        Part root = part;
        for (Part outer = root; outer != null; outer = outer.parent()) {
            root = outer;
        }
        return root.withDescendants().stream()
                .filter(fits)
                .limit(MOST_DESTINATIONS)
                .toList();
    }

    private static Fix move(Part home, Edit removal, Edit insertion) {
        Key serial = home.kind().serialKey();
        String which = serial == null ? requireNonNullElse(home.code(Key.PERIOD), "") : Words.quote(home.typed(serial));
        return Fix.suggest(
                Message.of("fix.move", ("<" + home.kind() + "> " + which).strip()), List.of(removal, insertion));
    }
}
