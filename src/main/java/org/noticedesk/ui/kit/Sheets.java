package org.noticedesk.ui.kit;

import java.util.ArrayList;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.geometry.Dimension2D;
import javafx.geometry.Pos;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.IndexRange;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** The window's root: its content, with any sheets over it. What lies under a sheet takes no input. */
public final class Sheets extends StackPane {
    private final Label toast = Ui.label("", "toast");
    private final PauseTransition toastTime = new PauseTransition(Duration.seconds(5));

    /** For each open sheet, lowest first, how to give the focus back to where it was before. */
    private final List<Runnable> waysBack = new ArrayList<>();

    private Runnable onClosed = () -> {};

    public Sheets() {
        getChildren().add(new Pane());
        toast.setId("toast");
        toast.setMouseTransparent(true);
        setAlignment(toast, Pos.TOP_CENTER);
        toast.setMaxWidth(USE_PREF_SIZE);
        toastTime.setOnFinished(event -> getChildren().remove(toast));
    }

    public void setContent(Node content) {
        getChildren().set(0, content);
        disableCovered();
    }

    public boolean isOpen() {
        return depth() > 0;
    }

    /** How many sheets lie over the content. */
    int depth() {
        return layers().size() - 1;
    }

    void onClosed(Runnable listener) {
        onClosed = listener;
    }

    public void show(Sheet sheet) {
        Node focused = getScene().getFocusOwner();
        IndexRange selection = focused instanceof TextInputControl field ? field.getSelection() : null;
        StackPane layer = Ui.styled(new StackPane(sheet), "scrim");
        layer.setMinSize(0, 0);
        getChildren().remove(toast);
        getChildren().add(layer);
        disableCovered();
        layer.applyCss();
        waysBack.add(() -> refocus(focused, selection));
        sheet.opened(() -> remove(layer));
    }

    /** A sheet that closes beneath another leaves its way back to that one. */
    private void remove(Node layer) {
        int level = layers().indexOf(layer);
        if (level < 0) {
            return;
        }
        boolean isTop = level == depth();
        Runnable wayBack = waysBack.remove(isTop ? level - 1 : level);
        getChildren().remove(layer);
        disableCovered();
        if (isTop) {
            wayBack.run();
        }
        onClosed.run();
    }

    public void tell(String title, String text) {
        show(new Sheet(title, Ui.label(text)).dismiss("close"));
    }

    /** Says that something was done, without asking for a click. */
    public void toast(String text) {
        toast.setText(text);
        getChildren().remove(toast);
        getChildren().add(toast);
        toast.notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
        toastTime.playFromStart();
    }

    private List<Node> layers() {
        return getChildren().stream().filter(child -> !child.equals(toast)).toList();
    }

    private void disableCovered() {
        List<Node> layers = layers();
        for (int i = 0; i < layers.size(); i++) {
            layers.get(i).setDisable(i < layers.size() - 1);
        }
    }

    /** A text field selects all when it gets the focus, and the next key would wipe it. */
    private static void refocus(@Nullable Node node, @Nullable IndexRange selection) {
        if (node != null) {
            node.requestFocus();
        }
        if (node instanceof TextInputControl field && selection != null) {
            field.selectRange(selection.getStart(), selection.getEnd());
        }
    }

    private Dimension2D room = new Dimension2D(Double.MAX_VALUE, Double.MAX_VALUE);

    /** The size that the display allowed the window at its start. */
    public Dimension2D room() {
        return room;
    }

    public void setRoom(Dimension2D size) {
        room = size;
    }
}
