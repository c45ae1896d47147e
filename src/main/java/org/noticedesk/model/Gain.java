package org.noticedesk.model;

import java.math.BigDecimal;
import org.noticedesk.spec.Key;

/** A T03's 36 gains at one elevation. */
public record Gain(Part part) {
    /** The degrees, or -1 where they are unreadable. */
    public int elevation() {
        BigDecimal degrees = part.number(Key.ELEVATION);
        return degrees == null ? -1 : degrees.intValue();
    }

    /** In dB, from north clockwise. */
    public double[] decibels() {
        double[] gains = new double[Key.GAINS.size()];
        for (int i = 0; i < gains.length; i++) {
            gains[i] = Incomplete.required(part, Key.GAINS.get(i));
        }
        return gains;
    }
}
