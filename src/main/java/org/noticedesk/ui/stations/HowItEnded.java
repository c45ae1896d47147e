package org.noticedesk.ui.stations;

import java.util.List;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Proceedings;
import org.noticedesk.text.Message;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;

/** Asks what became of proposals, where no notice shows it. */
public final class HowItEnded {
    private HowItEnded() {}

    public static void ask(Desk desk, List<Assignment> proposals) {
        String subject =
                proposals.size() == 1 ? proposals.get(0).title() : Ui.text("stations.several", proposals.size());
        Sheet sheet = new Sheet(
                        Message.of("records.do.SAY_HOW_IT_ENDED").text(),
                        Ui.label(subject, "strong"),
                        Ui.label(Ui.text("ended.text")))
                .dismiss("cancel");
        sheet.action("ended.PENDING", () -> keep(desk, proposals, Proceedings.Outcome.PENDING));
        sheet.action("ended.LAPSED", () -> keep(desk, proposals, Proceedings.Outcome.LAPSED));
        sheet.main("ended.RECORDED", () -> keep(desk, proposals, Proceedings.Outcome.RECORDED));
        desk.sheets().show(sheet);
    }

    private static void keep(Desk desk, List<Assignment> proposals, Proceedings.Outcome outcome) {
        Proceedings.Verdict verdict = new Proceedings.Verdict(outcome, desk.today());
        desk.annotate(
                Message.of("records.do.SAY_HOW_IT_ENDED").text(),
                old -> old.withProceedings(proposals, noted -> noted.with(verdict)),
                () -> {});
    }
}
