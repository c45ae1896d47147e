package org.noticedesk.ui.form;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Severity;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Records;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.PartBWindow;
import org.noticedesk.text.Message;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Recorded;
import org.noticedesk.ui.kit.DateButton;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.stations.PartADate;

/** Works out from the date of Part A when a TB8 may be sent. That date is no part of the notice. */
final class PartBCalendar implements Block {
    private final Desk desk;
    private final TextField date = Ui.searchField("partB.date");
    private final Label answer = Ui.label("");
    private final VBox box;
    private final Button keep = Ui.button("partB.keep", this::keep, "small");
    private int visit;
    private @Nullable LocalDate kept;

    PartBCalendar(Desk desk) {
        this.desk = desk;
        Label label = Ui.label(Ui.text("partB.date"), "field-label");
        label.setLabelFor(date);
        answer.setId("partB-answer");
        VBox field = Ui.styled(new VBox(label, DateButton.beside(date, date::setText)), "field");
        field.setMaxWidth(22 * desk.em());
        box = Ui.styled(new VBox(Ui.label(Ui.text("group.partB"), "group-title"), field, answer, keep), "group");
        date.textProperty().addListener((property, old, now) -> refresh());
    }

    @Override
    public Region node() {
        return box;
    }

    @Override
    public void refresh() {
        Recorded recorded = desk.document().recorded();
        Records records = desk.records();
        LocalDate known = recorded == null || records == null
                ? null
                : records.annotations().partAOf(recorded.assignment());
        if (visit != desk.document().visit() || !Objects.equals(known, kept)) {
            visit = desk.document().visit();
            kept = known;
            date.setText(Objects.toString(known, ""));
        }
        LocalDate partA = DateButton.dateIn(date.getText());
        boolean isNews = recorded != null && records != null && partA != null && !partA.equals(known);
        Ui.show(keep, isNews);
        String plan = requireNonNull(desk.document().root()).code(Key.PLAN);
        if (partA == null || plan == null) {
            answer.setText(Ui.text("partB.ask"));
            answer.setGraphic(null);
            return;
        }
        PartBWindow window = PartBWindow.after(partA, plan);
        String verdict = desk.today().isBefore(window.opens())
                ? "early"
                : desk.today().isAfter(window.closes()) ? "late" : "open";
        Message clause = Message.of("clause.section", plan.equals(Codes.GE75) ? "2.5.1" : "2.5.2");
        answer.setText(
                Ui.text("partB.window", window.opens(), window.closes(), clause) + " " + Ui.text("partB." + verdict));
        answer.setGraphic(Ui.icon(verdict.equals("open") ? null : Severity.WARNING));
    }

    private void keep() {
        List<Assignment> published =
                List.of(requireNonNull(desk.document().recorded()).assignment());
        LocalDate partA = requireNonNull(DateButton.dateIn(date.getText()));
        String objection = PartADate.objection(desk, published, partA);
        if (objection.isEmpty()) {
            PartADate.keep(desk, published, partA);
        } else {
            desk.sheets().tell(Ui.text("partB.date"), objection);
        }
    }
}
