package org.noticedesk.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Operation;
import org.noticedesk.model.Part;
import org.noticedesk.model.RadiationOrigin;
import org.noticedesk.model.Scaling;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Difference;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** A radiation that was left as it was when what it rests on changed: in the forms, or since the record. */
final class RadiationNotUpdatedRule implements NoticeRule, RecordRule {
    private static final BigDecimal LEAST_CHANGE = new BigDecimal("0.02");

    @Override
    public void check(Notice notice, Findings out) {
        for (Operation operation : notice.operations()) {
            if (RadiationOrigin.noted(operation) != null) {
                checkRadiation(operation, out);
                checkFields(operation, out);
            }
        }
    }

    private static void checkRadiation(Operation operation, Findings out) {
        String proportional = leftBehind(operation);
        if (proportional != null) {
            Key key = RadiationOrigin.keyOf(operation);
            String value = operation.part().typed(key);
            double now = RadiationOrigin.calculate(operation);
            out.add(Finding.at(Rule.RADIATION_NOT_UPDATED, operation.part(), key, "finding.radiationLeft", value)
                    .offering(Fix.suggest(
                            Message.of("fix.inProportion", proportional),
                            new RadiationOrigin(proportional, now, false).writeTo(operation)))
                    .offering(Fix.suggest(
                            Message.of("fix.keep", value), new RadiationOrigin(value, now, false).writeTo(operation))));
        }
    }

    private static @Nullable String leftBehind(Operation operation) {
        return RadiationOrigin.noted(operation) == null
                ? null
                : RadiationOrigin.of(operation).inProportion(operation);
    }

    private static void checkFields(Operation operation, Findings out) {
        List<Scaling.Given> outdated = Scaling.FIELDS.outdated(operation);
        if (!outdated.isEmpty()) {
            Scaling.Given first = outdated.get(0);
            double power = Scaling.FIELDS.basisOf(operation);
            out.add(Finding.at(
                            Rule.RADIATION_NOT_UPDATED,
                            first.field(),
                            "finding.fieldsLeft",
                            Words.plain(BigDecimal.valueOf(first.basis())))
                    .offering(Fix.suggest(Message.of("fix.scaleFields"), Scaling.FIELDS.rescale(outdated, power)))
                    .offering(Fix.suggest(Message.of("fix.keepFields"), Scaling.FIELDS.keep(outdated, power))));
        }
    }

    @Override
    public void check(Notice notice, Precedent precedent, Findings out) {
        Assignment recorded = notice instanceof Notice.Station ? precedent.subjectOf(notice) : null;
        if (recorded == null) {
            return;
        }
        for (Operation operation : notice.operations()) {
            Period period = operation.period();
            Operation earlier = period == null ? null : recorded.notice().operation(period);
            if (earlier != null && leftBehind(operation) == null) {
                compare(earlier, operation, recorded, out);
            }
        }
    }

    private static void compare(Operation earlier, Operation operation, Assignment recorded, Findings out) {
        Part part = operation.part();
        Key key = RadiationOrigin.keyOf(operation);
        BigDecimal before = earlier.part().number(Key.POWER);
        BigDecimal power = part.number(Key.POWER);
        BigDecimal value = part.number(key);
        if (before == null
                || power == null
                || value == null
                || !Objects.equals(part.code(key), earlier.part().code(key))) {
            return;
        }
        boolean isNewPower = power.subtract(before).abs().compareTo(before.multiply(LEAST_CHANGE)) > 0;
        if (isNewPower
                && Difference.between(recorded.notice(), Notice.of(part.root())).stream()
                        .noneMatch(
                                difference -> difference.period() == operation.period() && isOfAntenna(difference))) {
            double ratio = power.doubleValue() / before.doubleValue();
            String proportional = RadiationOrigin.atPowerRatio(operation, value, ratio);
            out.add(Finding.at(
                            Rule.RADIATION_NOT_UPDATED,
                            part,
                            key,
                            "finding.radiationAsRecorded",
                            before,
                            power,
                            recorded.file())
                    .offering(Fix.suggest(
                            Message.of("fix.inProportion", proportional), Edits.set(part, key, proportional))));
        }
    }

    private static boolean isOfAntenna(Difference difference) {
        return difference.kind() == SectionKind.TOWER
                || difference.kind() == SectionKind.GAIN
                || List.of(Key.ANTENNA_TYPE, Key.HEIGHT_METRES, Key.HEIGHT_DEGREES)
                        .contains(difference.key());
    }
}
