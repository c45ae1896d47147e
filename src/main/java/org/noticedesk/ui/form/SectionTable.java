package org.noticedesk.ui.form;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.exchange.sheet.PastedRows;
import org.noticedesk.model.Draft;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Field;
import org.noticedesk.model.Operation;
import org.noticedesk.model.Part;
import org.noticedesk.model.Scaling;
import org.noticedesk.model.Spot;
import org.noticedesk.spec.Condition;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.SectionSpec;
import org.noticedesk.spec.Tables;
import org.noticedesk.syntax.Edit;
import org.noticedesk.text.Message;
import org.noticedesk.text.Refusal;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.picture.TowerSketch;
import org.noticedesk.ui.problems.FindingsView;

/** The towers or the augmentations of an operation, one to a row. A column shows only where some row needs it. */
final class SectionTable implements Block {
    private static final Map<Key, String> REFERENCE_TOWER =
            Map.of(Key.FIELD_RATIO, "1.000", Key.PHASE, "0.00", Key.SPACING, "0.00", Key.ORIENTATION, "0.00");

    private static final KeyCombination REMOVE_ROW = KeyCombination.valueOf("Alt+Delete");

    private final Desk desk;
    private final Document document;
    private final Period period;
    private final SectionSpec spec;
    private final IntSupplier kilohertz;
    private final CellGrid grid;
    private final List<Label> headings = new ArrayList<>();
    private final List<Button> removers = new ArrayList<>();
    private final Map<Item, Label> metres = new HashMap<>();
    private final FindingsView findings;
    private final Button add;
    private final TowerSketch sketch;
    private final VBox box;

