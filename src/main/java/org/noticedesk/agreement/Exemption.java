package org.noticedesk.agreement;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.noticedesk.model.Notice;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Words;

/**
 * Whether a change of a Plan needs nobody's agreement (GE75 3.2.9, RJ81 4.2.14).
 *
 * @param reasons the clauses that decide it
 * @param remedies what would make it exempt, apart from a power
 * @param powers the highest that would, in each period that radiates more
 */
public record Exemption(Result result, List<Message> reasons, List<Message> remedies, Map<Period, BigDecimal> powers) {
    static final double TOLERANCE_DB = 0.05;

    public enum Result {
        EXEMPT,
        NOT_EXEMPT,
        UNKNOWN
    }

    public static Exemption of(Question question, Progress progress) {
        Notice station = question.station();
        if (station.basis().equals(Codes.REGISTER)) {
            return because(Result.UNKNOWN, "agreement.because.register");
        }
        if (station.hasAction(Codes.ADD)) {
            return because(Result.NOT_EXEMPT, "agreement.because.new");
        }
        Notice entry = question.entry();
        if (entry == null) {
            return because(
                    Result.UNKNOWN,
                    station.hasAction(Codes.MODIFY) ? "agreement.because.noEntry" : "agreement.because.noAction");
        }
        Exemption reviewed = new ChangeReview(question, entry).run(progress);
        if (!question.isOnLowPowerChannel()) {
            return reviewed;
        }
        // GE75 grants 3.2.9 only on the other channels.
        return reviewed.result == Result.EXEMPT
                ? because(Result.UNKNOWN, "agreement.because.lowPower")
                : new Exemption(reviewed.result, reviewed.reasons, List.of(), Map.of());
    }

    private static Exemption because(Result result, String reason) {
        return new Exemption(result, List.of(Message.of(reason)), List.of(), Map.of());
    }

    /** One sentence, without regard to who is affected. */
    public Message verdict() {
        return Message.of("agreement.verdict." + result, because());
    }

    /** What would make it exempt, in one sentence. */
    public Optional<Message> advice() {
        Stream<Message> byPower = powers.entrySet().stream()
                .map(power -> Message.of(
                        "agreement.remedy.power",
                        Message.of("agreement.by." + power.getKey()),
                        Words.plain(power.getValue())));
        String all =
                Stream.concat(remedies.stream(), byPower).map(Message::text).collect(Collectors.joining("; "));
        return all.isEmpty() ? Optional.empty() : Optional.of(Message.of("agreement.remedy", all));
    }

    String because() {
        return reasons.stream().map(Message::text).collect(Collectors.joining("; "));
    }
}
