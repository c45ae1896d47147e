package org.noticedesk.ui;

import java.util.List;
import java.util.Locale;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Resources;

/** JavaFX's native libraries in this jar, which serve one processor for each system. */
final class Natives {
    private Natives() {}

    /** Why the window could not be opened. */
    static Refusal failure(String system, String processor) {
        List<String> inJar = List.of(Resources.text("natives.txt").strip().split(" ", -1));
        String family = system.startsWith("Windows")
                ? "win"
                : system.startsWith("Mac") ? "mac" : system.toLowerCase(Locale.ROOT);
        String needed = processor.equals("amd64") || processor.equals("x86_64") ? family : family + "-" + processor;
        return inJar.contains(needed)
                ? new Refusal(family.equals("linux") ? "app.noDisplay" : "app.noWindow")
                : new Refusal("app.noNatives", system, processor);
    }
}
