package org.noticedesk.exchange;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.noticedesk.model.Draft;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Oddity;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.SectionSpec;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Node;
import org.noticedesk.syntax.Section;

/** Sections as export writes them: the tables' order, one spelling, nothing else. */
public final class Canonical {
    private Canonical() {}

    public static List<Line> of(Notice notice) {
        return (notice instanceof Notice.Unchecked ? asGiven(notice.part().section()) : draft(notice.part())).lines();
    }

    static Draft draft(Part part) {
        Draft draft = new Draft(part.kind());
        for (Row row : part.spec().rows()) {
            if (row.key() == Key.CHAR_SET) {
                draft.put(Key.CHAR_SET, Codes.CHAR_SET);
            } else if (row.repeats()) {
                part.fields(row.key())
                        .forEach(field -> draft.put(
                                row.key(), requireNonNullElse(part.read(field).text(), field.typed())));
            } else {
                draft.put(row.key(), part.text(row.key()));
            }
        }
        for (Oddity oddity : part.oddities()) {
            if (oddity.node() instanceof Line line && Oddity.isOwnEntry(line)) {
                draft.put(Line.entry(line.writtenName(), line.value()));
            }
        }
        for (SectionSpec.Slot slot : part.spec().slots()) {
            List<Part> parts = part.parts(slot.spec().kind());
            parts.sort(Comparator.comparing(Canonical::rank));
            parts.forEach(inner -> draft.add(draft(inner)));
        }
        return draft;
    }

    private static BigDecimal rank(Part part) {
        Key serial = part.kind().serialKey();
        if (serial != null) {
            return requireNonNullElse(part.number(serial), BigDecimal.ZERO);
        }
        return Period.of(part.code(Key.PERIOD)) == Period.HN ? BigDecimal.ONE : BigDecimal.ZERO;
    }

    /** Without a table, keys keep their own order, and so do subsections. The type leads, as in every notice. */
    private static Draft asGiven(Section section) {
        Draft draft = new Draft(section.name());
        List<Line> entries = new ArrayList<>();
        for (Node node : section.children()) {
            if (node instanceof Section inner) {
                draft.add(asGiven(inner));
            } else if (node instanceof Line line && line.kind() == Line.Kind.ENTRY) {
                boolean leads = line.name().equals(Key.NOTICE_TYPE.name());
                entries.add(leads ? 0 : entries.size(), Line.entry(line.writtenName(), line.value()));
            }
        }
        entries.forEach(draft::put);
        return draft;
    }
}
