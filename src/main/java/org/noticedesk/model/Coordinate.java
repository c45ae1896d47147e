package org.noticedesk.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.spec.value.Reading;
import org.noticedesk.text.Words;

/** A longitude or a latitude in signed seconds of arc. */
public record Coordinate(CoordinateType axis, int seconds) {
    public static @Nullable Coordinate of(CoordinateType axis, Reading reading) {
        BigDecimal seconds = reading.number();
        return seconds == null ? null : new Coordinate(axis, seconds.intValue());
    }

    public double degrees() {
        return seconds / 3600.0;
    }

    @Override
    public String toString() {
        int size = Math.abs(seconds);
        return size / 3600 + "°" + Words.padded(size / 60 % 60, 2) + "′" + Words.padded(size % 60, 2) + "″"
                + axis.hemisphere(seconds < 0);
    }
}
