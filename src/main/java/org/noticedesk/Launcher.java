package org.noticedesk;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.noticedesk.cli.Commands;
import org.noticedesk.cli.QuickCompiler;
import org.noticedesk.ui.Start;

/** Starts a command or the window. It does not extend Application, so that commands load no JavaFX. */
public final class Launcher {
    private Launcher() {}

    public static void main(String[] arguments) {
        QuickCompiler.prepareFor(arguments);
        Commands commands = Commands.onConsole(new Window());
        boolean opensFile = arguments.length > 0 && Commands.mayBeAFile(arguments[0]) && Start.isWindowed();
        System.exit(opensFile ? commands.open(arguments[0], Start::tell) : commands.run(arguments));
    }

    private static final class Window implements Commands.Editor {
        @Override
        public void open(@Nullable Path file, boolean languageChosen) {
            Start.window(file, languageChosen);
        }
    }
}
