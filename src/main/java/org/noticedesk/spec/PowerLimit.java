package org.noticedesk.spec;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The power that RJ81 allows a class of station (Table 6).
 *
 * @param doubtful the kW above which it depends on what only the Bureau knows
 * @param most the kW that are never exceeded, or null where an existing station may keep more
 */
public record PowerLimit(BigDecimal doubtful, @Nullable BigDecimal most) {
    public static PowerLimit of(String stationClass, Period period, boolean mayExist) {
        boolean day = period == Period.HJ;
        BigDecimal usual =
                BigDecimal.valueOf(stationClass.equals("C") ? 1 : stationClass.equals("A") && day ? 100 : 50);
        if (stationClass.equals("A") && mayExist) {
            return new PowerLimit(usual, null);
        }
        return new PowerLimit(usual, stationClass.equals("C") && day ? BigDecimal.valueOf(5) : usual);
    }
}
