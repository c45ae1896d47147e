package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.noticedesk.exchange.Column;
import org.noticedesk.spec.Key;
import org.noticedesk.text.Message;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;

/**
 * The second stage of an import: which rows of a list count, and how each of its columns is read.
 *
 * @param listing the rows that count, with the list's own codes replaced
 * @param notes on the rows that were left out, or could be
 */
record Understanding(
        Listing listing,
        Map<Integer, Interpretation> readings,
        List<DetailSheet> details,
        List<Message> notes,
        int otherBands) {
    static Understanding of(StationSheet sheet, Mapping mapping) {
        List<Message> notes = new ArrayList<>();
        Listing listing = withCodeRules(sheet.first(), mapping, notes);
        Map<Integer, Interpretation> picked = pick(listing, mapping);
        Predicate<List<String>> isOtherBand = OtherBands.in(listing, picked, mapping);
        int otherBands = (int) listing.rows().stream().filter(isOtherBand).count();
        if (otherBands > 0 && mapping.options().contains(Mapping.Option.OMIT_OTHER_SERVICES)) {
            // Their cells must not be evidence for how the others are read.
            listing = listing.withRows(row -> isOtherBand.test(row) ? null : row);
            picked = pick(listing, mapping);
            notes.add(Message.of("sheet.otherBandsOmitted", otherBands));
        } else if (otherBands > 0) {
            notes.add(Message.of("sheet.otherBands", otherBands));
        }
        Listing first = listing;
        List<DetailSheet> details = sheet.others().stream()
                .filter(other -> !other.grid().hidden())
                .map(other -> DetailSheet.of(other, first, mapping))
                .filter(Objects::nonNull)
                .toList();
        return new Understanding(listing, CellEvidence.complete(listing, picked, mapping), details, notes, otherBands);
    }

    private static Listing withCodeRules(Listing given, Mapping mapping, List<Message> notes) {
        Listing listing = given;
        Set<String> absent = new TreeSet<>(mapping.rules().keySet());
        for (int index = 0; index < given.headings().size() && !absent.isEmpty(); index++) {
            String name = ColumnPicker.name(given, index);
            int column = index;
            int before = listing.rows().size();
            if (absent.remove(Mapping.normal(name))) {
                CodeRule rule = mapping.ruleFor(name);
                Set<String> unmet = rule.codesAbsentFrom(given.values(column));
                if (!unmet.isEmpty()) {
                    notes.add(Message.of(
                            "sheet.absentCodes",
                            Words.quote(name),
                            unmet.stream().map(Words::quote).toList()));
                }
                listing = listing.withRows(row -> rule.applyTo(row, column));
            }
            if (listing.rows().size() < before) {
                notes.add(Message.of("sheet.rowsByCode", before - listing.rows().size(), Words.quote(name)));
            }
        }
        // Rows that were to be left out would otherwise be filed.
        if (!absent.isEmpty()) {
            throw new Refusal("sheet.absentColumns", absent);
        }
        return listing;
    }

    private static Map<Integer, Interpretation> pick(Listing listing, Mapping mapping) {
        ColumnPicker picker = new ColumnPicker(listing, mapping, "", StationSheet::isOfAStation);
        Map<Integer, Interpretation> picked = picker.pick();
        picked.values().removeIf(reading -> reading.is(Piece.AZIMUTH) || reading.is(Piece.GAIN));
        if (!listing.isOurs()) {
            UnusedColumns.addTo(picked, listing, picker);
            picked.replaceAll(
                    (index, reading) -> picker.isStated(index) ? reading : withPeriodsAssumed(listing, picked, index));
        }
        return picked;
    }

    /** A power that names no period serves both, in the rows that say nothing else. */
    private static Interpretation withPeriodsAssumed(Listing listing, Map<Integer, Interpretation> picked, int index) {
        Interpretation reading = requireNonNull(picked.get(index));
        boolean isGeneralPower =
                reading.item().key() == Key.POWER && reading.item().period() == null && reading.is(Piece.WHOLE);
        Heading heading = isGeneralPower ? new Heading(listing.headings().get(index)) : null;
        if (heading == null || heading.isKey() || heading.namesAPeriod()) {
            return reading;
        }
        List<Integer> telling = picked.keySet().stream()
                .filter(other -> tellsPeriod(requireNonNull(picked.get(other)).item()))
                .toList();
        boolean isSilentSomewhere = listing.rows().stream()
                .anyMatch(row -> !Listing.isBlank(Grid.cell(row, index))
                        && telling.stream().allMatch(other -> Listing.isBlank(Grid.cell(row, other))));
        boolean hasOwnPower = telling.stream()
                .anyMatch(other -> requireNonNull(picked.get(other)).item().key() == Key.POWER);
        return isSilentSomewhere
                ? reading.guessing(hasOwnPower ? "assumed.emptyPeriod" : "assumed.bothPeriods")
                : reading;
    }

    private static boolean tellsPeriod(Column item) {
        return item.key() == Key.PERIOD || (item.key() == Key.POWER && item.period() != null);
    }

    /** Those of columns that hold anything. */
    List<Assumption> assumptions() {
        List<Assumption> assumed = new ArrayList<>(assumptions(listing, "", readings));
        details.forEach(detail ->
                assumed.addAll(assumptions(detail.listing(), DetailSheet.prefix(detail.listing()), detail.readings())));
        return assumed;
    }

    private static List<Assumption> assumptions(Listing listing, String prefix, Map<Integer, Interpretation> readings) {
        List<Assumption> assumed = new ArrayList<>();
        readings.forEach((index, reading) -> {
            List<Assumption> own = Assumption.of(prefix + ColumnPicker.name(listing, index), reading);
            assumed.addAll(own.isEmpty() || listing.values(index).isEmpty() ? List.of() : own);
        });
        return assumed;
    }
}
