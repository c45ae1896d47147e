package org.noticedesk.propagation;

import java.util.function.DoubleFunction;
import org.noticedesk.geo.Position;
import org.noticedesk.geo.Sphere;

/** The ground wave round one site, with the constants of RJ81 Annex 2. */
public final class KirkeWave {
    private static final double RADIUS_KM = 4.0 / 3 * Sphere.RADIUS_KM;
    private static final double LAND_PERMITTIVITY = 15;
    private static final Ground SEA = new Ground(5000, 80);

    private final Position site;
    private final GroundCurve land;
    private final GroundCurve sea;
    private final boolean startsOnLand;
    private final double clearKm;

    /** The conductivity of all land is in mS/m. */
    public KirkeWave(Position site, int kilohertz, double conductivity, boolean withSea) {
        this.site = site;
        this.land = landCurve(kilohertz, conductivity);
        this.sea = withSea ? GroundCurve.of(kilohertz, SEA, RADIUS_KM) : land;
        this.startsOnLand = !withSea || Coast.WORLD.isLand(site);
        this.clearKm = withSea ? borderClearanceKm(site) : Double.POSITIVE_INFINITY;
    }

    static GroundCurve landCurve(int kilohertz, double conductivity) {
        return GroundCurve.of(kilohertz, new Ground(conductivity, LAND_PERMITTIVITY), RADIUS_KM);
    }

    /** No coast or border lies within so many kilometres. */
    public static double borderClearanceKm(Position position) {
        return Coast.WORLD.clearanceKm(position);
    }

    public KirkePath toward(double azimuth) {
        DoubleFunction<Position> course = Sphere.course(site, azimuth);
        Shores shores = new Shores(
                km -> Coast.WORLD.isLand(course.apply(km)),
                km -> borderClearanceKm(course.apply(km)),
                startsOnLand,
                clearKm);
        return new KirkePath(shores, land, sea);
    }

    /** On no path does the field of 1 mV/m at 1 km keep a level further than this. */
    public double farthest(double level) {
        return Math.max(land.distanceTo(level), sea.distanceTo(level));
    }
}
