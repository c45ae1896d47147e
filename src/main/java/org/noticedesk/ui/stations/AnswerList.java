package org.noticedesk.ui.stations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.noticedesk.check.Severity;
import org.noticedesk.geo.Areas;
import org.noticedesk.records.Proceedings;
import org.noticedesk.spec.value.SymbolType;
import org.noticedesk.ui.kit.Scroller;
import org.noticedesk.ui.kit.Ui;

/** The administrations that the Bureau listed in Part A, each with its answer. */
final class AnswerList extends VBox {
    private final TextField listed = Ui.searchField("answers.listed");
    private final GridPane rows = Ui.styled(new GridPane(), "mapping");
    private final Label unknown = Ui.label("", "message");
    private final Map<String, Proceedings.Answer> given = new HashMap<>();
    private final List<String> symbols = new ArrayList<>();

    AnswerList(Map<String, Proceedings.Answer> known, Consumer<Boolean> onUnderstood) {
        given.putAll(known);
        Label label = Ui.label(Ui.text("answers.listed"), "field-label");
        label.setLabelFor(listed);
        listed.setPromptText(Ui.text("answers.example"));
        unknown.setGraphic(Ui.icon(Severity.ERROR));
        getStyleClass().add("group");
        Scroller scroller = new Scroller(rows);
        scroller.setMaxHeight(200);
        getChildren().addAll(label, listed, unknown, scroller, Ui.label(Ui.text("answers.silence"), "hint"));
        listed.setText(String.join(", ", new TreeSet<>(known.keySet())));
        relist();
        listed.textProperty().addListener((property, old, text) -> {
            relist();
            onUnderstood.accept(!unknown.isVisible());
        });
    }

    private void relist() {
        List<String> words = Stream.of(listed.getText().toUpperCase(Locale.ROOT).split("[,;/\\s]+", 0))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
        symbols.clear();
        words.stream()
                .filter(word -> SymbolType.ADMINISTRATION.read(word).text() != null)
                .forEach(symbols::add);
        unknown.setText(Ui.text(
                "answers.unknown",
                words.stream().filter(word -> !symbols.contains(word)).toList()));
        Ui.show(unknown, symbols.size() < words.size());
        rows.getChildren().clear();
        for (String symbol : symbols) {
            ComboBox<Proceedings.Answer> answer = Ui.choice(
                    "answers.answer", List.of(Proceedings.Answer.values()), value -> Ui.text("answers." + value));
            answer.setId("answer-" + symbol);
            answer.setValue(given.getOrDefault(symbol, Proceedings.Answer.SILENT));
            answer.valueProperty().addListener((property, old, now) -> given.put(symbol, now));
            rows.addRow(
                    symbols.indexOf(symbol),
                    Ui.label(symbol + " · " + requireNonNull(Areas.of(symbol)).name()),
                    answer);
        }
    }

    Map<String, Proceedings.Answer> answers() {
        return symbols.stream()
                .collect(Collectors.toMap(
                        symbol -> symbol, symbol -> given.getOrDefault(symbol, Proceedings.Answer.SILENT)));
    }
}
