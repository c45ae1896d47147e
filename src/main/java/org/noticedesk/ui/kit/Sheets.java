package org.noticedesk.ui.kit;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;

/** The window's root: its content, with any sheets over it. What lies under a sheet takes no input. */
public final class Sheets extends StackPane {
    private final Label toast = Ui.label("", "toast");
    private final PauseTransition toastTime = new PauseTransition(Duration.seconds(5));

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
        return layers().size() > 1;
    }

    public void show(Sheet sheet) {
        Node focused = getScene().getFocusOwner();
        StackPane layer = Ui.styled(new StackPane(sheet), "scrim");
        layer.setMinSize(0, 0);
        getChildren().remove(toast);
        getChildren().add(layer);
        disableCovered();
        layer.applyCss();
        sheet.opened(() -> {
            getChildren().remove(layer);
            disableCovered();
            if (focused != null) {
                focused.requestFocus();
            }
        });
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
}
