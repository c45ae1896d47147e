package org.noticedesk.check;

import java.time.LocalDate;
import org.noticedesk.model.Notice;
import org.noticedesk.records.Assignment;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.PartBWindow;
import org.noticedesk.text.Message;

/** A TB8 that is sent too soon or too long after Part A (2.5). */
final class PartBWindowRule implements RecordRule {
    @Override
    public void check(Notice notice, Precedent precedent, Findings out) {
        Assignment published = notice instanceof Notice.Tb8 ? precedent.subjectOf(notice) : null;
        LocalDate partA =
                published == null ? null : precedent.records().annotations().partAOf(published);
        if (published == null || partA == null || published.isPartBAsked()) {
            return;
        }
        LocalDate commentsEnd =
                precedent.records().annotations().proceedingsOf(published).commentsEnd(partA, published.list());
        PartBWindow window = new PartBWindow(
                commentsEnd, PartBWindow.after(partA, published.list()).closes());
        if (!window.contains(precedent.day())) {
            Message allowed = Message.of("finding.partBDays", window.opens(), window.closes());
            out.add(Finding.at(
                    Rule.PART_B_WINDOW,
                    notice.part(),
                    Key.ACTION,
                    "finding.partBWindow",
                    published.file(),
                    partA,
                    allowed,
                    precedent.day()));
        }
    }
}
