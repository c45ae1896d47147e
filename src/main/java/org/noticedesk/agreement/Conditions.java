package org.noticedesk.agreement;

import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Notice;
import org.noticedesk.propagation.Ground;
import org.noticedesk.propagation.KirkeWave;
import org.noticedesk.propagation.Transmitter;
import org.noticedesk.spec.Key;

/**
 * What an examination takes for granted.
 *
 * @param conductivity of all land, in mS/m
 */
public record Conditions(double conductivity, boolean withSea, UsableFields usableFields) {
    /** The land is the notice's own unless one is given. */
    public static Conditions of(Notice station, @Nullable Ground land, boolean withSea, UsableFields usableFields) {
        boolean namesNone = station instanceof Notice.T03 && station.part().number(Key.CONDUCTIVITY) == null;
        Ground ground = land != null ? land : namesNone ? Ground.of(3) : Transmitter.groundOf(station);
        return new Conditions(ground.conductivity(), withSea, usableFields);
    }

    KirkeWave waveOf(Transmitter transmitter) {
        return new KirkeWave(transmitter.site(), transmitter.kilohertz(), conductivity, withSea);
    }
}
