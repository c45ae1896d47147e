package org.noticedesk.ui.kit;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** Holds back changes of layout while the mouse button is down, so that a control never moves from under a click. */
public final class Pointer {
    private final List<Runnable> waiting = new ArrayList<>();
    private boolean down;

    private Pointer() {}

    public static void watch(Scene scene) {
        Pointer pointer = new Pointer();
        scene.getProperties().put(Pointer.class, pointer);
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> pointer.down = true);
        scene.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> pointer.release());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> pointer.release());
    }

    private void release() {
        down = false;
        waiting.forEach(Platform::runLater);
        waiting.clear();
    }

    public static boolean isDown(Scene scene) {
        return scene.getProperties().get(Pointer.class) instanceof Pointer pointer && pointer.down;
    }

    public static void afterRelease(Scene scene, Runnable change) {
        if (scene.getProperties().get(Pointer.class) instanceof Pointer pointer && pointer.down) {
            pointer.waiting.add(change);
        } else {
            Platform.runLater(change);
        }
    }
}
