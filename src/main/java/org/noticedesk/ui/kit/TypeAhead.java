package org.noticedesk.ui.kit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventTarget;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Holds the keys that are typed while the window is busy, and plays them to it afterwards in their order. */
final class TypeAhead {
    private final Sheets sheets;
    private final BooleanSupplier busy;
    private final Deque<KeyEvent> keys = new ArrayDeque<>();
    private @Nullable Node meantFor;
    private int depth;
    private boolean interrupted;
    private boolean playing;

    TypeAhead(Sheets sheets, BooleanSupplier busy) {
        this.sheets = sheets;
        this.busy = busy;
    }

    /** Notes where the user is as a job begins. */
    void begin() {
        if (keys.isEmpty()) {
            meantFor = sheets.getScene().getFocusOwner();
            depth = sheets.depth();
            interrupted = false;
        }
    }

    /** A dialog that a job has opened must not be answered by keys that were meant for a field. */
    private boolean isBehindADialog() {
        return sheets.depth() > depth;
    }

    boolean isWaitingToPlay() {
        return !keys.isEmpty() && !isBehindADialog();
    }

    void filter(KeyEvent event) {
        if (!playing && (busy.getAsBoolean() || isWaitingToPlay())) {
            keys.add(event);
            event.consume();
        }
    }

    /** One key at a time, so that each finds the window as the last has left it. */
    void resume() {
        if (!keys.isEmpty()) {
            Platform.runLater(this::playNext);
        }
    }

    private void playNext() {
        if (keys.isEmpty() || busy.getAsBoolean()) {
            return;
        }
        if (isBehindADialog()) {
            interrupted = true;
            return;
        }
        Scene scene = sheets.getScene();
        Node focused = scene.getFocusOwner();
        if (interrupted && !Objects.equals(focused, meantFor)) {
            giveBack();
            return;
        }
        interrupted = false;
        KeyEvent key = keys.remove();
        EventTarget target = focused == null ? scene : focused;
        playing = true;
        try {
            Event.fireEvent(target, key.copyFor(target, target));
        } finally {
            playing = false;
        }
        meantFor = scene.getFocusOwner();
        depth = busy.getAsBoolean() ? depth : sheets.depth();
        resume();
    }

    /** The field is gone, and no other should get its text. */
    private void giveBack() {
        String text = keys.stream()
                // Windows gives AltGr as Ctrl and Alt together.
                .filter(key ->
                        key.getEventType().equals(KeyEvent.KEY_TYPED) && (!key.isShortcutDown() || key.isAltDown()))
                .map(KeyEvent::getCharacter)
                .collect(Collectors.joining())
                .replaceAll("\\p{Cntrl}", "")
                .strip();
        keys.clear();
        if (!text.isEmpty()) {
            sheets.toast(Ui.text("typedAhead", text));
        }
    }
}
