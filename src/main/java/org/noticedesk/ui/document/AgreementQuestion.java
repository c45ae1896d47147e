package org.noticedesk.ui.document;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.noticedesk.agreement.Question;
import org.noticedesk.check.Report;
import org.noticedesk.model.Notice;
import org.noticedesk.spec.Key;
import org.noticedesk.text.Progress;

/** All that the answer on agreement depends on. While it stays equal, nothing is worked out again. */
public record AgreementQuestion(ReachQuestion reach, String sender, String purpose, int known) {
    public static AgreementQuestion of(Desk desk) {
        Document document = desk.document();
        Notice notice = requireNonNull(document.notice());
        return new AgreementQuestion(
                ReachQuestion.of(document),
                document.file().sender(),
                notice.basis() + notice.part().text(Key.ACTION),
                desk.archive().abroad().revision());
    }

    /** The selected station as it now is, to be asked about on another thread. */
    public Function<Progress, Question> put(Desk desk) {
        Report report = desk.document().report();
        int index = desk.document().selection();
        return progress -> desk.archive().abroad().coordinator(progress).question(report, index, reach.ground());
    }
}
