package org.noticedesk.model;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.syntax.Edit;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;

/**
 * How an operation's r.m.s. or e.m.r.p. came to be.
 *
 * @param value the text of which this is true
 * @param calculation what power and antenna gave at that time, or NaN
 * @param isCalculated whether it follows them; otherwise it is the user's own
 */
public record RadiationOrigin(String value, double calculation, boolean isCalculated) {
    private static final double LEAST_CHANGE_DB = 0.05;
    private static final double LEAST_CHANGE_SHARE = 0.001;

    public static Key keyOf(Operation operation) {
        return operation.part().type() == NoticeType.T03 ? Key.EMRP : Key.RMS;
    }

    /** NaN while something that it rests on is missing or impossible. */
    public static double calculate(Operation operation) {
        try {
            double value = keyOf(operation) == Key.RMS ? operation.calculatedRms() : operation.calculatedEmrp();
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (Refusal saidAtItsField) {
            return Double.NaN;
        }
    }

    public static String written(Operation operation, double value) {
        return Words.decimal(value, keyOf(operation) == Key.RMS ? 2 : 1);
    }

    /** The radiation of the same antenna when its power is multiplied by a ratio. */
    public static String atPowerRatio(Operation operation, BigDecimal radiation, double ratio) {
        double before = radiation.doubleValue();
        return written(
                operation, keyOf(operation) == Key.RMS ? before * Math.sqrt(ratio) : before + 10 * Math.log10(ratio));
    }

    /** Null until the operation is edited. */
    public static @Nullable RadiationOrigin noted(Operation operation) {
        return Attachments.of(operation.part().section().opening(), RadiationOrigin.class);
    }

    /** A value from a file is calculated if it equals the calculation within rounding, or is still to be given. */
    public static RadiationOrigin of(Operation operation) {
        String value = operation.part().typed(keyOf(operation));
        double now = calculate(operation);
        RadiationOrigin noted = noted(operation);
        if (noted == null || !noted.value.equals(value)) {
            return new RadiationOrigin(value, now, value.isEmpty() || isRounding(operation, now));
        }
        if (Double.isNaN(noted.calculation) && !noted.isCalculated) {
            return new RadiationOrigin(value, now, false);
        }
        // Only the source view can change the power and leave a calculated value behind.
        boolean wasLeftBehind = !value.isEmpty() && !Double.isNaN(now) && !isRounding(operation, now);
        return wasLeftBehind ? new RadiationOrigin(value, noted.calculation, false) : noted;
    }

    /** Whole decibels are too coarse to tell a calculation from an estimate. */
    private static boolean isRounding(Operation operation, double calculated) {
        BigDecimal given = operation.part().number(keyOf(operation));
        if (given == null) {
            return false;
        }
        int decimals = Math.max(given.scale(), keyOf(operation) == Key.EMRP ? 1 : 0);
        return Math.abs(given.doubleValue() - calculated) <= 0.5001 * Math.pow(10, -decimals);
    }

    /** After an edit: a calculated value takes the new calculation, and one that was just typed is the user's. */
    static List<Edit> follow(Operation operation) {
        Part part = operation.part();
        String value = part.typed(keyOf(operation));
        RadiationOrigin noted = requireNonNullElse(noted(operation), new RadiationOrigin("", Double.NaN, true));
        if (noted.value.equals(value) && !noted.isCalculated) {
            return List.of();
        }
        double now = calculate(operation);
        if (!noted.value.equals(value)) {
            boolean isTheCalculation = !Double.isNaN(now) && value.equals(written(operation, now));
            return new RadiationOrigin(value, now, isTheCalculation).noteOn(operation);
        }
        if (Double.isNaN(now) || now == noted.calculation) {
            return List.of();
        }
        return new RadiationOrigin(written(operation, now), now, true).writeTo(operation);
    }

    /** The user's value, changed as the calculation has since; null unless the calculation has changed. */
    public @Nullable String inProportion(Operation operation) {
        BigDecimal given = operation.part().number(keyOf(operation));
        if (isCalculated || given == null || !value.equals(operation.part().typed(keyOf(operation)))) {
            return null;
        }
        double now = calculate(operation);
        if (keyOf(operation) == Key.EMRP) {
            double change = now - calculation;
            return Math.abs(change) > LEAST_CHANGE_DB ? written(operation, given.doubleValue() + change) : null;
        }
        double ratio = now / calculation;
        return Math.abs(ratio - 1) > LEAST_CHANGE_SHARE ? written(operation, given.doubleValue() * ratio) : null;
    }

    /** Gives the operation this value, with this origin. */
    public List<Edit> writeTo(Operation operation) {
        List<Edit> edits = new ArrayList<>(Edits.set(operation.part(), keyOf(operation), value));
        edits.addAll(noteOn(operation));
        return edits;
    }

    List<Edit> noteOn(Operation operation) {
        boolean isNews = operation.part().section().opening() != null && !equals(noted(operation));
        return isNews ? List.of(Attachments.put(operation.part().offset(), this)) : List.of();
    }
}
