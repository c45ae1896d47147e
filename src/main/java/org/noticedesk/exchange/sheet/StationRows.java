package org.noticedesk.exchange.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Column;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Areas;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.text.Message;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;

/** Makes stations of the rows of the first sheet, and says which rows it leaves out. */
final class StationRows {
    private static final Set<Key> SUBSTANCE =
            Set.of(Key.FREQUENCY, Key.LATITUDE, Key.LONGITUDE, Key.NOTICE_TYPE, Key.IDENTIFIER, Key.TARGET_IDENTIFIER);

    final List<Station> stations = new ArrayList<>();
    final Map<Column, Set<String>> header = new TreeMap<>();
    final List<String> leftOut = new ArrayList<>();
    final Map<String, Integer> otherServices = new TreeMap<>();
    final List<Integer> repeats = new ArrayList<>();
    final RowReader reader;
    int hidden;

    private final Listing listing;
    private final Mapping mapping;
    private final Map<Integer, Interpretation> readings;
    private final int textColumn;
    private final int versionColumn;
    private final Map<List<Object>, Station> byPlace = new HashMap<>();
    private final Map<List<Object>, Station> awaitingOtherPeriod = new HashMap<>();
    private @Nullable NoticeType lastType;

    StationRows(Listing listing, Map<Integer, Interpretation> readings, Mapping mapping) {
        this.listing = listing;
        this.mapping = mapping;
        this.readings = readings;
        this.reader = new RowReader(listing, readings);
        this.textColumn = listing.headings().indexOf(Table.TEXT_HEADING);
        this.versionColumn = listing.headings().indexOf(Table.VERSION_HEADING);
    }

    void take(int index) {
        List<String> row = listing.rows().get(index);
        int number = listing.numbers().get(index);
        String version = versionColumn < 0 ? "" : Grid.cell(row, versionColumn);
        if (version.length() > 0
                && !version.equals("1")
                && version.matches("\\d{1,4}")
                && Integer.parseInt(version) > Table.VERSION) {
            throw new Refusal("file.newer");
        }
        if (listing.grid().hiddenRows().contains(number - 1)) {
            hidden++;
            if (mapping.options().contains(Mapping.Option.OMIT_HIDDEN_ROWS)) {
                return;
            }
        }
        // Rounding depends on the type, and the type on the values. Most rows have that of the row before.
        Map<Column, String> values = reader.read(row, lastType);
        NoticeType type = typeOf(values);
        values = type == lastType ? values : reader.read(row, type);
        lastType = type;
        Station station = new Station(type, values, row, number);
        station.text = textColumn < 0 ? "" : Grid.cell(row, textColumn);
        if (station.text.isEmpty() && versionColumn < 0 && (isNoStation(row, values) || isGrandTotal(index))) {
            leftOut.add(number + " ("
                    + Words.quote(row.stream()
                            .filter(cell -> !cell.isEmpty())
                            .findFirst()
                            .orElse("")) + ")");
        } else if (type == null && station.text.isEmpty() && NoticeType.isOtherService(station.get(Key.NOTICE_TYPE))) {
            otherServices.putIfAbsent(station.get(Key.NOTICE_TYPE).toUpperCase(Locale.ROOT), number);
        } else {
            add(station, row);
        }
    }

    /** The last row may sum even frequencies and coordinates. */
    private boolean isGrandTotal(int index) {
        if (index < listing.rows().size() - 1) {
            return false;
        }
        List<Vocabulary.Phrase> phrases =
                Vocabulary.phrases(listing.rows().get(index).get(0));
        return phrases.size() == 1 && phrases.get(0).mayBe(Vocabulary.Kind.TOTAL);
    }

    /** A total, or a note beneath the list. */
    private boolean isNoStation(List<String> row, Map<Column, String> values) {
        int substance = 0;
        for (Column item : values.keySet()) {
            substance += SUBSTANCE.contains(item.key()) ? 1 : 0;
        }
        boolean isMergedAcross =
                row.size() > 2 && row.get(0).equals(row.get(1)) && row.get(0).equals(row.get(2));
        if (substance > 1 && !isMergedAcross) {
            return false;
        }
        List<String> cells =
                row.stream().filter(cell -> !cell.isEmpty()).distinct().toList();
        boolean isNote = cells.size() == 1 && readings.size() > 3 && !NumberCells.looksLikeANumber(cells.get(0));
        return isNote
                || (values.isEmpty() && row.size() <= listing.headings().size())
                || new Heading(cells.get(0)).isTotal();
    }

    private void add(Station station, List<String> row) {
        station.values.forEach((column, value) -> {
            if (column.kind() == SectionKind.HEAD) {
                header.computeIfAbsent(column, unused -> new LinkedHashSet<>()).add(value);
            }
        });
        station.values.keySet().removeIf(column -> column.kind() == SectionKind.HEAD);
        int width = listing.headings().size();
        if (row.size() > width) {
            // The row may have slipped sideways, so the user must look at it.
            station.doubt(Message.of("sheet.extraCells", row.subList(width, row.size())));
        }
        Station partner = versionColumn >= 0 ? null : partnerOf(station);
        if (partner != null && !partner.join(station)) {
            repeats.addAll(station.numbers);
        }
        if (partner == null && (!station.values.isEmpty() || !station.text.isEmpty() || !station.doubts.isEmpty())) {
            stations.add(station);
        }
    }

    /** The earlier row at the same place, or that of the other period under the same identifier. */
    private @Nullable Station partnerOf(Station station) {
        List<Object> identifier = station.period() == null ? null : station.identifier();
        Station named = identifier == null ? null : awaitingOtherPeriod.put(identifier, station);
        if (named != null && named.period() != null && named.period() != station.period()) {
            awaitingOtherPeriod.remove(identifier);
            return named;
        }
        List<Object> place = station.place();
        return place == null ? null : byPlace.putIfAbsent(place, station);
    }

    /** The type as given, or as it follows from the Plan, the area's Region, or an item that only one type has. */
    private @Nullable NoticeType typeOf(Map<Column, String> values) {
        String given = valueOf(Key.NOTICE_TYPE, values);
        if (!given.isEmpty()) {
            return NoticeType.of(given);
        }
        String fragment = valueOf(Key.FRAGMENT, values);
        if (fragment.equals(Codes.GE75) || fragment.equals(Codes.RJ81)) {
            return fragment.equals(Codes.GE75) ? NoticeType.T03 : NoticeType.T04;
        }
        Area area = Areas.of(valueOf(Key.AREA, values));
        if (area != null && area.regions().length() == 1) {
            return area.isInRegion(2) ? NoticeType.T04 : NoticeType.T03;
        }
        List<NoticeType> fitting = Stream.of(NoticeType.T03, NoticeType.T04)
                .filter(type -> values.keySet().stream().allMatch(column -> column.row(type) != null))
                .toList();
        return fitting.size() == 1 ? fitting.get(0) : null;
    }

    private String valueOf(Key key, Map<Column, String> values) {
        Column column = new Column(null, SectionKind.NOTICE, 0, key);
        String own = values.get(column);
        return (own != null ? own : mapping.common().getOrDefault(column, "")).toUpperCase(Locale.ROOT);
    }
}
