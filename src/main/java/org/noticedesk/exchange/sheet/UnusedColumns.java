package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Column;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.value.CoordinateType;

/** Reads the columns that no heading names. Where their cells would change a notice, they are used or asked about. */
final class UnusedColumns {
    private static final int CELLS_JUDGED = 500;

    private final Listing listing;
    private final Map<Integer, Interpretation> picked;

    private UnusedColumns(Listing listing, Map<Integer, Interpretation> picked) {
        this.listing = listing;
        this.picked = picked;
    }

    static void addTo(Map<Integer, Interpretation> picked, Listing listing, ColumnPicker picker) {
        UnusedColumns unused = new UnusedColumns(listing, picked);
        for (int index = 0; index < listing.headings().size(); index++) {
            Interpretation found = picked.containsKey(index) || picker.isStated(index) ? null : unused.read(index);
            if (found != null) {
                picked.put(index, picker.answered(found, index));
            }
        }
    }

    private @Nullable Interpretation read(int index) {
        // Codes are few and short, which spares a column of names the vocabulary.
        Set<String> values = listing.values(index);
        List<String> cells = values.stream()
                .limit(CELLS_JUDGED)
                .filter(cell -> cell.length() < 30 && Character.isLetter(cell.charAt(0)))
                .toList();
        if (cells.isEmpty()) {
            return null;
        }
        boolean areAllWords = cells.size() == values.size() && cells.size() < 12;
        Interpretation piece = areAllWords ? asPiece(index, cells) : null;
        Interpretation antenna = piece != null
                ? piece
                : asCode(
                        Key.ANTENNA_TYPE,
                        cells,
                        values.size(),
                        cell -> Vocabulary.says(cell, Vocabulary.Kind.DIRECTIONAL),
                        cell -> CodeCells.antennaType(cell) != null);
        // A lone D or N is a class or a "no" as often as a period.
        boolean hasBothLetters = areAllWords && cells.contains("D") && cells.contains("N");
        Predicate<String> isOnePeriod =
                cell -> (cell.length() > 1 || hasBothLetters) && Period.of(Vocabulary.periodOf(cell)) != null;
        return antenna != null || values.size() > CELLS_JUDGED
                ? antenna
                : asCode(
                        Key.PERIOD,
                        cells,
                        values.size(),
                        isOnePeriod,
                        cell -> cell.length() > 1 && !Vocabulary.periodOf(cell).isEmpty());
    }

    private @Nullable Interpretation asCode(
            Key key, List<String> cells, int count, Predicate<String> changes, Predicate<String> fits) {
        boolean isGiven = picked.entrySet().stream()
                .anyMatch(column -> column.getValue().item().key() == key
                        && !listing.values(column.getKey()).isEmpty());
        if (isGiven || cells.stream().noneMatch(changes)) {
            return null;
        }
        return taken(
                new Interpretation(requireNonNull(Column.of(key, null))),
                2 * cells.stream().filter(fits).count() >= count);
    }

    private static Interpretation taken(Interpretation reading, boolean isLikely) {
        return isLikely ? reading.guessing("assumed.byCells") : reading.with(Aspect.WORDS, Answer.OPEN);
    }

    /** Of the columns that it could add to, the nearest. One that stands right beside it is no coincidence. */
    private @Nullable Interpretation asPiece(int index, List<String> cells) {
        List<Integer> byDistance = picked.keySet().stream()
                .sorted(Comparator.comparingInt(other -> Math.abs(other - index)))
                .toList();
        for (int other : byDistance) {
            Interpretation main = requireNonNull(picked.get(other));
            boolean isWhole = main.is(Piece.WHOLE) || main.is(Piece.DEGREES);
            Piece piece = !isWhole
                    ? null
                    : changesSign(main, other, cells) ? Piece.HEMISPHERE : changesUnit(main, cells) ? Piece.UNIT : null;
            if (piece != null
                    && picked.values().stream()
                            .noneMatch(reading -> reading.item().equals(main.item()) && reading.is(piece))) {
                boolean isBeside = Stream.of(index - 1, index + 1)
                        .map(picked::get)
                        .anyMatch(reading -> reading != null && reading.item().equals(main.item()));
                return taken(new Interpretation(main.item()).stating(piece), isBeside);
            }
        }
        return null;
    }

    private boolean changesSign(Interpretation main, int column, List<String> cells) {
        if (!(main.type() instanceof CoordinateType axis)
                || !CoordinateEvidence.hasPositiveWithoutLetter(listing.values(column))) {
            return false;
        }
        List<@Nullable Hemisphere> named = new ArrayList<>();
        cells.forEach(cell -> named.add(
                axis == CoordinateType.LONGITUDE && cell.equalsIgnoreCase("O")
                        ? Hemisphere.W
                        : Vocabulary.choiceIn(cell, Hemisphere.of(axis))));
        Hemisphere otherwise =
                requireNonNullElse(main.hemisphere(), Hemisphere.of(axis).get(0));
        return !named.contains(null) && named.stream().anyMatch(hemisphere -> hemisphere != otherwise);
    }

    private static boolean changesUnit(Interpretation main, List<String> cells) {
        List<Unit> units = Unit.of(main.item().key());
        return main.unit() == null
                && cells.stream().allMatch(cell -> Vocabulary.choiceIn(cell, units) != null)
                && cells.stream().anyMatch(cell -> Vocabulary.choiceIn(cell, units) != units.get(0));
    }
}
