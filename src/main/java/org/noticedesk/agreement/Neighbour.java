package org.noticedesk.agreement;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Areas;
import org.noticedesk.geo.Borders;
import org.noticedesk.geo.Position;
import org.noticedesk.text.Words;

/** Another administration, with the distance to its nearest land. */
public record Neighbour(Area administration, Area area, double km) {
    private static final double FIRST_SEARCH_KM = 250;
    private static final double HALF_THE_EARTH_KM = 20_100;

    /** Such as "USA · United States". */
    public static String title(String symbol) {
        Area area = Areas.of(symbol);
        return area == null ? Words.quote(symbol) + "?" : symbol + " · " + area.name();
    }

    /** Such as "DNK · Denmark (Greenland) · 2243 km". */
    public String words() {
        return title(administration.symbol()) + (area.equals(administration) ? "" : " (" + area.name() + ")") + " · "
                + Words.decimal(km, 0) + " km";
    }

    /** The nearest that have land in some Regions. */
    static List<Neighbour> nearest(Position site, Set<String> ours, List<Integer> regions, int count) {
        for (double km = FIRST_SEARCH_KM; ; km *= 2) {
            List<Neighbour> found = within(site, km, ours, regions);
            if (found.size() >= count || km > HALF_THE_EARTH_KM) {
                return found.subList(0, Math.min(count, found.size()));
            }
        }
    }

    /** The nearest first. */
    static List<Neighbour> within(Position site, double km, Set<String> ours, List<Integer> regions) {
        Map<String, Neighbour> nearest = new HashMap<>();
        for (Area area : Borders.near(site, km)) {
            Area administration = Areas.of(area.administration().isEmpty() ? area.symbol() : area.administration());
            boolean isOther = administration != null
                    && administration.isAdministration()
                    && !ours.contains(administration.symbol());
            if (isOther && regions.stream().anyMatch(area::isInRegion)) {
                Neighbour found = new Neighbour(
                        requireNonNull(administration),
                        area,
                        Borders.of(area).orElseThrow().distanceKm(site));
                nearest.merge(found.administration.symbol(), found, (one, other) -> one.km <= other.km ? one : other);
            }
        }
        return nearest.values().stream()
                .sorted(Comparator.comparingDouble(Neighbour::km))
                .toList();
    }
}