    SectionTable(Desk desk, Period period, SectionSpec spec, IntSupplier kilohertz, IntConsumer onRow) {
        this.desk = desk;
        this.document = desk.document();
        this.period = period;
        this.spec = spec;
        this.kilohertz = kilohertz;
        this.grid = new CellGrid(false, place -> onRow.accept(place.row()));
        this.sketch = new TowerSketch(desk);
        this.findings = new FindingsView(desk, true);
        grid.pane().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            CellGrid.Place place = grid.current();
            if (REMOVE_ROW.match(event) && place != null) {
                event.consume();
                removeRow(place.row());
            }
        });
        this.add = Ui.button("add." + spec.kind(), Feather.PLUS, this::addRow, "small");
        for (Row row : spec.rows()) {
            String unit = row.type().unit();
            Label heading =
                    Ui.word(Ui.text("column." + row.key()) + "\n" + (unit.isEmpty() ? "\u00a0" : unit), "cell-heading");
            heading.setTooltip(new Tooltip(row.label().text() + " · " + row.key()));
            grid.pane().add(heading, headings.size(), 0);
            headings.add(heading);
        }
        box = Ui.styled(
                new VBox(
                        Ui.label(Ui.text("group." + spec.kind()), "group-title"),
                        grid.scrolling(),
                        findings,
                        Ui.flow(
                                add,
                                Ui.button(
                                        "paste." + spec.kind(),
                                        Feather.CLIPBOARD,
                                        () -> paste(Ui.pasted(), 0, 0),
                                        "small"))),
                "group");
        if (spec.kind() == SectionKind.TOWER) {
            box.getChildren().add(1, Ui.label(Ui.text("advice.TOWER"), "advice"));
            box.getChildren().add(sketch);
        }
    }

    private List<Part> parts() {
        Operation operation = document.operation(period);
        return operation == null ? List.of() : operation.part().parts(spec.kind());
    }

    private void addRow() {
        document.settle();
        List<Part> before = parts();
        Draft row = FirstRows.row(
                spec.kind(),
                before.size() + 1,
                before.isEmpty() ? "" : before.get(before.size() - 1).typed(Key.HEIGHT_DEGREES));
        boolean tower = spec.kind() == SectionKind.TOWER;
        document.together(() -> {
            document.edit(
                    List.of(Edits.add(requireNonNull(document.operation(period)).part(), spec.kind(), row.lines())),
                    null);
            Field height =
                    before.isEmpty() ? null : before.get(before.size() - 1).field(Key.HEIGHT_DEGREES);
            if (height != null && !Double.isNaN(Scaling.metresMeant(height))) {
                Field copy = requireNonNull(parts().get(before.size()).field(Key.HEIGHT_DEGREES));
                document.edit(
                        List.of(Scaling.typedInMetres(copy, Scaling.metresMeant(height), kilohertz.getAsInt())), null);
            }
            if (tower && before.size() == 1 && REFERENCE_TOWER.keySet().stream().noneMatch(parts().get(0)::has)) {
                document.edit(Edits.set(parts().get(0), REFERENCE_TOWER), null);
            }
        });
        grid.inputs()
                .filter(input -> input.item.spot().index() == before.size()
                        && input.item.value().isEmpty())
                .findFirst()
                .ifPresent(input -> input.control().requestFocus());
    }

    /** Rows are added as needed, and nothing is pasted unless all of it fits. */
    private boolean paste(String text, int firstRow, int firstColumn) {
        List<Key> fromCursor = IntStream.range(firstColumn, spec.rows().size())
                .filter(column -> isColumnInUse(spec.rows().get(column), column))
                .mapToObj(column -> spec.rows().get(column).key())
                .toList();
        try {
            List<Map<Key, String>> rows = PastedRows.read(text, spec, fromCursor);
            if (firstRow + rows.size() > Tables.MOST_TOWERS) {
                throw new Refusal("finding.tooMany", spec.kind(), firstRow + rows.size(), Tables.MOST_TOWERS);
            }
            document.settle();
            document.together(() -> write(rows, firstRow));
        } catch (Refusal refusal) {
            desk.sheets().toast(refusal.getMessage());
        }
        return true;
    }

    private boolean isColumnInUse(Row row, int column) {
        return headings.get(column).isVisible() || row.condition() == Condition.IN_ARRAY;
    }

    private void write(List<Map<Key, String>> rows, int firstRow) {
        for (int count = parts().size(); count < firstRow + rows.size(); count++) {
            document.edit(
                    List.of(Edits.add(
                            requireNonNull(document.operation(period)).part(),
                            spec.kind(),
                            FirstRows.row(spec.kind(), count + 1, "").lines())),
                    null);
        }
        for (int index = 0; index < rows.size(); index++) {
            for (Row row : spec.rows()) {
                String cell = rows.get(index).get(row.key());
                Item item = new Item(document, new Spot(period, spec.kind(), firstRow + index), row).at(kilohertz);
                if (cell != null) {
                    item.take(cell, cell.isEmpty() ? "" : requireNonNullElse(Typing.tidy(item, cell), cell), null);
                }
            }
        }
    }

    private void removeRow(int index) {
        document.settle();
        add.requestFocus();
        List<Part> others = new ArrayList<>(parts());
        List<Edit> edits = new ArrayList<>(List.of(Edits.remove(others.remove(index))));
        edits.addAll(Edits.renumber(others));
        document.edit(edits, null);
    }

    @Override
    public Region node() {
        return box;
    }

    @Override
    public void refresh() {
        Operation operation = document.operation(period);
        int count = Math.min(parts().size(), Tables.MOST_TOWERS);
        boolean applies = operation != null
                && requireNonNull(operation.part().spec().slot(spec.kind()))
                        .condition()
                        .in(operation.part())
                        .isMandatory();
        Ui.show(box, applies || count > 0);
        while (removers.size() < count) {
            buildRow(removers.size());
        }
        findings.show(grid.refresh());
        for (int row = 0; row < removers.size(); row++) {
            Ui.show(removers.get(row), row < count);
        }
        Set<Row> needed = grid.inputs().map(input -> input.item.row).collect(Collectors.toSet());
        for (int column = 0; column < headings.size(); column++) {
            Ui.show(headings.get(column), needed.contains(spec.rows().get(column)));
        }
        metres.forEach((item, label) -> {
            String length = item.isShown() ? Hint.metres(item) : "";
            label.setText(length.isEmpty() ? "" : length + " m");
            Ui.show(label, item.isShown());
        });
        Ui.show(sketch, needed.stream().anyMatch(row -> row.key() == Key.TOWER_A));
        add.setDisable(count >= Tables.MOST_TOWERS);
    }

    private void buildRow(int index) {
        Spot spot = new Spot(period, spec.kind(), index);
        String name = spec.kind().label().text() + " " + (index + 1);
        for (int column = 0; column < spec.rows().size(); column++) {
            Row row = spec.rows().get(column);
            Input input = grid.add(
                    new CellGrid.Place(index, column),
                    new Item(document, spot, row).at(kilohertz),
                    name + ", " + row.label().text(),
                    column,
                    2 * index + 1);
            if (Scaling.LENGTHS.holds(row.key())) {
                Label length = Ui.word("", "cell-heading");
                metres.put(input.item, length);
                grid.pane().add(length, column, 2 * index + 2);
            }
            int place = column;
            if (input instanceof TextInput cell) {
                cell.onPaste(text ->
                        text.strip().matches("(?s).*[\\t;\\n].*|\\S+( +[-\\d]\\S*){2,}") && paste(text, index, place));
            }
            input.control().setId(spec.kind() + "-" + (index + 1) + "-" + row.key());
            input.control()
                    .getStyleClass()
                    .add(
                            column == 0
                                    ? "serial"
                                    : row.key() == Key.STRUCTURE
                                            ? "named"
                                            : spec.kind() == SectionKind.TOWER ? "narrow" : "wide");
        }
        Button remover = Ui.iconButton("removeRow", Feather.TRASH_2, () -> removeRow(index));
        remover.setId("remove-" + spec.kind() + "-" + (index + 1));
        remover.setAccessibleText(Message.of("fix.remove", name).text());
        removers.add(remover);
        grid.pane().add(remover, spec.rows().size(), 2 * index + 1);
        // Tab goes from field to field; the row has a key for this.
        remover.setFocusTraversable(false);
    }

    @Override
    public Stream<Input> inputs() {
        return grid.inputs();
    }
}
