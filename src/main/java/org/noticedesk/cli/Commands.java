package org.noticedesk.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.noticedesk.storage.AppFolders;
import org.noticedesk.storage.Disk;
import org.noticedesk.text.Language;
import org.noticedesk.text.Message;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Resources;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Reads the command line, and runs a command or asks for the window. */
public final class Commands {
    private static final String PROGRAM = "noticedesk";
    private static final List<String> NAMES = List.of(
            "check",
            "export",
            "fix",
            "pattern",
            "table",
            "import",
            "report",
            "diff",
            "records",
            "field",
            "coverage",
            "neighbours",
            "agreement");

    /** Opens the window, and returns when it is closed. */
    @FunctionalInterface
    public interface Editor {
        void open(@Nullable Path file, boolean languageChosen);
    }

    private final Console console;
    private final Editor editor;

    Commands(Console console, Editor editor) {
        this.console = console;
        this.editor = editor;
    }

    public static Commands onConsole(Editor editor) {
        return new Commands(StandardStreams.console(), editor);
    }

    public static boolean mayBeAFile(String word) {
        return !word.startsWith("-") && !NAMES.contains(word);
    }

    /** For a start from a desktop: the window opens whatever the name, and itself says why a file cannot be read. */
    public int open(String name, Consumer<Message> tell) {
        return guarded(() -> {
            Path file = null;
            try {
                file = Disk.path(name);
            } catch (Refusal unusable) {
                tell.accept(Message.of("file.named", name, unusable.reason()));
            }
            editor.open(file, false);
            return Console.FINE;
        });
    }

    public int run(String... given) {
        return guarded(() -> dispatch(new ArrayList<>(List.of(given))));
    }

    private int guarded(IntSupplier work) {
        int status = Console.UNUSABLE;
        try {
            status = work.getAsInt();
        } catch (Refusal refusal) {
            console.say(refusal.reason());
        } catch (CommandLine.ParameterException e) {
            console.say("cli.wrongUsage", Usage.fault(e));
        } catch (OutOfMemoryError e) {
            console.say("file.memory");
        } catch (RuntimeException e) {
            console.say("app.fault", AppFolders.ofThisSystem().log(e, Instant.now()));
        }
        if (console.out().checkError()) {
            console.say("cli.outputFailed");
            status = Console.UNUSABLE;
        }
        console.err().flush();
        return status;
    }

    private int dispatch(List<String> words) {
        boolean languageChosen = takeLanguage(words);
        if (!words.isEmpty() && NAMES.contains(words.get(0))) {
            List<String> rest = words.subList(1, words.size());
            return runCommand(words.get(0), StandardStreams.IS_WINDOWS ? Wildcards.expanded(rest) : rest);
        }
        // The usual start of the window is spared the parser's time.
        if (words.isEmpty() || (words.size() == 1 && !words.get(0).startsWith("-"))) {
            Path file = words.isEmpty() ? null : Disk.path(words.get(0));
            if (file != null && !Files.exists(file)) {
                throw new Refusal("cli.noSuchThing", file, NAMES);
            }
            editor.open(file, languageChosen);
            return Console.FINE;
        }
        if (words.contains("--version") || words.contains("-V")) {
            console.out().println("Notice Desk " + Resources.version());
        } else if (words.contains("--help") || words.contains("-h")) {
            printHelp();
        } else {
            throw new Refusal("cli.noSuchThing", words.get(0), NAMES);
        }
        return Console.FINE;
    }

    /** The language must be known before the parser is, since the parser holds the help texts. */
    private static boolean takeLanguage(List<String> words) {
        for (int i = 0; i < words.size() && !words.get(i).equals("--"); i++) {
            if (words.get(i).equals("--lang") || words.get(i).startsWith("--lang=")) {
                String option = words.remove(i);
                String code = option.contains("=")
                        ? option.substring("--lang=".length())
                        : i < words.size() ? words.remove(i) : "";
                Language.use(Language.ofCode(code)
                        .orElseThrow(() -> new Refusal("cli.badValue", "--lang", code, "en, fr, es")));
                return true;
            }
        }
        return false;
    }

    private int runCommand(String name, List<String> words) {
        // The usual check is spared the parser's time too.
        if (name.equals("check") && !words.isEmpty() && words.stream().noneMatch(word -> word.startsWith("-"))) {
            return CheckCommand.runPlainly(words, console);
        }
        Command command = command(name);
        Arguments arguments = new Arguments(name);
        command.declare(arguments);
        arguments.encodingOption();
        CommandLine parser = new CommandLine(arguments.spec().name(PROGRAM + " " + name)).setExpandAtFiles(false);
        if (parser.parseArgs(words.toArray(new String[0])).isUsageHelpRequested()) {
            console.out().print(parser.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return Console.FINE;
        }
        return command.run(arguments, new Console(console.out(), console.err(), arguments.encoding()));
    }

    private void printHelp() {
        Arguments root = new Arguments(PROGRAM).file("FILE", "0..1");
        root.spec()
                .addOption(OptionSpec.builder("-V", "--version")
                        .description(Message.of("cli.version").text())
                        .build());
        root.spec()
                .usageMessage()
                .commandListHeading("%n" + Message.of("cli.commands").text() + "%n")
                .footer("", Message.of("cli.examples").text());
        for (String name : NAMES) {
            root.spec().addSubcommand(name, new Arguments(name).spec());
        }
        console.out().print(new CommandLine(root.spec()).getUsageMessage(CommandLine.Help.Ansi.OFF));
    }

    private static Command command(String name) {
        return switch (name) {
            case "check" -> new CheckCommand();
            case "export" -> new ExportCommand();
            case "fix" -> new FixCommand();
            case "pattern" -> new PatternCommand();
            case "table" -> new TableCommand();
            case "import" -> new ImportCommand();
            case "report" -> new ReportCommand();
            case "records" -> new RecordsCommand();
            case "field" -> new FieldCommand();
            case "coverage" -> new CoverageCommand();
            case "neighbours" -> new NeighboursCommand();
            case "agreement" -> new AgreementCommand();
            case "diff" -> new DiffCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }
}
