package org.noticedesk.exchange.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.noticedesk.exchange.Column;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.text.Words;

/**
 * Decides which column holds which item: the user's choices first, and then the most exact heading whose cells
 * fit.
 */
final class ColumnPicker {
    private record Candidate(int index, Interpretation reading, int rank) {}

    private static final int CHOSEN = 20;
    private static final int HIDDEN = -10;
    private static final int EMPTY = -20;
    private static final int CELLS_JUDGED = 200;

    private final Listing listing;
    private final Mapping mapping;
    private final String prefix;
    private final Predicate<Column> wanted;
    private final Map<Integer, Interpretation> picked = new TreeMap<>();
    private final Set<Integer> declined = new HashSet<>();
    private final Set<Object> claimed = new HashSet<>();

    /** A mapping names a column by the prefix and its heading. */
    ColumnPicker(Listing listing, Mapping mapping, String prefix, Predicate<Column> wanted) {
        this.listing = listing;
        this.mapping = mapping;
        this.prefix = prefix;
        this.wanted = wanted;
    }

    Map<Integer, Interpretation> pick() {
        List<Candidate> candidates = new ArrayList<>();
        for (int index = 0; index < listing.headings().size(); index++) {
            candidates.addAll(candidates(index));
        }
        candidates.sort(Comparator.comparingInt(candidate -> -candidate.rank));
        candidates.forEach(candidate -> take(candidate.index, candidate.reading));
        for (int index = 1; index < listing.headings().size(); index++) {
            takePiece(index);
        }
        picked.replaceAll((index, reading) -> reading.is(Piece.DEGREES) && !has(reading.item(), Piece.MINUTES)
                ? reading.with(Aspect.PART, null)
                : reading);
        picked.replaceAll((index, reading) -> reading.is(Piece.WHOLE) && has(reading.item(), Piece.MINUTES)
                ? reading.stating(Piece.DEGREES)
                : reading);
        picked.replaceAll((index, reading) ->
                meansSouth(index, reading) ? reading.with(Aspect.PART, null).stating(Hemisphere.S) : reading);
        picked.values()
                .removeIf(reading -> reading.piece().isAddition()
                        && !has(reading.item(), Piece.WHOLE)
                        && !has(reading.item(), Piece.DEGREES));
        return picked;
    }

    /** Whether the mapping says what the column is, or that it means nothing. */
    boolean isStated(int index) {
        return declined.contains(index);
    }

    private List<Candidate> candidates(int index) {
        String text = listing.headings().get(index);
        Heading heading = new Heading(text);
        Optional<Column> chosen = mapping.columns()
                .getOrDefault(
                        Mapping.normal(prefix + name(listing, index)),
                        mapping.columns()
                                .get(Mapping.normal(
                                        prefix + Grid.cell(listing.header().principal(), index))));
        if (chosen != null) {
            declined.add(index);
            return chosen.map(item -> new Candidate(index, answered(heading.readingAs(item), index), CHOSEN)).stream()
                    .toList();
        }
        List<Candidate> candidates = new ArrayList<>();
        List<Heading.Guess> guesses = heading.guesses().stream()
                .filter(guess -> wanted.test(guess.reading().item()))
                .toList();
        List<String> cells = guesses.isEmpty() || guesses.get(0).rank() == Heading.BY_KEY
                ? List.of()
                : listing.values(index).stream().limit(CELLS_JUDGED).toList();
        for (Heading.Guess guess : guesses) {
            boolean isWeak = guess.rank() == 1 || guess.isDoubtful();
            boolean yields =
                    isWeak && mapping.common().containsKey(guess.reading().item());
            if (!yields && CellFit.fits(guess, cells)) {
                boolean isHidden = listing.grid().hiddenColumns().contains(index);
                int rank = guess.rank() != Heading.BY_KEY && cells.isEmpty()
                        ? EMPTY
                        : guess.isDoubtful() ? 0 : guess.rank();
                Interpretation reading = answered(guess.reading(), index);
                candidates.add(
                        isHidden
                                ? new Candidate(
                                        index,
                                        reading.guessing("assumed.hidden"),
                                        rank == EMPTY ? EMPTY : rank + HIDDEN)
                                : new Candidate(
                                        index,
                                        isVague(guess)
                                                ? reading.guessing(
                                                        reading.item().key() == Key.REMARKS
                                                                ? "assumed.remarks"
                                                                : "assumed.item")
                                                : reading,
                                        rank));
            }
        }
        return candidates;
    }

    /** "Name" may be the programme's and "Height" the ground's. Notes may not be meant for the Bureau. */
    private static boolean isVague(Heading.Guess guess) {
        Key key = guess.reading().item().key();
        if (guess.rank() == Heading.BY_KEY) {
            return false;
        }
        return key == Key.REMARKS
                || guess.rank() == 1
                || (key == Key.SITE_NAME && guess.rank() == 2)
                || (key == Key.HEIGHT_METRES && guess.rank() < Vocabulary.EXACT);
    }

    /** A column without a heading goes by its number. */
    static String name(Listing listing, int index) {
        String heading = Grid.cell(listing.headings(), index);
        return heading.isEmpty() ? "#" + (index + 1) : heading;
    }

    Interpretation answered(Interpretation guess, int index) {
        Interpretation reading = guess;
        for (Aspect aspect : Aspect.values()) {
            String answer = mapping.answersFor(prefix + name(listing, index)).get(aspect);
            if (answer != null && !reading.choices(aspect).isEmpty()) {
                Answer stated = aspect.stated(answer);
                if (stated == null
                        || (stated.choice() != null && !reading.choices(aspect).contains(stated.choice()))) {
                    throw MappingFile.bad(name(listing, index) + " = " + answer);
                }
                reading = reading.with(aspect, stated);
            }
        }
        return reading;
    }

    private void take(int index, Interpretation reading) {
        if (!picked.containsKey(index) && claims(reading).stream().noneMatch(claimed::contains)) {
            picked.put(index, reading);
            claimed.addAll(claims(reading));
        }
    }

    private static List<Object> claims(Interpretation reading) {
        if (reading.is(Piece.BOTH)) {
            return List.copyOf(RowReader.pairOf(reading.item()));
        }
        return List.of(reading.piece().holdsValues() ? reading.item() : List.of(reading.item(), reading.piece()));
    }

    /** "Min", "Sec", "Dir" and "Unit" belong to the column on their left. */
    private void takePiece(int index) {
        Interpretation left = picked.get(index - 1);
        Interpretation piece = left == null || declined.contains(index)
                ? null
                : new Heading(listing.headings().get(index)).asPieceOf(left.item());
        if (piece != null) {
            take(index, piece);
        }
    }

    /** An S stands for seconds only beside degrees. */
    private boolean meansSouth(int index, Interpretation reading) {
        boolean standsAlone =
                reading.is(Piece.SECONDS) && !has(reading.item(), Piece.DEGREES) && !has(reading.item(), Piece.WHOLE);
        return standsAlone
                && reading.type().equals(CoordinateType.LATITUDE)
                && (Words.fold(listing.headings().get(index)) + " ").contains(" s ");
    }

    private boolean has(Column item, Piece piece) {
        return picked.values().stream().anyMatch(reading -> reading.item().equals(item) && reading.is(piece));
    }
}
