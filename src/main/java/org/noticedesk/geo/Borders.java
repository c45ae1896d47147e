package org.noticedesk.geo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.noticedesk.text.Resources;

/** The borders in the jar. Each is parsed when first asked for. */
public final class Borders {
    private static final Map<String, Optional<Border>> PARSED = new ConcurrentHashMap<>();
    private static final String TABLE = "\n" + new String(Resources.bytes("geo/borders.wkt.tsv"), ISO_8859_1);

    /** By the line break before each row, so that the table is scanned once. */
    private static final Map<Integer, Integer> ROW_ENDS = new ConcurrentHashMap<>();

    private Borders() {}

    public static Optional<Border> of(Area area) {
        return PARSED.computeIfAbsent(area.symbol(), Borders::parse);
    }

    /** The box round an area's largest piece of land. */
    public static Optional<Extent> mainland(Area area) {
        return of(area).flatMap(border ->
                border.rings().stream().map(Border.Ring::extent).max(Comparator.comparingDouble(Extent::size)));
    }

    /** The borders that may show in a view. */
    public static List<Border> within(Extent view) {
        return areasWithin(view).stream().flatMap(area -> of(area).stream()).toList();
    }

    private static List<Area> areasWithin(Extent view) {
        List<Area> areas = new ArrayList<>();
        for (Area area : Areas.all()) {
            Extent extent = Extents.BY_SYMBOL.get(area.symbol());
            if (extent != null
                    && IntStream.of(-360, 0, 360)
                            .anyMatch(turn -> extent.shifted(turn).meets(view))) {
                areas.add(area);
            }
        }
        return areas;
    }

    /** The areas whose land lies within some kilometres of a site. */
    public static List<Area> near(Position site, double km) {
        double up = km / 100;
        double across = up / Math.max(0.01, Math.cos(Math.toRadians(site.latitude())));
        Extent round = new Extent(
                site.longitude() - across, site.latitude() - up, site.longitude() + across, site.latitude() + up);
        return areasWithin(round).stream()
                .filter(area ->
                        of(area).filter(border -> border.distanceKm(site) <= km).isPresent())
                .toList();
    }

    /** Takes JTS's coordinates straight from the text, which spares every check the start of its general WKT reader. */
    private static Optional<Border> parse(String symbol) {
        int row = 0;
        while (row >= 0 && !TABLE.startsWith(symbol + "\t", row + 1)) {
            row = ROW_ENDS.computeIfAbsent(row, start -> TABLE.indexOf('\n', start + 1));
        }
        if (row < 0) {
            return Optional.empty();
        }
        int rowEnd = TABLE.indexOf('\n', row + 1);
        String wkt = TABLE.substring(row, rowEnd < 0 ? TABLE.length() : rowEnd);
        List<Border.Ring> rings = new ArrayList<>();
        for (int open = wkt.indexOf('('); open >= 0; open = wkt.indexOf('(', open + 1)) {
            if (wkt.charAt(open + 1) != '(') {
                rings.add(ring(wkt.substring(open + 1, wkt.indexOf(')', open))));
            }
        }
        return Optional.of(new Border(rings));
    }

    private static Border.Ring ring(String pairs) {
        List<Coordinate> points = new ArrayList<>();
        for (int start = 0; start < pairs.length(); ) {
            int gap = pairs.indexOf(' ', start);
            int comma = pairs.indexOf(',', gap);
            int end = comma < 0 ? pairs.length() : comma;
            points.add(new Coordinate(degrees(pairs, start, gap), degrees(pairs, gap + 1, end)));
            start = end + 1;
        }
        return new Border.Ring(points.toArray(new Coordinate[0]));
    }

    /** The table has only short, plain decimals. */
    private static double degrees(String text, int from, int to) {
        long digits = 0;
        long divisor = 0;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            divisor = c == '.' ? 1 : divisor * 10;
            digits = c >= '0' ? digits * 10 + c - '0' : digits;
        }
        return (text.charAt(from) == '-' ? -digits : digits) / (double) Math.max(1, divisor);
    }

    /** Each area's box, rounded outwards, so that the map need not parse a border to learn that it is out of sight. */
    private static final class Extents {
        static final Map<String, Extent> BY_SYMBOL = load();

        private static Map<String, Extent> load() {
            Map<String, Extent> extents = new HashMap<>();
            for (String row : Resources.text("geo/extents.tsv").lines().skip(1).toList()) {
                String[] cell = row.split("\t", -1);
                double[] edge = Arrays.stream(cell)
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                extents.put(cell[0], new Extent(edge[0], edge[1], edge[2], edge[3]));
            }
            return extents;
        }
    }
}
