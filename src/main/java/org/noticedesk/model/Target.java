package org.noticedesk.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Position;
import org.noticedesk.spec.TargetKeys;
import org.noticedesk.spec.value.CoordinateType;

/** An assignment as a notice names it. */
public record Target(Part notice, TargetKeys keys) {
    public String identifier() {
        return notice.typed(keys.identifier());
    }

    public @Nullable Frequency frequency() {
        BigDecimal megahertz = notice.number(keys.frequency());
        return megahertz == null ? null : new Frequency(megahertz);
    }

    public @Nullable Coordinate longitude() {
        return Coordinate.of(CoordinateType.LONGITUDE, notice.read(keys.longitude()));
    }

    public @Nullable Coordinate latitude() {
        return Coordinate.of(CoordinateType.LATITUDE, notice.read(keys.latitude()));
    }

    public @Nullable Position position() {
        Coordinate longitude = longitude();
        Coordinate latitude = latitude();
        return longitude == null || latitude == null ? null : new Position(longitude.degrees(), latitude.degrees());
    }

    /** Equal for assignments with the same frequency and coordinates; null unless all three are understood. */
    public @Nullable String place() {
        Frequency frequency = frequency();
        Coordinate longitude = longitude();
        Coordinate latitude = latitude();
        if (frequency == null || longitude == null || latitude == null) {
            return null;
        }
        return frequency.kilohertz() + " " + longitude.seconds() + " " + latitude.seconds();
    }

    public String describePlace() {
        Coordinate longitude = longitude();
        Coordinate latitude = latitude();
        return longitude == null || latitude == null ? "" : latitude + " " + longitude;
    }
}
