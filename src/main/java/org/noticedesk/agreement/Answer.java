package org.noticedesk.agreement;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Position;
import org.noticedesk.propagation.Ground;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;

/** Whether agreement is needed and whose, as far as we can tell. It never says that nobody is affected. */
public final class Answer {
    private static final int NEAREST_SHOWN = 5;

    private final Question question;
    private final Exemption exemption;
    private final List<Trial> trials;
    private final Map<Period, Optional<BigDecimal>> clearing = new EnumMap<>(Period.class);
    private final List<Neighbour> nearest;
    private final @Nullable Message lacking;

    public Answer(Question question, Progress progress) {
        this(question, false, progress);
    }

    /** Slower, for it has the excess even of stations far out of reach. */
    public static Answer withEveryFigure(Question question, Progress progress) {
        return new Answer(question, true, progress);
    }

    private Answer(Question question, boolean withEveryFigure, Progress progress) {
        this.question = question;
        this.exemption = Exemption.of(question, progress);
        Examination examination = null;
        Message obstacle = null;
        try {
            examination = new Examination(question, withEveryFigure);
        } catch (Refusal refusal) {
            obstacle = refusal.reason();
        }
        this.lacking = obstacle;
        this.trials = examination == null ? List.of() : examination.trials(Set.of(Trial.Kind.values()), progress);
        for (Period period : Period.values()) {
            List<Trial> affected = affected()
                    .filter(trial -> trial.subject().period() == period)
                    .toList();
            if (!affected.isEmpty()) {
                clearing.put(period, requireNonNull(examination).clearingPower(period, affected));
            }
        }
        Position site = question.station().subject().position();
        boolean wasExamined = trials.stream().anyMatch(trial -> trial.result() != Trial.Result.NOT_EXAMINED);
        this.nearest = site == null || isExempt() || wasExamined
                ? List.of()
                : Neighbour.nearest(
                        site, question.ours(), question.isUnderRj81() ? List.of(2) : List.of(1, 3), NEAREST_SHOWN);
    }

    public Exemption exemption() {
        return exemption;
    }

    public boolean isExempt() {
        return exemption.result() == Exemption.Result.EXEMPT;
    }

    /** A row for each station, period and test, the affected first. */
    public List<Trial> trials() {
        return trials;
    }

    private Stream<Trial> affected() {
        return trials.stream().filter(trial -> trial.result() == Trial.Result.AFFECTED && !isExempt());
    }

    /** The worst first. An exempt change needs nobody's agreement, whatever the tests give. */
    public Map<String, List<Trial>> affectedAdministrations() {
        return affected()
                .collect(Collectors.groupingBy(
                        trial -> trial.subject().station().administration(), LinkedHashMap::new, Collectors.toList()));
    }

    /** For each period in which a station is affected, the highest power that clears all; empty if none does. */
    public Map<Period, Optional<BigDecimal>> clearingPowers() {
        return clearing;
    }

    public Message clearing(Period period) {
        Message when = Message.of("agreement.by." + period);
        return requireNonNull(clearing.get(period))
                .map(power -> Message.of("agreement.clears", when, Words.plain(power)))
                .orElse(Message.of("agreement.nothingClears", when));
    }

    /** Only where no station could be examined. */
    public List<Neighbour> nearest() {
        return nearest;
    }

    /** The one sentence that answers the question, or says what is missing to answer it. */
    public Message verdict() {
        if (exemption.result() != Exemption.Result.NOT_EXEMPT) {
            return exemption.verdict();
        }
        Set<String> affected = affectedAdministrations().keySet();
        String key = question.isOnLowPowerChannel()
                ? "agreement.verdict.lowPower"
                : affected.isEmpty() ? "agreement.verdict.partA" : "agreement.verdict.seek";
        return Message.of(key, exemption.because(), List.copyOf(affected));
    }

    /** What was found, and among which stations. */
    public Message finding() {
        int abroad = question.known().countAbroad(question.ours());
        long examined = stationsIn(trials.stream().filter(trial -> trial.result() != Trial.Result.NOT_EXAMINED));
        if (abroad == 0 || question.isOnLowPowerChannel()) {
            return Message.of(
                    question.isOnLowPowerChannel() ? "agreement.found.lowPower" : "agreement.found.noneKnown");
        }
        if (lacking != null) {
            return Message.of("agreement.found.lacking", lacking);
        }
        int within = Examination.withinKilohertz(question);
        if (examined == 0) {
            return Message.of("agreement.found.noneExamined", abroad, stationsIn(trials.stream()), within);
        }
        return Message.of(
                affected().findAny().isPresent() ? "agreement.found.some" : "agreement.found.none",
                examined,
                within,
                stationsIn(affected()));
    }

    private static long stationsIn(Stream<Trial> trials) {
        return trials.map(trial -> trial.subject().station()).distinct().count();
    }

    /** Each station once, by our field at its site, which counts for less the further its channel is. */
    public List<Trial> notExamined() {
        Set<KnownStation> seen = new HashSet<>();
        return trials.stream()
                .filter(trial -> trial.result() == Trial.Result.NOT_EXAMINED
                        && seen.add(trial.subject().station()))
                .sorted(Comparator.comparingDouble(trial -> -trial.rank()
                        - Examination.weight(trial.subject().station().place().kilohertz()
                                - question.place().kilohertz())))
                .toList();
    }

    /** What was not examined, in sentences. */
    public List<Message> gaps() {
        List<Message> gaps = new ArrayList<>();
        if (!question.isUnderRj81()) {
            gaps.add(Message.of("agreement.gap.ge75"));
        } else if (question.periods().contains(Period.HN)) {
            gaps.add(Message.of("agreement.gap.sky"));
        }
        long incomplete =
                question.known().unplaced() + stationsIn(trials.stream().filter(trial -> trial.obstacle() != null));
        if (incomplete > 0) {
            gaps.add(Message.of("agreement.gap.incomplete", incomplete));
        }
        gaps.add(Message.of("agreement.gap.unknown"));
        return gaps;
    }

    /** What the figures rest on; empty where there are none. */
    public Optional<Message> basis() {
        Conditions conditions = question.conditions();
        String table = conditions.usableFields().equals(UsableFields.RECALLED)
                ? "agreement.fields.recalled"
                : "agreement.fields.own";
        boolean hasFigures = trials.stream().anyMatch(trial -> trial.result() != Trial.Result.NOT_EXAMINED);
        return hasFigures
                ? Optional.of(Message.of("agreement.basis", Ground.of(conditions.conductivity()), Message.of(table)))
                : Optional.empty();
    }
}
