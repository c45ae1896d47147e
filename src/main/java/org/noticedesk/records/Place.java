package org.noticedesk.records;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Position;
import org.noticedesk.model.Coordinate;
import org.noticedesk.model.Frequency;
import org.noticedesk.model.Target;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.TargetKeys;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.spec.value.Flaw;

/** A frequency and both coordinates in seconds of arc, by which the Bureau tells assignments apart. */
public record Place(int kilohertz, int longitude, int latitude) {
    /** Null unless all three can be read. */
    public static @Nullable Place of(Target target) {
        int kilohertz = kilohertzOf(target);
        Coordinate longitude = target.longitude();
        Coordinate latitude = target.latitude();
        if (kilohertz == 0 || longitude == null || latitude == null) {
            return null;
        }
        return new Place(kilohertz, longitude.seconds(), latitude.seconds());
    }

    /** A frequency between two channels is wrong, but it can be read. */
    private static int kilohertzOf(Target target) {
        Frequency frequency = target.frequency();
        if (frequency != null) {
            return frequency.kilohertz();
        }
        Key key = target.keys().frequency();
        String typed = target.notice().typed(key);
        boolean isOffRaster = target.notice().read(key).flaw() == Flaw.RASTER && typed.matches("\\d\\.\\d{1,3}0*");
        return isOffRaster ? new Frequency(new BigDecimal(typed)).kilohertz() : 0;
    }

    public Position position() {
        return new Position(longitude / 3600.0, latitude / 3600.0);
    }

    public String latitudeText() {
        return requireNonNull(CoordinateType.LATITUDE.format(latitude));
    }

    public String longitudeText() {
        return requireNonNull(CoordinateType.LONGITUDE.format(longitude));
    }

    /** The values that name this place under some keys. The identifier is empty, so that it cannot contradict them. */
    public Map<Key, String> under(TargetKeys keys) {
        return Map.of(
                keys.frequency(),
                BigDecimal.valueOf(kilohertz, 3).toPlainString(),
                keys.longitude(),
                longitudeText(),
                keys.latitude(),
                latitudeText(),
                keys.identifier(),
                "");
    }

    // Written out, since linking a record's own methods would slow the start of every check.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Place that
                && kilohertz == that.kilohertz
                && longitude == that.longitude
                && latitude == that.latitude;
    }

    @Override
    public int hashCode() {
        return (kilohertz * 1_000_003 + longitude) * 1_000_003 + latitude;
    }

    @Override
    public String toString() {
        return kilohertz + " kHz, " + new Coordinate(CoordinateType.LATITUDE, latitude) + " "
                + new Coordinate(CoordinateType.LONGITUDE, longitude);
    }
}
