package org.noticedesk.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.SectionKind;

/** Finds the sections of a notice by their place in the forms, and the other way round. */
public final class Spots {
    private Spots() {}

    /** The operation shown for a period. One with an unreadable or repeated period takes the place that is free. */
    public static @Nullable Part operation(Part notice, Period period) {
        Map<Period, Part> placed = new EnumMap<>(Period.class);
        List<Part> unplaced = new ArrayList<>();
        for (Part operation : notice.parts(SectionKind.OPERATION)) {
            Period own = Period.of(operation.code(Key.PERIOD));
            if (own == null || placed.putIfAbsent(own, operation) != null) {
                unplaced.add(operation);
            }
        }
        for (Period free : Period.values()) {
            if (!placed.containsKey(free) && !unplaced.isEmpty()) {
                placed.put(free, unplaced.remove(0));
            }
        }
        return placed.get(period);
    }

    /** Every section that the forms show, outermost first. */
    public static Map<Spot, Part> of(Part root) {
        Map<Spot, Part> spots = new LinkedHashMap<>();
        spots.put(new Spot(null, root.kind(), 0), root);
        for (Period period : Period.values()) {
            Part operation = operation(root, period);
            if (operation != null) {
                number(operation, period, spots);
            }
        }
        for (Part coordination : root.parts(SectionKind.COORD)) {
            spots.putIfAbsent(Spot.COORD, coordination);
        }
        return spots;
    }

    private static void number(Part operation, Period period, Map<Spot, Part> spots) {
        Map<SectionKind, Integer> counts = new EnumMap<>(SectionKind.class);
        for (Part part : operation.withDescendants()) {
            spots.put(new Spot(period, part.kind(), counts.merge(part.kind(), 1, Integer::sum) - 1), part);
        }
    }
}
