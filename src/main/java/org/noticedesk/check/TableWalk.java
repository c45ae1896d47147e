package org.noticedesk.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.noticedesk.model.Field;
import org.noticedesk.model.Oddity;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Condition;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Need;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.SectionSpec;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Section;

/** Takes a section, and those within it, to the rules that hold it against its table. */
final class TableWalk {
    private TableWalk() {}

    static void check(Part part, Findings out) {
        List<Field> fields = part.unprovenFields();
        for (int i = 0; i < fields.size(); i++) {
            checkField(part, fields.get(i), out);
        }
        if (!part.oddities().isEmpty()) {
            checkOddities(part, out);
        }
        checkPresence(part, out);
        if (!part.spec().slots().isEmpty()) {
            for (Part inner : checkSubsections(part, out)) {
                check(inner, out);
            }
        }
    }

    private static void checkField(Part part, Field field, Findings out) {
        Field first = requireNonNull(part.field(field.key()));
        if (field.typed().isEmpty()) {
            EmptyValueRule.check(part, field, out);
        } else if (first.offset() != field.offset() && !field.row().repeats()) {
            out.add(RepeatedKeyRule.repeated(part, first, field));
        } else if (!isAboutTheFile(field.key()) && part.need(field.key()).presence() != Need.Presence.FORBIDDEN) {
            MisspeltKeyRule.check(field, out);
            ValueRule.check(part, field, out);
        }
    }

    /** These values are right or wrong by what the whole file holds, and have rules of their own. */
    private static boolean isAboutTheFile(Key key) {
        return key == Key.NOTICE_COUNT || key == Key.CHAR_SET;
    }

    private static void checkOddities(Part part, Findings out) {
        out.countErrors(part.furtherOddities());
        OwnKeyRule ownKeys = new OwnKeyRule();
        for (Oddity oddity : part.oddities()) {
            if (oddity.node() instanceof Section section) {
                out.add(oddSection(part, section, oddity, out));
            } else if (oddity.node() instanceof Line line && line.kind() == Line.Kind.ENTRY) {
                checkOddEntry(part, line, oddity, ownKeys, out);
            } else {
                out.add(StrayTextRule.within(part, (Line) oddity.node(), oddity.offset(), out));
            }
        }
    }

    private static void checkOddEntry(Part part, Line line, Oddity oddity, OwnKeyRule ownKeys, Findings out) {
        Key known = Key.of(line.name());
        if (line.value().isEmpty() && oddity.meant().isEmpty() && !line.name().isEmpty()) {
            out.add(EmptyValueRule.removable(line, oddity.offset(), true));
        } else if (Oddity.isOwnEntry(line)) {
            ownKeys.check(line, oddity, out);
        } else if (known == null) {
            out.add(UnknownKeyRule.unknown(line, oddity));
        } else {
            out.add(MisplacedKeyRule.within(part, known, line, oddity.offset(), out));
        }
    }

    private static Finding oddSection(Part part, Section section, Oddity oddity, Findings out) {
        SectionKind kind = SectionKind.of(section.name());
        if (kind == null) {
            return UnknownSectionRule.unknown(section, oddity.offset(), oddity.meant());
        }
        return part.spec().slot(kind) != null
                ? TooManySectionsRule.flood(section, oddity.offset())
                : MisplacedSectionRule.within(part, kind, section, oddity.offset(), out);
    }

    private static void checkPresence(Part part, Findings out) {
        Map<Need, List<Key>> wrong = null;
        SectionSpec spec = part.spec();
        Condition condition = Condition.OPTIONAL;
        Need need = condition.in(part);
        boolean isMandatory = false;
        boolean applies = true;
        for (int i = 0, count = spec.rows().size(); i < count; i++) {
            Row row = spec.rowAt(i);
            // Rows with one condition stand together.
            if (row.condition() != condition) {
                condition = row.condition();
                need = condition.in(part);
                isMandatory = need.isMandatory();
                applies = need.applies();
            }
            Field field = part.fieldAt(i);
            boolean isWrong = field == null
                    ? isMandatory && MissingItemRule.isMissed(part, row.key(), need)
                    : !applies && !field.typed().isEmpty();
            if (isWrong) {
                wrong = wrong == null ? new LinkedHashMap<>() : wrong;
                wrong.computeIfAbsent(need, unused -> new ArrayList<>()).add(row.key());
            }
        }
        if (wrong != null) {
            wrong.forEach((cause, keys) -> reportPresence(part, cause, keys, out));
        }
    }

    /** From three items with one cause, the cause is the mistake, and gets one finding. */
    private static void reportPresence(Part part, Need need, List<Key> keys, Findings out) {
        boolean together = need.presence() == Need.Presence.UNWANTED || (keys.size() >= 3 && !need.isUnconditional());
        for (List<Key> group :
                together ? List.of(keys) : keys.stream().map(List::of).toList()) {
            Finding finding = need.isMandatory()
                    ? MissingItemRule.missing(part, need, group)
                    : SurplusItemRule.surplus(part, need, group);
            out.add(finding.concerning(group));
        }
    }

    /** Returns the subsections that may be there, which are the ones worth checking further. */
    private static List<Part> checkSubsections(Part part, Findings out) {
        List<Part> accepted = new ArrayList<>();
        List<Part> forbidden = new ArrayList<>();
        Need objection = null;
        for (SectionSpec.Slot slot : part.spec().slots()) {
            List<Part> given = part.parts(slot.spec().kind());
            Need need = slot.condition().in(part);
            if (given.isEmpty()) {
                MissingSectionRule.check(part, slot.spec().kind(), need, out);
            } else if (!need.applies()) {
                objection = requireNonNullElse(objection, need);
                forbidden.addAll(given);
            } else {
                accepted.addAll(TooManySectionsRule.allowed(given, slot.most(), out));
            }
        }
        if (objection != null) {
            out.add(ForbiddenSectionRule.forbidden(forbidden, objection));
        }
        return accepted;
    }
}
