package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Column;
import org.noticedesk.model.Coordinate;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.TargetKeys;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.spec.value.DateType;
import org.noticedesk.spec.value.FrequencyType;
import org.noticedesk.spec.value.NumberType;
import org.noticedesk.spec.value.Reading;
import org.noticedesk.spec.value.TextType;
import org.noticedesk.spec.value.TimeType;
import org.noticedesk.spec.value.ValueType;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** Turns the cells of a row into the values of items, each by its column's reading. */
final class RowReader {

    /** A column that holds values, with the columns that hold further pieces of them. */
    private record Source(
            int index,
            Interpretation reading,
            Map<Piece, Integer> pieces,
            UnaryOperator<String> restorer,
            Map<String, List<Value>> known,
            Map<String, List<Value>> knownInT04) {}

    private record Value(Column item, String text) {}

    private static final int USUAL_CAPACITY = 64;

    private final Listing listing;
    private final boolean isOurs;
    private final List<Source> sources = new ArrayList<>();
    private final Map<Integer, Interpretation> readings;

    /** For each item whose values had too many decimals, the first such value and what it became. */
    private final Map<Column, Message> roundings = new TreeMap<>();

    RowReader(Listing listing, Map<Integer, Interpretation> readings) {
        this.listing = listing;
        this.isOurs = listing.isOurs();
        this.readings = readings;
        readings.forEach((index, reading) -> {
            if (reading.piece().holdsValues()) {
                Map<Piece, Integer> pieces = new EnumMap<>(Piece.class);
                readings.forEach((place, other) -> {
                    if (other.item().equals(reading.item()) && !place.equals(index)) {
                        pieces.put(other.piece(), place);
                    }
                });
                boolean isTime = reading.type() instanceof TimeType && !reading.is(Piece.BOTH);
                sources.add(new Source(
                        index,
                        reading,
                        pieces,
                        isTime ? TimeCells.restorer(listing.values(index)) : UnaryOperator.identity(),
                        new HashMap<>(),
                        new HashMap<>()));
            }
        });
    }

    /** The two items that one cell can hold: latitude and longitude, or the start and the end. */
    static List<Column> pairOf(Column item) {
        TargetKeys keys = TargetKeys.holding(item.key());
        List<Key> pair =
                keys == null ? List.of(Key.HOURS_FROM, Key.HOURS_TO) : List.of(keys.latitude(), keys.longitude());
        return pair.stream()
                .map(key -> new Column(item.period(), item.kind(), item.number(), key))
                .toList();
    }

    /**
     * Whether an import might change this unreadable value of our own table, taking it for a spreadsheet's doing.
     */
    static boolean mayRestore(Row row, String cell) {
        ValueType type = row.type();
        return type instanceof CoordinateType
                || (NumberCells.looksLikeANumber(cell)
                        && !(type instanceof NumberType || type instanceof FrequencyType));
    }

    Collection<Message> roundings() {
        return roundings.values();
    }

    /** The limits of some items depend on the type of notice. Lists repeat most cells, so each is read once. */
    Map<Column, String> read(List<String> row, @Nullable NoticeType type) {
        Map<Column, String> values = new HashMap<>(USUAL_CAPACITY);
        for (int place = 0; place < sources.size(); place++) {
            Source source = sources.get(place);
            String cell = Grid.cell(row, source.index);
            boolean isBlank = isOurs ? cell.isEmpty() : Listing.isBlank(cell);
            if (!isBlank || hasMinutesAlone(source, row)) {
                List<Value> read = recall(source, source.pieces.isEmpty() ? cell : withPieces(source, cell, row), type);
                for (int index = 0; index < read.size(); index++) {
                    values.put(read.get(index).item, read.get(index).text);
                }
            }
        }
        return values;
    }

    private boolean hasMinutesAlone(Source source, List<String> row) {
        return !source.pieces.isEmpty()
                && source.reading.is(Piece.DEGREES)
                && !piece(source, Piece.MINUTES, row).isEmpty();
    }

    private List<Value> recall(Source source, String cell, @Nullable NoticeType type) {
        Map<String, List<Value>> known = type == NoticeType.T04 ? source.knownInT04 : source.known;
        List<Value> read = known.get(cell);
        if (read == null) {
            read = new ArrayList<>(2);
            for (Map.Entry<Column, String> value : values(source, cell, type).entrySet()) {
                read.add(new Value(value.getKey(), value.getValue()));
            }
            known.put(cell, read);
        }
        return read;
    }

    /** The first cell of a column, and what it is taken to mean. */
    Optional<Map.Entry<String, String>> example(int index) {
        for (Source source : sources) {
            for (List<String> row : source.index == index ? listing.rows() : List.<List<String>>of()) {
                if (!Listing.isBlank(Grid.cell(row, index))) {
                    String whole = withPieces(source, Grid.cell(row, index), row);
                    return Optional.of(Map.entry(
                            whole,
                            new TreeMap<>(values(source, whole, null))
                                    .entrySet().stream()
                                            .map(value -> inWords(value.getKey(), value.getValue()))
                                            .collect(Collectors.joining(", "))));
                }
            }
        }
        return Optional.empty();
    }

