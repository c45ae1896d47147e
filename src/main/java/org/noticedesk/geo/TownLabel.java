package org.noticedesk.geo;

import java.util.ArrayList;
import java.util.List;

/** A town's name on a map, to the right of its dot at x and y. */
public record TownLabel(String name, double x, double y, double width, double height) {
    /** More than this many towns of a view are too small for its scale. */
    public static final int CANDIDATES = 150;

    /** No letter of the fonts in use is wider than it is high, and few are wider than this. */
    private static final double LETTER_WIDTH = 0.68;

    private static final double SQUARES_FOR_EACH = 110;

    /** A town with its place in a picture. */
    public static TownLabel of(String name, double x, double y, double textSize) {
        return new TownLabel(name, x, y, textSize * (1 + LETTER_WIDTH * name.length()), 1.4 * textSize);
    }

    /** Takes the candidates in their order, and leaves out each that would touch another, what is taken, or the edge. */
    public static List<TownLabel> placed(
            List<TownLabel> candidates, List<TownLabel> taken, double width, double height) {
        List<TownLabel> all = new ArrayList<>(taken);
        for (TownLabel label : candidates) {
            boolean hasRoom =
                    (all.size() - taken.size()) * SQUARES_FOR_EACH * label.height * label.height / 2 < width * height;
            boolean isInside = label.x > label.height / 2
                    && label.x + label.width < width
                    && label.y > label.height
                    && label.y < height - label.height;
            if (hasRoom && isInside && all.stream().noneMatch(label::touches)) {
                all.add(label);
            }
        }
        return all.subList(taken.size(), all.size());
    }

    boolean touches(TownLabel other) {
        double gap = height / 3;
        return x - gap < other.x + other.width
                && other.x - gap < x + width
                && Math.abs(y - other.y) < (height + other.height) / 2;
    }
}
