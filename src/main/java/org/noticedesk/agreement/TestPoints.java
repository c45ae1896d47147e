package org.noticedesk.agreement;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Position;
import org.noticedesk.propagation.KirkeWave;

/** The points of a known station at which our field is judged, with its own field at each. */
final class TestPoints {
    static final int RADIALS = 360;

    /** x, y, z and the field. Thousands of stations are kept, so they are packed. */
    private float[] packed = new float[4 * RADIALS];

    private int size;
    private final float[] radii = new float[RADIALS];
    private final Compass compass;

    /** The whole contour of a level, or with a territory its part on that land and the outline within it. */
    TestPoints(Emitter station, Position site, double level, @Nullable Territory territory) {
        compass = station.compass;
        double clearKm = territory == null ? Double.POSITIVE_INFINITY : KirkeWave.borderClearanceKm(site);
        boolean isSiteWithin = territory == null || territory.contains(site);
        double farthest = 0;
        for (int radial = 0; radial < RADIALS; radial++) {
            double km = station.contourKm(radial, level);
            Compass.Point point = compass.toward(station.azimuthOf(radial), km);
            radii[radial] = (float) km;
            farthest = Math.max(farthest, km);
            if (km < clearKm ? isSiteWithin : requireNonNull(territory).contains(point.position())) {
                add(point, level);
            }
        }
        if (territory != null && farthest >= clearKm) {
            for (Compass.Point point : territory.outlineNear(site, farthest)) {
                if (compass.km(point) <= farthest && encloses(point)) {
                    add(point, station.fieldAt(point));
                }
            }
        }
    }

    private void add(Compass.Point point, double field) {
        packed = 4 * size < packed.length ? packed : Arrays.copyOf(packed, 2 * packed.length);
        packed[4 * size] = (float) point.x();
        packed[4 * size + 1] = (float) point.y();
        packed[4 * size + 2] = (float) point.z();
        packed[4 * size++ + 3] = (float) field;
    }

    boolean encloses(Compass.Point point) {
        return compass.km(point) <= radii[compass.radial(point, RADIALS)];
    }

    int size() {
        return size;
    }

    Compass.Point point(int index) {
        return new Compass.Point(packed[4 * index], packed[4 * index + 1], packed[4 * index + 2]);
    }

    double field(int index) {
        return packed[4 * index + 3];
    }
}
