package org.noticedesk.antenna;

/** An augmentation: the field wanted at a central azimuth, fading out over a span. */
public record Patch(double centre, double span, double field) {
    public double weight(double azimuth) {
        double apart = Math.abs(Math.IEEEremainder(azimuth - centre, 360));
        if (apart >= span / 2) {
            return 0;
        }
        double share = Mast.cos(180 * apart / span);
        return share * share;
    }
}
