package org.noticedesk.geo;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.text.Message;

/** Where a site is, in words. It never says in which country. */
public final class Whereabouts {
    private static final int BORDER_KM = 10;
    private static final List<String> POINTS = List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW");

    private Whereabouts() {}

    /** Such as "6 km north of Neiva", and the other areas whose land is close. */
    public static Message of(Position site, @Nullable Area own) {
        Town town = Towns.nearest(site);
        long km = Math.round(Sphere.km(town.position(), site));
        String point = POINTS.get((int) Math.round(Sphere.azimuth(town.position(), site) / 45) % POINTS.size());
        Message place = km == 0
                ? Message.of("place.at", town.name())
                : Message.of("place.from", km, Message.of("place." + point), town.name());
        List<String> others = own == null
                ? List.of()
                : Borders.near(site, BORDER_KM).stream()
                        .filter(area -> !area.equals(own))
                        .map(Area::name)
                        .toList();
        return others.isEmpty() ? place : Message.of("place.nearBorder", place, BORDER_KM, others);
    }
}
