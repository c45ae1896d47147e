package org.noticedesk.check;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Operation;
import org.noticedesk.model.Part;
import org.noticedesk.records.Assignment;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;

/** Class A may keep a power above its limit, but not raise it (Table 6, note 3). The entry tells which it does. */
final class PowerRaisedRule implements RecordRule {
    @Override
    public void check(Notice notice, Precedent precedent, Findings out) {
        if (!(notice instanceof Notice.T04) || !"A".equals(notice.part().code(Key.STATION_CLASS))) {
            return;
        }
        Assignment recorded =
                notice.hasAction(Codes.MODIFY) ? precedent.subjectOf(notice) : precedent.plannedAs(notice);
        for (Operation operation : notice.operations()) {
            Finding doubt = PowerRule.judge(operation);
            if (recorded != null && doubt != null && !doubt.isError()) {
                answer(doubt, operation, recorded, out);
            }
        }
    }

    private static void answer(Finding doubt, Operation operation, Assignment recorded, Findings out) {
        Part part = operation.part();
        Operation earlier = recorded.notice().operation(requireNonNull(operation.period()));
        BigDecimal before = earlier == null ? BigDecimal.ZERO : earlier.part().number(Key.POWER);
        BigDecimal power = requireNonNull(part.number(Key.POWER));
        if (before != null && power.compareTo(before) <= 0) {
            out.settle(doubt);
        } else if (before != null) {
            Finding raised = Finding.at(
                    Rule.CLASS_A_POWER_RAISED, part, Key.POWER, "finding.powerRaised", power, before, recorded.file());
            out.replace(
                    doubt,
                    earlier == null
                            ? raised
                            : raised.offering(part, Key.POWER, earlier.part().text(Key.POWER)));
        }
    }
}
