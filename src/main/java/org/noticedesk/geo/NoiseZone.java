package org.noticedesk.geo;

import java.util.List;
import java.util.Set;

/** RJ81's noise zones (Annex 2, 4.8). */
public enum NoiseZone {
    ONE,
    TWO,
    /** Too near the line for our reading of it. */
    UNSURE;

    public static final int UNSURE_WITHIN_KM = 25;

    private static final Set<String> WHOLLY_IN_TWO = Set.of("BOL", "CLM", "EQA");
    private static final Set<String> WHOLLY_IN_ONE = Set.of("CHL", "PRG", "PNR");
    private static final String GRENADA = "GRD";

    /** Meridians and parallels. Across Panama, where the countries decide, one step stands for its border and coasts. */
    private static final List<Position> LINE = List.of(
            new Position(-45, -20),
            new Position(-45, 16),
            new Position(-68, 16),
            new Position(-68, 20),
            new Position(-75, 20),
            new Position(-75, 16),
            new Position(-80, 16),
            new Position(-80, 7),
            new Position(-82, 7),
            new Position(-82, -20));

    public static NoiseZone of(String area, Position site, boolean byDay) {
        if (area.equals(GRENADA)) {
            return byDay ? TWO : ONE;
        }
        if (WHOLLY_IN_TWO.contains(area) || WHOLLY_IN_ONE.contains(area)) {
            return WHOLLY_IN_TWO.contains(area) ? TWO : ONE;
        }
        boolean isInside = false;
        for (int corner = 0; corner < LINE.size(); corner++) {
            Position from = LINE.get(corner);
            Position to = LINE.get((corner + 1) % LINE.size());
            Position nearest = new Position(
                    between(site.longitude(), from.longitude(), to.longitude()),
                    between(site.latitude(), from.latitude(), to.latitude()));
            if (Sphere.km(site, nearest) < UNSURE_WITHIN_KM) {
                return UNSURE;
            }
            boolean spansItsLatitude = (from.latitude() > site.latitude()) != (to.latitude() > site.latitude());
            isInside ^= spansItsLatitude && from.longitude() > site.longitude();
        }
        return isInside ? TWO : ONE;
    }

    private static double between(double value, double one, double other) {
        return Math.max(Math.min(one, other), Math.min(Math.max(one, other), value));
    }
}
