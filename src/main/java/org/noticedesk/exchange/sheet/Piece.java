package org.noticedesk.exchange.sheet;

import java.util.List;
import java.util.Locale;
import org.noticedesk.exchange.Column;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.value.CoordinateType;

/** Which piece of its item a column holds. */
enum Piece implements Choice {
    WHOLE,
    DEGREES,
    MINUTES,
    SECONDS,
    HEMISPHERE,
    BOTH,
    UNIT,
    AZIMUTH,
    GAIN;

    static List<Piece> of(Column item) {
        if (item.anyRow().type() instanceof CoordinateType) {
            return List.of(WHOLE, DEGREES, MINUTES, SECONDS, HEMISPHERE, BOTH);
        }
        if (item.key().isGain()) {
            return List.of(WHOLE, AZIMUTH, GAIN);
        }
        return item.key() == Key.HOURS_FROM
                ? List.of(WHOLE, BOTH)
                : Unit.of(item.key()).isEmpty() ? List.of() : List.of(WHOLE, UNIT);
    }

    /** Whether it only adds to the values of another column. */
    boolean isAddition() {
        return this == MINUTES || this == SECONDS || this == HEMISPHERE || this == UNIT;
    }

    boolean holdsValues() {
        return !isAddition() && this != AZIMUTH;
    }

    @Override
    public Aspect aspect() {
        return Aspect.PART;
    }

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
