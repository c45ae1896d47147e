package org.noticedesk.records;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.PartBWindow;

/**
 * What the user has noted of one proposal, beside its date of Part A.
 *
 * @param answers by the symbols of the administrations that the Bureau listed
 */
public record Proceedings(@Nullable Verdict verdict, Map<String, Answer> answers) {
    static final Proceedings NONE = new Proceedings(null, Map.of());
    private static final int WEEKS_FOR_INFORMATION = 8;

    /** An administration's answer to Part A. */
    public enum Answer {
        SILENT,
        AGREED,
        ASKED,
        OBJECTED
    }

    /** How a proposal ended, or that it has not. */
    public enum Outcome {
        RECORDED,
        LAPSED,
        PENDING
    }

    /** The user's word, with the day on which it was given. */
    public record Verdict(Outcome outcome, LocalDate day) {}

    public Proceedings with(@Nullable Verdict said) {
        return new Proceedings(said, answers);
    }

    public Proceedings with(Map<String, Answer> given) {
        return new Proceedings(verdict, Map.copyOf(given));
    }

    /** The first day after the time for comments. Under GE75 a request for information makes it longer. */
    public LocalDate commentsEnd(LocalDate partA, String plan) {
        boolean isExtended = plan.equals(Codes.GE75) && answers.containsValue(Answer.ASKED);
        return PartBWindow.after(partA, plan).opens().plusWeeks(isExtended ? WEEKS_FOR_INFORMATION : 0);
    }

    public List<String> whoAnswered(Answer answer) {
        return answers.keySet().stream()
                .filter(symbol -> answers.get(symbol) == answer)
                .sorted()
                .toList();
    }

    /** Silence until the end of the time for comments is agreement (GE75 3.2.10, RJ81 4.2.16). */
    List<String> agreed(boolean haveCommentsEnded) {
        return Stream.of(Answer.AGREED, Answer.SILENT)
                .filter(answer -> answer == Answer.AGREED || haveCommentsEnded)
                .flatMap(answer -> whoAnswered(answer).stream())
                .sorted()
                .toList();
    }
}
