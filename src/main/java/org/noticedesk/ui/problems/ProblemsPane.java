package org.noticedesk.ui.problems;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableDoubleValue;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Report;
import org.noticedesk.text.Message;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Badge;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.kit.WrappingCell;

/** Every problem of the file, with its fixes. Choosing one goes to it. */
public final class ProblemsPane extends VBox {
    private static final double SHARE_OF_WINDOW = 0.23;

    private final Desk desk;
    private final Button toggle;
    private final Label summary = Ui.word("", "strong");
    private final Badge badge = new Badge();
    private final Button fixSafely;
    private final TextField search = Ui.searchField("problems.search");
    private final ComboBox<ProblemRows.Filter> filter =
            Ui.choice("problems.filter", List.of(ProblemRows.Filter.values()), value -> Ui.text("problems." + value));
    private final ComboBox<ProblemRows.Grouping> grouping = Ui.choice(
            "problems.grouping", List.of(ProblemRows.Grouping.values()), value -> Ui.text("problems." + value));
    private final HBox tools = Ui.row(search, Ui.rigid(filter), Ui.rigid(grouping));
    private final ListView<ProblemRows.Entry> list = Ui.named(new ListView<>(), "problems");
    private final Map<List<Object>, Integer> kinds = new HashMap<>();
    private @Nullable Report listed;
    private int lastLine;
    private int lastAtLine;

    public ProblemsPane(Desk desk, ObservableDoubleValue windowHeight) {
        this.desk = desk;
        BooleanProperty open = desk.navigation().problemsOpen();
        toggle = Ui.iconButton("problems.toggle", Feather.CHEVRON_UP, () -> open.set(!open.get()));
        fixSafely = Ui.button("fixSafely", Feather.TOOL, () -> FixPreview.ofSafeFixes(desk));
        summary.setId("problems-summary");
        summary.setOnMouseClicked(event -> toggle.fire());
        search.setPrefColumnCount(11);
        getStyleClass().add("problems");
        getChildren().addAll(Ui.styled(Ui.row(toggle, summary, Ui.spacer(), tools, fixSafely), "problems-bar"), list);
        list.prefHeightProperty().bind(Bindings.multiply(windowHeight, SHARE_OF_WINDOW));
        list.setMinHeight(USE_PREF_SIZE);
        list.setPlaceholder(Ui.label(Ui.text("problems.noneListed"), "muted"));
        list.setCellFactory(view -> cell());
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                reveal(list.getSelectionModel().getSelectedItem());
            }
        });
        Stream.<ObservableValue<?>>of(search.textProperty(), filter.valueProperty(), grouping.valueProperty())
                .forEach(choice -> choice.addListener((property, old, now) -> relist()));
        desk.navigation().watch(open, this::refresh);
        desk.document().onChange(this::refresh);
        refresh();
    }

    private void refresh() {
        Report report = desk.document().report();
        boolean any = report.errors() + report.warnings() > 0;
        boolean open = desk.navigation().problemsOpen().get() && any;
        summary.setText(any ? Ui.text("problems.count", report.errors(), report.warnings()) : Ui.text("problems.none"));
        badge.show(report.errors(), report.warnings());
        summary.setGraphic(badge.getGraphic());
        fixSafely.setText(Ui.text("fixSafely.count", report.safeFixes()));
        Ui.show(fixSafely, report.safeFixes() > 0);
        Ui.show(tools, open);
        Ui.show(list, open);
        toggle.setDisable(!any);
        toggle.getGraphic().setRotate(open ? 180 : 0);
        if (open && !report.equals(listed)) {
            relist();
        }
    }

    private void relist() {
        Report report = desk.document().report();
        List<Finding> findings = report.findings();
        kinds.clear();
        findings.forEach(finding -> kinds.merge(kindOf(finding), 1, Integer::sum));
        List<ProblemRows.Entry> entries =
                ProblemRows.of(report, findings, filter.getValue(), search.getText(), grouping.getValue());
        if (findings.size() < report.errors() + report.warnings()) {
            entries.add(new ProblemRows.Entry(
                    null,
                    Message.of("check.unlisted", report.errors() + report.warnings() - findings.size())
                            .text()));
        }
        listed = report;
        list.getItems().setAll(entries);
    }

    private static List<Object> kindOf(Finding finding) {
        return List.of(finding.rule(), String.valueOf(finding.key()));
    }

    /** Goes to the next or the previous problem that passes the filter, round and round. */
    public void step(boolean forward) {
        Report report = desk.document().report();
        List<ProblemRows.Entry> entries = ProblemRows.of(
                report, report.findings(), filter.getValue(), search.getText(), ProblemRows.Grouping.LINE);
        int before = (int) entries.stream()
                .filter(entry -> requireNonNull(entry.finding()).line() < lastLine)
                .count();
        int atLine = (int) entries.stream()
                .filter(entry -> requireNonNull(entry.finding()).line() == lastLine)
                .count();
        int next = forward ? before + Math.min(lastAtLine + 1, atLine) : before + Math.min(lastAtLine, atLine) - 1;
        if (!entries.isEmpty()) {
            int index = Math.floorMod(next, entries.size());
            Finding finding = requireNonNull(entries.get(index).finding());
            reveal(entries.get(index));
            lastAtLine = (int) entries.subList(0, index).stream()
                    .filter(entry -> requireNonNull(entry.finding()).line() == lastLine)
                    .count();
            highlight(finding);
        }
    }

    private void highlight(Finding finding) {
        for (int index = 0; list.isVisible() && index < list.getItems().size(); index++) {
            if (String.valueOf(list.getItems().get(index).finding()).equals(finding.toString())) {
                list.getSelectionModel().select(index);
                list.scrollTo(index);
                return;
            }
        }
    }

    private void reveal(ProblemRows.@Nullable Entry entry) {
        Finding finding = entry == null ? null : entry.finding();
        if (finding != null) {
            lastLine = finding.line();
            lastAtLine = 0;
            desk.navigation().reveal(finding);
        }
    }

    private ListCell<ProblemRows.Entry> cell() {
        ProblemRow row = new ProblemRow(desk);
        WrappingCell<ProblemRows.Entry> cell = new WrappingCell<>(entry -> {
            Finding finding = entry.finding();
            return finding == null
                    ? Ui.label(entry.heading(), "strong")
                    : row.showing(requireNonNull(listed), finding, kinds.getOrDefault(kindOf(finding), 1));
        });
        cell.setOnMouseClicked(event -> reveal(cell.getItem()));
        return cell;
    }
}
