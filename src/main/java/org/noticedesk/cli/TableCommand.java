package org.noticedesk.cli;

import org.noticedesk.check.Report;
import org.noticedesk.exchange.sheet.Table;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;

/** Notices to a spreadsheet, or a blank one. */
final class TableCommand implements Command {
    @Override
    public void declare(Arguments arguments) {
        arguments.file("FILE", "0..1").output().flag("--template");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        if (arguments.has("--template") != arguments.files().isEmpty()) {
            throw new Refusal("cli.fileOrTemplate");
        }
        Report report = arguments.has("--template") ? null : console.check(arguments.file());
        Table table = report == null ? Table.template() : Table.of(report.file(), Progress.UNWATCHED);
        Table.Written written = table.write(arguments.out(), Progress.UNWATCHED);
        console.write(arguments.out(), written.bytes());
        written.notes().forEach(console::say);
        return report == null ? Console.FINE : console.conclude(arguments.file(), report);
    }
}
