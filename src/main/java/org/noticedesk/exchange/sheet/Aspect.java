package org.noticedesk.exchange.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Column;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.spec.value.DateType;
import org.noticedesk.spec.value.NumberType;
import org.noticedesk.spec.value.TimeType;
import org.noticedesk.spec.value.ValueType;
import org.noticedesk.text.Language;
import org.noticedesk.text.Message;

/**
 * One thing that must be known to read a column, beside its item. The answers are stored in mappings as they
 * are.
 */
public enum Aspect {

    /** Which piece of the item the column holds. */
    PART,
    UNIT,
    NOTATION,

    /** The hemisphere of a value that has no sign. */
    SIGN,

    /** The decimal mark, which tells 1,250 from 1.250. */
    DECIMAL,

    /** The offset from UTC. */
    ZONE,

    /** Of day and month, or of the two coordinates in one cell. */
    ORDER,

    /** Words of the heading that were not understood. */
    WORDS,
    /** Whether the letter O is west or east. */
    LETTER_O;

    /** How the window and mappings write an answer that is still to be given. */
    public static final String OPEN = "?";

    /** The answers that a column of an item can have; none where the aspect does not arise. */
    public List<String> answers(Column item, String part) {
        return choices(item, PART.named(part) instanceof Piece piece ? piece : Piece.WHOLE).stream()
                .map(Choice::id)
                .toList();
    }

    List<? extends Choice> choices(Column item, Piece piece) {
        ValueType type = item.anyRow().type();
        boolean isPair = type instanceof CoordinateType && piece == Piece.BOTH;
        if (this != PART && this != WORDS && !piece.holdsValues()) {
            return List.of();
        }
        return switch (this) {
            case PART -> Piece.of(item);
            case UNIT -> Unit.of(item.key());
            case NOTATION -> type instanceof CoordinateType && piece != Piece.DEGREES ? all() : List.of();
            case SIGN -> type instanceof CoordinateType axis && !isPair ? Hemisphere.of(axis) : List.of();
            case DECIMAL -> type instanceof NumberType ? all() : List.of();
            case ZONE -> type instanceof TimeType ? all() : List.of();
            case ORDER -> type instanceof DateType ? all().subList(0, 2) : isPair ? all().subList(2, 4) : List.of();
            case WORDS -> all();
            case LETTER_O -> isPair || type.equals(CoordinateType.LONGITUDE) ? all() : List.of();
        };
    }

    List<? extends Choice> all() {
        return switch (this) {
            case PART -> List.of(Piece.values());
            case UNIT -> List.of(Unit.values());
            case NOTATION -> List.of(Notation.values());
            case SIGN -> List.of(Hemisphere.values());
            case DECIMAL -> List.of(Choice.Mark.values());
            case ZONE -> Choice.Zone.all();
            case ORDER -> List.of(Choice.Order.values());
            case WORDS -> List.of(Choice.Harmless.values());
            case LETTER_O -> List.of(Choice.LetterO.values());
        };
    }

    @Nullable
    Choice named(String id) {
        return all().stream()
                .filter(choice -> choice.id().equals(id))
                .findFirst()
                .orElse(null);
    }

    /** The answer that a mapping or the vocabulary states; null if there is no such. */
    @Nullable
    Answer stated(String id) {
        Choice choice = named(id);
        return choice != null ? Answer.stated(choice) : id.equals(OPEN) ? Answer.OPEN : null;
    }

    public Message question() {
        return Message.of("reading." + name());
    }

    /** An answer in plain words. */
    public String wording(String answer) {
        if (answer.equals(OPEN)) {
            return Message.of("reading.open").text();
        }
        String key = "reading." + name() + "." + answer;
        return Language.current().knows(key)
                ? Message.of(key).text()
                : this == ZONE ? "UTC" + answer.replace("+00:00", "") : answer;
    }
}
