package org.noticedesk.propagation;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Position;
import org.noticedesk.geo.Sphere;
import org.noticedesk.model.Notice;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Progress;

/** The field of one transmitter over land of one kind, and over the sea unless that is taken for land. */
public record Reach(Transmitter transmitter, Ground land, boolean withSea) {
    private static final int RADIALS = 360;
    private static final double SKY_STEP = 1.03;
    private static final double SKY_PREVAILS_KM = 1000;
    private static final double FARTHEST_SKY_CONTOUR_KM = 6000;

    /** The ground is the notice's own unless one is given. Refuses, with the reason, a notice that lacks something. */
    public static Reach of(Notice notice, Period period, @Nullable Ground land, boolean withSea) {
        return new Reach(Transmitter.of(notice, period), land == null ? Transmitter.groundOf(notice) : land, withSea);
    }

    /** One over land and sea for each period that the station has. It must have one. */
    public static List<Reach> ofPeriods(Notice notice, @Nullable Ground land) {
        List<Period> periods = Stream.of(Period.values())
                .filter(period -> notice.operation(period) != null)
                .toList();
        return (periods.isEmpty() ? List.of(Period.HJ) : periods)
                .stream().map(period -> of(notice, period, land, true)).toList();
    }

    public Signal at(Position point) {
        double km = Sphere.km(transmitter.site(), point);
        double azimuth = Sphere.azimuth(transmitter.site(), point);
        return new Signal(
                km, Signal.ifFinite(groundWave(radial(azimuth), azimuth, km)), Signal.ifFinite(skyWave(azimuth, km)));
    }

    /** Minus infinity where there is none. */
    double groundWave(Radial radial, double azimuth, double km) {
        boolean isInRange = km >= GroundCurve.NEAREST_KM && km <= GroundCurve.FARTHEST_KM;
        return isInRange ? transmitter.decibels(azimuth, 0) + radial.field(km) : Double.NEGATIVE_INFINITY;
    }

    /** Minus infinity where there is none. */
    double skyWave(double azimuth, double km) {
        if (transmitter.period() != Period.HN || km < SkyWave.NEAREST_KM || km > SkyWave.FARTHEST_KM) {
            return Double.NEGATIVE_INFINITY;
        }
        return transmitter.decibels(azimuth, SkyWave.elevation(km))
                + SkyWave.field(km, Sphere.toward(transmitter.site(), azimuth, km / 2));
    }

    /** The stronger of the two waves, for ranking. Far away the ground wave is not worth its path. */
    public double rankAt(Position point) {
        double km = Sphere.km(transmitter.site(), point);
        double sky = km > SKY_PREVAILS_KM
                ? skyWave(Sphere.azimuth(transmitter.site(), point), km)
                : Double.NEGATIVE_INFINITY;
        return Double.isFinite(sky) ? sky : at(point).rank();
    }

    /** Where the sky wave last falls below a level; empty if it reaches that nowhere. */
    public Optional<Contour> skyContour(double level) {
        double[] distances = IntStream.range(0, RADIALS)
                .parallel()
                .mapToDouble(azimuth -> {
                    double km = FARTHEST_SKY_CONTOUR_KM;
                    while (km >= SkyWave.NEAREST_KM && skyWave(azimuth, km) < level) {
                        km /= SKY_STEP;
                    }
                    double beyond = km * SKY_STEP;
                    while (km >= SkyWave.NEAREST_KM && km < beyond && skyWave(azimuth, km) >= level) {
                        km += beyond / 2000;
                    }
                    return km < SkyWave.NEAREST_KM ? 0 : km;
                })
                .toArray();
        return Optional.of(contour(level, distances)).filter(contour -> contour.farthestKm() > 0);
    }

    Radial radial(double azimuth) {
        int kilohertz = transmitter.kilohertz();
        DoubleFunction<Position> course = Sphere.course(transmitter.site(), azimuth);
        return new Radial(
                km -> !withSea || Coast.WORLD.isLand(course.apply(km)),
                GroundCurve.of(kilohertz, land),
                GroundCurve.of(kilohertz, Ground.SEA));
    }

    /** A contour for each level, the highest first. */
    public List<Contour> contours(Collection<Double> levels, Progress progress) {
        double[] falling = levels.stream()
                .distinct()
                .sorted(Comparator.reverseOrder())
                .mapToDouble(Double::doubleValue)
                .toArray();
        List<double[]> distances = IntStream.range(0, RADIALS)
                .parallel()
                .mapToObj(azimuth -> {
                    progress.step(0, 0);
                    double radiated = transmitter.decibels(azimuth, 0);
                    return radial(azimuth)
                            .firstBelow(Arrays.stream(falling)
                                    .map(level -> level - radiated)
                                    .toArray());
                })
                .toList();
        return IntStream.range(0, falling.length)
                .mapToObj(level -> contour(
                        falling[level],
                        distances.stream().mapToDouble(radial -> radial[level]).toArray()))
                .toList();
    }

    private Contour contour(double level, double[] distances) {
        List<Position> points = IntStream.range(0, RADIALS)
                .mapToObj(azimuth -> Sphere.toward(transmitter.site(), azimuth, distances[azimuth]))
                .toList();
        return new Contour(level, points, Arrays.stream(distances).max().orElseThrow());
    }
}