    private static String inWords(Column item, String value) {
        ValueType type = item.anyRow().type();
        Reading reading = type.read(value);
        if (reading.text() == null) {
            return value;
        }
        return type instanceof CoordinateType axis
                ? String.valueOf(Coordinate.of(axis, reading))
                : (value + " " + type.unit()).strip();
    }

    /** A piece that is in question makes the whole value unreadable. */
    private String piece(Source source, Piece piece, List<String> row) {
        Integer index = source.pieces.get(piece);
        String cell = index == null ? "" : Grid.cell(row, index);
        return !cell.isEmpty() && requireNonNull(readings.get(index)).isOpen(Aspect.WORDS) ? cell + " ?" : cell;
    }

    private String withPieces(Source source, String cell, List<String> row) {
        String angle =
                CoordinateCells.joined(cell, piece(source, Piece.MINUTES, row), piece(source, Piece.SECONDS, row));
        String hemisphere = piece(source, Piece.HEMISPHERE, row);
        Hemisphere inWords = hemisphere.length() < 2 || hemisphere.endsWith("?")
                ? null
                : Vocabulary.choiceIn(hemisphere, List.of(Hemisphere.values()));
        String unit = piece(source, Piece.UNIT, row);
        return Stream.of(angle, inWords == null ? hemisphere : inWords.name(), unit.replace("?", "or not?"))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private Map<Column, String> values(Source source, String text, @Nullable NoticeType type) {
        Interpretation reading = source.reading;
        String cell = text.indexOf('\n') < 0 && text.indexOf('\r') < 0 ? text : text.replaceAll("\\s*\\R\\s*", " ");
        if (!reading.is(Piece.BOTH)) {
            return Map.of(reading.item(), value(reading, source.restorer.apply(cell), type));
        }
        List<Column> pair = pairOf(reading.item());
        List<String> halves = reading.type() instanceof TimeType
                ? TimeCells.split(cell)
                : CoordinateCells.split(cell, reading.is(Choice.Order.LONGITUDE_FIRST));
        if (halves.isEmpty()) {
            return Map.of(pair.get(0), cell + " ?");
        }
        if (TimeCells.isWholeDay(halves)) {
            return Map.of(pair.get(0), "00:00", pair.get(1), "24:00");
        }
        Map<Column, String> both = new HashMap<>();
        for (int half = 0; half < 2; half++) {
            Interpretation own = reading.of(pair.get(half)).with(Aspect.PART, null);
            // In a pair of decimal degrees, as maps give it, no sign is north and east.
            WrittenCoordinate written = WrittenCoordinate.of(halves.get(half));
            boolean isDecimal = written != null && written.numbers().size() == 1;
            both.put(
                    pair.get(half),
                    value(
                            own.completing(
                                    Aspect.SIGN,
                                    () -> isDecimal
                                            ? Answer.assumed(
                                                    own.choices(Aspect.SIGN).get(0))
                                            : null),
                            halves.get(half),
                            type));
        }
        return both;
    }

    private String value(Interpretation reading, String cell, @Nullable NoticeType noticeType) {
        Column item = reading.item();
        ValueType type = requireNonNullElse(noticeType == null ? null : item.row(noticeType), item.anyRow())
                .type();
        String converted = TextType.isSpreadsheetError(cell) ? cell : converted(reading, type, cell);
        String rounded = type instanceof NumberType && !isOurs ? NumberCells.rounded(type, converted) : converted;
        if (!rounded.equals(converted)) {
            roundings.putIfAbsent(item, Message.of("sheet.rounding", item.label(), converted, rounded));
        }
        String value = requireNonNullElse(type.read(rounded).text(), rounded);
        return reading.isOpen(Aspect.WORDS) ? value + " (" + reading.doubt() + "?)" : value;
    }

    /** Whether the column is read as a notice file would be, and not by another notation or sign of the user's choosing. */
    private static boolean isAsWritten(Interpretation reading, CoordinateType axis) {
        return reading.is(Notation.PACKED)
                && !reading.isOpen(Aspect.SIGN)
                && !reading.is(Hemisphere.of(axis).get(1));
    }

    private String converted(Interpretation reading, ValueType type, String cell) {
        Key key = reading.item().key();
        if (type instanceof CoordinateType axis) {
            boolean isAsInAFile = isOurs
                    && isAsWritten(reading, axis)
                    && cell.equals(axis.read(cell).text());
            return isAsInAFile ? cell : CoordinateCells.read(reading, axis, cell);
        }
        if (type instanceof TimeType) {
            return TimeCells.read(reading, key == Key.HOURS_TO, cell);
        }
        if (type instanceof DateType) {
            return DateCells.read(reading, cell, listing.grid().from1904());
        }
        if (key == Key.AGENCY && cell.matches("\\d{1,2}")) {
            return Words.padded(cell, 3);
        }
        if (type instanceof NumberType || type instanceof FrequencyType) {
            boolean isAsInAFile = isOurs && !cell.matches("[+-]?\\d[.,]\\d+[Ee][+-]\\d\\d");
            return isAsInAFile ? cell : NumberCells.read(reading, type, cell);
        }
        return isOurs ? cell : CodeCells.read(key, type, cell);
    }
}
