package org.noticedesk.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Field;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Need;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.SectionSpec;
import org.noticedesk.syntax.Edit;
import org.noticedesk.text.Message;

/** Items and subsections that are missing, or that should not be there. */
final class PresenceRules {
    /** From this many items with one cause, the cause is the mistake, and gets one finding. */
    private static final int ONE_MISTAKE_FROM = 3;

    private PresenceRules() {}

    static void checkItems(Part part, Findings out) {
        Map<Need, List<Key>> wrong = null;
        List<Row> rows = part.spec().rows();
        for (int i = 0; i < rows.size(); i++) {
            Key key = rows.get(i).key();
            Field field = part.field(key);
            Need need = rows.get(i).condition().in(part);
            boolean isWrong = field == null
                    ? need.isMandatory() && key != Key.NOTICE_COUNT && canLack(part, key.name())
                    : !need.applies() && !field.typed().isEmpty();
            if (isWrong) {
                wrong = wrong == null ? new LinkedHashMap<>() : wrong;
                wrong.computeIfAbsent(need, unused -> new ArrayList<>()).add(key);
            }
        }
        if (wrong != null) {
            wrong.forEach((need, keys) -> report(part, need, keys, out));
        }
    }

    private static boolean canLack(Part part, String name) {
        return !part.section().isCutShort() && !part.hasSlipFor(name);
    }

    private static void report(Part part, Need need, List<Key> keys, Findings out) {
        boolean together = need.presence() == Need.Presence.UNWANTED
                || (keys.size() >= ONE_MISTAKE_FROM && !need.isUnconditional());
        for (List<Key> group :
                together ? List.of(keys) : keys.stream().map(List::of).toList()) {
            out.add((need.isMandatory() ? missing(part, need, group) : surplus(part, need, group)).concerning(group));
        }
    }

    private static Finding missing(Part part, Need need, List<Key> keys) {
        Key key = keys.get(0);
        Message reason = Message.of(need.reason());
        if (keys.size() > 1) {
            return Finding.at(Rule.MISSING_ITEM, part, key, "finding.missingSeveral", keys.size(), reason);
        }
        Message allowed = part.spec().row(key).typeIn(part).allowed();
        Finding finding = need.isUnconditional()
                ? Finding.at(Rule.MISSING_ITEM, part, key, "finding.missing", allowed)
                : Finding.at(Rule.MISSING_ITEM, part, key, "finding.missingBecause", reason);
        List<String> codes = part.spec().row(key).type().codes();
        if (codes.size() == 1) {
            finding.offering(part, key, codes.get(0));
        }
        return part.kind() == SectionKind.COORD
                ? finding.offering(Fix.removeSection(part.offset(), part.section()))
                : finding;
    }

    private static Finding surplus(Part part, Need need, List<Key> keys) {
        List<Edit> removals = new ArrayList<>();
        for (Key key : keys) {
            part.fields(key).forEach(field -> removals.add(Edit.remove(field.offset(), 1)));
        }
        boolean forbidden = need.presence() == Need.Presence.FORBIDDEN;
        return Finding.at(
                        forbidden ? Rule.FORBIDDEN_ITEM : Rule.NEEDLESS_ITEM,
                        part,
                        keys.get(0),
                        forbidden ? "finding.forbidden" : "finding.needless",
                        Message.of(need.reason()))
                .offering(Fix.suggest(Message.of("fix.remove", keys), removals));
    }

    /** Returns the subsections that may be there, which are the ones worth checking further. */
    static List<Part> checkSections(Part part, Findings out) {
        List<Part> accepted = new ArrayList<>();
        List<Part> forbidden = new ArrayList<>();
        Need objection = null;
        for (SectionSpec.Slot slot : part.spec().slots()) {
            String name = slot.spec().kind().name();
            List<Part> given = part.parts(slot.spec().kind());
            Need need = slot.condition().in(part);
            if (given.isEmpty() && need.isMandatory() && canLack(part, name)) {
                Message reason = Message.of(need.isUnconditional() ? "reason." + name : need.reason());
                out.add(Finding.at(Rule.MISSING_SECTION, part.offset(), name, "finding.missingSection", name, reason));
            } else if (!need.applies()) {
                objection = objection == null && !given.isEmpty() ? need : objection;
                forbidden.addAll(given);
            } else if (given.size() > slot.most()) {
                Part extra = given.get(slot.most());
                out.add(Finding.at(
                                Rule.TOO_MANY_SECTIONS,
                                extra.offset(),
                                name,
                                "finding.tooMany",
                                name,
                                given.size(),
                                slot.most())
                        .offering(Fix.removeSection(extra.offset(), extra.section())));
                accepted.addAll(given.subList(0, slot.most()));
            } else {
                accepted.addAll(given);
            }
        }
        if (objection != null) {
            Part first = forbidden.get(0);
            List<SectionKind> kinds =
                    forbidden.stream().map(Part::kind).distinct().toList();
            out.add(Finding.at(
                            Rule.FORBIDDEN_SECTION,
                            first.offset(),
                            first.kind().name(),
                            "finding.forbidden",
                            Message.of(objection.reason()))
                    .offering(Fix.suggest(
                            Message.of("fix.remove", kinds),
                            forbidden.stream().map(Edits::remove).toList())));
        }
        return accepted;
    }
}
