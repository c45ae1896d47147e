package org.noticedesk.check;

import org.noticedesk.model.Edits;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Part;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Pointer;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.TargetKeys;
import org.noticedesk.text.Message;

/** A TB7 must name the Register's entry that it replaces (2.4.3). */
final class RegisterTargetRule implements RecordRule {
    @Override
    public void check(Notice notice, Precedent precedent, Findings out) {
        Part part = notice.part();
        if (!(notice instanceof Notice.Tb7) || TargetKeys.TARGET.all().stream().anyMatch(part::has)) {
            return;
        }
        Assignment registered = precedent.registeredAs(Pointer.of(notice.subject()), notice.basis());
        if (registered != null) {
            Fix fill = Fix.suggest(
                    Message.of("fix.pointAt", registered.title(), registered.list()),
                    Edits.set(part, registered.place().under(TargetKeys.TARGET)));
            out.add(Finding.at(
                            Rule.REGISTER_TARGET_MISSING,
                            part,
                            Key.TARGET_FREQUENCY,
                            "finding.registerTarget",
                            registered.title(),
                            registered.file())
                    .offering(fill));
        }
    }
}
