package org.noticedesk.geo;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.text.Language;
import org.noticedesk.text.Resources;
import org.noticedesk.text.Words;

/** The symbols of administrations and geographical areas. */
public final class Areas {
    private static final Map<String, Area> BY_SYMBOL = load();

    private Areas() {}

    public static @Nullable Area of(@Nullable String symbol) {
        return BY_SYMBOL.get(symbol);
    }

    public static Collection<Area> all() {
        return Collections.unmodifiableCollection(BY_SYMBOL.values());
    }

    /** The areas that a symbol, an ISO code or part of a name in any of our languages may mean, likeliest first. */
    public static List<Area> search(String query) {
        String words = Words.fold(query);
        Set<Area> found = new LinkedHashSet<>();
        if (words.isEmpty()) {
            return List.of();
        }
        collect(found, area -> area.symbol().equalsIgnoreCase(words));
        collect(found, area -> area.iso().equalsIgnoreCase(words) || area.iso3().equalsIgnoreCase(words));
        collect(found, area -> Names.of(area).contains("| " + words + "|"));
        collect(found, area -> Names.of(area).contains("| " + words));
        collect(found, area -> words.length() > 2 && Names.of(area).contains(" " + words));
        return List.copyOf(found);
    }

    private static void collect(Set<Area> found, Predicate<Area> matches) {
        for (Area area : BY_SYMBOL.values()) {
            if (area.isOffered() && matches.test(area)) {
                found.add(area);
            }
        }
    }

    private static Map<String, Area> load() {
        Map<String, Area> areas = new LinkedHashMap<>();
        String[] rows = Resources.text("geo/areas.tsv").split("\n", 0);
        for (int i = 1; i < rows.length; i++) {
            String[] cell = rows[i].split("\t", -1);
            boolean geographical = !cell[2].equals("administration");
            boolean administration = !cell[2].equals("area");
            areas.put(cell[0], new Area(cell[0], cell[1], geographical, administration, cell[3], cell[4], cell[5]));
        }
        return areas;
    }

    /** Kept apart because the JDK's country names are slow to load and seldom needed. */
    private static final class Names {
        private static final Map<Area, String> FOLDED = new ConcurrentHashMap<>();

        static String of(Area area) {
            return FOLDED.computeIfAbsent(area, Names::fold);
        }

        private static String fold(Area area) {
            StringJoiner names = new StringJoiner("| ", "| ", "|");
            for (Language language : Language.values()) {
                names.add(Words.fold(area.name(language)));
            }
            return names.toString();
        }
    }

    /** The one among an administration's areas that is nearest to a site. Without a site, only one that is alone. */
    public static @Nullable Area notifiedBy(String administration, @Nullable Position site) {
        List<Area> areas = all().stream()
                .filter(area -> !administration.isEmpty()
                        && area.administration().equals(administration)
                        && area.isGeographical())
                .toList();
        if (areas.size() <= 1 || site == null) {
            return areas.size() == 1 ? areas.get(0) : null;
        }
        return Collections.min(
                areas,
                Comparator.comparingDouble(area ->
                        Borders.of(area).map(border -> border.distanceKm(site)).orElse(Double.MAX_VALUE)));
    }

    /** The area whose symbol, ISO code or whole name this is. */
    public static @Nullable Area exactly(String text) {
        String words = Words.fold(text);
        Predicate<Area> isMeant =
                area -> Stream.of(area.symbol(), area.iso(), area.iso3()).anyMatch(words::equalsIgnoreCase)
                        || Names.of(area).contains("| " + words + "|");
        return search(text).stream()
                .filter(Area::isGeographical)
                .filter(isMeant)
                .findFirst()
                .orElse(null);
    }
}
