package org.noticedesk.exchange.sheet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.noticedesk.spec.Key;

/** Tells the rows of FM and television stations, by a column of bands or by their frequency. */
final class OtherBands {
    /** In MHz, whatever the heading says: no LF or MF channel has such a number in any unit. */
    private static final Pattern FM_FREQUENCY =
            Pattern.compile("(?i)(6[5-9]|[7-9]\\d|10[0-8])([.,]\\d{1,2}0*)?( ?MHz)?");

    private static final int MOST_BANDS = 10;

    private OtherBands() {}

    static Predicate<List<String>> in(Listing listing, Map<Integer, Interpretation> picked, Mapping mapping) {
        Predicate<List<String>> isOther = row -> false;
        for (int index = 0; index < listing.headings().size() && !listing.isOurs(); index++) {
            int column = index;
            Interpretation reading = picked.get(index);
            boolean isFrequency = reading != null && reading.item().key() == Key.FREQUENCY && reading.is(Piece.WHOLE);
            boolean isUnused = reading == null
                    && !mapping.columns().containsKey(Mapping.normal(ColumnPicker.name(listing, index)));
            Set<String> others = isFrequency
                    ? fmFrequencies(listing.values(index))
                    : isUnused ? otherBands(listing.values(index)) : Set.of();
            isOther = others.isEmpty() ? isOther : isOther.or(row -> others.contains(Grid.cell(row, column)));
        }
        return isOther;
    }

    private static Set<String> fmFrequencies(Set<String> cells) {
        return cells.stream().filter(FM_FREQUENCY.asMatchPredicate()).collect(Collectors.toSet());
    }

    private static Set<String> otherBands(Set<String> cells) {
        boolean namesBands = cells.size() <= MOST_BANDS
                && cells.stream().anyMatch(cell -> Vocabulary.says(cell, Vocabulary.Kind.OURBAND));
        return namesBands
                ? cells.stream()
                        .filter(cell -> Vocabulary.says(cell, Vocabulary.Kind.OTHERBAND))
                        .collect(Collectors.toSet())
                : Set.of();
    }
}
