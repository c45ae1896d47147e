package org.noticedesk.ui;

import com.sun.javafx.css.StyleManager;
import java.util.List;
import org.noticedesk.text.Language;
import org.noticedesk.ui.kit.Daemons;
import org.noticedesk.ui.kit.Theme;

/** JavaFX starts on one core, so another can meanwhile load what the welcome view will need. */
final class WarmUp {
    private WarmUp() {}

    static void start(Theme theme) {
        Daemons.named("warm-up").newThread(() -> load(theme)).start();
    }

    private static void load(Theme theme) {
        try {
            // The public way would wait for the UI thread. This one is synchronised, and makes the later call a no-op.
            StyleManager.getInstance().setUserAgentStylesheets(List.of(theme.stylesheet()));
            Language.current().knows("ui.new");
        } catch (LinkageError | RuntimeException e) {
            // All of it is done again where it is needed, and reported there.
        }
    }
}
