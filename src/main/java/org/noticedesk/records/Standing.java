package org.noticedesk.records;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One station in one list on one day: at most one entry, and at most one proposal. */
public final class Standing {
    static final Standing NONE = new Standing(null, null, false, null);

    private final @Nullable Assignment entry;
    private final @Nullable Assignment proposal;
    private final boolean isConfirmed;

    /** What a WITHDRAW of the entry brings back; null where none can take it back. */
    private final @Nullable Standing earlier;

    private Standing(
            @Nullable Assignment entry,
            @Nullable Assignment proposal,
            boolean isConfirmed,
            @Nullable Standing earlier) {
        this.entry = entry;
        this.proposal = proposal;
        this.isConfirmed = isConfirmed;
        this.earlier = earlier;
    }

    static Standing recorded(Assignment entry) {
        return new Standing(entry, null, true, null);
    }

    /** The Register has no Part B: a notice is an entry at once, and a WITHDRAW takes back the latest. */
    Standing registering(Assignment latest) {
        return new Standing(latest, null, true, this);
    }

    /** A proposal relies on the entry, which can then no longer be withdrawn. */
    Standing proposing(Assignment proposed) {
        return new Standing(entry, proposed, isConfirmed, null);
    }

    Standing reliedOn() {
        return new Standing(entry, proposal, isConfirmed, null);
    }

    /** A WITHDRAW does not take a new identifier back. */
    Standing renamedBy(Filing filing) {
        Standing before = isConfirmed && earlier != null ? earlier.renamedBy(filing) : null;
        return new Standing(
                entry == null ? null : entry.renamedBy(filing),
                proposal == null ? null : proposal.renamedBy(filing),
                isConfirmed,
                before);
    }

    public boolean canBeWithdrawn() {
        return proposal != null || earlier != null;
    }

    Standing withdrawnBy(Filing filing) {
        Standing left = proposal != null ? withoutProposal() : requireNonNull(earlier);
        return left.entry == null
                ? NONE
                : new Standing(left.entry.restoredBy(filing, current()), null, left.isConfirmed, left.earlier);
    }

    private Standing withoutProposal() {
        return new Standing(entry, null, isConfirmed, earlier);
    }

    /** Time ends a proposal, and so does the user's word. */
    Standing on(LocalDate day, Annotations notes) {
        if (proposal == null) {
            return this;
        }
        Proceedings.Verdict verdict = notes.proceedingsOf(proposal).verdict();
        Proceedings.Outcome outcome = verdict == null ? Proceedings.Outcome.PENDING : verdict.outcome();
        LocalDate deadline = notes.deadlineOf(proposal);
        boolean isSaidToBeOver =
                verdict != null && outcome != Proceedings.Outcome.PENDING && !day.isBefore(verdict.day());
        if (deadline != null && !day.isAfter(deadline) && !isSaidToBeOver) {
            return this;
        }
        return switch (outcome) {
            case RECORDED -> recorded(proposal);
            case LAPSED -> withoutProposal();
            case PENDING -> new Standing(proposal, null, false, withoutProposal());
        };
    }

    /** What the list holds. */
    public @Nullable Assignment entry() {
        return entry;
    }

    /** An ADD or MODIFY on its way. */
    public @Nullable Assignment proposal() {
        return proposal;
    }

    /** The proposal if there is one, and else the entry. */
    public Assignment current() {
        return proposal != null ? proposal : requireNonNull(entry);
    }

    /** The entry if there is one, and else the proposal. */
    public Assignment held() {
        return entry != null ? entry : requireNonNull(proposal);
    }

    public State state() {
        return proposal != null ? State.IN_PROCESS : isConfirmed ? State.RECORDED : State.UNCONFIRMED;
    }

    boolean isGone() {
        return entry == null && proposal == null;
    }

    /** The entry first. */
    public List<Assignment> both() {
        return entry != null && proposal != null ? List.of(entry, proposal) : isGone() ? List.of() : List.of(current());
    }

    boolean isNamedBy(Pointer pointer) {
        return (entry != null && entry.isNamedBy(pointer)) || (proposal != null && proposal.isNamedBy(pointer));
    }
}
