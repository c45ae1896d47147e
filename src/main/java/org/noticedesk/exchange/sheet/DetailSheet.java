package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Column;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/**
 * A further sheet with a row for each tower, augmentation or gain.
 *
 * @param links its columns that say whose the row is, each with the first sheet's column of the same values
 */
record DetailSheet(
        Listing listing, SectionKind kind, Map<Integer, Interpretation> readings, Map<Integer, Integer> links) {

    /** Null unless the sheet has such rows, and a column in common with the first. */
    static @Nullable DetailSheet of(Listing listing, Listing first, Mapping mapping) {
        Map<Integer, Interpretation> best = Map.of();
        SectionKind bestKind = SectionKind.TOWER;
        for (SectionKind kind : List.of(SectionKind.TOWER, SectionKind.AUGMENTATION, SectionKind.GAIN)) {
            Map<Integer, Interpretation> readings = new ColumnPicker(
                            listing, mapping, prefix(listing), item -> item.kind() == kind || item.key() == Key.PERIOD)
                    .pick();
            if (kind == SectionKind.GAIN) {
                addAzimuthColumns(listing, readings);
            }
            if (readings.size() > best.size()) {
                best = readings;
                bestKind = kind;
            }
        }
        Map<Integer, Integer> links = links(listing, best, first, mapping);
        boolean hasDetails = best.values().stream()
                        .filter(reading -> reading.item().key() != Key.PERIOD)
                        .count()
                > 1;
        return hasDetails && !links.isEmpty()
                ? new DetailSheet(listing, bestKind, CellEvidence.complete(listing, best, mapping), links)
                : null;
    }

    /** How a mapping tells this sheet's headings from the first's. */
    static String prefix(Listing listing) {
        return listing.grid().name() + " › ";
    }

    private static void addAzimuthColumns(Listing listing, Map<Integer, Interpretation> readings) {
        for (int index = 0; index < listing.headings().size(); index++) {
            Key gain = Key.of("t_gain@azm"
                    + listing.headings().get(index).replace("°", "").strip());
            if (gain != null) {
                readings.putIfAbsent(index, new Interpretation(new Column(null, SectionKind.GAIN, 0, gain)));
            }
        }
    }

    private static Map<Integer, Integer> links(
            Listing listing, Map<Integer, Interpretation> details, Listing first, Mapping mapping) {
        Map<Integer, Integer> links = new TreeMap<>();
        for (int own = 0; own < listing.headings().size() && !details.isEmpty(); own++) {
            String heading = listing.headings().get(own);
            Column item = mapping.columnOf(heading);
            for (int theirs = 0;
                    theirs < first.headings().size() && !details.containsKey(own) && !heading.isEmpty();
                    theirs++) {
                String other = first.headings().get(theirs);
                boolean isSame = Words.fold(heading).equals(Words.fold(other))
                        || (item != null && item.equals(mapping.columnOf(other)));
                if (isSame
                        && (item == null || item.key() != Key.REMARKS)
                        && !Collections.disjoint(listing.values(own), first.values(theirs))) {
                    links.putIfAbsent(own, theirs);
                }
            }
        }
        return links;
    }

    /** Gives each row to its station, and returns the numbers of the rows that have none. */
    List<Integer> addTo(List<Station> stations) {
        Map<List<String>, Set<Station>> owners = new HashMap<>();
        stations.forEach(station -> station.rows.forEach(
                row -> owners.computeIfAbsent(link(row, links.values()), unused -> new LinkedHashSet<>())
                        .add(station)));
        RowReader reader = new RowReader(listing, readings);
        List<Integer> orphans = new ArrayList<>();
        for (int index = 0; index < listing.rows().size(); index++) {
            List<String> row = listing.rows().get(index);
            Set<Station> found = owners.getOrDefault(link(row, links.keySet()), Set.of());
            int number = listing.numbers().get(index);
            if (found.isEmpty()) {
                orphans.add(number);
            }
            for (Station station : found) {
                if (found.size() > 1 || !add(station, reader.read(row, station.type), row)) {
                    station.doubt(
                            Message.of("sheet.detailInDoubt", listing.grid().name(), number));
                }
            }
        }
        return orphans;
    }

    private static List<String> link(List<String> row, Collection<Integer> columns) {
        return columns.stream()
                .map(column -> Mapping.normal(Grid.cell(row, column)))
                .toList();
    }

    /** False if the row does not say in which period, tower or direction its values hold. */
    private boolean add(Station station, Map<Column, String> values, List<String> row) {
        String named = requireNonNullElse(values.remove(Station.PERIOD), periodInName());
        Period period = Period.of(named);
        String serial = values.remove(new Column(null, kind, 0, requireNonNull(kind.serialKey())));
        Optional<Integer> azimuthColumn = readings.keySet().stream()
                .filter(index -> requireNonNull(readings.get(index)).is(Piece.AZIMUTH))
                .findFirst();
        Key gain = azimuthColumn
                .map(index -> Key.of("t_gain@azm" + Grid.cell(row, index).replaceFirst("([.,]0+)?°?$", "")))
                .orElse(null);
        boolean isPlaced = (period != null || named.isEmpty() || named.equals(Station.BOTH_PERIODS))
                && (serial == null || serial.matches("\\d{1,2}"))
                && (azimuthColumn.isEmpty() || gain != null);
        if (isPlaced) {
            int number = serial != null
                    ? Integer.parseInt(serial)
                    : kind == SectionKind.GAIN ? 0 : nextNumber(station, period);
            values.forEach((item, value) -> station.put(
                    new Column(
                            item.period() == null ? period : item.period(),
                            kind,
                            number,
                            gain == null ? item.key() : gain),
                    value));
        }
        return isPlaced;
    }

    private String periodInName() {
        return Stream.of(listing.grid().name().split("[\\s_()-]+", 0))
                .filter(word -> word.length() > 1)
                .map(Vocabulary::periodOf)
                .filter(period -> !period.isEmpty())
                .findFirst()
                .orElse("");
    }

    private int nextNumber(Station station, @Nullable Period period) {
        return 1
                + station.values.keySet().stream()
                        .filter(item -> item.kind() == kind && item.period() == period)
                        .mapToInt(Column::number)
                        .max()
                        .orElse(0);
    }
}
