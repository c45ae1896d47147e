package org.noticedesk.geo;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A town of GeoNames. Its ISO code is theirs, and serves only to choose among the areas that fit. */
public record Town(String name, String iso, Position position) {
    private static final double OFF_THE_COAST_KM = 10;

    /** By our own borders; null for an islet that they lack. */
    public @Nullable Area area() {
        List<Area> fitting = Borders.near(position, OFF_THE_COAST_KM);
        return fitting.stream()
                .min(Comparator.comparing((Area area) -> !area.iso().equals(iso))
                        .thenComparingDouble(
                                area -> Borders.of(area).orElseThrow().distanceKm(position)))
                .orElse(null);
    }
}
