package org.noticedesk.agreement;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Position;
import org.noticedesk.geo.Sphere;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Operation;
import org.noticedesk.model.RadiationOrigin;
import org.noticedesk.model.Scaling;
import org.noticedesk.propagation.Transmitter;
import org.noticedesk.records.Place;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;

/** Holds a MODIFY against its entry in the Plan. */
final class ChangeReview {
    private static final int ELEVATION_STEP = 5;
    private static final double ALWAYS_ALLOWED_KM = 3;
    private static final double NEVER_OVER_KM = 10;
    private static final double SHARE_OF_THE_WAY = 0.05;
    private static final double POWER_ROUNDING = 1.02;

    /** In dB over 1 mV/m. Two nulls are alike, however their last digits differ. */
    private static final double NO_RADIATION = -60;

    private record Increase(double decibels, int azimuth, int elevation) {}

    private final Question question;
    private final Notice entry;
    private final List<Message> against = new ArrayList<>();
    private final List<Message> doubts = new ArrayList<>();
    private final List<Message> inFavour = new ArrayList<>(List.of(Message.of("agreement.because.noMore")));
    private final List<Message> remedies = new ArrayList<>();
    private final Map<Period, BigDecimal> powers = new EnumMap<>(Period.class);

    ChangeReview(Question question, Notice entry) {
        this.question = question;
        this.entry = entry;
    }

    Exemption run(Progress progress) {
        Place was = requireNonNull(Place.of(entry.subject()));
        unlessLacking(() -> {
            if (question.place().kilohertz() != was.kilohertz()) {
                against.add(Message.of("agreement.because.channel", was.kilohertz()));
                remedies.add(Message.of("agreement.remedy.channel", was.kilohertz()));
            }
            judgeMove(was.position(), progress);
        });
        (question.periods().isEmpty() ? List.of(Period.HJ) : question.periods())
                .forEach(period -> unlessLacking(() -> judgeRadiation(period)));
        if (!against.isEmpty()) {
            return new Exemption(Exemption.Result.NOT_EXEMPT, against, remedies, powers);
        }
        return new Exemption(
                doubts.isEmpty() ? Exemption.Result.EXEMPT : Exemption.Result.UNKNOWN,
                doubts.isEmpty() ? inFavour : doubts.subList(0, 1),
                remedies,
                Map.of());
    }

    private void unlessLacking(Runnable judging) {
        try {
            judging.run();
        } catch (Refusal lacking) {
            doubts.add(Message.of("agreement.because.lacking", lacking.reason()));
        }
    }

    private void judgeRadiation(Period period) {
        Message when = Message.of("agreement.by." + period);
        Transmitter now = Transmitter.of(question.station(), period);
        if (entry.operation(period) == null) {
            against.add(Message.of("agreement.because.period", when));
            remedies.add(Message.of("agreement.remedy.period", when));
            return;
        }
        Transmitter was = recorded(period);
        Increase increase = was == null ? null : increase(now, was);
        if (increase != null && increase.decibels > Exemption.TOLERANCE_DB) {
            String key = increase.elevation > 0
                    ? "agreement.because.moreAbove"
                    : isAllRound(increase, now, requireNonNull(was))
                            ? "agreement.because.moreAllRound"
                            : "agreement.because.more";
            against.add(Message.of(
                    key,
                    when,
                    Words.decimal(increase.decibels, increase.decibels < 1 ? 2 : 1),
                    increase.azimuth,
                    increase.elevation));
            PowerChange.highest(
                            question.station(),
                            period,
                            increase.decibels,
                            Exemption.TOLERANCE_DB,
                            weaker -> increase(weaker, requireNonNull(was)).decibels)
                    .ifPresentOrElse(
                            power -> powers.put(period, power),
                            () -> remedies.add(Message.of("agreement.remedy.antenna", when)));
        } else if (outgrowsItsRadiation(
                requireNonNull(question.station().operation(period)), requireNonNull(entry.operation(period)))) {
            doubts.add(Message.of("agreement.because.stale", when));
        }
    }

    /** The notified radiation may simply have been left as it was. */
    private static boolean outgrowsItsRadiation(Operation now, Operation was) {
        boolean hasMorePower = Scaling.FIELDS.basisOf(now) > POWER_ROUNDING * Scaling.FIELDS.basisOf(was);
        return hasMorePower && RadiationOrigin.calculate(now) > RadiationOrigin.calculate(was);
    }

    private @Nullable Transmitter recorded(Period period) {
        try {
            return Transmitter.of(entry, period);
        } catch (Refusal lacking) {
            doubts.add(Message.of("agreement.because.entryLacking", lacking.reason()));
            return null;
        }
    }

    private static boolean isAllRound(Increase increase, Transmitter now, Transmitter was) {
        return IntStream.range(0, 360)
                .allMatch(azimuth -> now.decibels(azimuth, 0) - was.decibels(azimuth, 0)
                        > increase.decibels - Exemption.TOLERANCE_DB);
    }

    /** Of directions that are alike within rounding, the first and lowest. */
    private static Increase increase(Transmitter now, Transmitter was) {
        Increase greatest = new Increase(Double.NEGATIVE_INFINITY, 0, 0);
        for (int elevation = 0; elevation <= (now.period() == Period.HN ? 90 : 0); elevation += ELEVATION_STEP) {
            for (int azimuth = 0; azimuth < 360; azimuth++) {
                double decibels = Math.max(NO_RADIATION, now.decibels(azimuth, elevation))
                        - Math.max(NO_RADIATION, was.decibels(azimuth, elevation));
                greatest = decibels > greatest.decibels + 1e-9 ? new Increase(decibels, azimuth, elevation) : greatest;
            }
        }
        return greatest;
    }

    private void judgeMove(Position from, Progress progress) {
        double km = Sphere.km(from, question.place().position());
        if (km == 0) {
            return;
        }
        String moved = Words.decimal(km, km < 1 ? 2 : 1);
        if (!question.isUnderRj81()) {
            doubts.add(Message.of("agreement.because.movedGe75", moved));
            remedies.add(Message.of("agreement.remedy.stay"));
            return;
        }
        double toTheBorder =
                Neighbour.within(from, NEVER_OVER_KM / SHARE_OF_THE_WAY, question.ours(), List.of(1, 2, 3)).stream()
                        .mapToDouble(Neighbour::km)
                        .findFirst()
                        .orElse(Double.POSITIVE_INFINITY);
        double allowed = Math.min(NEVER_OVER_KM, Math.max(ALWAYS_ALLOWED_KM, SHARE_OF_THE_WAY * toTheBorder));
        if (km > allowed) {
            against.add(Message.of("agreement.because.moved", moved, Words.decimal(allowed, 1)));
            remedies.add(Message.of("agreement.remedy.move", Words.decimal(allowed, 1)));
            return;
        }
        inFavour.add(Message.of("agreement.because.movedLittle", moved, Words.decimal(allowed, 1)));
        new Examination(question, false)
                .trials(Set.of(Trial.Kind.OVERLAP), progress).stream()
                        .findFirst()
                        .ifPresent(this::judgeOverlap);
    }

    private void judgeOverlap(Trial weightiest) {
        String station = weightiest.subject().station().title();
        if (weightiest.result() == Trial.Result.AFFECTED) {
            against.add(Message.of("agreement.because.overlap", station));
            remedies.add(Message.of("agreement.remedy.stay"));
        }
    }
}
