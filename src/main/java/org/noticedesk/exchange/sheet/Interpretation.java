package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Column;
import org.noticedesk.spec.value.ValueType;
import org.noticedesk.text.Message;

/**
 * How one column is read. {@link ColumnReading} is its form for the window and for mappings.
 *
 * @param answers only for the aspects that matter in this column
 * @param doubt the words of the heading that raised a question, which stay in the values until it is answered
 * @param guess what was assumed in taking the column for its item, if anything
 */
record Interpretation(
        Column item,
        Map<Aspect, Answer> answers,
        String doubt,
        @Nullable Message guess) {
    Interpretation(Column item) {
        this(item, Map.of(), "", null);
    }

    private <T extends Choice> @Nullable T chosen(Aspect aspect, Class<T> kind) {
        Answer answer = answers.get(aspect);
        return answer == null ? null : kind.cast(answer.choice());
    }

    Piece piece() {
        return requireNonNullElse(chosen(Aspect.PART, Piece.class), Piece.WHOLE);
    }

    @Nullable
    Unit unit() {
        return chosen(Aspect.UNIT, Unit.class);
    }

    @Nullable
    Notation notation() {
        return chosen(Aspect.NOTATION, Notation.class);
    }

    @Nullable
    Hemisphere hemisphere() {
        return chosen(Aspect.SIGN, Hemisphere.class);
    }

    Choice.@Nullable Mark mark() {
        return chosen(Aspect.DECIMAL, Choice.Mark.class);
    }

    Choice.@Nullable Zone zone() {
        return chosen(Aspect.ZONE, Choice.Zone.class);
    }

    Choice.@Nullable LetterO letterO() {
        return chosen(Aspect.LETTER_O, Choice.LetterO.class);
    }

    boolean is(Choice choice) {
        return choice.equals(choice instanceof Piece ? piece() : chosen(choice.aspect(), Choice.class));
    }

    boolean has(Aspect aspect, Answer.Ground ground) {
        Answer answer = answers.get(aspect);
        return answer != null && answer.ground() == ground;
    }

    boolean isOpen(Aspect aspect) {
        return has(aspect, Answer.Ground.OPEN);
    }

    List<? extends Choice> choices(Aspect aspect) {
        return aspect.choices(item, piece());
    }

    List<Aspect> questions() {
        return Stream.of(Aspect.values())
                .filter(aspect -> isOpen(aspect) && !choices(aspect).isEmpty())
                .toList();
    }

    Interpretation stating(Choice choice) {
        return with(choice.aspect(), Answer.stated(choice));
    }

    /** No answer says that the aspect does not matter. */
    Interpretation with(Aspect aspect, @Nullable Answer answer) {
        Map<Aspect, Answer> changed = new EnumMap<>(Aspect.class);
        changed.putAll(answers);
        changed.compute(aspect, (unused, old) -> answer);
        return new Interpretation(item, changed, doubt, guess);
    }

    /** Looks at the evidence only where nothing has been said. */
    Interpretation completing(Aspect aspect, Supplier<@Nullable Answer> evidence) {
        return answers.containsKey(aspect) || choices(aspect).isEmpty() ? this : with(aspect, evidence.get());
    }

    Interpretation of(Column other) {
        return new Interpretation(other, answers, doubt, guess);
    }

    Interpretation doubting(String words) {
        return new Interpretation(item, answers, words, guess);
    }

    Interpretation guessing(String assumption) {
        return new Interpretation(item, answers, doubt, Message.of(assumption, ColumnReading.label(item)));
    }

    ValueType type() {
        return item.anyRow().type();
    }

    ColumnReading shown() {
        Map<Aspect, String> ids = new EnumMap<>(Aspect.class);
        answers.keySet().stream()
                .filter(aspect -> !choices(aspect).isEmpty())
                .forEach(aspect ->
                        ids.put(aspect, requireNonNull(answers.get(aspect)).id()));
        return new ColumnReading(item, ids, doubt);
    }
}
