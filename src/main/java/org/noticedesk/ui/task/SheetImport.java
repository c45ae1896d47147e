package org.noticedesk.ui.task;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Checker;
import org.noticedesk.check.Report;
import org.noticedesk.exchange.Column;
import org.noticedesk.exchange.sheet.Grid;
import org.noticedesk.exchange.sheet.Importer;
import org.noticedesk.exchange.sheet.Mapping;
import org.noticedesk.exchange.sheet.StationSheet;
import org.noticedesk.spec.Key;
import org.noticedesk.storage.Disk;
import org.noticedesk.storage.Settings;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Session;
import org.noticedesk.ui.kit.Scroller;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;

/** Lets the user correct how a sheet's columns were recognised, and give values common to all rows, with a preview. */
public final class SheetImport {
    private static final int PREVIEW_ROWS = 20;
    private static final List<Key> OFTEN_COMMON =
            List.of(Key.ADMINISTRATION, Key.FRAGMENT, Key.ACTION, Key.AREA, Key.BANDWIDTH, Key.EMISSION);

    private final Desk desk;
    private final Session session;
    private final String name;
    private final StationSheet sheet;
    private final GridPane columns = Ui.styled(new GridPane(), "mapping");
    private final GridPane common = Ui.styled(new GridPane(), "mapping");
    private final Set<Column> commonShown = new HashSet<>();
    private final TextArea preview = Ui.growing(Ui.listing("import.preview"));
    private final Label outcome = Ui.label("");
    private Mapping mapping = Mapping.NONE;

    private SheetImport(Desk desk, Session session, String name, StationSheet sheet) {
        this.desk = desk;
        this.session = session;
        this.name = name;
        this.sheet = sheet;
    }

    public static void choose(Desk desk, Session session) {
        desk.picker()
                .open(Ui.text("import.title"), "xlsx", "csv", "tsv")
                .ifPresent(path -> start(desk, session, Disk.name(path), () -> Disk.read(path)));
    }

    public static boolean isSheet(String fileName) {
        return fileName.matches("(?i).*\\.(xlsx|csv|tsv)");
    }

    public static void start(Desk desk, Session session, String name, Supplier<byte[]> content) {
        desk.jobs()
                .run(
                        Ui.text("opening", name),
                        progress -> StationSheet.read(content.get(), Mapping.NONE, progress),
                        sheet -> new SheetImport(desk, session, name, sheet).show());
    }

    private void show() {
        ComboBox<Optional<Column>> more = itemChoice("import.addCommon");
        more.setOnAction(event -> more.getValue().ifPresent(this::addCommon));
        VBox settings = Ui.column(
                Ui.label(Ui.text("import.columns"), "group-title"),
                columns,
                Ui.label(Ui.text("import.common"), "group-title"),
                common,
                more);
        Scroller left = Ui.growing(new Scroller(settings));
        VBox right = Ui.column(Ui.label(Ui.text("import.preview"), "group-title"), outcome, preview);
        right.setPrefWidth(25 * desk.em());
        left.setPrefWidth(0);
        HBox body = Ui.growing(new HBox(desk.em(), left, right));
        body.setMinHeight(0);
        Sheet dialog = new Sheet(Ui.text("import.of", name), body).large().dismiss("cancel");
        dialog.aside(Ui.button("import.load", this::loadMapping), Ui.button("import.save", this::saveMapping));
        Button run = dialog.main("import.run", () -> session.confirmLeaving(this::run));
        run.setText(Ui.text("import.rows", sheet.rows().size()));
        Column sender = requireNonNull(Column.of(Key.ADMINISTRATION, null));
        mapping = sheet.columns(mapping).containsValue(sender)
                ? mapping
                : mapping.withCommon(sender, desk.settings().get(Settings.Name.SENDER));
        rebuild();
        desk.sheets().show(dialog);
    }

