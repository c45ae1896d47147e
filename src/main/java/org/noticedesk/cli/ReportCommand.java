package org.noticedesk.cli;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import org.noticedesk.agreement.Coordinator;
import org.noticedesk.check.Report;
import org.noticedesk.exchange.HtmlReport;
import org.noticedesk.storage.Disk;
import org.noticedesk.text.Progress;

/** A printable page for sign-off. */
final class ReportCommand implements Command {
    @Override
    public void declare(Arguments arguments) {
        AgreementCommand.declareStations(
                arguments.file("FILE", "1").output().recordsOption().flag("--reach"));
    }

    @Override
    public int run(Arguments arguments, Console console) {
        Report report = RecordsOption.checker(arguments, console).apply(arguments.file());
        String name = Disk.name(Disk.path(arguments.file()));
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        Coordinator coordinator = AgreementCommand.coordinator(arguments, console);
        console.stream(arguments.out(), out -> {
            if (arguments.has("--reach") || AgreementCommand.hasStations(arguments)) {
                HtmlReport.writeWithReach(report, name, today, Map.of(), coordinator, Progress.UNWATCHED, out);
            } else {
                HtmlReport.write(report, name, today, Progress.UNWATCHED, out);
            }
        });
        return console.conclude(arguments.file(), report);
    }
}
