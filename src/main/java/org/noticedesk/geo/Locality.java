package org.noticedesk.geo;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A country or a town that a text may mean. The town is empty for a country. */
public record Locality(Area area, String town) {
    private static final int LEAST_TOWN_LETTERS = 3;
    private static final int MOST_NAMESAKES = 30;

    /** One answer settles it. "Córdoba, ARG" picks among towns of one name. */
    public static List<Locality> meant(String text) {
        Area exact = Areas.exactly(text);
        if (exact != null) {
            return List.of(new Locality(exact, ""));
        }
        int comma = text.lastIndexOf(',');
        Area within = comma < 0 ? null : Areas.exactly(text.substring(comma + 1));
        List<Locality> towns = towns(within == null ? text : text.substring(0, comma)).stream()
                .filter(town -> within == null || town.area.equals(within))
                .toList();
        return !towns.isEmpty()
                ? towns
                : Areas.search(text).stream()
                        .filter(Area::isGeographical)
                        .map(area -> new Locality(area, ""))
                        .toList();
    }

    private static List<Locality> towns(String name) {
        Set<Locality> found = new LinkedHashSet<>();
        List<Town> namesakes = name.strip().length() < LEAST_TOWN_LETTERS ? List.of() : Towns.named(name);
        for (Town town : namesakes.stream().limit(MOST_NAMESAKES).toList()) {
            Area area = town.area();
            if (area != null && found.stream().noneMatch(other -> other.area.equals(area))) {
                found.add(new Locality(area, town.name()));
            }
        }
        return List.copyOf(found);
    }

    /** A text that means this alone. */
    public String text() {
        return town.isEmpty() ? area.symbol() : town + ", " + area.symbol();
    }

    @Override
    public String toString() {
        return (town.isEmpty() ? area.symbol() : town) + " · " + area.name();
    }
}
