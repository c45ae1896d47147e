package org.noticedesk.check;

import java.math.BigDecimal;
import org.noticedesk.antenna.Mast;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Frequency;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Operation;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** A simple tower above three quarters of a wavelength is more often the height of the ground, or feet. */
final class ImplausibleHeightRule implements NoticeRule {
    private static final double MOST_DEGREES = 270;
    private static final double METRES_PER_FOOT = 0.3048;

    @Override
    public void check(Notice notice, Findings out) {
        for (Operation operation : notice.operations()) {
            if (notice instanceof Notice.T03) {
                checkMast(operation, out);
            } else if (notice instanceof Notice.T04) {
                checkTower(operation.part(), out);
                for (Part tower : operation.part().parts(SectionKind.TOWER)) {
                    checkTower(tower, out);
                }
            }
        }
    }

    private static void checkTower(Part part, Findings out) {
        BigDecimal degrees = part.number(Key.HEIGHT_DEGREES);
        if (degrees != null
                && degrees.doubleValue() > MOST_DEGREES
                && part.need(Key.HEIGHT_DEGREES).applies()) {
            out.add(Finding.at(Rule.IMPLAUSIBLE_HEIGHT, part, Key.HEIGHT_DEGREES, "finding.tallTower", degrees));
        }
    }

    private static void checkMast(Operation operation, Findings out) {
        Part part = operation.part();
        BigDecimal metres = part.number(Key.HEIGHT_METRES);
        Frequency frequency = metres == null ? null : operation.frequency();
        if (metres == null || frequency == null || !part.need(Key.HEIGHT_METRES).applies()) {
            return;
        }
        double most = MOST_DEGREES / Mast.electricalDegrees(1, frequency.kilohertz());
        if (metres.doubleValue() > most) {
            Finding finding = Finding.at(
                    Rule.IMPLAUSIBLE_HEIGHT,
                    part,
                    Key.HEIGHT_METRES,
                    "finding.tallMast",
                    metres,
                    frequency,
                    Words.decimal(most, 1));
            double ifFeet = metres.doubleValue() * METRES_PER_FOOT;
            if (ifFeet <= most) {
                String value = Words.decimal(ifFeet, 1);
                finding.offering(Fix.suggest(Message.of("fix.feet", value), Edits.set(part, Key.HEIGHT_METRES, value)));
            }
            out.add(finding);
        }
    }
}
