package org.noticedesk.cli;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Report;
import org.noticedesk.text.Refusal;

/** Judges files as they stand. */
final class CheckCommand implements Command {
    @Override
    public void declare(Arguments arguments) {
        arguments
                .option("--format", "text|json")
                .flag("--strict")
                .recordsOption()
                .file("FILE", "1..*");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        Function<String, Report> checker = RecordsOption.checker(arguments, console);
        JsonFindings json = arguments.choice("--format").equals("json") ? new JsonFindings(console.out()) : null;
        return judge(arguments.files(), checker, json, arguments.has("--strict"), console);
    }

    /** With nothing but files there is nothing to parse. */
    static int runPlainly(List<String> files, Console console) {
        return judge(files, console::check, null, false, console);
    }

    private static int judge(
            List<String> files,
            Function<String, Report> checker,
            @Nullable JsonFindings json,
            boolean isStrict,
            Console console) {
        int status = Console.FINE;
        for (String name : files) {
            try {
                Report report = checker.apply(name);
                List<Finding> findings = report.findings();
                if (json == null) {
                    Console.list(console.out(), name, findings);
                    console.out().flush();
                    console.sum(name, report, findings.size());
                    console.err().flush();
                } else {
                    json.file(name, report, findings);
                }
                boolean fails = report.errors() > 0 || (isStrict && report.warnings() > 0);
                status = Math.max(status, fails ? Console.ERRORS : Console.FINE);
            } catch (Refusal refusal) {
                console.say(refusal.reason());
                if (json != null) {
                    json.unreadable(name, refusal);
                }
                status = Console.UNUSABLE;
            }
        }
        if (json != null) {
            json.finish();
        }
        return status;
    }
}
