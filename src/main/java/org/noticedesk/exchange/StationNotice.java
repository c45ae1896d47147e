package org.noticedesk.exchange;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Draft;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Part;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Proceedings;
import org.noticedesk.records.Records;
import org.noticedesk.records.Standing;
import org.noticedesk.records.State;
import org.noticedesk.records.Station;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.TargetKeys;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Section;
import org.noticedesk.text.Message;

/**
 * A follow-up that is made from the records, and so needs no target typed.
 *
 * @param entry what it is about: an entry, or a proposal
 */
public record StationNotice(FollowUp kind, Station station, Assignment entry) {
    /** The notices of one kind that fit a station's state: one for each list in which it does. */
    public static List<StationNotice> of(FollowUp kind, Station station) {
        Assignment registered = kind.concernsOnlyAPlan() ? null : station.registered();
        return Stream.of(inPlan(kind, station), registered)
                .filter(Objects::nonNull)
                .map(entry -> new StationNotice(kind, station, entry))
                .toList();
    }

    private static @Nullable Assignment inPlan(FollowUp kind, Station station) {
        Standing standing = station.standing();
        // One that the Register holds is changed there, not added again.
        if (kind == FollowUp.RECORD_WITH_CHANGES && station.registered() != null) {
            return null;
        }
        if (standing == null) {
            return station.planned();
        }
        return switch (kind) {
            case MODIFY -> standing.current();
            case NEW_IDENTIFIER -> standing.held();
            case PART_B -> standing.state() == State.RECORDED ? null : standing.current();
            case WITHDRAW -> standing.canBeWithdrawn() ? standing.current() : null;
            case SUPPRESS, RECORD_AS_PLANNED, RECORD_WITH_CHANGES -> standing.entry();
        };
    }

    /** What is in process is withdrawn, and what is on record is suppressed. */
    public static List<StationNotice> cancelling(Station station) {
        return of(FollowUp.MODIFY, station).stream()
                .map(change -> new StationNotice(
                        change.isAboutProposal() ? FollowUp.WITHDRAW : FollowUp.SUPPRESS, station, change.entry))
                .toList();
    }

    private boolean isAboutProposal() {
        Standing standing = station.standing();
        return standing != null && entry.equals(standing.proposal());
    }

    /** A notice in process is changed by sending it again whole, with the same action. */
    public boolean isCorrection() {
        return kind == FollowUp.MODIFY && isAboutProposal();
    }

    /** Which notice a change or a cancellation is, and why; null for the other kinds. */
    public @Nullable Message reason() {
        Standing standing = station.standing();
        if (isCorrection()) {
            return Message.of("records.why.correction", correction().getOrDefault(Key.ACTION, Codes.MODIFY));
        }
        if (kind == FollowUp.WITHDRAW && isAboutProposal()) {
            return Message.of(
                    requireNonNull(standing).entry() == null
                            ? "records.why.withdrawal"
                            : "records.why.withdrawalOfChange");
        }
        boolean isUnconfirmed =
                standing != null && entry.equals(standing.entry()) && standing.state() == State.UNCONFIRMED;
        String wording =
                entry.list().equals(Codes.REGISTER) ? "registered" : isUnconfirmed ? "unconfirmed" : "recorded";
        return kind == FollowUp.MODIFY || kind == FollowUp.SUPPRESS
                ? Message.of("records.why." + wording, kind.name())
                : null;
    }

    /** The given values are those that only the user knows, such as a date of use. Empty ones are passed over. */
    public List<Line> lines(Set<FollowUp.Keepsake> kept, Map<Key, String> given) {
        Notice recorded = entry.notice();
        Section section = recorded.part().section();
        // One without its tags would swallow the notice after it.
        Notice whole = section.isWellOpened() && section.isWellClosed()
                ? recorded
                : NoticeFile.of(Canonical.of(recorded)).notice(0);
        NoticeFile made = NoticeFile.of(isCorrection() ? whole.part().section().lines() : kind.of(whole, kept));
        Map<Key, String> values = isCorrection() ? correction() : new HashMap<>();
        Assignment registered = station.registered();
        if (kind == FollowUp.RECORD_AS_PLANNED && registered != null) {
            values.putAll(registered.place().under(TargetKeys.TARGET));
            Stream.of(Key.AGENCY, Key.ADDRESS)
                    .forEach(key -> values.put(key, registered.notice().part().text(key)));
        }
        given.entrySet().stream()
                .filter(value -> !value.getValue().isEmpty())
                .forEach(value -> values.put(value.getKey(), value.getValue()));
        return made.applyAt(0, Edits.set(made.notice(0).part(), values)).tree().lines();
    }

    private Map<Key, String> correction() {
        Map<Key, String> values = new HashMap<>(Map.of(Key.NOTICE_DATE, ""));
        Assignment held = requireNonNull(station.standing()).entry();
        if (held != null) {
            values.putAll(held.place().under(TargetKeys.TARGET));
            values.put(Key.ACTION, Codes.MODIFY);
        } else if (entry.history().get(0).action().equals(Codes.ADD)) {
            TargetKeys.TARGET.all().forEach(key -> values.put(key, ""));
            values.put(Key.ACTION, Codes.ADD);
        }
        return values;
    }

    /** The same, where a TB8 names those who have agreed by the records' day, and nobody who objects. */
    public List<Line> lines(Set<FollowUp.Keepsake> kept, Map<Key, String> given, Records records) {
        NoticeFile made = NoticeFile.of(lines(kept, given));
        if (kind != FollowUp.PART_B) {
            return made.tree().lines();
        }
        Set<String> agreed = new LinkedHashSet<>();
        made.notice(0).coordination().administrations().forEach(field -> agreed.add(field.typed()));
        agreed.addAll(records.annotations().agreedTo(entry, records.day()));
        records.annotations()
                .proceedingsOf(entry)
                .whoAnswered(Proceedings.Answer.OBJECTED)
                .forEach(agreed::remove);
        Part request = made.notice(0).part();
        Draft coordination = new Draft(SectionKind.COORD);
        agreed.forEach(symbol -> coordination.put(Key.ADMINISTRATION, symbol));
        List<Edit> edits = new ArrayList<>(
                request.parts(SectionKind.COORD).stream().map(Edits::remove).toList());
        edits.add(Edits.add(request, SectionKind.COORD, coordination.isEmpty() ? List.of() : coordination.lines()));
        return made.applyAt(0, edits).tree().lines();
    }
}
