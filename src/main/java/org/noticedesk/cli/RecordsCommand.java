package org.noticedesk.cli;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.noticedesk.exchange.sheet.TextTable;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.NextStep;
import org.noticedesk.records.Place;
import org.noticedesk.records.Records;
import org.noticedesk.records.Standing;
import org.noticedesk.spec.value.DateType;
import org.noticedesk.text.Refusal;

/** The assignments that a folder of sent files leaves, as CSV. */
final class RecordsCommand implements Command {
    private static final List<String> HEADINGS =
            List.of("list", "administration", "identifier", "site", "khz", "latitude", "longitude", "periods", "sent");

    @Override
    public void declare(Arguments arguments) {
        arguments.file("DIR", "1").flag("--state").option("--on", "DATE");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        LocalDate day = arguments.has("--on") ? dayOf(arguments.value("--on", "")) : null;
        Records all = new RecordsOption(arguments.file(), console).records();
        Records records = day == null ? all : all.until(day);
        boolean withState = arguments.has("--state");
        List<List<String>> rows = records.standings().stream()
                .map(standing ->
                        withState ? joined(row(standing.current()), state(standing, records)) : row(standing.current()))
                .toList();
        console.out()
                .print(new TextTable(withState ? joined(HEADINGS, List.of("state", "next", "due")) : HEADINGS, rows)
                        .text());
        console.say("records.own");
        return Console.FINE;
    }

    private static List<String> row(Assignment entry) {
        Place place = entry.place();
        return List.of(
                entry.list(),
                entry.sender(),
                entry.identifier(),
                entry.site(),
                Integer.toString(place.kilohertz()),
                place.latitudeText(),
                place.longitudeText(),
                entry.periods(),
                entry.source().envelope().sentText());
    }

    private static LocalDate dayOf(String given) {
        String date = DateType.DATE.read(given).text();
        if (date == null) {
            throw new Refusal("cli.badValue", "--on", given, "YYYY-MM-DD");
        }
        return LocalDate.parse(date);
    }

    private static List<String> state(Standing standing, Records records) {
        NextStep next = records.nextStepOf(standing);
        return List.of(
                standing.state().id(),
                next == null ? "" : next.kind().id(),
                next == null ? "" : Objects.toString(next.day(), ""));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
