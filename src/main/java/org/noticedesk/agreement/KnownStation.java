package org.noticedesk.agreement;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.NoiseZone;
import org.noticedesk.model.Incomplete;
import org.noticedesk.model.Notice;
import org.noticedesk.propagation.Transmitter;
import org.noticedesk.records.Place;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Words;

/** A station from the files that the user has added. It keeps its contours, which no change of ours alters. */
public final class KnownStation {
    private record ContourKey(Period period, double level, boolean isCut, double conductivity, boolean withSea) {}

    private final Notice.Station notice;
    private final String administration;
    private final Place place;
    private final Map<Period, Transmitter> transmitters = new EnumMap<>(Period.class);
    private final Map<Period, Double> peaks = new EnumMap<>(Period.class);
    private SoftReference<Map<ContourKey, TestPoints>> contours = new SoftReference<>(new HashMap<>());

    /** The night's contour follows at once on the day's, and can use its paths. They are too large to keep. */
    private WeakReference<@Nullable Emitter> paths = new WeakReference<>(null);

    private @Nullable Conditions pathsHoldFor;

    KnownStation(Notice.Station notice, String administration, Place place) {
        this.notice = notice;
        this.administration = administration;
        this.place = place;
    }

    public String administration() {
        return administration;
    }

    public Place place() {
        return place;
    }

    public synchronized String name() {
        return notice.name();
    }

    /** With its call sign, since a town may have several. */
    public synchronized String title() {
        return (notice.part().typed(Key.CALL_SIGN) + " " + Words.quote(notice.name())).strip();
    }

    /** One that names no period may be, and is then told as incomplete. */
    synchronized boolean isOnAir(Period period) {
        return notice.operation(period) != null || notice.operations().isEmpty();
    }

    synchronized boolean isUnderRj81() {
        return notice instanceof Notice.T04;
    }

    /** Refuses, with the reason, a station that lacks something. */
    private Transmitter transmitter(Period period) {
        return transmitters.computeIfAbsent(period, unused -> Transmitter.of(notice, period));
    }

    /** In µV/m. Where the zone is not sure, zone 1 protects more. */
    synchronized int usableField(Period period, UsableFields.Use use, UsableFields table) {
        String stationClass = notice.part().code(Key.STATION_CLASS);
        if (stationClass == null) {
            throw Incomplete.lacking(Key.STATION_CLASS);
        }
        return table.of(
                stationClass.equals("A"), use, new Notice.T04(notice.part()).noiseZone(period) == NoiseZone.TWO);
    }

    synchronized TestPoints contour(Period period, double level, boolean isCut, Conditions conditions) {
        Map<ContourKey, TestPoints> kept = contours.get();
        if (kept == null) {
            kept = new HashMap<>();
            contours = new SoftReference<>(kept);
        }
        return kept.computeIfAbsent(
                new ContourKey(period, level, isCut, conditions.conductivity(), conditions.withSea()),
                unused -> new TestPoints(
                        emitter(period, conditions), place.position(), level, isCut ? territory() : null));
    }

    synchronized double farthestKm(Period period, double level, Conditions conditions) {
        Transmitter transmitter = transmitter(period);
        double peak = peaks.computeIfAbsent(
                period,
                unused -> IntStream.range(0, TestPoints.RADIALS)
                        .mapToDouble(azimuth -> transmitter.decibels(azimuth, 0))
                        .max()
                        .orElseThrow());
        return conditions.waveOf(transmitter).farthest(level - peak);
    }

    private Emitter emitter(Period period, Conditions conditions) {
        Emitter known = conditions.equals(pathsHoldFor) ? paths.get() : null;
        Emitter emitter = known == null
                ? new Emitter(transmitter(period), conditions, TestPoints.RADIALS)
                : known.with(transmitter(period));
        paths = new WeakReference<>(emitter);
        pathsHoldFor = conditions;
        return emitter;
    }

    private Territory territory() {
        return Optional.ofNullable(notice.area())
                .flatMap(Territory::of)
                .orElseThrow(() -> Incomplete.lacking(Key.AREA));
    }
}
