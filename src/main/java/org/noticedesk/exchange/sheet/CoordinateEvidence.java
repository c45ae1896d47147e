package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Column;
import org.noticedesk.geo.Borders;
import org.noticedesk.geo.Extent;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.text.Words;

/** What the cells, the areas and the language of a list show of how its coordinates are written. */
final class CoordinateEvidence {
    private static final Pattern PACKED = Pattern.compile("\\d{6,7}");
    private static final Pattern DOTTED = Pattern.compile("\\d+\\.[0-5](\\d([0-5]\\d?)?)?");
    private static final Pattern LETTER_O = Pattern.compile("(?i)(?<!\\p{L})O(?!\\p{L})");
    private static final Pattern MAKES_O_EAST = Pattern.compile("(?i)(?<!\\p{L})(W|West|Ost)(?!\\p{L})");
    private static final Pattern MAKES_O_WEST =
            Pattern.compile("(?i)(?<!\\p{L})(E|L?Este?|Oeste|Ouest|Ovest)(?!\\p{L})");
    private static final Pattern GERMAN =
            Pattern.compile("\\b(lange|laenge|langengrad|breite|frequenz|leistung|standort)\\b");
    private static final Pattern ROMANCE = Pattern.compile(
            "\\b(longitud|longitudine|frecuencia|frequence|frequencia|frequenza|puissance|potencia|potenza)\\b");

    /** Beyond 180°00′, digits can only end in minutes and seconds. */
    private static final int LARGEST_IN_MINUTES = 18_000;

    /** Among so many decimal degrees, some would have a digit of 6 or more where minutes or seconds begin. */
    private static final int ENOUGH_TO_SUSPECT = 10;

    private static final int ENOUGH_TO_TELL = 1000;

    private final Listing listing;
    private final Map<Integer, Interpretation> readings;
    private final Mapping mapping;

    CoordinateEvidence(Listing listing, Map<Integer, Interpretation> readings, Mapping mapping) {
        this.listing = listing;
        this.readings = readings;
        this.mapping = mapping;
    }

    Interpretation complete(int index, Interpretation reading, CoordinateType axis, boolean isKey) {
        Set<String> cells = listing.values(index);
        Integer letters = pieceOf(reading, Piece.HEMISPHERE);
        Interpretation withO =
                reading.completing(Aspect.LETTER_O, () -> letterO(letters == null ? cells : listing.values(letters)));
        if (reading.is(Piece.BOTH)) {
            List<String> halves = cells.stream()
                    .flatMap(cell -> CoordinateCells.split(cell, false).stream())
                    .toList();
            boolean saysWhichIsWhich = cells.stream().allMatch(cell -> cell.matches("(?is).*[NSP].*"));
            return withO.completing(
                            Aspect.ORDER, () -> saysWhichIsWhich ? null : Answer.assumed(Choice.Order.LATITUDE_FIRST))
                    .completing(Aspect.NOTATION, () -> notation(halves, 180));
        }
        Interpretation noted = withO.completing(Aspect.NOTATION, () -> stated(notation(cells, axis, reading), isKey));
        if (mapping.answersFor(ColumnPicker.name(listing, index)).containsKey(Aspect.SIGN)
                || reading.choices(Aspect.SIGN).isEmpty()) {
            return noted;
        }
        return noted.with(Aspect.SIGN, letters != null ? null : stated(sign(cells, reading, axis), isKey));
    }

    /** Our own table lost only its plus signs and zeros in a spreadsheet. */
    private @Nullable Answer stated(@Nullable Answer answer, boolean isKey) {
        boolean isKnown = answer != null && answer.ground() == Answer.Ground.ASSUMED && isKey && listing.isOurs();
        return isKnown ? Answer.stated(requireNonNull(requireNonNull(answer).choice())) : answer;
    }

    private @Nullable Integer pieceOf(Interpretation reading, Piece piece) {
        return readings.keySet().stream()
                .filter(index -> requireNonNull(readings.get(index)).item().equals(reading.item())
                        && requireNonNull(readings.get(index)).is(piece))
                .findFirst()
                .orElse(null);
    }

    private static Stream<WrittenCoordinate> written(Collection<String> cells) {
        return cells.stream().map(WrittenCoordinate::of).filter(Objects::nonNull);
    }

    /** A plus counts too: spreadsheets add one by a column's format. */
    static boolean hasPositiveWithoutLetter(Collection<String> cells) {
        return written(cells)
                .anyMatch(cell -> cell.sign() >= 0 && cell.hemisphere().isEmpty());
    }

    /** A longitude near Greenwich looks like degrees and minutes, until its latitude shows that both end in seconds. */
    private @Nullable Answer notation(Set<String> cells, CoordinateType axis, Interpretation reading) {
        Answer own = notation(cells, axis == CoordinateType.LATITUDE ? 90 : 180);
        if (!Answer.OPEN.equals(own) || cells.stream().anyMatch(cell -> cell.contains(".") || cell.contains(","))) {
            return own;
        }
        List<Column> pair = RowReader.pairOf(reading.item());
        return readings.entrySet().stream()
                .filter(other -> pair.contains(other.getValue().item())
                        && !other.getValue().item().equals(reading.item()))
                .map(other -> notation(listing.values(other.getKey()), 180))
                .filter(theirs ->
                        theirs != null && (theirs.choice() == Notation.PACKED || theirs.choice() == Notation.DECIMAL))
                .findFirst()
                .orElse(own);
    }

