package org.noticedesk.cli;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;

/**
 * Keeps Java to its quick compiler, as the installed launchers do by an option that a jar cannot carry. The optimising one
 * would not finish within a start or a command, and until it has, the code runs with counters that halve its speed.
 */
public final class QuickCompiler extends Thread {
    /** The others calculate fields, which is worth optimising. */
    private static final Set<String> COMMANDS = Set.of("check", "export", "fix", "import", "table", "diff", "records");

    private static final long LEAST_BYTES = 200_000;

    private QuickCompiler() {
        super("quick-compiler");
        setDaemon(true);
    }

    /** For the whole process, and so only from its main method. */
    public static void prepareFor(String... arguments) {
        boolean isTunedAlready = System.getProperty("java.vm.info", "").contains("emulated-client");
        boolean opensWindow = arguments.length == 0 || Commands.mayBeAFile(arguments[0]);
        if (!isTunedAlready && (opensWindow || (COMMANDS.contains(arguments[0]) && hasMuchToRead(arguments)))) {
            new QuickCompiler().start();
        }
    }

    private static boolean hasMuchToRead(String... arguments) {
        long bytes = 0;
        for (String argument : arguments) {
            bytes += new File(argument).isDirectory() ? LEAST_BYTES : new File(argument).length();
        }
        return bytes >= LEAST_BYTES;
    }

    @Override
    public void run() {
        try {
            Path directives =
                    Path.of(System.getProperty("java.io.tmpdir"), "noticedesk-" + System.nanoTime() + ".json");
            Files.writeString(directives, "[{match: \"*.*\", c2: {Exclude: true}}]", StandardOpenOption.CREATE_NEW);
            directives.toFile().deleteOnExit();
            diagnosticCommand("Compiler.directives_add \"" + directives + "\"");
            Files.delete(directives);
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
            // Another Java, or no temporary folder: it is slower, no more.
        }
    }

    /** What jcmd does. The public way, through the MBean server, takes longer to start than it saves. */
    private static void diagnosticCommand(String command) throws ReflectiveOperationException {
        Class.forName("com.sun.management.internal.PlatformMBeanProviderImpl");
        Class<?> commands = Class.forName("com.sun.management.internal.DiagnosticCommandImpl");
        Method instance = commands.getDeclaredMethod("getDiagnosticCommandMBean");
        Method execute = commands.getDeclaredMethod("executeDiagnosticCommand", String.class);
        instance.setAccessible(true);
        execute.setAccessible(true);
        execute.invoke(instance.invoke(null), command);
    }
}
