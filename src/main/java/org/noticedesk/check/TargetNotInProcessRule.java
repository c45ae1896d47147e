package org.noticedesk.check;

import org.noticedesk.model.Edits;
import org.noticedesk.model.Notice;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Standing;
import org.noticedesk.records.State;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.text.Message;

/** A WITHDRAW or TB8 is about a proposal, and does nothing to what a Plan has recorded. */
final class TargetNotInProcessRule implements RecordRule {
    @Override
    public void check(Notice notice, Precedent precedent, Findings out) {
        Standing standing = Precedent.isAboutProposal(notice) ? precedent.standingOf(notice) : null;
        boolean withdraws = notice.hasAction(Codes.WITHDRAW);
        if (standing == null || (withdraws ? standing.canBeWithdrawn() : standing.state() != State.RECORDED)) {
            return;
        }
        Assignment entry = standing.current();
        Finding finding = Finding.at(
                Rule.TARGET_NOT_IN_PROCESS,
                notice.part(),
                Key.ACTION,
                "finding.notInProcess",
                entry.title(),
                entry.latest().envelope().name());
        out.add(
                withdraws
                        ? finding.offering(Fix.suggest(
                                Message.of("fix.makeSuppress"), Edits.set(notice.part(), Key.ACTION, Codes.SUPPRESS)))
                        : finding);
    }
}
