package org.noticedesk.check;

import java.util.List;
import org.noticedesk.model.Notice;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Proceedings;
import org.noticedesk.spec.Key;

/** A TB8 for a proposal to which, by the user's own notes, an administration still objects. */
final class PartBObjectionRule implements RecordRule {
    @Override
    public void check(Notice notice, Precedent precedent, Findings out) {
        Assignment proposal = notice instanceof Notice.Tb8 ? precedent.subjectOf(notice) : null;
        List<String> objecting = proposal == null
                ? List.of()
                : precedent.records().annotations().proceedingsOf(proposal).whoAnswered(Proceedings.Answer.OBJECTED);
        if (proposal != null && !objecting.isEmpty()) {
            out.add(Finding.at(
                    Rule.PART_B_OBJECTION, notice.part(), Key.ACTION, "finding.objection", objecting, proposal.file()));
        }
    }
}
