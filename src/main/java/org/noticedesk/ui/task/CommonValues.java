package org.noticedesk.ui.task;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.check.Report;
import org.noticedesk.exchange.Column;
import org.noticedesk.exchange.sheet.Mapping;
import org.noticedesk.geo.Area;
import org.noticedesk.model.Notice;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.ui.kit.Ui;

/** What the list lacks, each with a field to give it for all rows, or an offer to calculate it. */
final class CommonValues extends VBox {

    private static final Set<Key> EACH_ITS_OWN = Set.of(Key.SITE_NAME, Key.FREQUENCY, Key.LATITUDE, Key.LONGITUDE);

    private final Consumer<UnaryOperator<Mapping>> change;
    private final GridPane fields = Ui.styled(new GridPane(), "mapping");
    private final Map<Column, Label> counts = new HashMap<>();
    private final Map<Mapping.Option, CheckBox> options = new EnumMap<>(Mapping.Option.class);
    private final Button usual = Ui.button("import.usual", Feather.ZAP, this::giveUsual, "small");
    private Map<Column, String> usualValues = Map.of();
    private boolean rebuilds;

    CommonValues(Consumer<UnaryOperator<Mapping>> change) {
        this.change = change;
        getStyleClass().add("column");
        usual.setWrapText(true);
        usual.setMinSize(0, USE_PREF_SIZE);
        List<Optional<Column>> items = Stream.concat(
                        Stream.of(Optional.<Column>empty()),
                        Column.plain().stream().map(Optional::of))
                .toList();
        ComboBox<Optional<Column>> more = Ui.styled(
                Ui.choice(
                        "import.addCommon",
                        items,
                        item -> item.map(Column::label).orElse(Ui.text("import.addCommon"))),
                "item-choice");
        more.setOnAction(event -> more.getValue().ifPresent(column -> add(column, "")));
        getChildren().addAll(Ui.label(Ui.text("import.common"), "group-title"), usual, fields);
        for (Mapping.Option option : Mapping.Option.values()) {
            CheckBox box = Ui.checkBox("import." + option);
            box.setWrapText(true);
            box.setMinSize(0, USE_PREF_SIZE);
            box.setOnAction(event -> change.accept(mapping -> mapping.withOption(option, box.isSelected())));
            options.put(option, box);
            getChildren().add(box);
        }
        getChildren().add(more);
    }

    /** For a mapping that was not made here, whose values the fields do not show. */
    void startAfresh() {
        rebuilds = true;
    }

    void show(ImportOutcome outcome, Mapping mapping) {
        if (rebuilds) {
            rebuilds = false;
            counts.clear();
            fields.getChildren().clear();
        }
        Set<Column> wanted = new TreeSet<>(mapping.common().keySet());
        outcome.missing().keySet().stream()
                .filter(column -> !ImportOutcome.isCalculable(column) && !EACH_ITS_OWN.contains(column.key()))
                .forEach(wanted::add);
        wanted.forEach(column -> add(column, mapping.common().getOrDefault(column, "")));
        counts.forEach((column, label) -> {
            Integer lacking = outcome.missing().get(column);
            label.setText(
                    lacking == null
                            ? ""
                            : column.kind() == SectionKind.HEAD
                                    ? Ui.text("import.needed")
                                    : Ui.text("import.lacking", lacking));
        });
        usualValues = usualValues(outcome);
        usual.setText(Ui.text(
                "import.usual.values",
                new TreeMap<>(usualValues)
                        .entrySet().stream()
                                .map(value -> (value.getValue() + " "
                                                + value.getKey().anyRow().type().unit())
                                        .strip())
                                .toList()));
        Ui.show(usual, usualValues.size() > 1);
        options.forEach((option, box) -> {
            box.setSelected(mapping.options().contains(option));
            Ui.show(box, box.isSelected() || outcome.options().contains(option));
        });
    }

    /** Those of a new AM station in the Plan, as far as the list lacks them. They are offered, never assumed. */
    private static Map<Column, String> usualValues(ImportOutcome outcome) {
        Report report = outcome.report();
        boolean isT04 =
                report != null && report.file().size() > 0 && report.file().notice(0) instanceof Notice.T04;
        Area area = outcome.area();
        Map<Key, String> usual = Map.of(
                Key.ADMINISTRATION,
                area == null ? "" : area.administration(),
                Key.FRAGMENT,
                isT04 ? Codes.RJ81 : Codes.GE75,
                Key.ACTION,
                Codes.ADD,
                Key.BANDWIDTH,
                isT04 ? "10" : "9",
                Key.EMISSION,
                "A3E",
                Key.ANTENNA_TYPE,
                Codes.SIMPLE_ANTENNA);
        return outcome.missing().keySet().stream()
                .filter(column -> !usual.getOrDefault(column.key(), "").isEmpty())
                .collect(Collectors.toMap(Function.identity(), column -> requireNonNull(usual.get(column.key()))));
    }

    private void giveUsual() {
        startAfresh();
        usualValues.forEach((column, value) -> change.accept(mapping -> mapping.withCommon(column, value)));
    }

    private void add(Column column, String value) {
        if (!counts.containsKey(column)) {
            Label count = Ui.word("", "small-text", "lacking");
            counts.put(column, count);
            fields.addRow(
                    fields.getRowCount(),
                    Ui.label(column.label(), "mapping-name"),
                    new ValueField(column, text -> change.accept(mapping -> mapping.withCommon(column, text)), value),
                    count);
        }
    }
}
