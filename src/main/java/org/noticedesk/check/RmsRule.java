package org.noticedesk.check;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.noticedesk.antenna.RadiationPattern;
import org.noticedesk.antenna.TowerArray;
import org.noticedesk.model.Augmentation;
import org.noticedesk.model.Incomplete;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Operation;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Key;
import org.noticedesk.text.Message;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;

/** A T04's r.m.s. against the value for one ohm of loss per tower, and its augmentations against the theory. */
final class RmsRule implements NoticeRule {
    private static final double TOLERANCE = 0.10;
    /** Up to here our calculation may differ from the Bureau's by more than the excess. */
    private static final double BEYOND_DOUBT = 0.11;

    @Override
    public void check(Notice notice, Findings out) {
        if (!(notice instanceof Notice.T04)) {
            return;
        }
        for (Operation operation : notice.operations()) {
            try {
                TowerArray array = operation.array();
                if (isRmsPlausible(operation, array, out) && operation.isAugmented()) {
                    checkAugmentations(operation, operation.radiation(array), out);
                }
            } catch (Refusal refusal) {
                if (!Incomplete.isCauseOf(refusal)) {
                    out.add(Finding.at(
                            Rule.PATTERN_NOT_CALCULABLE,
                            operation.part(),
                            Key.RMS,
                            "finding.notCalculable",
                            refusal.reason()));
                }
            }
        }
    }

    private static boolean isRmsPlausible(Operation operation, TowerArray array, Findings out) {
        Part part = operation.part();
        BigDecimal power = part.number(Key.POWER);
        BigDecimal rms = part.number(Key.RMS);
        Finding powerFinding = PowerRule.judge(operation);
        if (power == null || rms == null || (powerFinding != null && powerFinding.isError())) {
            return false;
        }
        double calculated = array.oneOhmRms(power.doubleValue());
        double deviation = rms.doubleValue() / calculated - 1;
        if (Math.abs(deviation) <= TOLERANCE) {
            return true;
        }
        double scaled = rms.doubleValue() * Math.sqrt(power.doubleValue());
        boolean forOneKilowatt = Math.abs(scaled / calculated - 1) <= TOLERANCE;
        boolean certain = Math.abs(deviation) > BEYOND_DOUBT && !array.hasSectionalizedTower();
        String value = Words.decimal(calculated, 2);
        List<Message> notes = new ArrayList<>();
        notes.add(Message.of(
                deviation > 0 ? "finding.rmsAbove" : "finding.rmsBelow",
                rms,
                Words.decimal(Math.abs(deviation) * 100, 1),
                value));
        if (!certain) {
            notes.add(Message.of(array.hasSectionalizedTower() ? "finding.rmsSectionalized" : "finding.rmsClose"));
        }
        if (forOneKilowatt) {
            notes.add(Message.of("finding.rmsForOneKilowatt"));
        }
        Message message = notes.stream()
                .reduce((first, second) -> Message.of("finding.value", first, second))
                .orElseThrow();
        Finding finding = new Finding(
                certain ? Rule.RMS_OUT_OF_TOLERANCE : Rule.RMS_DOUBTFUL,
                requireNonNull(part.field(Key.RMS)).offset(),
                Key.RMS.name(),
                message);
        if (forOneKilowatt && !Words.decimal(scaled, 2).equals(value)) {
            finding.offering(part, Key.RMS, Words.decimal(scaled, 2));
        }
        out.add(finding.offering(part, Key.RMS, value));
        return !certain;
    }

    private static void checkAugmentations(Operation operation, RadiationPattern pattern, Findings out) {
        for (Augmentation augmentation : operation.augmentations()) {
            pattern.dipCausedBy(augmentation.patch())
                    .ifPresent(azimuth -> out.add(Finding.at(
                            Rule.AUGMENTATION_BELOW_THEORETICAL,
                            augmentation.part(),
                            Key.AUGMENTATION_FIELD,
                            "finding.dip",
                            azimuth,
                            Words.decimal(pattern.theoretical(azimuth, 0), 1))));
        }
    }
}
