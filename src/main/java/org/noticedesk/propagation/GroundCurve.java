package org.noticedesk.propagation;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The ground wave of one frequency over one ground, worked out once and then read from a table. */
final class GroundCurve {
    /** The range of NTIA's model. */
    static final double NEAREST_KM = 0.001;

    static final double FARTHEST_KM = 10_000;

    private static final int INTERVALS = 1000;
    private static final double LOG_NEAREST = Math.log(NEAREST_KM);
    private static final double LOG_STEP = (Math.log(FARTHEST_KM) - LOG_NEAREST) / INTERVALS;
    private static final int MOST_KEPT = 1000;

    private record Conditions(int kilohertz, Ground ground, double radiusKm) {}

    private static final Map<Conditions, GroundCurve> KEPT = new ConcurrentHashMap<>();

    private final double[] fields = new double[INTERVALS + 1];

    private GroundCurve(Conditions conditions) {
        SmoothEarth earth = new SmoothEarth(conditions.kilohertz, conditions.ground, conditions.radiusKm);
        Arrays.setAll(fields, knot -> earth.field(Math.exp(LOG_NEAREST + knot * LOG_STEP)));
    }

    static GroundCurve of(int kilohertz, Ground ground) {
        return of(kilohertz, ground, SmoothEarth.EFFECTIVE_RADIUS_KM);
    }

    static GroundCurve of(int kilohertz, Ground ground, double radiusKm) {
        if (KEPT.size() > MOST_KEPT) {
            KEPT.clear();
        }
        return KEPT.computeIfAbsent(new Conditions(kilohertz, ground, radiusKm), GroundCurve::new);
    }

    /** Where the field has fallen to a level. */
    double distanceTo(double level) {
        int above = 0;
        for (int below = INTERVALS; below - above > 1; ) {
            int middle = (above + below) / 2;
            if (fields[middle] < level) {
                below = middle;
            } else {
                above = middle;
            }
        }
        double share = (level - fields[above]) / (fields[above + 1] - fields[above]);
        return Math.exp(LOG_NEAREST + (above + Math.max(0, share)) * LOG_STEP);
    }

    /** The field in dB(µV/m) of a station that radiates 1 mV/m at 1 km. */
    double field(double km) {
        double place = (Math.log(Math.max(NEAREST_KM, km)) - LOG_NEAREST) / LOG_STEP;
        int knot = Math.min((int) place, INTERVALS - 1);
        return fields[knot] + (place - knot) * (fields[knot + 1] - fields[knot]);
    }
}
