package org.noticedesk.agreement;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.noticedesk.propagation.KirkePath;
import org.noticedesk.propagation.KirkeWave;
import org.noticedesk.propagation.Transmitter;

/** A transmitter's ground wave on evenly spaced radials, each found when it is first needed. Fields are dB(µV/m). */
final class Emitter {
    final Compass compass;
    private final KirkeWave wave;
    private final AtomicReferenceArray<@Nullable KirkePath> paths;
    private final double[] radiated;
    private final double peak;

    Emitter(Transmitter transmitter, Conditions conditions, int radials) {
        this(transmitter, conditions.waveOf(transmitter), new AtomicReferenceArray<>(radials));
    }

    private Emitter(Transmitter transmitter, KirkeWave wave, AtomicReferenceArray<@Nullable KirkePath> paths) {
        this.compass = new Compass(transmitter.site());
        this.wave = wave;
        this.paths = paths;
        this.radiated = new double[paths.length()];
        Arrays.setAll(radiated, radial -> transmitter.decibels(azimuthOf(radial), 0));
        this.peak = Arrays.stream(radiated).max().orElseThrow();
    }

    /** Another operation at the same site and frequency, which shares the paths. */
    Emitter with(Transmitter other) {
        return new Emitter(other, wave, paths);
    }

    double azimuthOf(int radial) {
        return 360.0 * radial / paths.length();
    }

    private KirkePath path(int radial) {
        KirkePath known = paths.get(radial);
        if (known == null) {
            known = wave.toward(azimuthOf(radial));
            paths.set(radial, known);
        }
        return known;
    }

    double fieldAt(Compass.Point point) {
        int radial = compass.radial(point, paths.length());
        return radiated[radial] + path(radial).field(compass.km(point));
    }

    double contourKm(int radial, double level) {
        return path(radial).distanceTo(level - radiated[radial]);
    }

    /** No contour of a level lies further out. */
    double farthestKm(double level) {
        return wave.farthest(level - peak);
    }
}
