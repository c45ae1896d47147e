package org.noticedesk.ui.task;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Report;
import org.noticedesk.check.Severity;
import org.noticedesk.geo.Position;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Wording;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.value.FrequencyType;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.picture.SiteLine;
import org.noticedesk.ui.picture.SitesMap;
import org.noticedesk.ui.problems.ProblemRows;

/** The notices that an import would make: their sites on the map, a table of them, and what is left out. */
final class ImportPreview extends VBox {
    private final SitesMap map;
    private final TableView<Integer> table =
            Ui.styled(Ui.growing(Ui.named(new TableView<>(), "import.preview")), "compact");
    private final Label summary = Ui.label("", "strong");
    private final Label problem = Ui.label("", "small-text");
    private final SiteLine siteLine;
    private @Nullable ImportOutcome outcome;

    ImportPreview(Desk desk) {
        map = Ui.growing(new SitesMap(desk));
        siteLine = new SiteLine(desk);
        column(Ui.text("overview.name"), 10 * desk.em(), Notice::name);
        column(
                "kHz",
                4 * desk.em(),
                notice -> Wording.inUserTerms(
                        FrequencyType.ANY_REGION, notice.part().text(Key.FREQUENCY)));
        column(
                Ui.text("import.position"),
                15 * desk.em(),
                notice -> notice.subject().position() == null
                        ? "?"
                        : notice.subject().describePlace());
        for (Period period : Period.values()) {
            column(
                    period.label().text() + " kW",
                    7 * desk.em(),
                    notice -> Optional.ofNullable(notice.operation(period))
                            .map(operation -> operation.part().number(Key.POWER) == null
                                    ? "?"
                                    : operation.part().text(Key.POWER))
                            .orElse("–"));
        }
        table.setPrefHeight(0);
        table.setPlaceholder(Ui.label(Ui.text("overview.empty")));
        table.getSelectionModel().selectedItemProperty().addListener((property, old, now) -> showSites());
        getStyleClass().add("column");
        setMinSize(0, 0);
        getChildren().addAll(summary, problem, map, siteLine, table);
    }

    private void column(String title, double width, Function<Notice, String> value) {
        TableColumn<Integer, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell ->
                new ReadOnlyStringWrapper(notice(cell.getValue()).map(value).orElse("")));
        column.setSortable(false);
        column.setPrefWidth(width);
        table.getColumns().add(column);
    }

    private Optional<Notice> notice(@Nullable Integer index) {
        Report report = outcome == null ? null : outcome.report();
        return report == null || index == null || index >= report.file().size()
                ? Optional.empty()
                : Optional.of(report.file().notice(index));
    }

    void show(ImportOutcome shown) {
        outcome = shown;
        Report report = shown.report();
        int count = report == null ? 0 : report.file().size();
        long faulty = shown.faults().stream()
                .map(Finding::notice)
                .filter(number -> number > 0)
                .distinct()
                .count();
        boolean lacks = shown.ready() == 0 && !shown.missing().isEmpty();
        String words =
                Ui.text("list.count", count) + (faulty > 0 ? " · " + Ui.text("import.faulty", faulty) : "") + " · "
                        + (lacks
                                ? Ui.text("import.stillLacks", shown.missing().size())
                                : Ui.text("import.ready", shown.ready()));
        summary.setText(report == null ? shown.notes().get(0).text() : words);
        summary.setGraphic(
                report != null && faulty == 0 && lacks
                        ? Ui.icon(Feather.EDIT_2, "quiet")
                        : Ui.icon(report == null || report.errors() > 0 ? Severity.ERROR : null));
        Optional<String> first = shown.faults().stream()
                .findFirst()
                .map(finding -> ProblemRows.place(requireNonNull(report), finding) + ": "
                        + finding.message().text());
        problem.setText(first.orElse(""));
        Ui.show(problem, first.isPresent());
        table.getItems().setAll(IntStream.range(0, count).boxed().toList());
        table.refresh();
        table.getSelectionModel().selectFirst();
        showSites();
    }

    private void showSites() {
        ImportOutcome shown = requireNonNull(outcome);
        Notice chosen = notice(table.getSelectionModel().getSelectedItem()).orElse(null);
        Position site = chosen == null ? null : chosen.subject().position();
        siteLine.show(site, chosen instanceof Notice.Station station ? station.area() : null);
        map.show(shown.area(), shown.sites(), chosen == null || site == null ? Map.of() : Map.of(site, chosen.name()));
    }
}
