package org.noticedesk.agreement;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Sphere;
import org.noticedesk.model.Notice;
import org.noticedesk.propagation.Ground;
import org.noticedesk.propagation.Reach;
import org.noticedesk.propagation.Transmitter;
import org.noticedesk.records.Place;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;

/** RJ81's ground-wave tests of one station against the known ones (Annex 2, 4.9 and 4.10). */
final class Examination {
    /** A quarter of a degree apart. All the known stations share them. */
    private static final int OUR_RADIALS = 1440;

    private static final int RJ81_WITHIN_KILOHERTZ = 30;
    private static final int GE75_WITHIN_KILOHERTZ = 10;

    /** In dB and in µV/m, by the kHz between the two. */
    private static final Map<Integer, Double> RATIOS = Map.of(0, 26.0, 10, 0.0, 20, -29.5);

    private static final Map<Integer, Integer> BARRED_OVERLAPS = Map.of(10, 2500, 20, 10_000, 30, 25_000);

    private record Own(
            Reach reach, @Nullable Emitter now, @Nullable Emitter entry) {}

    private final Question question;
    private final Place place;

    /** Whether the excess is wanted even of a station that no path could bring within reach. */
    private final boolean withEveryFigure;

    private final Map<Period, Own> own = new EnumMap<>(Period.class);

    /** Refuses, with the reason, a station that lacks something. */
    Examination(Question question, boolean withEveryFigure) {
        this.question = question;
        this.withEveryFigure = withEveryFigure;
        this.place = question.place();
        Conditions conditions = question.conditions();
        Emitter last = null;
        for (Period period : question.periods().isEmpty() ? List.of(Period.HJ) : question.periods()) {
            Reach reach =
                    Reach.of(question.station(), period, Ground.of(conditions.conductivity()), conditions.withSea());
            if (question.isUnderRj81() && !stations().isEmpty()) {
                last = last == null
                        ? new Emitter(reach.transmitter(), conditions, OUR_RADIALS)
                        : last.with(reach.transmitter());
            }
            own.put(period, new Own(reach, last, last == null ? null : entry(period, last)));
        }
    }

    /** Only on the same channel has the entry's interference been accepted. */
    private @Nullable Emitter entry(Period period, Emitter now) {
        Notice entry = question.entry();
        try {
            Transmitter was = entry == null ? null : Transmitter.of(entry, period);
            if (was == null || was.kilohertz() != place.kilohertz()) {
                return null;
            }
            return place.equals(Place.of(requireNonNull(entry).subject()))
                    ? now.with(was)
                    : new Emitter(was, question.conditions(), OUR_RADIALS);
        } catch (Refusal notOnRecord) {
            return null;
        }
    }

    static int withinKilohertz(Question question) {
        return question.isUnderRj81() ? RJ81_WITHIN_KILOHERTZ : GE75_WITHIN_KILOHERTZ;
    }

    /** In dB, for ranking only: the protection ratio of the nearest separation that has one. */
    static double weight(int kilohertzApart) {
        return requireNonNull(RATIOS.get(Math.min(20, 10 * Math.round(Math.abs(kilohertzApart) / 10f))));
    }

    private List<KnownStation> stations() {
        return question.known().near(place.kilohertz(), withinKilohertz(question), question.ours());
    }

    /** The affected first, and within each result the strongest. */
    List<Trial> trials(Set<Trial.Kind> kinds, Progress progress) {
        return stations().parallelStream()
                .flatMap(station -> subjects(station).stream()
                        .filter(subject -> kinds.contains(subject.kind()))
                        .map(subject -> {
                            progress.step(0, 0);
                            return trial(subject);
                        }))
                .sorted(Comparator.comparing(Trial::result).thenComparingDouble(trial -> -trial.rank()))
                .toList();
    }

    private int apart(KnownStation station) {
        return Math.abs(station.place().kilohertz() - place.kilohertz());
    }

    private boolean hasMethod(KnownStation station) {
        return question.isUnderRj81() && station.isUnderRj81() && apart(station) % 10 == 0;
    }

