package org.noticedesk;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.noticedesk.cli.Commands;
import org.noticedesk.ui.NoticeDeskApp;

/** Starts a command or the window. It does not extend Application, so that commands load no JavaFX. */
public final class Launcher {
    private Launcher() {}

    public static void main(String[] arguments) {
        System.exit(Commands.onConsole(new Window()).run(arguments));
    }

    private static final class Window implements Commands.Editor {
        @Override
        public void open(@Nullable Path file, boolean languageChosen) {
            NoticeDeskApp.run(file, languageChosen);
        }
    }
}
