package org.noticedesk.ui.task;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.exchange.Column;
import org.noticedesk.exchange.sheet.Aspect;
import org.noticedesk.exchange.sheet.Assumption;
import org.noticedesk.exchange.sheet.ColumnReading;
import org.noticedesk.exchange.sheet.Importer;
import org.noticedesk.exchange.sheet.Mapping;
import org.noticedesk.spec.Tables;
import org.noticedesk.text.Words;
import org.noticedesk.ui.kit.Ui;

/**
 * Each column's reading in words, and the lists that change it. Those with a question or an assumption stand apart.
 */
final class ColumnReadings {
    final VBox questions = Ui.column();
    final VBox assumed = Ui.column();
    final VBox settled = Ui.column();
    final CheckBox confirmed = Ui.checkBox("import.confirmed");

    private final Consumer<UnaryOperator<Mapping>> change;
    private final Map<String, Set<Aspect>> asked = new HashMap<>();
    private final Set<String> opened = new HashSet<>();
    private List<Importer.ColumnView> shown = List.of();

    private List<Assumption> assumptions = List.of();
    private Mapping mapping = Mapping.NONE;

    ColumnReadings(Consumer<UnaryOperator<Mapping>> change) {
        this.change = change;
    }

    /** A question that has been answered stays where it was, so that nothing moves from under the pointer. */
    void show(ImportOutcome outcome, Mapping current) {
        // What has been confirmed stays so, but a new assumption has not been seen.
        confirmed.setSelected(outcome.assumptions().isEmpty()
                || (confirmed.isSelected() && assumptions.containsAll(outcome.assumptions())));
        if (!outcome.columns().equals(shown)
                || !outcome.assumptions().equals(assumptions)
                || !current.rules().equals(mapping.rules())) {
            shown = outcome.columns();
            assumptions = outcome.assumptions();
            mapping = current;
            rebuild();
        }
    }

    private void rebuild() {
        Scene scene = settled.getScene();
        boolean hadFocus = Ui.holdsFocus(questions) || Ui.holdsFocus(assumed) || Ui.holdsFocus(settled);
        String focused = hadFocus ? scene.getFocusOwner().getId() : null;
        questions.getChildren().setAll(Ui.label(Ui.text("import.questions"), "group-title"));
        assumed.getChildren().setAll(Ui.label(Ui.text("import.assumed"), "group-title"));
        settled.getChildren().setAll(Ui.label(Ui.text("import.columns"), "group-title"));
        for (int index = 0; index < shown.size(); index++) {
            Importer.ColumnView column = shown.get(index);
            ColumnReading reading = column.reading();
            if (reading != null && !reading.questions().isEmpty()) {
                asked.computeIfAbsent(column.name(), name -> new HashSet<>()).addAll(reading.questions());
            }
            // Hundreds of tower and gain columns name themselves, and need no second look.
            boolean namesItself = reading != null && reading.item().number() > 0 && Column.parse(column.name()) != null;
            if (asked.containsKey(column.name())) {
                questions.getChildren().add(card(column, index + 1));
            } else if (!assumptionsOf(column).isEmpty()) {
                assumed.getChildren().add(card(column, index + 1));
            } else if (!namesItself) {
                settled.getChildren().add(card(column, index + 1));
            }
        }
        assumed.getChildren().add(confirmed);
        Ui.show(assumed, !assumptions.isEmpty());
        Ui.show(questions, questions.getChildren().size() > 1);
        Optional.ofNullable(focused == null ? null : scene.lookup("#" + focused))
                .ifPresent(Node::requestFocus);
    }

    private List<Assumption> assumptionsOf(Importer.ColumnView column) {
        return assumptions.stream()
                .filter(assumption -> assumption.column().equals(column.name()))
                .toList();
    }

