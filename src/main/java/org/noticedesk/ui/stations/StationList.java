package org.noticedesk.ui.stations;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.noticedesk.geo.Position;
import org.noticedesk.model.Notice;
import org.noticedesk.records.Annotations;
import org.noticedesk.records.Records;
import org.noticedesk.records.Station;
import org.noticedesk.storage.Disk;
import org.noticedesk.text.Words;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.kit.WrappingCell;
import org.noticedesk.ui.picture.SitesMap;

/** Stations in a searchable table, beside a map and the notices that made the chosen one. */
public final class StationList extends HBox {
    private final Desk desk;
    private final TextField search = Ui.searchField("stations.search");
    private final TableView<Station> table =
            Ui.styled(Ui.growing(Ui.named(new TableView<>(), "stations.table")), "compact");
    private final SitesMap map;
    private final ListView<String> history = Ui.named(new ListView<>(), "stations.history");
    private final Label empty = Ui.label("", "empty-state", "centred");
    private final Map<Station, String> words = new HashMap<>();
    private List<Station> all = List.of();
    private List<Position> sites = List.of();
    private Annotations annotations = Annotations.NONE;
    private Runnable onChoice = () -> {};

    public StationList(Desk desk, SelectionMode mode) {
        this.desk = desk;
        map = Ui.growing(new SitesMap(desk));
        StationColumns.shown(desk::records).forEach(this::add);
        // With larger text the columns need more room than there is, and must scroll.
        if (!desk.isCramped()) {
            table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        }
        table.setPlaceholder(empty);
        table.setPrefSize(0, 0);
        table.getSelectionModel().setSelectionMode(mode);
        // Selecting thousands tells of each, so the panes follow once, afterwards.
        boolean[] isPending = {false};
        table.getSelectionModel().getSelectedItems().addListener((ListChangeListener<Station>) change -> {
            if (!isPending[0]) {
                isPending[0] = true;
                Platform.runLater(() -> {
                    isPending[0] = false;
                    showChosen();
                });
            }
        });
        search.textProperty().addListener((property, old, text) -> filter(chosen()));
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN) {
                event.consume();
                table.requestFocus();
                table.getSelectionModel().clearAndSelect(0);
            }
        });
        history.setCellFactory(view -> new WrappingCell<>(line -> Ui.columns(Ui.label(line, "small-text"))));
        history.setPlaceholder(Ui.label(Ui.text("stations.chooseOne"), "empty-state", "centred"));
        history.prefHeightProperty().bind(heightProperty().multiply(0.38));
        VBox side = Ui.column(map, history);
        side.prefWidthProperty().bind(widthProperty().multiply(0.27));
        side.setMinSize(0, 0);
        VBox main = Ui.growing(Ui.column(search, table));
        main.setMinSize(0, 0);
        main.setPrefWidth(0);
        setSpacing(desk.em());
        setMinSize(0, 0);
        getChildren().addAll(main, side);
        Ui.growing(this);
    }

    private void add(StationColumns.Column shown) {
        TableColumn<Station, Object> column = new TableColumn<>(shown.title());
        column.setCellValueFactory(
                cell -> new ReadOnlyObjectWrapper<>(shown.value().apply(cell.getValue())));
        column.setPrefWidth(shown.width() * desk.em());
        column.setMinWidth(shown.width() * desk.em());
        table.getColumns().add(column);
    }

    public TextField search() {
        return search;
    }

    public void onChoice(Runnable listener) {
        onChoice = listener;
    }

    public List<Station> chosen() {
        return List.copyOf(table.getSelectionModel().getSelectedItems());
    }

    /** The stations that were chosen stay so, as far as they are still there. */
    public void show(List<Station> stations, Annotations notes, String ifNone) {
        List<Station> chosen = chosen();
        all = stations;
        annotations = notes;
        words.clear();
        sites = stations.stream()
                .map(station -> station.main().place().position())
                .distinct()
                .toList();
        empty.setText(stations.isEmpty() ? ifNone : Ui.text("stations.noMatch"));
        filter(chosen);
    }

    private void filter(List<Station> chosen) {
        List<String> wanted = List.of(Words.fold(search.getText()).split(" ", 0));
        Set<List<Object>> kept = chosen.stream().map(StationList::identity).collect(Collectors.toSet());
        table.getSelectionModel().clearSelection();
        table.getItems()
                .setAll(all.stream()
                        .filter(station ->
                                search.getText().isBlank() || wanted.stream().allMatch(wordsOf(station)::contains))
                        .toList());
        table.sort();
        List<Station> rows = table.getItems();
        int[] again = IntStream.range(0, rows.size())
                .filter(row -> rows.size() == 1 || (!kept.isEmpty() && kept.contains(identity(rows.get(row)))))
                .toArray();
        if (again.length > 0) {
            table.getSelectionModel().selectIndices(again[0], again);
        }
        showChosen();
    }

    private static List<Object> identity(Station station) {
        return List.of(
                station.main().sender(),
                station.main().list(),
                station.main().place(),
                station.main().site());
    }

    private String wordsOf(Station station) {
        return words.computeIfAbsent(
                station,
                unused -> Words.fold(station.entries().stream()
                        .map(entry -> String.join(
                                " ",
                                entry.site(),
                                entry.identifier(),
                                entry.sender(),
                                entry.list(),
                                Integer.toString(entry.place().kilohertz())))
                        .collect(Collectors.joining(" "))));
    }

    private void showChosen() {
        List<Station> chosen = chosen();
        Map<Position, String> marked = new LinkedHashMap<>();
        chosen.forEach(station -> marked.put(
                station.main().place().position(), Words.quote(station.main().site())));
        Station shown = chosen.isEmpty() ? all.stream().findFirst().orElse(null) : chosen.get(0);
        map.show(
                shown != null && shown.main().notice() instanceof Notice.Station notice ? notice.area() : null,
                sites,
                marked);
        history.getItems().clear();
        if (chosen.size() == 1) {
            Station station = chosen.get(0);
            station.entries().stream()
                    .map(entry -> entry.sender() + " · " + entry.place())
                    .distinct()
                    .forEach(history.getItems()::add);
            station.history().stream().map(StationColumns::describe).forEach(history.getItems()::add);
        }
        onChoice.run();
    }

    /** Writes the stations that the search leaves, in their order on screen. */
    public void writeSpreadsheet() {
        List<Station> rows = List.copyOf(table.getItems());
        Annotations notes = annotations;
        Records records = desk.records();
        desk.writeOut(
                Ui.text("stations.spreadsheet"),
                "stations.xlsx",
                (path, progress) -> StationColumns.table(rows, notes, records).bytes(Disk.name(path)),
                () -> {});
    }
}
