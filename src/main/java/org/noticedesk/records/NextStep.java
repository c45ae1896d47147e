package org.noticedesk.records;

import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.PartBWindow;
import org.noticedesk.text.Message;

/**
 * What is to be done next for a station of a Plan.
 *
 * @param day from or until when, as its kind says; null where the records have no date to go by
 */
public record NextStep(Kind kind, @Nullable LocalDate day, Standing standing) {
    private static final int MONTHS_UNTIL_PART_A = 3;

    /** The most pressing first. */
    public enum Kind {
        /** Until the window closes. */
        ASK_FOR_PART_B("ask-part-b"),
        /** From when it can be expected. */
        GIVE_PART_A("give-part-a"),
        /** Since its time ran out. */
        SAY_HOW_IT_ENDED("say-how-it-ended"),
        /** From when it was in the Plan. */
        REGISTER("register"),
        /** Until the time for comments ends. */
        WAIT("wait");

        private final String id;

        Kind(String id) {
            this.id = id;
        }

        public String id() {
            return id;
        }
    }

    static @Nullable NextStep of(Standing standing, Records records) {
        Assignment current = standing.current();
        Annotations notes = records.annotations();
        if (current.list().equals(Codes.REGISTER)) {
            return null;
        }
        if (standing.state() == State.RECORDED) {
            return isRegistered(standing, records)
                    ? null
                    : new NextStep(Kind.REGISTER, recordedOn(current, notes), standing);
        }
        if (standing.state() == State.UNCONFIRMED) {
            return new NextStep(Kind.SAY_HOW_IT_ENDED, notes.deadlineOf(current), standing);
        }
        LocalDate partA = notes.partAOf(current);
        if (partA == null) {
            LocalDate sent = current.source().envelope().sent();
            return new NextStep(Kind.GIVE_PART_A, sent == null ? null : sent.plusMonths(MONTHS_UNTIL_PART_A), standing);
        }
        LocalDate commentsEnd = notes.proceedingsOf(current).commentsEnd(partA, current.list());
        return records.day().isBefore(commentsEnd)
                ? new NextStep(Kind.WAIT, commentsEnd, standing)
                : new NextStep(
                        Kind.ASK_FOR_PART_B,
                        PartBWindow.after(partA, current.list()).closes(),
                        standing);
    }

    private static @Nullable LocalDate recordedOn(Assignment entry, Annotations notes) {
        Proceedings.Verdict verdict = notes.proceedingsOf(entry).verdict();
        return entry.history().stream()
                .filter(filing -> filing.action().equals(Codes.PART_B))
                .map(filing -> filing.envelope().sent())
                .filter(Objects::nonNull)
                .reduce((earlier, later) -> later)
                .filter(day -> entry.isPartBAsked())
                .orElse(verdict == null ? null : verdict.day());
    }

    /** A change in the Plan since then has to be notified too. */
    private static boolean isRegistered(Standing standing, Records records) {
        Assignment registered = records.registeredAs(standing);
        Filing planned = standing.current().description();
        return registered != null
                && (registered.description().equals(planned)
                        || registered
                                        .source()
                                        .envelope()
                                        .sentText()
                                        .compareTo(planned.envelope().sentText())
                                >= 0);
    }

    /** Such as "Ask for Part B by 2027-01-12". */
    public Message wording() {
        return day == null ? Message.of("records.do." + kind) : Message.of("records.due." + kind, day);
    }
}
