package org.noticedesk.propagation;

import java.util.function.DoublePredicate;

/** The ground wave along one great circle, by Millington's method. For one thread at a time. */
final class Radial {
    private final Shores shores;
    private final GroundCurve land;
    private final GroundCurve sea;

    Radial(DoublePredicate isLandAt, GroundCurve land, GroundCurve sea) {
        this.shores = new Shores(isLandAt, km -> 0, isLandAt.test(0), 0);
        this.land = land;
        this.sea = sea;
    }

    /** Millington's mean of both ways, in dB(µV/m) for 1 mV/m at 1 km. Each shore adds the gap between the two curves. */
    double field(double km) {
        double gaps = 0;
        int stretch = 0;
        for (double shore = shores.endOf(0, km); shore < km; shore = shores.endOf(++stretch, km)) {
            double gap = gapAt(shore) - gapAt(km - shore);
            gaps += shores.isLand(stretch) ? gap : -gap;
        }
        return (curveOf(0).field(km) + curveOf(stretch).field(km) + gaps) / 2;
    }

    private double gapAt(double km) {
        return land.field(km) - sea.field(km);
    }

    private GroundCurve curveOf(int stretch) {
        return shores.isLand(stretch) ? land : sea;
    }

    /** Where the field first falls below each level, highest first. It can rise again over sea, so every shore is tried. */
    double[] firstBelow(double[] levels) {
        double[] distances = new double[levels.length];
        double above = GroundCurve.NEAREST_KM;
        int shore = 0;
        int level = 0;
        while (level < levels.length) {
            double next = Math.min(GroundCurve.FARTHEST_KM, Shores.stepAfter(above));
            while (shores.endOf(shore, next) <= above) {
                shore++;
            }
            next = Math.min(next, shores.endOf(shore, next));
            double field = field(next);
            while (level < levels.length && (field < levels[level] || next >= GroundCurve.FARTHEST_KM)) {
                distances[level] = crossing(above, next, levels[level]);
                level++;
            }
            above = next;
        }
        return distances;
    }

    private double crossing(double above, double below, double level) {
        double middle = (above + below) / 2;
        if (below - above < 0.00005 * middle) {
            return middle;
        }
        return field(middle) < level ? crossing(above, middle, level) : crossing(middle, below, level);
    }
}
