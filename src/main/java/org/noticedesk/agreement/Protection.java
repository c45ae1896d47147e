package org.noticedesk.agreement;

import org.jspecify.annotations.Nullable;

/**
 * What a known station is owed at its test points.
 *
 * @param microvolts the field of its contour
 * @param ratio in dB, by which its field must pass ours
 * @param entry our station as the Plan has it, whose interference is accepted already (4.10.2.4)
 */
record Protection(
        TestPoints points,
        int microvolts,
        double ratio,
        @Nullable Emitter entry) {
    /**
     * @param decibels the excess at the worst point
     * @param beyond by how many dB our field must fall
     */
    record Excess(double decibels, double beyond, Compass.Point where) {
        boolean isAllowed() {
            return beyond <= 0;
        }
    }

    static double level(int microvolts) {
        return 20 * Math.log10(microvolts);
    }

    /** The worst point is one that offends, if any does. There must be a point. */
    Excess of(Emitter ours) {
        double beyond = Double.NEGATIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        int worst = 0;
        for (int index = 0; index < points.size(); index++) {
            Compass.Point point = points.point(index);
            double owed = points.field(index) - ratio;
            double excess = ours.fieldAt(point) - owed;
            double accepted = entry == null || excess <= 0 ? 0 : entry.fieldAt(point) - owed;
            double over = accepted > 0 ? excess - accepted - Exemption.TOLERANCE_DB : excess;
            boolean isFirstToOffend = over > 0 && beyond <= 0;
            if (isFirstToOffend || (excess > highest && (over > 0 || beyond <= 0))) {
                highest = excess;
                worst = index;
            }
            beyond = Math.max(beyond, over);
        }
        return new Excess(highest, beyond, points.point(worst));
    }
}
