package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Column;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.spec.value.DateType;
import org.noticedesk.spec.value.TimeType;
import org.noticedesk.spec.value.ValueType;

/** Completes the readings from all the cells of their columns. Each answer is proved, assumed or left open. */
final class CellEvidence {
    private static final int CELLS_OF_OTHER_COLUMNS = 50;

    private final Listing listing;
    private final Map<Integer, Interpretation> readings;
    private final CoordinateEvidence coordinates;

    private CellEvidence(Listing listing, Map<Integer, Interpretation> readings, Mapping mapping) {
        this.listing = listing;
        this.readings = readings;
        this.coordinates = new CoordinateEvidence(listing, readings, mapping);
    }

    static Map<Integer, Interpretation> complete(
            Listing listing, Map<Integer, Interpretation> readings, Mapping mapping) {
        CellEvidence evidence = new CellEvidence(listing, readings, mapping);
        Map<Integer, Interpretation> completed = new TreeMap<>();
        readings.forEach((index, reading) -> completed.put(index, evidence.complete(index, reading)));
        return completed;
    }

    private Interpretation complete(int index, Interpretation reading) {
        ValueType type = reading.type();
        // An ITU key means its item as a file has it.
        boolean isKey = listing.isOurs() || Column.parse(listing.headings().get(index)) != null;
        if (type instanceof CoordinateType axis) {
            return coordinates.complete(index, reading, axis, isKey);
        }
        if (type instanceof TimeType) {
            return reading.completing(
                    Aspect.ZONE,
                    () -> isKey || TimeCells.needNoZone(listing.values(index))
                            ? Answer.stated(Choice.Zone.UTC)
                            : Answer.assumed(Choice.Zone.UTC));
        }
        if (type instanceof DateType) {
            return reading.completing(
                    Aspect.ORDER, () -> listing.isOurs() ? null : DateCells.order(listing.values(index)));
        }
        Key key = reading.item().key();
        Interpretation withUnit = reading.completing(
                Aspect.UNIT,
                () -> !isKey
                        ? unit(key, bareCells(index, reading))
                        : Unit.isFrequency(key)
                                ? null
                                : Answer.stated(Unit.of(key).get(0)));
        return withUnit.completing(Aspect.DECIMAL, () -> listing.isOurs() ? null : mark(index, withUnit, isKey));
    }

    /** Those that have no unit in them or beside them. */
    private List<String> bareCells(int index, Interpretation reading) {
        Integer beside = readings.keySet().stream()
                .filter(other -> requireNonNull(readings.get(other)).item().equals(reading.item())
                        && requireNonNull(readings.get(other)).is(Piece.UNIT))
                .findFirst()
                .orElse(null);
        Stream<String> cells = beside == null
                ? listing.values(index).stream()
                : listing.rows().stream()
                        .filter(row -> Grid.cell(row, beside).isEmpty())
                        .map(row -> Grid.cell(row, index));
        return cells.filter(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1)))
                .toList();
    }

    /** The item's own unit, unless the numbers are too large for it. */
    private static @Nullable Answer unit(Key key, List<String> cells) {
        double[] sizes = cells.stream()
                .map(cell -> NumberCells.number(cell, Unit.DEGREE, null))
                .filter(Objects::nonNull)
                .mapToDouble(BigDecimal::doubleValue)
                .sorted()
                .toArray();
        if (sizes.length == 0) {
            return null;
        }
        double median = sizes[sizes.length / 2];
        double most = sizes[sizes.length - 1];
        Unit own = Unit.of(key).get(0);
        if (Unit.isFrequency(key)) {
            return sizes[0] < 100
                    ? null
                    : Answer.proved(sizes[0] > 100_000 ? Unit.HERTZ : Unit.KILOHERTZ, "proof.size");
        }
        boolean looksLikeWatts = key == Key.POWER && (most > 2000 || (median >= 500 && sizes[0] >= 100));
        boolean isTooLarge = (key == Key.EMRP && median > 40) || (key == Key.BANDWIDTH && median > 20);
        boolean onlyOwnFits = (key == Key.BANDWIDTH && sizes[0] >= 1) || (key == Key.CONDUCTIVITY && most > 5);
        return looksLikeWatts || isTooLarge
                ? Answer.OPEN
                : onlyOwnFits ? Answer.proved(own, "proof.size") : Answer.assumed(own);
    }

    /** A point is the format's own mark, so it is asked about only in a list that shows no other number with one. */
    private @Nullable Answer mark(int index, Interpretation reading, boolean isKey) {
        Set<String> cells = listing.values(index);
        List<String> doubtful =
                cells.stream().filter(NumberCells::mayHaveThousands).toList();
        if (doubtful.isEmpty()) {
            return null;
        }
        if (listing.grid().numberColumns().contains(index)) {
            return Answer.stated(Choice.Mark.POINT);
        }
        Set<Choice.Mark> marks = NumberCells.marksIn(cells);
        if (marks.size() == 1) {
            return Answer.proved(marks.iterator().next(), "proof.otherCells");
        }
        if (doubtful.stream().allMatch(cell -> NumberCells.number(cell, NumberCells.unitOf(reading), null) != null)) {
            return null;
        }
        boolean onlyPoints = marks.isEmpty() && doubtful.stream().noneMatch(cell -> cell.contains(","));
        Set<Choice.Mark> elsewhere = NumberCells.marksIn(readings.keySet().stream()
                .flatMap(other -> listing.values(other).stream().limit(CELLS_OF_OTHER_COLUMNS))
                .toList());
        if (!onlyPoints || elsewhere.contains(Choice.Mark.COMMA)) {
            return Answer.OPEN;
        }
        return isKey
                ? Answer.stated(Choice.Mark.POINT)
                : elsewhere.isEmpty() ? Answer.OPEN : Answer.assumed(Choice.Mark.POINT);
    }
}