    /** The notation that a column's bare numbers show; none if it has none. */
    private static @Nullable Answer notation(Collection<String> cells, int mostDegrees) {
        List<WrittenCoordinate> all =
                written(cells.stream().limit(ENOUGH_TO_TELL).toList()).toList();
        List<WrittenCoordinate> bare =
                all.stream().filter(cell -> cell.numbers().size() == 1).toList();
        if (bare.isEmpty()) {
            List<WrittenCoordinate> decimalMinutes = all.stream()
                    .filter(cell -> cell.numbers().size() == 2 && cell.last().scale() > 0)
                    .toList();
            return decimalMinutes.isEmpty()
                    ? null
                    : decimalMinutes.stream().allMatch(WrittenCoordinate::mayEndInSeconds)
                            ? Answer.OPEN
                            : Answer.proved(Notation.MINUTES, "proof.otherCells");
        }
        List<WrittenCoordinate> fractions =
                bare.stream().filter(cell -> cell.last().scale() > 0).toList();
        long packed = bare.stream()
                .filter(cell -> cell.last().intValue() > LARGEST_IN_MINUTES
                        || PACKED.matcher(cell.numbers().get(0)).matches())
                .count();
        if (2 * packed >= bare.size() || (fractions.isEmpty() && packed > 0)) {
            return Answer.proved(Notation.PACKED, "proof.size");
        }
        boolean beyondDegrees = 2
                        * fractions.stream()
                                .filter(cell -> cell.last().intValue() > mostDegrees)
                                .count()
                > fractions.size();
        boolean allCouldBeDotted = fractions.stream()
                .allMatch(cell -> DOTTED.matcher(cell.numbers().get(0)).matches());
        if (fractions.isEmpty() || beyondDegrees || (allCouldBeDotted && fractions.size() >= ENOUGH_TO_SUSPECT)) {
            return Answer.OPEN;
        }
        return allCouldBeDotted
                ? Answer.assumed(Notation.DECIMAL)
                : Answer.proved(Notation.DECIMAL, "proof.otherCells");
    }

    /** The hemisphere of the cells that name none: as the heading says, or as is usual unless the area lies elsewhere. */
    private @Nullable Answer sign(Set<String> cells, Interpretation reading, CoordinateType axis) {
        List<WrittenCoordinate> all = written(cells).toList();
        Hemisphere byHeading = reading.hemisphere();
        if (byHeading != null) {
            // Under "West", a minus on every row may say the same again, or the opposite.
            return byHeading.isNegative() && !all.isEmpty() && all.stream().allMatch(cell -> cell.sign() < 0)
                    ? Answer.OPEN
                    : Answer.stated(byHeading);
        }
        Hemisphere positive = Hemisphere.of(axis).get(0);
        Integer minutes = pieceOf(reading, Piece.MINUTES);
        if (all.stream().noneMatch(WrittenCoordinate::isUnsigned)) {
            return null;
        }
        if (all.stream().anyMatch(cell -> cell.sign() < 0)
                || (minutes != null && listing.values(minutes).stream().anyMatch(cell -> cell.startsWith("-")))) {
            return Answer.proved(positive, "proof.minus");
        }
        boolean isLatitude = axis == CoordinateType.LATITUDE;
        if (allAreas(land -> (isLatitude ? land.south() : land.west()) > 0)) {
            return Answer.proved(positive, "proof.area");
        }
        // Canada counts its longitudes positive to the west, and its headings do not say so.
        boolean liesOpposite =
                allAreas(land -> isLatitude ? land.north() + land.south() < 0 && land.north() < 6 : land.east() < 0);
        boolean othersHaveLetters =
                all.stream().anyMatch(cell -> !cell.hemisphere().isEmpty());
        boolean isSpelledOut = cells.stream().anyMatch(cell -> !cell.contains(":"))
                && all.stream()
                        .anyMatch(cell -> cell.isUnsigned() && cell.numbers().size() > 1);
        return liesOpposite || othersHaveLetters || isSpelledOut ? Answer.OPEN : Answer.assumed(positive);
    }

    private boolean allAreas(Predicate<Extent> holds) {
        Set<String> named = readings.keySet().stream()
                .filter(index -> requireNonNull(readings.get(index)).item().key() == Key.AREA)
                .flatMap(index -> listing.values(index).stream())
                .collect(Collectors.toSet());
        Set<String> cells =
                named.isEmpty() ? Set.of(mapping.common().getOrDefault(Column.of(Key.AREA, null), "")) : named;
        return cells.stream()
                .allMatch(cell -> Optional.ofNullable(CodeCells.area(cell))
                        .flatMap(Borders::mainland)
                        .filter(holds)
                        .isPresent());
    }

    /** O is west beside E or Oeste, and east beside W or Ost. The cells, the area and the language must not disagree. */
    private @Nullable Answer letterO(Set<String> cells) {
        if (cells.stream()
                .noneMatch(cell -> (cell.indexOf('O') >= 0 || cell.indexOf('o') >= 0)
                        && LETTER_O.matcher(cell).find())) {
            return null;
        }
        String headings = Words.fold(String.join(" ", listing.headings()));
        boolean isEast = cells.stream().anyMatch(MAKES_O_EAST.asPredicate())
                || GERMAN.matcher(headings).find()
                || allAreas(land -> land.west() > 0);
        boolean isWest = cells.stream().anyMatch(MAKES_O_WEST.asPredicate())
                || ROMANCE.matcher(headings).find()
                || allAreas(land -> land.east() < 0);
        return isEast == isWest
                ? Answer.OPEN
                : Answer.proved(isEast ? Choice.LetterO.E : Choice.LetterO.W, "proof.language");
    }
}
