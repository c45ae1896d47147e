package org.noticedesk.geo;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.noticedesk.text.Resources;
import org.noticedesk.text.Words;

/** The towns in the jar, the largest first. They are read when first asked for. */
public final class Towns {
    private static final List<Town> ALL = load();
    private static final double KM_PER_DEGREE = Math.toRadians(Sphere.RADIUS_KM);

    private Towns() {}

    private static List<Town> load() {
        return Resources.text("geo/towns.tsv").lines().skip(1).map(Towns::parse).toList();
    }

    private static Town parse(String row) {
        String[] cell = row.split("\t", -1);
        return new Town(cell[0], cell[1], new Position(Double.parseDouble(cell[3]), Double.parseDouble(cell[2])));
    }

    static Town nearest(Position site) {
        Town nearest = ALL.get(0);
        double least = Double.MAX_VALUE;
        for (Town town : ALL) {
            boolean mayBeNearer = Math.abs(town.position().latitude() - site.latitude()) * KM_PER_DEGREE < least;
            double km = mayBeNearer ? Sphere.km(site, town.position()) : least;
            if (km < least) {
                least = km;
                nearest = town;
            }
        }
        return nearest;
    }

    /** The largest in a view, which may reach beyond 180 degrees. */
    public static List<Town> within(Extent view, int most) {
        double middle = (view.west() + view.east()) / 2;
        return ALL.stream()
                .filter(town -> town.position().latitude() >= view.south()
                        && town.position().latitude() <= view.north())
                .filter(town ->
                        Math.abs(Math.IEEEremainder(town.position().longitude() - middle, 360)) <= view.east() - middle)
                .limit(most)
                .toList();
    }

    /** Those of this name, whatever its case and accents. */
    static List<Town> named(String name) {
        return ByName.TOWNS.getOrDefault(Words.fold(name), List.of());
    }

    private static final class ByName {
        static final Map<String, List<Town>> TOWNS =
                ALL.stream().collect(Collectors.groupingBy(town -> Words.fold(town.name())));
    }
}
