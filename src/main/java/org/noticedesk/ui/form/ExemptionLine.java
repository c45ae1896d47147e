package org.noticedesk.ui.form;

import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.noticedesk.agreement.Exemption;
import org.noticedesk.agreement.Question;
import org.noticedesk.spec.Codes;
import org.noticedesk.text.Progress;
import org.noticedesk.ui.document.AgreementQuestion;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.document.Recorded;
import org.noticedesk.ui.kit.Latest;
import org.noticedesk.ui.kit.Ui;

/** Says beside the values of a change whether it needs agreement, as they are typed. */
final class ExemptionLine implements Block {
    private final Desk desk;
    private final Latest calculations;
    private final Label words = Ui.label("");
    private @Nullable AgreementQuestion asked;
    private int selection = Document.HEADER;

    ExemptionLine(Desk desk) {
        this.desk = desk;
        this.calculations = new Latest(desk.jobs());
        words.setId("exemption-line");
    }

    @Override
    public Region node() {
        return words;
    }

    @Override
    public void refresh() {
        Document document = desk.document();
        Recorded recorded = document.recorded();
        boolean changesPlan = recorded != null && !recorded.assignment().list().equals(Codes.REGISTER);
        AgreementQuestion question = changesPlan ? AgreementQuestion.of(desk) : null;
        Ui.show(words, changesPlan);
        if (selection != document.selection()) {
            selection = document.selection();
            asked = null;
            words.setText(Ui.text("reach.working"));
        }
        if (question != null && !question.equals(asked)) {
            Function<Progress, Question> put = question.put(desk);
            calculations.requestAfterTyping(
                    progress -> Exemption.of(put.apply(progress), progress),
                    found -> words.setText(found.verdict().text()
                            + found.advice().map(advice -> " " + advice.text()).orElse("")),
                    refusal -> words.setText(refusal.getMessage()));
        }
        asked = question;
    }
}
