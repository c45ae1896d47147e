package org.noticedesk.agreement;

import org.apache.commons.math3.util.FastMath;
import org.noticedesk.geo.Position;
import org.noticedesk.geo.Sphere;

/** Distances and azimuths from one site, by unit vectors, which spare a million points most of their trigonometry. */
final class Compass {
    /** A point of the unit sphere. */
    record Point(double x, double y, double z) {
        static Point of(Position position) {
            double east = Math.toRadians(position.longitude());
            double north = Math.toRadians(position.latitude());
            return new Point(Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north));
        }

        Position position() {
            return new Position(Math.toDegrees(Math.atan2(y, x)), Math.toDegrees(Math.atan2(z, Math.hypot(x, y))));
        }

        private double dot(Point other) {
            return x * other.x + y * other.y + z * other.z;
        }
    }

    private final Point up;
    private final Point north;
    private final Point east;

    Compass(Position site) {
        up = Point.of(site);
        north = Point.of(new Position(site.longitude(), site.latitude() + 90));
        east = Point.of(new Position(site.longitude() + 90, 0));
    }

    double km(Point point) {
        Point chord = new Point(point.x - up.x, point.y - up.y, point.z - up.z);
        return 2 * Sphere.RADIUS_KM * FastMath.asin(Math.min(1, Math.sqrt(chord.dot(chord)) / 2));
    }

    /** The nearest of so many radials, counted clockwise from north. */
    int radial(Point point, int radials) {
        double turns = FastMath.atan2(point.dot(east), point.dot(north)) / (2 * Math.PI);
        return Math.floorMod(Math.round(turns * radials), radials);
    }

    Point toward(double azimuth, double km) {
        double along = Math.cos(km / Sphere.RADIUS_KM);
        double northward = Math.sin(km / Sphere.RADIUS_KM) * Math.cos(Math.toRadians(azimuth));
        double eastward = Math.sin(km / Sphere.RADIUS_KM) * Math.sin(Math.toRadians(azimuth));
        return new Point(
                along * up.x + northward * north.x + eastward * east.x,
                along * up.y + northward * north.y + eastward * east.y,
                along * up.z + northward * north.z);
    }
}
