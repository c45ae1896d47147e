package org.noticedesk.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.noticedesk.check.Checker;
import org.noticedesk.check.Report;
import org.noticedesk.exchange.sheet.Assumption;
import org.noticedesk.exchange.sheet.ImportFindings;
import org.noticedesk.exchange.sheet.Importer;
import org.noticedesk.exchange.sheet.Mapping;
import org.noticedesk.exchange.sheet.StationSheet;
import org.noticedesk.model.Edits;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.value.SymbolType;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;

/** A spreadsheet to notices. They are written even with errors, to be finished in the editor. */
final class ImportCommand implements Command {
    @Override
    public void declare(Arguments arguments) {
        StationSheet.prepare();
        arguments
                .file("SHEET", "1")
                .output()
                .option("--adm", "SYMBOL")
                .option("--mapping", "FILE")
                .flag("--calculate")
                .flag("--omit-hidden")
                .flag("--omit-other-services")
                .flag("--omit-faulty")
                .flag("--territories")
                .flag("--strict");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        Mapping mapping = mapping(arguments, console);
        Importer importer = console.reading(
                arguments.file(),
                bytes -> new Importer(
                        StationSheet.read(bytes, mapping, console.encoding(), Progress.UNWATCHED), mapping));
        Importer.Result result = Console.naming(arguments.file(), () -> {
            if (!importer.readsAnything()) {
                throw new Refusal("sheet.noColumns");
            }
            return importer.run(Integer.MAX_VALUE, Progress.UNWATCHED);
        });
        NoticeFile file = arguments.has("--adm") ? withSender(result.file(), sender(arguments)) : result.file();
        boolean sifts = arguments.has("--omit-faulty");
        Report all = sifts ? Checker.STANDARD.check(file) : console.writeAndCheck(arguments.out(), file);
        ImportFindings findings = new ImportFindings(result, all);
        result.notes().forEach(console::say);
        List<Assumption> assumed = importer.assumptions();
        // Scripts look for this word in every language.
        assumed.forEach(assumption ->
                console.err().println("assumed: " + assumption.message().text()));
        advise(mapping, all, findings, console);
        int status =
                sifts ? writeReady(arguments.out(), all, findings, console) : console.conclude(arguments.out(), all);
        findings.tally().forEach(console::say);
        return arguments.has("--strict") && !assumed.isEmpty() ? Console.ERRORS : status;
    }

    private static void advise(Mapping mapping, Report report, ImportFindings findings, Console console) {
        boolean lacksRadiation = report.listing().stream()
                .anyMatch(finding -> finding.isAbsence() && (finding.concerns(Key.EMRP) || finding.concerns(Key.RMS)));
        if (lacksRadiation && !mapping.options().contains(Mapping.Option.CALCULATE)) {
            console.say("sheet.canCalculate");
        }
        findings.territories().forEach(console::say);
        if (!findings.territories().isEmpty()) {
            console.say("sheet.canMove");
        }
    }

    private static int writeReady(String out, Report all, ImportFindings findings, Console console) {
        findings.leftOut().forEach(console::say);
        NoticeFile ready = findings.ready();
        if (ready.size() == 0) {
            console.say("sheet.noneReady");
            return Console.ERRORS;
        }
        return console.conclude(out, console.write(out, all.after(ready, Progress.UNWATCHED)));
    }

    private static Mapping mapping(Arguments arguments, Console console) {
        Mapping mapping = arguments.has("--mapping")
                ? console.reading(arguments.value("--mapping", ""), Mapping::read)
                : Mapping.NONE;
        Map<String, Mapping.Option> flags = Map.of(
                "--calculate",
                Mapping.Option.CALCULATE,
                "--omit-hidden",
                Mapping.Option.OMIT_HIDDEN_ROWS,
                "--omit-other-services",
                Mapping.Option.OMIT_OTHER_SERVICES,
                "--territories",
                Mapping.Option.TERRITORIES);
        for (Map.Entry<String, Mapping.Option> flag : flags.entrySet()) {
            mapping = arguments.has(flag.getKey()) ? mapping.withOption(flag.getValue(), true) : mapping;
        }
        return mapping;
    }

    private static String sender(Arguments arguments) {
        String given = arguments.value("--adm", "");
        String symbol = SymbolType.ADMINISTRATION.read(given).text();
        if (symbol == null) {
            throw new Refusal("file.named", "--adm " + given, SymbolType.ADMINISTRATION.allowed());
        }
        return symbol;
    }

    private static NoticeFile withSender(NoticeFile file, String symbol) {
        return file.applyAt(file.headNode(), Edits.set(requireNonNull(file.head()), Key.ADMINISTRATION, symbol));
    }
}
