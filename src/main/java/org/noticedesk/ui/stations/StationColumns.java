package org.noticedesk.ui.stations;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.sheet.TextTable;
import org.noticedesk.model.Notice;
import org.noticedesk.records.Annotations;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Filing;
import org.noticedesk.records.NextStep;
import org.noticedesk.records.Place;
import org.noticedesk.records.Records;
import org.noticedesk.records.Standing;
import org.noticedesk.records.Station;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.text.Message;
import org.noticedesk.ui.kit.Ui;

/** What the table of stations says of each, on screen and in a spreadsheet alike. */
final class StationColumns {
    /** A column, with its width in em. */
    record Column(String title, double width, Function<Station, Object> value) {}

    private StationColumns() {}

    static List<Column> shown(Supplier<@Nullable Records> records) {
        return List.of(
                new Column(
                        Key.SITE_NAME.label().text(),
                        12,
                        station -> station.main().site()),
                new Column("kHz", 4, station -> station.main().place().kilohertz()),
                new Column(
                        Ui.text("stations.identifier"),
                        11,
                        station -> station.main().identifier()),
                new Column(Ui.text("stations.state"), 15, StationColumns::state),
                new Column(Ui.text("stations.next"), 22, station -> next(station, records.get())));
    }

    private static String state(Station station) {
        Standing standing = station.standing();
        if (standing == null) {
            return Ui.text(station.planned() == null ? "stations.register" : "stations.plan");
        }
        boolean isChange = standing.proposal() != null && standing.entry() != null;
        return Ui.text(isChange ? "state.changing" : "state." + standing.state())
                + (station.registered() == null ? "" : Ui.text("state.registered"));
    }

    private static String next(Station station, @Nullable Records records) {
        Standing standing = station.standing();
        NextStep step = standing == null || records == null ? null : records.nextStepOf(standing);
        return step == null ? "–" : step.wording().text();
    }

    static String describe(Filing filing) {
        Notice notice = filing.notice();
        String list = notice instanceof Notice.Tb7 ? Codes.REGISTER : notice.basis();
        return (filing.envelope().sentText() + " " + notice.part().type() + " " + filing.action() + " · " + list + " · "
                        + filing.envelope().name())
                .strip();
    }

    /** A row for each entry, since a station's values in the Plan and in the Register may differ. */
    static TextTable table(List<Station> stations, Annotations annotations, @Nullable Records records) {
        List<String> headings = new ArrayList<>(List.of(
                Message.of("reach.administration").text(),
                Key.FRAGMENT.label().text(),
                Key.SITE_NAME.label().text(),
                "kHz",
                Key.LATITUDE.label().text(),
                Key.LONGITUDE.label().text()));
        Stream.of("identifier", "periods", "partA", "partBAsked", "history", "state", "next")
                .forEach(key -> headings.add(Ui.text("stations." + key)));
        return new TextTable(
                headings,
                stations.stream()
                        .flatMap(station -> station.entries().stream()
                                .map(entry -> row(entry, annotations, state(station), next(station, records))))
                        .toList());
    }

    private static List<String> row(Assignment entry, Annotations annotations, String state, String next) {
        Place place = entry.place();
        String history = entry.history().stream().map(StationColumns::describe).collect(Collectors.joining("; "));
        return List.of(
                entry.sender(),
                entry.list(),
                entry.site(),
                Integer.toString(place.kilohertz()),
                place.latitudeText(),
                place.longitudeText(),
                entry.identifier(),
                entry.periods(),
                Objects.toString(annotations.partAOf(entry), ""),
                entry.isPartBAsked() ? "✓" : "",
                history,
                state,
                next);
    }
}
