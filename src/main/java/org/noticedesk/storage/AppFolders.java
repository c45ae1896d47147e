package org.noticedesk.storage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Map;
import java.util.function.BiFunction;
import org.noticedesk.text.Resources;

/** Where each system expects a program's settings, and its working state. */
public record AppFolders(Path settings, Path state) {
    public static AppFolders ofThisSystem() {
        return of(System.getProperty("os.name", ""), Path.of(System.getProperty("user.home", ".")), System.getenv());
    }

    public static AppFolders under(Path folder) {
        return new AppFolders(folder, folder);
    }

    static AppFolders of(String system, Path home, Map<String, String> environment) {
        BiFunction<String, String, Path> folder = (variable, usual) -> {
            String given = environment.getOrDefault(variable, "");
            return given.isBlank() ? home.resolve(usual) : Path.of(given);
        };
        if (!environment.getOrDefault("NOTICEDESK_HOME", "").isBlank()) {
            return under(folder.apply("NOTICEDESK_HOME", ""));
        }
        if (system.startsWith("Windows")) {
            return new AppFolders(
                    folder.apply("APPDATA", "AppData/Roaming").resolve("Notice Desk"),
                    folder.apply("LOCALAPPDATA", "AppData/Local").resolve("Notice Desk"));
        }
        if (system.startsWith("Mac")) {
            return under(home.resolve("Library/Application Support/Notice Desk"));
        }
        return new AppFolders(
                folder.apply("XDG_CONFIG_HOME", ".config").resolve("noticedesk"),
                folder.apply("XDG_STATE_HOME", ".local/state").resolve("noticedesk"));
    }

    public Path logFile() {
        return state.resolve("noticedesk.log");
    }

    /** Adds a fault to the log, and returns the log's path. */
    public Path log(Throwable fault, Instant when) {
        Path log = logFile();
        StringWriter trace = new StringWriter().append(when + " Notice Desk " + Resources.version() + "\n");
        fault.printStackTrace(new PrintWriter(trace));
        try {
            Files.createDirectories(state);
            Files.writeString(log, trace.toString(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            // There is nowhere left to say so; the user still gets the dialog.
        }
        return log;
    }
}
