package org.noticedesk.ui;

import java.util.function.BooleanSupplier;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.noticedesk.ui.kit.Ui;

/** Something that a menu offers, with its shortcut and the condition under which it can be done. */
record Action(String key, @Nullable KeyCombination shortcut, BooleanSupplier possible, Runnable run) {
    static Action of(String key, String shortcut, BooleanSupplier possible, Runnable run) {
        return new Action(key, shortcut.isEmpty() ? null : KeyCombination.valueOf(shortcut), possible, run);
    }

    String label() {
        return Ui.text(key);
    }
}
