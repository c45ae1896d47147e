package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.noticedesk.exchange.Column;
import org.noticedesk.model.Draft;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.Tables;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;

/** The third stage of an import: the rows that are understood become stations, and those a file of notices. */
final class NoticeBuilder {
    private final Understanding understood;
    private final Mapping mapping;
    private final ImportNotes notes;

    NoticeBuilder(Understanding understood, Mapping mapping, ImportNotes notes) {
        this.understood = understood;
        this.mapping = mapping;
        this.notes = notes;
    }

    Importer.Result build(int mostRows, Progress progress) {
        Listing listing = understood.listing();
        StationRows rows = new StationRows(listing, understood.readings(), mapping);
        for (int index = 0; index < Math.min(mostRows, listing.rows().size()); index++) {
            progress.step(index, 2L * listing.rows().size());
            rows.take(index);
        }
        List<String> services = rows.otherServices.entrySet().stream()
                .map(service -> Message.of("sheet.inRow", service.getKey(), service.getValue())
                        .text())
                .toList();
        if (!services.isEmpty() && !mapping.options().contains(Mapping.Option.OMIT_OTHER_SERVICES)) {
            throw new Refusal("sheet.otherServices", services);
        }
        noteRows(rows, services);
        understood
                .details()
                .forEach(detail -> notes.list(
                        "sheet.orphanRows",
                        detail.addTo(rows.stations),
                        detail.listing().grid().name()));
        NoticeAssembler assembler = new NoticeAssembler(mapping.common(), !listing.isOurs());
        List<List<Line>> notices = new ArrayList<>();
        for (Station station : rows.stations) {
            progress.step((long) rows.stations.size() + notices.size(), 2L * rows.stations.size());
            notices.add(lines(station, assembler));
        }
        NoticeFile file = NoticeFile.of(head(rows.header), notices);
        file = mapping.options().contains(Mapping.Option.TERRITORIES) ? Territories.given(file) : file;
        file = mapping.options().contains(Mapping.Option.CALCULATE) ? Radiation.filledIn(file) : file;
        return new Importer.Result(
                file,
                notes.all(),
                rows.stations.stream().map(station -> station.numbers).toList());
    }

    private static List<Line> lines(Station station, NoticeAssembler assembler) {
        if (station.text.isEmpty()) {
            Draft notice = assembler.assemble(station.values, station.type);
            station.doubts.forEach(notice::put);
            return notice.lines();
        }
        if (!station.values.isEmpty()) {
            station.doubt(Message.of(
                    "sheet.besideText",
                    Table.TEXT_HEADING,
                    new TreeMap<>(station.values)
                            .entrySet().stream()
                                    .map(cell -> cell.getKey().heading() + " " + cell.getValue())
                                    .toList()));
        }
        List<Line> lines = station.text.lines().map(Line::of).collect(Collectors.toCollection(ArrayList::new));
        lines.addAll(1, station.doubts);
        return lines;
    }

    /** Rows that disagree on the sender give the key twice, which the check asks about. */
    private List<Line> head(Map<Column, Set<String>> header) {
        Draft head = new Draft(SectionKind.HEAD).put(Key.CHAR_SET, Codes.CHAR_SET);
        for (Row row : Tables.HEAD.rows().subList(1, Tables.HEAD.rows().size())) {
            Column column = new Column(null, SectionKind.HEAD, 0, row.key());
            String common = mapping.common().getOrDefault(column, "");
            header.getOrDefault(
                            column,
                            Set.of(requireNonNullElse(row.type().read(common).text(), common)))
                    .forEach(value -> head.put(row.key(), value));
        }
        return head.lines();
    }

    private void noteRows(StationRows rows, List<String> services) {
        Listing listing = understood.listing();
        List<List<String>> above =
                listing.grid().rows().subList(0, listing.header().first());
        notes.list(
                "sheet.titleRows",
                above.stream()
                        .flatMap(row ->
                                row.stream().filter(cell -> !cell.isEmpty()).limit(1))
                        .map(Words::quote)
                        .toList());
        understood.notes().forEach(notes::add);
        notes.list("sheet.unusedRows", rows.leftOut);
        notes.list("sheet.repeatedRows", rows.repeats);
        notes.list("sheet.omittedServices", services);
        notes.list("sheet.rounded", List.copyOf(rows.reader.roundings()));
        if (rows.hidden > 0) {
            notes.add(Message.of(
                    mapping.options().contains(Mapping.Option.OMIT_HIDDEN_ROWS)
                            ? "sheet.hiddenOmitted"
                            : "sheet.hiddenRows",
                    rows.hidden));
        }
        if (!listing.isOurs()) {
            notes.list(
                    "sheet.silentPeriod",
                    rows.stations.stream()
                            .filter(Station::dropSilentPeriod)
                            .map(station -> station.get(Key.SITE_NAME))
                            .toList());
            rows.stations.forEach(Station::doubtPowerOutsideItsPeriod);
        }
    }
}