    private void rebuild() {
        columns.getChildren().clear();
        common.getChildren().clear();
        commonShown.clear();
        Map<Integer, Column> recognised = sheet.columns(mapping);
        for (int index = 0; index < sheet.headings().size(); index++) {
            Column column = recognised.get(index);
            String heading = sheet.headings().get(index);
            // Hundreds of tower and gain columns name themselves, and need no second look.
            if (!heading.isEmpty()
                    && !StationSheet.isOurs(heading)
                    && (column == null || column.kind().serialKey() == null)) {
                addColumn(index, heading, column);
            }
        }
        OFTEN_COMMON.stream()
                .filter(key -> recognised.values().stream().noneMatch(column -> column.key() == key))
                .forEach(key -> addCommon(requireNonNull(Column.of(key, null))));
        mapping.common().keySet().forEach(this::addCommon);
        showPreview();
    }

    private void addColumn(int index, String heading, @Nullable Column column) {
        ComboBox<Optional<Column>> choice = itemChoice("import.unused");
        if (column != null && !choice.getItems().contains(Optional.of(column))) {
            choice.getItems().add(Optional.of(column));
        }
        choice.setValue(Optional.ofNullable(column));
        choice.setId("column-" + (index + 1));
        choice.setAccessibleText(heading);
        choice.setOnAction(event -> {
            mapping = mapping.with(heading, choice.getValue().orElse(null));
            showPreview();
        });
        String example =
                sheet.rows().isEmpty() ? "" : Words.quote(Grid.cell(sheet.rows().get(0), index));
        columns.addRow(
                columns.getRowCount(),
                Ui.label(Words.quote(heading), "mapping-name"),
                Ui.label(example, "muted", "mapping-example"),
                choice);
    }

    private ComboBox<Optional<Column>> itemChoice(String noneKey) {
        List<Optional<Column>> items = Stream.concat(
                        Stream.of(Optional.<Column>empty()),
                        Column.plain().stream().map(Optional::of))
                .toList();
        return Ui.styled(
                Ui.choice(noneKey, items, item -> item.map(Column::label).orElse(Ui.text(noneKey))), "item-choice");
    }

    private void addCommon(Column column) {
        if (commonShown.add(column)) {
            ValueField value = new ValueField(
                    column,
                    text -> {
                        mapping = mapping.withCommon(column, text);
                        showPreview();
                    },
                    mapping.common().getOrDefault(column, ""));
            common.addRow(common.getRowCount(), Ui.label(column.label(), "mapping-name"), value);
        }
    }

    private void showPreview() {
        try {
            Importer.Result result = new Importer(sheet, mapping).run(PREVIEW_ROWS, Progress.UNWATCHED);
            Report report = Checker.STANDARD.check(result.file());
            outcome.setText(Stream.concat(
                            Stream.of(Message.of(
                                    "check.summary", report.file().size(), report.errors(), report.warnings())),
                            result.notes().stream())
                    .map(Message::text)
                    .collect(Collectors.joining("\n")));
            preview.setText(
                    result.file().tree().lines(1, 200).stream().map(Line::text).collect(Collectors.joining("\n")));
        } catch (Refusal refusal) {
            outcome.setText(refusal.getMessage());
        }
    }

    private void loadMapping() {
        desk.picker()
                .open(Ui.text("import.load"), "mapping")
                .ifPresent(path -> desk.jobs()
                        .run(Ui.text("opening", Disk.name(path)), progress -> Mapping.read(Disk.read(path)), loaded -> {
                            mapping = loaded;
                            rebuild();
                        }));
    }

    private void saveMapping() {
        Mapping full = sheet.spelledOut(mapping);
        desk.writeOut(Ui.text("import.save"), Disk.stem(name) + ".mapping", (path, progress) -> full.bytes(), () -> {});
    }

    private void run() {
        Importer importer = new Importer(sheet, mapping);
        desk.jobs()
                .run(
                        Ui.text("import.title"),
                        progress -> Checker.STANDARD.check(
                                importer.run(Integer.MAX_VALUE, progress).file(), null, progress),
                        report -> session.start(Disk.stem(name) + ".txt", report, false));
    }
}
