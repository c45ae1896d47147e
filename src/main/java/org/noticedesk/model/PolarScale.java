package org.noticedesk.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import org.noticedesk.text.Words;

/** The rings of a polar plot, shared by the window and the report. */
public record PolarScale(double centre, double step, int rings, boolean logarithmic, String unit) {
    /** Fields may be shown in dB above 1 mV/m; gains are in dB already. */
    public static PolarScale fitting(List<Curve> curves, boolean decibels) {
        double highest = curves.stream().mapToDouble(Curve::highest).max().orElseThrow();
        boolean gain = curves.get(0).isGain();
        if (gain || decibels) {
            double top = 5 * Math.ceil((gain ? highest : toDecibels(highest)) / 5);
            return new PolarScale(top - (gain ? 30 : 40), gain ? 5 : 10, gain ? 6 : 4, !gain, gain ? "dB" : "dB(mV/m)");
        }
        double rough = Math.max(highest, 1) / 5;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power
                * DoubleStream.of(1, 2, 2.5, 5, 10)
                        .filter(factor -> factor * power >= rough)
                        .findFirst()
                        .orElse(10);
        return new PolarScale(0, step, (int) Math.ceil(Math.max(highest, 1) / step), false, "mV/m");
    }

    private static double toDecibels(double field) {
        return 20 * Math.log10(Math.max(field, 1e-3));
    }

    /** A curve's value in this scale's unit. */
    public double shown(double value) {
        return logarithmic ? toDecibels(value) : value;
    }

    /** From 0 at the centre to 1 at the outer ring. */
    public double radius(double value) {
        return Math.max(0, (shown(value) - centre) / (step * rings));
    }

    public String ringLabel(int ring) {
        return Words.plain(new BigDecimal(Words.decimal(centre + ring * step, 2)));
    }
}
