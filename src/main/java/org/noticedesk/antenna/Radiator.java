package org.noticedesk.antenna;

/** A tower in an array: its share of the field, its phase, and where it stands from the reference point. */
public record Radiator(Mast mast, double ratio, double phase, double spacing, double orientation) {
    public static Radiator alone(Mast mast) {
        return new Radiator(mast, 1, 0, 0, 0);
    }

    public double east() {
        return spacing * Mast.sin(orientation);
    }

    public double north() {
        return spacing * Mast.cos(orientation);
    }
}
