package org.noticedesk.check;

import java.util.HashMap;
import java.util.Map;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Notice;
import org.noticedesk.records.Assignment;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.TargetKeys;
import org.noticedesk.text.Message;

/** An ADD of what the list holds already. One that corrects an ADD in process is right. */
final class AlreadyOnRecordRule implements RecordRule {
    @Override
    public void check(Notice notice, Precedent precedent, Findings out) {
        Assignment recorded = notice.hasAction(Codes.ADD) ? precedent.entryAt(notice, notice.basis()) : null;
        if (recorded != null) {
            Map<Key, String> values = new HashMap<>(recorded.place().under(TargetKeys.TARGET));
            values.put(Key.ACTION, Codes.MODIFY);
            out.add(Finding.at(
                            Rule.ALREADY_ON_RECORD,
                            notice.part(),
                            Key.ACTION,
                            "finding.alreadyOnRecord",
                            recorded.title(),
                            recorded.list(),
                            recorded.file())
                    .offering(Fix.suggest(Message.of("fix.makeModify"), Edits.set(notice.part(), values))));
        }
    }
}
