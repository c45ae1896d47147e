package org.noticedesk.ui;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import javax.swing.JOptionPane;
import org.jspecify.annotations.Nullable;
import org.noticedesk.storage.AppFolders;
import org.noticedesk.text.Message;
import org.noticedesk.text.Refusal;

/** Opens the window, or tells why not. It needs nothing of JavaFX, which may be what has failed. */
public final class Start {
    private Start() {}

    /** Whether the program was started from a desktop, where nobody sees its standard error. */
    public static boolean isWindowed() {
        return Boolean.getBoolean("noticedesk.windowed") || System.getenv("NOTICEDESK_WINDOWED") != null || isJavaw();
    }

    /** A jar that is double-clicked on Windows. */
    private static boolean isJavaw() {
        return File.separatorChar == '\\'
                && ProcessHandle.current().info().command().orElse("").endsWith("javaw.exe");
    }

    @SuppressWarnings("SystemConsoleNull") // a Java that always has a console only loses the dialog
    private static boolean hasTerminal() {
        return System.console() != null;
    }

    /** Returns when the window is closed. */
    public static void window(@Nullable Path file, boolean languageChosen) {
        try {
            NoticeDeskApp.run(file, languageChosen);
        } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
            Refusal failure = failure(fault, AppFolders.ofThisSystem());
            if (isWindowed() || !hasTerminal()) {
                tell(failure.reason());
            }
            throw failure;
        }
    }

    static Refusal failure(Throwable fault, AppFolders folders) {
        Path log = folders.log(fault, Instant.now());
        return new Refusal(
                "app.noStart", fault instanceof Refusal known ? known.reason() : Message.of("app.noWindow"), log);
    }

    /** Without a display, standard error is all that there is. */
    public static void tell(Message message) {
        try {
            if (!GraphicsEnvironment.isHeadless() && System.getenv("NOTICEDESK_EXIT_WHEN_SHOWN") == null) {
                JOptionPane.showMessageDialog(
                        null, message.text().replace(". ", ".\n"), "Notice Desk", JOptionPane.ERROR_MESSAGE);
            }
        } catch (RuntimeException | LinkageError | AWTError e) {
            // The message is also on standard error and in the log.
        }
    }
}
