package org.noticedesk.geo;

/** A point on the Earth in degrees, north and east positive. */
public record Position(double longitude, double latitude) {
    public static final double EARTH_RADIUS_KM = 6371.0;

    /** The point on the unit sphere, where 180 degrees is no special place. */
    double[] toVector() {
        double east = Math.toRadians(longitude);
        double north = Math.toRadians(latitude);
        return new double[] {Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)};
    }
}
