package org.noticedesk.check;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Areas;
import org.noticedesk.model.Coordination;
import org.noticedesk.model.Field;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Need;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.value.Flaw;
import org.noticedesk.spec.value.Reading;
import org.noticedesk.spec.value.SymbolType;
import org.noticedesk.spec.value.TextType;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** Each entry that the table knows, taken alone: its key, its value, and whether it stands twice. */
final class FieldRules {
    private FieldRules() {}

    static void check(Part part, Findings out) {
        List<Field> fields = part.fields();
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            Field first = requireNonNull(part.field(field.key()));
            if (field.typed().isEmpty()) {
                checkEmpty(part, field, out);
            } else if (first.offset() != field.offset() && !field.row().repeats()) {
                out.add(repeated(part, first, field));
            } else if (field.key() != Key.NOTICE_COUNT
                    && part.need(field.key()).presence() != Need.Presence.FORBIDDEN) {
                checkKey(field, out);
                checkValue(part, field, out);
            }
        }
    }

    private static void checkKey(Field field, Findings out) {
        String name = field.key().name();
        if (!field.line().name().equals(name)) {
            out.add(at(
                            Rule.MISSPELT_KEY,
                            field,
                            "finding.misspeltKey",
                            field.line().writtenName(),
                            name)
                    .offering(Fix.rename(field.offset(), name).certain()));
        }
    }

    private static void checkEmpty(Part part, Field field, Findings out) {
        Need need = part.need(field.key());
        boolean givenElsewhere = part.has(field.key()) || !field.equals(part.field(field.key()));
        if (field.key() == Key.NOTICE_COUNT && field.equals(part.field(field.key()))) {
            return;
        }
        if (need.isMandatory() && !givenElsewhere) {
            out.add(at(
                    Rule.EMPTY_VALUE,
                    field,
                    "finding.emptyMandatory",
                    field.row().typeIn(part).allowed()));
        } else {
            boolean certain = givenElsewhere || need.presence() != Need.Presence.UNDECIDED;
            out.add(at(Rule.EMPTY_VALUE, field, "finding.empty")
                    .offering(Fix.removeLine(field.offset()).certainIf(certain)));
        }
    }

    private static Finding repeated(Part part, Field first, Field again) {
        if (part.agree(first, again)) {
            return at(Rule.REPEATED_KEY, again, "finding.repeated")
                    .offering(Fix.removeLine(again.offset()).certain());
        }
        return at(
                        Rule.REPEATED_KEY,
                        again,
                        "finding.contradicts",
                        Words.quote(first.typed()),
                        Words.quote(again.typed()))
                .offering(keep(first, again))
                .offering(keep(again, first));
    }

    private static Fix keep(Field kept, Field dropped) {
        return Fix.suggest(
                Message.of("fix.keep", Words.quote(kept.typed())), List.of(Edit.remove(dropped.offset(), 1)));
    }

    private static void checkValue(Part part, Field field, Findings out) {
        Reading reading = field.row().repeats() || part.read(field.key()).text() == null
                ? part.read(field)
                : part.read(field.key());
        Message complaint = reading.complaint();
        boolean valueSaysMore = complaint != null
                && !(field.row().type() instanceof TextType)
                && (reading.text() != null || !reading.suggestions().isEmpty());
        if ((!valueSaysMore && CharacterRules.check(field.line(), field.offset(), out)) || complaint == null) {
            return;
        }
        List<String> listed = part.kind() == SectionKind.COORD ? Coordination.listed(field.typed()) : List.of();
        if (reading.text() != null) {
            out.add(new Finding(Rule.VALUE_SPELLING, field.offset(), field.key().name(), complaint)
                    .offering(Fix.use(field.offset(), reading.text()).certain()));
        } else if (!listed.isEmpty()) {
            out.add(severalSymbols(field, listed));
        } else {
            Finding finding = at(
                    ruleFor(reading.flaw()),
                    field,
                    "finding.value",
                    complaint,
                    field.row().typeIn(part).allowed());
            if (out.wantsSuggestions()) {
                SiteRule.bestFirst(part, field.key(), reading.suggestions())
                        .forEach(value -> finding.offering(use(field, value)));
            }
            out.add(finding);
        }
    }

    private static Fix use(Field field, String value) {
        Area area = field.row().type() instanceof SymbolType ? Areas.of(value) : null;
        Fix fix = Fix.use(field.offset(), value);
        return area == null ? fix : Fix.suggest(Message.of("fix.use", value + " (" + area.name() + ")"), fix.edits());
    }

    private static Finding severalSymbols(Field field, List<String> symbols) {
        List<Line> lines = symbols.stream()
                .map(symbol -> Line.entry(field.key().name(), symbol))
                .toList();
        return at(Rule.VALUE_SPELLING, field, "finding.severalSymbols")
                .offering(Fix.suggest("fix.split", new Edit.Splice(field.offset(), 1, lines))
                        .certain());
    }

    private static Rule ruleFor(Flaw flaw) {
        return switch (flaw) {
            case AMBIGUOUS -> Rule.AMBIGUOUS_VALUE;
            case RANGE -> Rule.VALUE_OUT_OF_RANGE;
            case PRECISION -> Rule.TOO_MANY_DIGITS;
            case LENGTH -> Rule.TEXT_TOO_LONG;
            case RASTER -> Rule.FREQUENCY_OFF_RASTER;
            case SYMBOL -> Rule.UNKNOWN_SYMBOL;
            case REGION -> Rule.AREA_OUTSIDE_REGION;
            case INVALID, SPELLING, NONE -> Rule.INVALID_VALUE;
        };
    }

    private static Finding at(Rule rule, Field field, String message, Object... arguments) {
        return Finding.at(rule, field.offset(), field.key().name(), message, arguments);
    }
}
