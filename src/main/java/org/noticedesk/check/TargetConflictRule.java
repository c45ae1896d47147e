package org.noticedesk.check;

import java.util.List;
import org.noticedesk.model.Notice;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Ledger;

/** A pointer that names two assignments: one by its place and another by its identifier, or several by one identifier. */
final class TargetConflictRule implements RecordRule {
    @Override
    public void check(Notice notice, Precedent precedent, Findings out) {
        for (Aim aim : Aim.of(notice)) {
            Ledger ledger = precedent.ledger(aim.list());
            Assignment there = ledger.at(aim.pointer().place());
            List<Assignment> called = ledger.called(aim.pointer().identifier());
            if (there != null && !called.isEmpty() && called.stream().noneMatch(there::isOfSameStation)) {
                out.add(finding(aim, "finding.targetConflict", there, called.get(0)));
            } else if (there == null && called.size() > 1) {
                out.add(finding(aim, "finding.targetTwice", called.get(0), called.get(1)));
            }
        }
    }

    private static Finding finding(Aim aim, String message, Assignment one, Assignment other) {
        return aim.finding(
                        Rule.TARGET_CONFLICT,
                        false,
                        message,
                        one.title(),
                        one.file(),
                        other.title(),
                        other.latest().envelope().name())
                .offering(aim.turnTo(one))
                .offering(aim.turnTo(other));
    }
}
