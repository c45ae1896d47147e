package org.noticedesk.check;

import java.util.HashMap;
import java.util.Map;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Notice;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Place;
import org.noticedesk.records.Pointer;
import org.noticedesk.records.Standing;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.TargetKeys;
import org.noticedesk.text.Message;

/** A MODIFY, TB7 or SUPPRESS is about what a Plan holds, which a proposal is not yet. */
final class TargetInProcessRule implements RecordRule {
    @Override
    public void check(Notice notice, Precedent precedent, Findings out) {
        boolean needsEntry =
                notice.hasAction(Codes.MODIFY) || notice.hasAction(Codes.CONFORM) || notice.hasAction(Codes.SUPPRESS);
        Standing standing = needsEntry ? precedent.standingOf(notice) : null;
        Assignment proposal = standing == null ? null : standing.proposal();
        if (standing == null || proposal == null) {
            return;
        }
        Aim aim = Aim.of(notice).get(0);
        Assignment entry = standing.entry();
        if (entry == null
                ? changesUnknownEntry(proposal, aim)
                : entry.equals(precedent.ledgerOf(notice).find(aim.pointer()))) {
            return;
        }
        Finding finding = aim.finding(
                Rule.TARGET_IN_PROCESS,
                aim.pointer().place() != null,
                "finding.inProcess",
                proposal.title(),
                proposal.file());
        if (notice.hasAction(Codes.SUPPRESS)) {
            finding.offering(
                    Fix.suggest(Message.of("fix.makeWithdraw"), Edits.set(notice.part(), Key.ACTION, Codes.WITHDRAW)));
        }
        if (entry != null) {
            finding.offering(aim.turnTo(entry));
        } else if (notice instanceof Notice.Station && proposal.place().equals(Place.of(notice.subject()))) {
            Map<Key, String> values = new HashMap<>(Map.of(Key.ACTION, Codes.ADD));
            TargetKeys.TARGET.all().forEach(key -> values.put(key, ""));
            finding.offering(Fix.suggest(Message.of("fix.addAgain"), Edits.set(notice.part(), values)));
        }
        out.add(finding);
    }

    /** A station that began with a MODIFY has an entry that the records lack: that MODIFY's target. */
    private static boolean changesUnknownEntry(Assignment proposal, Aim aim) {
        Notice first = proposal.history().get(0).notice();
        return first.hasAction(Codes.MODIFY) && Pointer.of(first.target()).equals(aim.pointer());
    }
}
