package org.noticedesk.ui.stations;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Proceedings;
import org.noticedesk.records.Records;
import org.noticedesk.spec.PartBWindow;
import org.noticedesk.spec.value.DateType;
import org.noticedesk.text.Message;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.DateButton;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;

/** Asks when the Bureau published some assignments in Part A, and keeps the date. For one, it keeps the answers too. */
public final class PartADate {
    private PartADate() {}

    public static void ask(Desk desk, List<Assignment> assignments, @Nullable LocalDate known) {
        TextField date = Ui.searchField("partB.date");
        Label answer = Ui.label("", "message");
        Sheet sheet = new Sheet(
                        Ui.text("partB.date"),
                        Ui.label(Ui.text("stations.partA.text", assignments.size()), "muted"),
                        DateButton.beside(date, date::setText),
                        answer)
                .focusing(date)
                .dismiss("cancel");
        if (known != null) {
            sheet.action("stations.partA.forget", () -> keep(desk, assignments, null));
        }
        Records records = requireNonNull(desk.records());
        BooleanProperty isListUnderstood = new SimpleBooleanProperty(true);
        AnswerList answers = new AnswerList(
                records.annotations().proceedingsOf(assignments.get(0)).answers(), isListUnderstood::set);
        Ui.show(answers, assignments.size() == 1);
        sheet.getChildren().add(sheet.getChildren().size() - 1, answers);
        Button keep = sheet.main("partB.keep", () -> {
            LocalDate day = DateButton.dateIn(date.getText());
            Map<String, Proceedings.Answer> given = answers.answers();
            UnaryOperator<Proceedings> answered = noted -> assignments.size() == 1 ? noted.with(given) : noted;
            desk.annotate(
                    Ui.text("partB.date"),
                    old -> old.withPartA(assignments, day).withProceedings(assignments, answered),
                    () -> {});
        });
        Runnable refresh = () -> {
            LocalDate day = DateButton.dateIn(date.getText());
            String objection = day == null ? DateType.DATE.allowed().text() : objection(desk, assignments, day);
            keep.setDisable(!objection.isEmpty() || !isListUnderstood.get());
            answer.setText(
                    day == null || !objection.isEmpty()
                            ? objection
                            : assignments.stream()
                                    .map(entry -> window(entry, day))
                                    .distinct()
                                    .collect(Collectors.joining("\n")));
        };
        date.textProperty().addListener((property, old, text) -> refresh.run());
        isListUnderstood.addListener(changed -> refresh.run());
        date.setText(Objects.toString(known, ""));
        refresh.run();
        desk.sheets().show(sheet);
    }

    private static String window(Assignment entry, LocalDate partA) {
        PartBWindow window = PartBWindow.after(partA, entry.list());
        return Message.of("records.partBEvent", partA, window.opens(), window.closes())
                .text();
    }

    /** A notice cannot be published before it was sent. Empty if the date is possible. */
    public static String objection(Desk desk, List<Assignment> assignments, LocalDate day) {
        if (day.isAfter(desk.today())) {
            return Ui.text("stations.partA.future");
        }
        return assignments.stream()
                .map(entry -> entry.source().envelope().sent())
                .filter(sent -> sent != null && day.isBefore(sent))
                .findFirst()
                .map(sent -> Ui.text("stations.partA.beforeSent", sent))
                .orElse("");
    }

    public static void keep(Desk desk, List<Assignment> assignments, @Nullable LocalDate day) {
        desk.annotate(Ui.text("partB.date"), old -> old.withPartA(assignments, day), () -> {});
    }
}
