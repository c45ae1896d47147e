package org.noticedesk.propagation;

import java.util.Arrays;

/**
 * The ground wave along one great circle, by Kirke's method: at each shore it goes on from the distance at which the new
 * ground gives the same field. So it only ever falls. Fields are dB(µV/m) for 1 mV/m at 1 km.
 */
public final class KirkePath {
    private final Shores shores;
    private final GroundCurve land;
    private final GroundCurve sea;

    /** For each stretch so far, the equivalent distance less the real one. */
    private double[] leads = {0};

    KirkePath(Shores shores, GroundCurve land, GroundCurve sea) {
        this.shores = shores;
        this.land = land;
        this.sea = sea;
    }

    public synchronized double field(double km) {
        int stretch = 0;
        while (shores.endOf(stretch, km) < km) {
            stretch++;
        }
        return curveOf(stretch).field(km + leadOf(stretch));
    }

    public synchronized double distanceTo(double level) {
        for (int stretch = 0; ; stretch++) {
            double km = Math.min(GroundCurve.FARTHEST_KM, curveOf(stretch).distanceTo(level) - leadOf(stretch));
            if (shores.endOf(stretch, km) >= km) {
                return km;
            }
        }
    }

    private double leadOf(int stretch) {
        while (leads.length <= stretch) {
            int last = leads.length - 1;
            double shore = shores.endOf(last, Double.MAX_VALUE);
            double lead = curveOf(last + 1).distanceTo(curveOf(last).field(shore + leads[last])) - shore;
            leads = Arrays.copyOf(leads, last + 2);
            leads[last + 1] = lead;
        }
        return leads[stretch];
    }

    private GroundCurve curveOf(int stretch) {
        return shores.isLand(stretch) ? land : sea;
    }
}
