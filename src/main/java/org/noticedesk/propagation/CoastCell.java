package org.noticedesk.propagation;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** A cell of the map that borders cross. From one point whose areas are known, only its few edges need counting. */
final class CoastCell {
    /** One area's edges that may touch the cell, as pairs of points, and whether it holds the known point. */
    record Outline(List<Coordinate> edges, boolean holdsOrigin) {}

    private final Coordinate origin;
    private final List<Outline> outlines;

    CoastCell(Coordinate origin, List<Outline> outlines) {
        this.origin = origin;
        this.outlines = outlines;
    }

    boolean isLand(Coordinate point) {
        for (Outline outline : outlines) {
            boolean isInside = outline.holdsOrigin;
            for (int end = 1; end < outline.edges.size(); end += 2) {
                isInside ^= crosses(outline.edges.get(end - 1), outline.edges.get(end), point);
            }
            if (isInside) {
                return true;
            }
        }
        return false;
    }

    private boolean crosses(Coordinate from, Coordinate to, Coordinate point) {
        return isLeft(origin, point, from) != isLeft(origin, point, to)
                && isLeft(from, to, origin) != isLeft(from, to, point);
    }

    private static boolean isLeft(Coordinate from, Coordinate to, Coordinate point) {
        return (to.x - from.x) * (point.y - from.y) > (to.y - from.y) * (point.x - from.x);
    }
}
