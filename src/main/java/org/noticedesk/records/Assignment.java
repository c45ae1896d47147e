package org.noticedesk.records;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Operation;
import org.noticedesk.model.Spots;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.syntax.Edit;
import org.noticedesk.text.Words;

/** A station as one notice describes it: an entry of a list, or a proposal. Assignments compare by identity. */
public final class Assignment {
    /** The filings that made it, newest first. A chain, so that a long history is not copied at each notice. */
    private record History(Filing latest, @Nullable History earlier) {}

    private final String identifier;
    private final Filing description;
    private final @Nullable Filing registration;
    private final History history;
    private final Filing origin;
    private final boolean partBAsked;
    private volatile @Nullable Notice current;

    private Assignment(
            String identifier,
            Filing description,
            @Nullable Filing registration,
            History history,
            Filing origin,
            boolean partBAsked) {
        this.identifier = identifier;
        this.description = description;
        this.registration = registration;
        this.history = history;
        this.origin = origin;
        this.partBAsked = partBAsked;
    }

    /** Made by an ADD or a MODIFY, in place of what its station was until then. */
    static Assignment of(Filing filing, @Nullable Assignment earlier) {
        return new Assignment(
                filing.own.identifier(),
                filing,
                null,
                after(earlier, filing),
                earlier == null ? filing : earlier.origin,
                false);
    }

    private static History after(@Nullable Assignment earlier, Filing filing) {
        return new History(filing, earlier == null ? null : earlier.history);
    }

    /** Copied to the Register by a TB7. */
    Assignment registeredBy(Filing filing, @Nullable Assignment earlier) {
        return new Assignment(identifier, description, filing, after(earlier, filing), origin, false);
    }

    Assignment renamedBy(Filing filing) {
        return new Assignment(
                filing.own.identifier(), description, registration, after(this, filing), origin, partBAsked);
    }

    Assignment withPartB(Filing filing) {
        return new Assignment(identifier, description, registration, after(this, filing), origin, true);
    }

    /** The same values, with the history of a later self that was taken back. */
    Assignment restoredBy(Filing filing, Assignment withdrawn) {
        return new Assignment(identifier, description, registration, after(withdrawn, filing), origin, partBAsked);
    }

    /** The place decides, as the guideline recommends it (2.1.3); {@link Ledger#find} falls back on the identifier. */
    public boolean isNamedBy(Pointer pointer) {
        return pointer.place() != null
                ? place().equals(pointer.place())
                : !identifier.isEmpty() && identifier.equals(pointer.identifier());
    }

    public String sender() {
        return description.envelope().sender();
    }

    public String list() {
        return registration == null ? description.list() : Codes.REGISTER;
    }

    public String identifier() {
        return identifier;
    }

    public Place place() {
        return requireNonNull(description.own.place());
    }

    public String site() {
        return description.site();
    }

    public boolean isPartBAsked() {
        return partBAsked;
    }

    /** The ADD, MODIFY or TB7 that gave it its values. */
    public Filing source() {
        return requireNonNullElse(registration, description);
    }

    Filing description() {
        return description;
    }

    public Filing latest() {
        return history.latest;
    }

    /** The notices that made it so, oldest first. */
    public List<Filing> history() {
        List<Filing> filings = new ArrayList<>();
        for (History step = history; step != null; step = step.earlier) {
            filings.add(step.latest);
        }
        Collections.reverse(filings);
        return filings;
    }

    /** The first notice of the station's life, which its entries in the Plan and in the Register may share. */
    Filing origin() {
        return origin;
    }

    /** Whether the other is this station at another time, or in another list. */
    public boolean isOfSameStation(Assignment other) {
        return origin.equals(other.origin) || (sender().equals(other.sender()) && place().equals(other.place()));
    }

    /** Such as "HJ HN". */
    public String periods() {
        List<Operation> operations = description.notice().operations();
        return Stream.of(Period.values())
                .filter(period -> operations.stream().anyMatch(operation -> operation.period() == period))
                .map(Period::name)
                .collect(Collectors.joining(" "));
    }

    /** A T03 or T04 that describes it as it now is, with what a TB6 or a TB7 has added. */
    public Notice notice() {
        Notice known = current;
        if (known == null) {
            known = registration == null && identifier.equals(description.own.identifier())
                    ? description.notice()
                    : amended();
            current = known;
        }
        return known;
    }

    private Notice amended() {
        Notice described = description.notice();
        Map<Key, String> values = new HashMap<>(Map.of(Key.IDENTIFIER, identifier, Key.FRAGMENT, list()));
        List<Edit> edits = new ArrayList<>();
        if (registration != null) {
            Notice request = registration.notice();
            Stream.of(Key.IN_USE, Key.AGENCY, Key.ADDRESS)
                    .forEach(key -> values.put(key, request.part().text(key)));
            request.operations().forEach(hours -> edits.addAll(withHours(described, hours)));
        }
        edits.addAll(Edits.set(described.part(), values));
        return NoticeFile.of(described.part().section().lines())
                .applyAt(0, edits)
                .notice(0);
    }

    private static List<Edit> withHours(Notice described, Operation hours) {
        Period period = hours.period();
        Operation operation = period == null ? null : described.operation(period);
        boolean isFirstOfPeriod = period != null
                && hours.part().equals(Spots.operation(hours.part().root(), period));
        if (operation == null || !isFirstOfPeriod) {
            return List.of();
        }
        return Edits.set(
                operation.part(),
                Map.of(
                        Key.HOURS_FROM,
                        hours.part().text(Key.HOURS_FROM),
                        Key.HOURS_TO,
                        hours.part().text(Key.HOURS_TO)));
    }

    /** Such as "NORTH (954 kHz, 34°43′27″N 0°15′12″E)". */
    public String title() {
        return Words.quote(site()) + " (" + place() + ")";
    }

    /** The file that its values rest on. */
    public String file() {
        return source().envelope().name();
    }
}
