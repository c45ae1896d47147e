package org.noticedesk.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Part;
import org.noticedesk.model.PointingNotice;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Difference;
import org.noticedesk.records.Pointer;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.TargetKeys;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;

/** A station that is notified with the Plan's own values needs only a TB7 (Table 1). */
final class SameAsPlanRule implements RecordRule {
    @Override
    public void check(Notice notice, Precedent precedent, Findings out) {
        Assignment planned = precedent.plannedAs(notice);
        if (planned != null
                && Difference.between(planned.notice(), notice).stream().noneMatch(Difference::isTechnical)) {
            Part part = notice.part();
            Edit replacement =
                    new Edit.Splice(part.offset(), part.section().lineCount(), asTb7(notice, planned, precedent));
            out.add(Finding.at(
                            Rule.SAME_AS_PLAN, part, Key.FRAGMENT, "finding.sameAsPlan", planned.list(), planned.file())
                    .offering(Fix.suggest("fix.makeTb7", replacement)));
        }
    }

    private static List<Line> asTb7(Notice notice, Assignment planned, Precedent precedent) {
        Map<Key, String> values = new HashMap<>(planned.place().under(TargetKeys.PLAN));
        Assignment registered = precedent.registeredAs(new Pointer(planned.place(), ""), planned.list());
        if (registered != null && !notice.hasAction(Codes.MODIFY)) {
            values.putAll(registered.place().under(TargetKeys.TARGET));
        }
        return PointingNotice.tb7(notice, planned.list(), values, true).lines();
    }
}