    private List<Trial.Subject> subjects(KnownStation station) {
        int apart = apart(station);
        List<Trial.Kind> kinds = apart == 0
                ? List.of(Trial.Kind.CO_CHANNEL)
                : !hasMethod(station)
                        ? List.of(Trial.Kind.ADJACENT)
                        : RATIOS.containsKey(apart)
                                ? List.of(Trial.Kind.ADJACENT, Trial.Kind.OVERLAP)
                                : List.of(Trial.Kind.OVERLAP);
        double km = Sphere.km(place.position(), station.place().position());
        return own.keySet().stream()
                .filter(station::isOnAir)
                .flatMap(period -> kinds.stream().map(kind -> new Trial.Subject(station, period, kind, km)))
                .toList();
    }

    private Trial trial(Trial.Subject subject) {
        Own ours = requireNonNull(own.get(subject.period()));
        boolean isSkyWave = subject.kind() == Trial.Kind.CO_CHANNEL && subject.period() == Period.HN;
        Message obstacle = null;
        try {
            if (hasMethod(subject.station()) && !isSkyWave) {
                return subject.kind() == Trial.Kind.OVERLAP ? overlap(subject, ours) : protection(subject, ours);
            }
        } catch (Refusal lacking) {
            obstacle = lacking.reason();
        }
        return Trial.notExamined(
                subject, ours.reach.rankAt(subject.station().place().position()), obstacle);
    }

    private Trial protection(Trial.Subject subject, Own ours) {
        UsableFields.Use use = subject.kind() == Trial.Kind.CO_CHANNEL
                ? UsableFields.Use.CO_CHANNEL_DAY
                : subject.period() == Period.HJ ? UsableFields.Use.ADJACENT_DAY : UsableFields.Use.ADJACENT_NIGHT;
        int microvolts = subject.station()
                .usableField(subject.period(), use, question.conditions().usableFields());
        double level = Protection.level(microvolts);
        double ratio = requireNonNull(RATIOS.get(apart(subject.station())));
        if (!withEveryFigure && isOutOfReach(subject, ours, level - ratio, level)) {
            return Trial.outOfReach(subject);
        }
        TestPoints points = subject.station().contour(subject.period(), level, true, question.conditions());
        if (points.size() == 0) {
            throw new Refusal("agreement.offItsLand");
        }
        Protection protection = new Protection(points, microvolts, ratio, ours.entry);
        return Trial.examined(subject, protection, protection.of(requireNonNull(ours.now)));
    }

    /** Even over open sea, the two contours would not meet. */
    private boolean isOutOfReach(Trial.Subject subject, Own ours, double ourLevel, double theirLevel) {
        return subject.km()
                > requireNonNull(ours.now).farthestKm(ourLevel)
                        + subject.station().farthestKm(subject.period(), theirLevel, question.conditions());
    }

    /** Our contour holds our site, so it overlaps theirs if it passes their line, or if the site lies within that. */
    private Trial overlap(Trial.Subject subject, Own ours) {
        Emitter now = requireNonNull(ours.now);
        int microvolts = requireNonNull(BARRED_OVERLAPS.get(apart(subject.station())));
        double level = Protection.level(microvolts);
        if (isOutOfReach(subject, ours, level, level)) {
            return Trial.outOfReach(subject);
        }
        TestPoints points = subject.station().contour(subject.period(), level, false, question.conditions());
        Protection protection = new Protection(points, microvolts, 0, ours.entry);
        Compass.Point site = Compass.Point.of(place.position());
        boolean wasWithin = ours.entry != null && points.encloses(ours.entry.compass.toward(0, 0));
        boolean isHopeless = points.encloses(site) && !wasWithin;
        return Trial.examined(
                subject,
                protection,
                isHopeless
                        ? new Protection.Excess(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, site)
                        : protection.of(now));
    }

    /** The highest power that clears these stations, which are affected in one period. */
    Optional<BigDecimal> clearingPower(Period period, List<Trial> affected) {
        Emitter now = requireNonNull(requireNonNull(own.get(period)).now);
        ToDoubleFunction<Emitter> beyond = ours -> affected.parallelStream()
                .mapToDouble(
                        trial -> requireNonNull(trial.protection()).of(ours).beyond())
                .max()
                .orElseThrow();
        boolean isHopeless = affected.stream().anyMatch(trial -> trial.rank() == Double.POSITIVE_INFINITY);
        return isHopeless
                ? Optional.empty()
                : PowerChange.highest(
                        question.station(),
                        period,
                        beyond.applyAsDouble(now),
                        0,
                        weaker -> beyond.applyAsDouble(now.with(weaker)));
    }
}
