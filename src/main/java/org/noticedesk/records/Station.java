package org.noticedesk.records;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.Codes;

/**
 * A station in its Plan, in the Master Register, or in both.
 *
 * @param planned its proposal if it has one, and else its entry
 * @param standing how it stands in the Plan, where that is known
 */
public record Station(
        @Nullable Assignment planned,
        @Nullable Assignment registered,
        @Nullable Standing standing) {
    public Station(@Nullable Assignment planned, @Nullable Assignment registered) {
        this(planned, registered, null);
    }

    public static Station of(Assignment only) {
        return only.list().equals(Codes.REGISTER) ? new Station(null, only) : new Station(only, null);
    }

    public static Station of(Standing inPlan, @Nullable Assignment registered) {
        return new Station(inPlan.current(), registered, inPlan);
    }

    /** What it is named after. */
    public Assignment main() {
        return planned != null ? planned : requireNonNull(registered);
    }

    public List<Assignment> entries() {
        return Stream.of(planned, registered).filter(Objects::nonNull).toList();
    }

    /** Whether this is its entry in either list, or its proposal. */
    public boolean has(Assignment assignment) {
        return entries().contains(assignment) || (standing != null && assignment.equals(standing.entry()));
    }

    /** The notices that made it so, in both lists, oldest first. */
    public List<Filing> history() {
        return entries().stream()
                .flatMap(entry -> entry.history().stream())
                .sorted(Comparator.comparing(filing -> filing.envelope().sentText()))
                .toList();
    }
}
