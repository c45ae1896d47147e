package org.noticedesk.cli;

import java.io.PrintStream;
import java.util.List;
import org.noticedesk.check.Severity;
import org.noticedesk.exchange.Comparison;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;

/** What changed between two files. A difference is no failure, so the status is 0. */
final class DiffCommand implements Command {
    @Override
    public void declare(Arguments arguments) {
        arguments.file("OLD", "1").file("NEW", "1");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        List<String> names = arguments.files();
        Comparison comparison = Comparison.of(
                console.check(names.get(0)).file(), console.check(names.get(1)).file(), Progress.UNWATCHED);
        PrintStream out = console.out();
        for (Comparison.Entry entry : comparison.entries()) {
            out.println(entry.outcome().label().text() + ": " + entry.title());
            entry.warnings().forEach(warning -> out.println("  " + Severity.WARNING.id() + ": " + warning.text()));
            for (Comparison.Difference difference : entry.differences()) {
                out.println("  " + difference.heading() + ": " + shown(difference.before()) + " -> "
                        + shown(difference.after()));
            }
        }
        out.flush();
        console.say("diff.summary", comparison.entries().size(), comparison.unchanged());
        return Console.FINE;
    }

    private static String shown(String value) {
        return value.isEmpty() ? Message.of("diff.none").text() : value;
    }
}
