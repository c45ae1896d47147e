package org.noticedesk.geo;

/** A box of longitudes and latitudes. A view may reach beyond 180 degrees. */
public record Extent(double west, double south, double east, double north) {
    public boolean meets(Extent other) {
        return west <= other.east && other.west <= east && south <= other.north && other.south <= north;
    }

    public Extent shifted(double degrees) {
        return new Extent(west + degrees, south, east + degrees, north);
    }

    public double size() {
        return Math.max(east - west, north - south);
    }
}
