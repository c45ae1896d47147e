package org.noticedesk.model;

import java.math.BigDecimal;

/** A channel. Files give it in MHz; people say it in kHz. */
public record Frequency(BigDecimal megahertz) {
    public int kilohertz() {
        return megahertz.movePointRight(3).intValue();
    }

    /** The three channels that GE75 keeps for stations of at most 1 kW e.m.r.p. */
    public boolean isLowPowerChannel() {
        return kilohertz() == 1485 || kilohertz() == 1584 || kilohertz() == 1602;
    }

    @Override
    public String toString() {
        return kilohertz() + " kHz";
    }
}
