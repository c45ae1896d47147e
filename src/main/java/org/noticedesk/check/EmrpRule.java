package org.noticedesk.check;

import java.math.BigDecimal;
import org.noticedesk.model.Frequency;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Operation;
import org.noticedesk.spec.Key;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;

/** A T03's e.m.r.p. against its power and gain, and against the low-power channels. */
final class EmrpRule implements NoticeRule {
    private static final double TOLERANCE_DB = 1 + 1e-9;

    @Override
    public void check(Notice notice, Findings out) {
        if (!(notice instanceof Notice.T03)) {
            return;
        }
        Frequency frequency = notice.subject().frequency();
        for (Operation operation : notice.operations()) {
            BigDecimal emrp = operation.part().number(Key.EMRP);
            if (emrp != null && frequency != null && frequency.isLowPowerChannel() && emrp.signum() > 0) {
                out.add(Finding.at(
                        Rule.LOW_POWER_CHANNEL, operation.part(), Key.EMRP, "finding.lowPower", frequency, emrp));
            }
            if (emrp != null) {
                compare(operation, emrp, out);
            }
        }
    }

    private static void compare(Operation operation, BigDecimal emrp, Findings out) {
        double calculated;
        try {
            calculated = operation.calculatedEmrp();
        } catch (Refusal inputAtFault) {
            return;
        }
        // Losses leave a single tower anywhere between no gain and its theoretical one.
        double lossy = operation.pattern() == null ? operation.powerDecibels() : calculated;
        if (emrp.doubleValue() > Math.max(calculated, lossy) + TOLERANCE_DB
                || emrp.doubleValue() < Math.min(calculated, lossy) - TOLERANCE_DB) {
            String value = Words.decimal(calculated, 1);
            out.add(Finding.at(Rule.EMRP_MISMATCH, operation.part(), Key.EMRP, "finding.emrp", emrp, value)
                    .offering(operation.part(), Key.EMRP, value));
        }
    }
}
