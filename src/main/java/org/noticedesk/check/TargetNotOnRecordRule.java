package org.noticedesk.check;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.noticedesk.model.Notice;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Filing;
import org.noticedesk.records.Ledger;
import org.noticedesk.records.Pointer;
import org.noticedesk.records.Records;
import org.noticedesk.records.Standing;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** A pointer that misses. With nothing of the sender's in that list, the records know too little to say so. */
final class TargetNotOnRecordRule implements RecordRule {
    private static final int MOST_OFFERED = 4;

    @Override
    public void check(Notice notice, Precedent precedent, Findings out) {
        for (Aim aim : Aim.of(notice)) {
            Ledger ledger = precedent.ledger(aim.list());
            Pointer pointer = aim.pointer();
            boolean placeMisses = pointer.place() != null && ledger.at(pointer.place()) == null;
            boolean identifierMisses = !pointer.identifier().isEmpty()
                    && ledger.called(pointer.identifier()).isEmpty();
            Standing inProcess = Precedent.isAboutProposal(notice) ? ledger.standingInProcess(pointer) : null;
            Assignment proposal = inProcess == null ? null : inProcess.proposal();
            if (proposal != null && !proposal.isNamedBy(pointer) && notice instanceof Notice.Tb8) {
                out.add(aim.finding(
                                Rule.TARGET_NOT_ON_RECORD,
                                pointer.place() != null,
                                "finding.partBOfOldPlace",
                                proposal.title(),
                                proposal.file())
                        .offering(aim.turnTo(proposal)));
            } else if (!ledger.isEmpty() && (placeMisses || identifierMisses)) {
                out.add(finding(aim, placeMisses, ledger, nearMisses(aim, precedent)));
            }
        }
    }

    private static List<Assignment> nearMisses(Aim aim, Precedent precedent) {
        Stream<Assignment> elsewhere = Records.LISTS.stream()
                .map(list -> precedent.ledger(list).find(aim.pointer()))
                .filter(Objects::nonNull);
        return Stream.concat(precedent.ledger(aim.list()).near(aim.pointer()).stream(), elsewhere)
                .distinct()
                .limit(MOST_OFFERED)
                .toList();
    }

    private static Finding finding(Aim aim, boolean placeMisses, Ledger ledger, List<Assignment> near) {
        Filing ending = ledger.ending(aim.pointer());
        Message basis = ending != null
                ? Message.of(
                        "finding.endedBy", ending.action(), ending.envelope().name())
                : Message.of("finding.latestFile", ledger.latestFile());
        Object nearest = near.isEmpty()
                ? ""
                : Message.of(
                        "finding.nearest",
                        near.get(0).title(),
                        near.get(0).list(),
                        near.get(0).file());
        Object missed = placeMisses
                ? requireNonNull(aim.pointer().place())
                : '"' + Words.quote(aim.pointer().identifier()) + '"';
        Finding finding = aim.finding(
                Rule.TARGET_NOT_ON_RECORD, placeMisses, "finding.notOnRecord", aim.list(), missed, basis, nearest);
        near.stream()
                .filter(other -> aim.mayTurnTo(other.list()))
                .map(aim::turnTo)
                .forEach(finding::offering);
        return finding;
    }
}
