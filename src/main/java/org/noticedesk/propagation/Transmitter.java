package org.noticedesk.propagation;

import java.util.function.DoubleBinaryOperator;
import org.noticedesk.antenna.Mast;
import org.noticedesk.antenna.RadiationPattern;
import org.noticedesk.geo.Position;
import org.noticedesk.model.Frequency;
import org.noticedesk.model.GainPattern;
import org.noticedesk.model.Incomplete;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Operation;
import org.noticedesk.model.Part;
import org.noticedesk.model.Target;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Refusal;

/** One operation of a station, as far as it bears on the field. It keeps nothing of its notice, and serves any thread. */
public final class Transmitter {
    /** The field at 1 km of a short vertical antenna of 1 kW, in mV/m. */
    private static final double REFERENCE_FIELD = 300;

    /** For a T04, which names no ground, and for a T03 that names the sea's. */
    private static final double USUAL_LAND = 3;

    private static final int HIGHEST_LF_KILOHERTZ = 300;

    private final Position site;
    private final int kilohertz;
    private final Period period;
    private final DoubleBinaryOperator radiation;

    Transmitter(Position site, int kilohertz, Period period, DoubleBinaryOperator radiation) {
        this.site = site;
        this.kilohertz = kilohertz;
        this.period = period;
        this.radiation = radiation;
    }

    /** Refuses, with the reason, a notice that lacks something. */
    public static Transmitter of(Notice notice, Period period) {
        Target subject = notice.subject();
        Position site = subject.position();
        Frequency frequency = subject.frequency();
        Operation operation = notice.operation(period);
        if (site == null) {
            throw Incomplete.lacking(subject.latitude() == null ? Key.LATITUDE : Key.LONGITUDE);
        }
        if (frequency == null) {
            throw Incomplete.lacking(Key.FREQUENCY);
        }
        if (operation == null) {
            throw new Refusal("reach.noOperation." + period);
        }
        boolean isRepeated = notice.operations().stream()
                        .filter(other -> other.period() == period)
                        .count()
                > 1;
        if (operation.period() != period || isRepeated) {
            throw Incomplete.lacking(Key.PERIOD);
        }
        return new Transmitter(
                site,
                frequency.kilohertz(),
                period,
                notice instanceof Notice.T04 ? ofT04(operation) : ofT03(operation, period));
    }

    /** The land that a notice implies. */
    public static Ground groundOf(Notice notice) {
        double named = notice instanceof Notice.T03 ? Incomplete.required(notice.part(), Key.CONDUCTIVITY) : USUAL_LAND;
        return Ground.of(named == Ground.SEA.conductivity() ? USUAL_LAND : named);
    }

    private static DoubleBinaryOperator ofT04(Operation operation) {
        Part part = operation.part();
        if (Codes.COMPLEX_ANTENNA.equals(part.code(Key.ANTENNA_TYPE)) && part.code(Key.PATTERN_TYPE) == null) {
            throw Incomplete.lacking(Key.PATTERN_TYPE);
        }
        RadiationPattern pattern = operation.radiation(operation.array());
        return operation.isAugmented()
                ? pattern::augmented
                : operation.isExpanded() ? pattern::expanded : pattern::theoretical;
    }

    private static DoubleBinaryOperator ofT03(Operation operation, Period period) {
        Part part = operation.part();
        GainPattern pattern = operation.pattern();
        String antenna = part.code(Key.ANTENNA_TYPE);
        boolean isInDoubt =
                antenna == null ? part.has(Key.ANTENNA_TYPE) : pattern != null && antenna.equals(Codes.SIMPLE_ANTENNA);
        if (isInDoubt) {
            throw Incomplete.lacking(Key.ANTENNA_TYPE);
        }
        if (pattern == null && !Codes.COMPLEX_ANTENNA.equals(antenna)) {
            double horizontal = REFERENCE_FIELD * Math.pow(10, Incomplete.required(part, Key.EMRP) / 20);
            Mast mast = operation.array().radiators().get(0).mast();
            return (azimuth, elevation) -> horizontal * Math.abs(mast.verticalFactor(elevation));
        }
        double power = operation.powerDecibels();
        double[][] gains = period.elevations().stream().map(operation::gainsAt).toArray(double[][]::new);
        return (azimuth, elevation) -> REFERENCE_FIELD * Math.pow(10, (power + gain(gains, azimuth, elevation)) / 20);
    }

    private static double gain(double[][] gains, double azimuth, double elevation) {
        double place = elevation / Key.GAIN_STEP;
        int lower = Math.min((int) place, gains.length - 1);
        double below = gain(gains[lower], azimuth);
        return below + (place - lower) * (gain(gains[Math.min(lower + 1, gains.length - 1)], azimuth) - below);
    }

    private static double gain(double[] gains, double azimuth) {
        double place = azimuth / Key.GAIN_STEP;
        double before = gains[(int) place % gains.length];
        return before + (place - (int) place) * (gains[((int) place + 1) % gains.length] - before);
    }

    public Position site() {
        return site;
    }

    public int kilohertz() {
        return kilohertz;
    }

    public Period period() {
        return period;
    }

    /** The sky wave's method was made for MF. */
    public boolean hasUnverifiedSkyWave() {
        return period == Period.HN && kilohertz <= HIGHEST_LF_KILOHERTZ;
    }

    /** The unattenuated field at 1 km in dB over 1 mV/m; minus infinity in a null. */
    public double decibels(double azimuth, double elevation) {
        return 20 * Math.log10(radiation.applyAsDouble(azimuth, elevation));
    }
}
