package org.noticedesk.propagation;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** Where one great circle passes between land and sea, found as far as it is asked for. For one thread at a time. */
final class Shores {
    /** Steps grow with the distance, since a strip of sea matters most near the station. */
    private static final double STEP_SHARE = 0.015;

    private static final double SHORTEST_STEP_KM = 0.25;
    private static final double LONGEST_STEP_KM = 8;
    private static final double SHORE_WITHIN_KM = 0.03;

    private final DoublePredicate isLandAt;
    private final DoubleUnaryOperator clearanceAt;
    private final boolean startsOnLand;
    private double[] shores = {};
    private int count;
    private double exploredKm;

    /** The clearance is how far there is surely no shore round a point, which spares the steps. It may be 0. */
    Shores(DoublePredicate isLandAt, DoubleUnaryOperator clearanceAt, boolean startsOnLand, double clearKm) {
        this.isLandAt = isLandAt;
        this.clearanceAt = clearanceAt;
        this.startsOnLand = startsOnLand;
        this.exploredKm = clearKm;
    }

    static double stepAfter(double km) {
        return km + Math.max(SHORTEST_STEP_KM, Math.min(LONGEST_STEP_KM, STEP_SHARE * km));
    }

    boolean isLand(int stretch) {
        return startsOnLand == (stretch % 2 == 0);
    }

    /** Where a stretch ends; infinity if that is not before a distance. */
    double endOf(int stretch, double withinKm) {
        while (count <= stretch && exploredKm < withinKm) {
            step();
        }
        return stretch < count && shores[stretch] < withinKm ? shores[stretch] : Double.POSITIVE_INFINITY;
    }

    private void step() {
        double next = stepAfter(exploredKm);
        double clearKm = exploredKm + clearanceAt.applyAsDouble(exploredKm);
        if (clearKm < next && isLandAt.test(next) != isLand(count)) {
            double shore = shoreBetween(exploredKm, next);
            shores = count < shores.length ? shores : Arrays.copyOf(shores, 2 * count + 4);
            shores[count++] = shore;
        }
        exploredKm = Math.max(next, clearKm);
    }

    private double shoreBetween(double before, double beyond) {
        double middle = (before + beyond) / 2;
        if (beyond - before < SHORE_WITHIN_KM) {
            return middle;
        }
        return isLandAt.test(middle) == isLand(count) ? shoreBetween(middle, beyond) : shoreBetween(before, middle);
    }
}
