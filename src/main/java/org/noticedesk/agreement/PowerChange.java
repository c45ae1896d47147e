package org.noticedesk.agreement;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Incomplete;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Operation;
import org.noticedesk.model.RadiationOrigin;
import org.noticedesk.model.Scaling;
import org.noticedesk.propagation.Transmitter;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.syntax.Edit;
import org.noticedesk.text.Words;

/** The same antenna with less power. */
public final class PowerChange {
    private static final int MOST_ROUNDS = 20;
    private static final MathContext THREE_DIGITS = new MathContext(3, RoundingMode.DOWN);

    /** Absorbs the rounding of a file's own figures. */
    private static final double ROUNDING_DB = 0.003;

    private PowerChange() {}

    /** The power, with the radiation in proportion unless that follows by itself. */
    public static List<Edit> edits(Operation operation, BigDecimal kilowatts, boolean withRadiation) {
        double before = Incomplete.required(operation.part(), Key.POWER);
        double share = kilowatts.doubleValue() / before;
        Map<Key, String> values = new HashMap<>(Map.of(Key.POWER, Words.plain(kilowatts)));
        Key key = RadiationOrigin.keyOf(operation);
        BigDecimal radiation = operation.part().number(key);
        if (withRadiation && radiation != null) {
            values.put(key, RadiationOrigin.atPowerRatio(operation, radiation, share));
        }
        List<Edit> edits = new ArrayList<>(Edits.set(operation.part(), values));
        edits.addAll(Scaling.FIELDS.rescale(Scaling.FIELDS.valuesOf(operation, before), kilowatts.doubleValue()));
        return edits;
    }

    /**
     * The highest power at which the radiation is too strong by no more than a tolerance, in dB. No field falls faster than the
     * root of the power, so stepping down by the excess never passes it. Empty if no power that can be notified will do.
     */
    static Optional<BigDecimal> highest(
            Notice station, Period period, double excess, double tolerance, ToDoubleFunction<Transmitter> excessOf) {
        Operation operation = requireNonNull(station.operation(period));
        BigDecimal power = operation.part().number(Key.POWER);
        double left = excess;
        for (int round = 0; round < MOST_ROUNDS && power != null && Double.isFinite(left); round++) {
            // The first try is generous, so that a round figure which is just enough is found.
            double step = round == 0 ? left - ROUNDING_DB : left + ROUNDING_DB;
            power = BigDecimal.valueOf(power.doubleValue() * Math.pow(10, -step / 10))
                    .round(THREE_DIGITS)
                    .setScale(2, RoundingMode.DOWN);
            if (power.signum() == 0) {
                break;
            }
            Notice weaker = NoticeFile.of(station.part().section().lines())
                    .applyAt(0, edits(operation, power, true))
                    .notice(0);
            left = excessOf.applyAsDouble(Transmitter.of(weaker, period));
            if (left <= tolerance) {
                return Optional.of(power.stripTrailingZeros());
            }
        }
        return Optional.empty();
    }
}
