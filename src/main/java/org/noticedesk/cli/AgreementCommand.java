package org.noticedesk.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.noticedesk.agreement.Answer;
import org.noticedesk.agreement.Coordinator;
import org.noticedesk.agreement.KnownStation;
import org.noticedesk.agreement.KnownStations;
import org.noticedesk.agreement.Trial;
import org.noticedesk.agreement.UsableFields;
import org.noticedesk.check.Report;
import org.noticedesk.exchange.sheet.TextTable;
import org.noticedesk.propagation.Ground;
import org.noticedesk.propagation.Signal;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Words;

/** Whether a change is exempt, and which known stations it affects, as CSV. */
final class AgreementCommand implements Command {
    private static final List<String> HEADINGS =
            List.of("test", "period", "administration", "name", "khz", "km", "excess_db", "result");
    private static final String STATIONS = "--stations";
    private static final String FIELDS = "--usable-fields";

    @Override
    public void declare(Arguments arguments) {
        declareStations(arguments
                        .file("FILE", "1")
                        .shared("--notice", "N", String.class)
                        .recordsOption())
                .shared("--ground", "MS_PER_M", String.class)
                .shared("--no-sea", "", boolean.class);
    }

    static Arguments declareStations(Arguments arguments) {
        return arguments.shared(STATIONS, "FILE", String[].class).shared(FIELDS, "LIST", String.class);
    }

    static boolean hasStations(Arguments arguments) {
        return arguments.has(STATIONS);
    }

    static Coordinator coordinator(Arguments arguments, Console console) {
        UsableFields fields =
                Console.naming(FIELDS, () -> UsableFields.parse(arguments.value(FIELDS, UsableFields.RECALLED.text())));
        return new Coordinator(
                new KnownStations(arguments.values(STATIONS).stream()
                        .map(console::notices)
                        .toList()),
                fields,
                !arguments.has("--no-sea"));
    }

    @Override
    public int run(Arguments arguments, Console console) {
        Ground land = ReachCommand.land(arguments);
        Coordinator coordinator = coordinator(arguments, console);
        Report report = RecordsOption.checker(arguments, console).apply(arguments.file());
        Answer answer = Answer.withEveryFigure(
                coordinator.question(report, ReachCommand.stationNumber(arguments, report.file()) - 1, land),
                Progress.UNWATCHED);
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                "exemption", "", "", "", "", "", "", id(answer.exemption().result()))));
        answer.trials().forEach(trial -> rows.add(row(trial)));
        console.out().print(new TextTable(HEADINGS, rows).text());
        console.out().flush();
        console.say(answer.verdict());
        answer.exemption().advice().ifPresent(console::say);
        if (!answer.isExempt()) {
            console.say(answer.finding());
            answer.clearingPowers().keySet().forEach(period -> console.say(answer.clearing(period)));
            answer.nearest().forEach(neighbour -> console.err().println("  " + neighbour.words()));
            answer.gaps().forEach(gap -> console.say("file.named", Message.of("agreement.notExamined"), gap));
        }
        answer.basis()
                .ifPresent(basis -> console.err()
                        .println(basis.text() + " " + FIELDS + " "
                                + coordinator.usableFields().text()));
        return Console.FINE;
    }

    private static List<String> row(Trial trial) {
        Trial.Subject subject = trial.subject();
        KnownStation station = subject.station();
        return List.of(
                id(subject.kind()),
                subject.period().name(),
                station.administration(),
                station.name(),
                Integer.toString(station.place().kilohertz()),
                Words.decimal(subject.km(), 2),
                Signal.figure(trial.excess(), 2),
                id(trial.result()));
    }

    private static String id(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
