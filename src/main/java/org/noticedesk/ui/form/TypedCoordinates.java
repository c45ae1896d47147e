package org.noticedesk.ui.form;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Borders;
import org.noticedesk.geo.Extent;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.spec.value.Flaw;
import org.noticedesk.spec.value.Hemispheres;
import org.noticedesk.spec.value.Reading;
import org.noticedesk.text.Language;

/** Coordinates as people type them in a form, where they see at once what was made of them. */
final class TypedCoordinates {
    private static final Pattern PAIR_GAP = Pattern.compile("\\s*[,;/\\t]\\s*|\\s+|(?<=[NSEWO])");

    /** Such as "4 08 N 12", which has run on into the longitude. */
    private static final Pattern RUNS_ON = Pattern.compile("(?i).*\\d\\D+\\d+\\W*[NSEWO].*\\d.*");

    /** A position in the file's spelling. */
    record Pair(String longitude, String latitude) {}

    private final @Nullable Area area;

    TypedCoordinates(@Nullable Area area) {
        this.area = area;
    }

    /** The file's spelling, or null if there is none or more than one. */
    @Nullable
    String read(CoordinateType axis, String typed) {
        String text = Hemispheres.withLetters(typed);
        if (axis == CoordinateType.LONGITUDE && text.matches(".*[Oo].*")) {
            text = text.replaceAll("[Oo]", meaningOfO());
        }
        Reading reading = axis.read(text);
        if (reading.text() != null) {
            return reading.text();
        }
        String decimal = text.matches(".*\\d[.,]\\d.*") ? axis.fromDecimalDegrees(text) : null;
        boolean hasOneReading =
                reading.flaw() == Flaw.AMBIGUOUS && reading.suggestions().size() == 1;
        return decimal == null && hasOneReading ? reading.suggestions().get(0) : decimal;
    }

    /** Ouest and oeste, but also Ost. Where the language and the area disagree, it stays a question. */
    private String meaningOfO() {
        Extent land = area == null ? null : Borders.mainland(area).orElse(null);
        boolean liesEast = land != null && land.west() > 0;
        boolean liesWest = land != null && land.east() < 0;
        if (Language.current() != Language.ENGLISH) {
            return liesEast ? "O" : "W";
        }
        return liesWest ? "W" : liesEast ? "E" : "O";
    }

    /** Both coordinates in one text. Latitude comes first, as maps give it, unless letters or digits say otherwise. */
    @Nullable
    Pair pair(String text) {
        String both = Hemispheres.withLetters(text).strip().replaceAll("^\\(|\\)$", "");
        // A dash that stands alone may join the two, or be a minus.
        boolean mayBePair = both.length() < 80 && !both.contains("- ");
        Set<Pair> readings = new HashSet<>();
        for (Matcher gap = PAIR_GAP.matcher(both); mayBePair && gap.find(); ) {
            String first = both.substring(0, gap.start()).strip();
            String second = both.substring(gap.end()).strip();
            Pair pair = pair(second, first) != null ? pair(second, first) : pair(first, second);
            if (pair != null && !RUNS_ON.matcher(first).matches()) {
                readings.add(pair);
            }
        }
        return readings.size() == 1 ? readings.iterator().next() : null;
    }

    private @Nullable Pair pair(String east, String north) {
        String longitude = read(CoordinateType.LONGITUDE, east);
        String latitude = read(CoordinateType.LATITUDE, north);
        return longitude == null || latitude == null ? null : new Pair(longitude, latitude);
    }
}
