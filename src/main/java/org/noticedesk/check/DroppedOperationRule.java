package org.noticedesk.check;

import org.noticedesk.model.Edits;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Operation;
import org.noticedesk.records.Assignment;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.syntax.Edit;

/** A MODIFY deletes the operation that it leaves out (2.1.4, 2.2.5). The records tell whether there is one. */
final class DroppedOperationRule implements NoticeRule, RecordRule {
    @Override
    public void check(Notice notice, Findings out) {
        if (hasOneOperation(notice)) {
            out.add(doubt(notice));
        }
    }

    @Override
    public void check(Notice notice, Precedent precedent, Findings out) {
        Assignment recorded = hasOneOperation(notice) ? precedent.subjectOf(notice) : null;
        Period kept = notice.operations().isEmpty()
                ? null
                : notice.operations().get(0).period();
        if (recorded == null || kept == null || recorded.periods().isEmpty()) {
            return;
        }
        Operation lost = recorded.notice().operation(kept.other());
        if (lost == null) {
            out.settle(doubt(notice));
        } else {
            Edit putBack = Edits.putOperation(
                    notice.part(), kept.other(), lost.part().section().lines());
            out.replace(
                    doubt(notice),
                    finding(notice, "finding.dropsRecorded." + kept.other(), recorded.file())
                            .offering(Fix.suggest("fix.putBack", putBack)));
        }
    }

    private static boolean hasOneOperation(Notice notice) {
        return notice.hasAction(Codes.MODIFY)
                && notice.part().count(SectionKind.OPERATION) == 1
                && !notice.part().section().isCutShort();
    }

    private static Finding doubt(Notice notice) {
        return finding(notice, "finding.dropsOperation");
    }

    private static Finding finding(Notice notice, String message, Object... arguments) {
        return Finding.at(
                Rule.MODIFY_DROPS_OPERATION, notice.part().offset(), SectionKind.OPERATION.name(), message, arguments);
    }
}