    private Node card(Importer.ColumnView column, int number) {
        ColumnReading reading = column.reading();
        boolean isOpen = reading != null && !reading.questions().isEmpty();
        Label words = Ui.growing(Ui.label(sentence(column), reading == null ? "muted" : "reading"));
        words.setPrefWidth(0);
        Hyperlink edit = Ui.rigid(Ui.link(Ui.text("import.change"), () -> {
            if (!opened.remove(column.name())) {
                opened.add(column.name());
            }
            rebuild();
        }));
        edit.setId("change-" + number);
        Label name = Ui.label(Words.quote(column.name()), "strong", "column-name");
        name.setGraphic(isOpen ? Ui.icon(Feather.HELP_CIRCLE, "doubtful") : null);
        VBox card = Ui.styled(new VBox(Ui.row(name, words, edit)), "reading-card");
        List<Assumption> own = assumptionsOf(column);
        own.stream()
                .filter(assumption -> assumption.aspect() == null)
                .forEach(assumption ->
                        card.getChildren().add(choice(assumption.words().text(), itemChoice(column, number))));
        boolean isItemInDoubt = asked.getOrDefault(column.name(), Set.of()).contains(Aspect.WORDS);
        if (card.getChildren().size() == 1 && (opened.contains(column.name()) || isItemInDoubt)) {
            card.getChildren().add(choice(Ui.text("import.item"), itemChoice(column, number)));
        }
        for (Aspect aspect : reading == null ? new Aspect[0] : Aspect.values()) {
            ColumnReading known = requireNonNull(reading);
            boolean matters = (aspect != Aspect.WORDS && aspect != Aspect.LETTER_O)
                    || !known.get(aspect).isEmpty();
            boolean wasAsked = asked.getOrDefault(column.name(), Set.of()).contains(aspect)
                    || own.stream().anyMatch(assumption -> assumption.aspect() == aspect);
            if ((wasAsked || (opened.contains(column.name()) && matters))
                    && !known.choices(aspect).isEmpty()) {
                card.getChildren()
                        .add(choice(aspect.question().text(), answerChoice(column.name(), known, aspect, number)));
            }
        }
        if (opened.contains(column.name()) && !column.name().contains(" › ")) {
            card.getChildren()
                    .add(CodeRuleFields.of(
                            number,
                            mapping.ruleFor(column.name()),
                            rule -> change.accept(
                                    old -> old.withRule(column.name(), rule.apply(old.ruleFor(column.name()))))));
        }
        return card;
    }

    private static String sentence(Importer.ColumnView column) {
        ColumnReading reading = column.reading();
        String example = Words.quote(column.example());
        if (reading == null) {
            return Ui.text("import.unused") + (example.isEmpty() ? "" : " · " + example);
        }
        boolean isConverted = reading.questions().isEmpty()
                && !column.converted().isEmpty()
                && !column.converted().equals(column.example());
        return reading.words()
                + (example.isEmpty()
                        ? ""
                        : ": " + (isConverted ? Ui.text("import.is", example, column.converted()) : example))
                + column.proofs().stream()
                        .map(proof -> " (" + proof.text() + ")")
                        .collect(Collectors.joining());
    }

    private static Node choice(String question, ComboBox<?> list) {
        Label label = Ui.growing(Ui.label(question));
        label.setPrefWidth(0);
        label.setLabelFor(list);
        list.setAccessibleText(question);
        return Ui.row(label, Ui.rigid(Ui.styled(list, "item-choice")));
    }

    private ComboBox<?> itemChoice(Importer.ColumnView column, int number) {
        Optional<Column> current = Optional.ofNullable(column.reading()).map(ColumnReading::item);
        Stream<Column> details = Stream.of(Tables.TOWER, Tables.AUGMENTATION)
                .filter(spec -> column.name().contains(" › "))
                .flatMap(spec -> spec.rows().stream().map(row -> new Column(null, spec.kind(), 0, row.key())));
        List<Optional<Column>> items = Stream.concat(
                        Stream.of(Optional.<Column>empty(), current),
                        Stream.concat(details, Column.plain().stream()).map(Optional::of))
                .distinct()
                .toList();
        ComboBox<Optional<Column>> list = Ui.choice(
                "import.item", items, item -> item.map(ColumnReading::label).orElse(Ui.text("import.unused")));
        list.setValue(current);
        list.setId("column-" + number);
        onChoice(list, item -> change.accept(old -> old.with(column.name(), item.orElse(null))));
        return list;
    }

    private ComboBox<?> answerChoice(String name, ColumnReading reading, Aspect aspect, int number) {
        List<String> choices = reading.choices(aspect);
        List<String> answers = choices.contains(reading.get(aspect))
                ? choices
                : Stream.concat(Stream.of(reading.get(aspect)), choices.stream())
                        .toList();
        ComboBox<String> list = Ui.choice(
                "choose", answers, answer -> answer.isEmpty() ? Ui.text("import.asWritten") : aspect.wording(answer));
        list.setValue(reading.get(aspect));
        list.setId("answer-" + number + "-" + aspect);
        onChoice(list, answer -> {
            if (choices.contains(answer)) {
                answer(name, aspect, answer);
            }
        });
        return list;
    }

    /** The start and the end are in one zone, so one answer serves both. */
    private void answer(String name, Aspect aspect, String answer) {
        for (Importer.ColumnView column : shown) {
            ColumnReading reading = column.reading();
            boolean asksTheSame = aspect == Aspect.ZONE
                    && reading != null
                    && (reading.questions().contains(aspect)
                            || assumptionsOf(column).stream().anyMatch(assumption -> assumption.aspect() == aspect));
            if (asksTheSame || column.name().equals(name)) {
                change.accept(old -> old.withAnswer(column.name(), aspect, answer));
            }
        }
    }

    /** The arrow keys change an open list's value as they pass, and the cards must not be rebuilt under them. */
    private static <T> void onChoice(ComboBox<T> list, Consumer<T> chosen) {
        list.setOnAction(event -> {
            if (!list.isShowing()) {
                chosen.accept(list.getValue());
            }
        });
        list.setOnHidden(event -> chosen.accept(list.getValue()));
    }
}
