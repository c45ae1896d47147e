package org.noticedesk.ui.kit;

import java.util.List;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.RadioButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A dialog that lies over the window, in its theme and at its text size. */
public final class Sheet extends VBox {
    private final HBox buttons = Ui.styled(Ui.row(Ui.spacer()), "sheet-buttons");
    private Runnable onClose = () -> {};
    private Runnable afterClosing = () -> {};
    private @Nullable Node firstFocus;
    private @Nullable Button cancel;
    private @Nullable Button mainButton;

    public Sheet(String title, Node... content) {
        getStyleClass().addAll("dialog-sheet", "column");
        setAccessibleRole(AccessibleRole.DIALOG);
        setAccessibleText(title);
        getChildren().add(Ui.label(title, "sheet-title"));
        getChildren().addAll(content);
        getChildren().add(buttons);
        setMaxHeight(USE_PREF_SIZE);
        setMinSize(0, 0);
        // A radio button or a check box would take Enter for itself, where users expect the main button.
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean onChoice = event.getTarget() instanceof RadioButton || event.getTarget() instanceof CheckBox;
            if (event.getCode() == KeyCode.ENTER && onChoice && mainButton != null) {
                event.consume();
                mainButton.fire();
            }
        });
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && cancel != null) {
                cancel.fire();
                event.consume();
            }
        });
    }

    /** Takes most of the window, for lists and tables. */
    public Sheet large() {
        getStyleClass().add("large");
        return this;
    }

    public Sheet focusing(Node node) {
        firstFocus = node;
        return this;
    }

    /** A button that closes the sheet, and then acts. */
    public Button action(String key, Runnable action, String... styles) {
        Button button = Ui.button(
                key,
                () -> {
                    close();
                    action.run();
                },
                styles);
        buttons.getChildren().add(button);
        return button;
    }

    /** The button for Enter. */
    public Button main(String key, Runnable action) {
        Button button = action(key, action, "accent");
        button.setDefaultButton(true);
        mainButton = button;
        firstFocus = firstFocus == null || firstFocus.equals(cancel) ? button : firstFocus;
        return button;
    }

    /**
     * The most important button of a sheet that closes itself once the action has worked. Enter is left to its
     * fields.
     */
    public Button stay(String key, Runnable action) {
        Button button = Ui.button(key, action, "accent");
        buttons.getChildren().add(button);
        firstFocus = button;
        return button;
    }

    /** The button for Escape. */
    public Sheet dismiss(String key, Runnable action) {
        cancel = action(key, action);
        firstFocus = firstFocus == null ? cancel : firstFocus;
        return this;
    }

    /** A button for Escape that leaves it to its action to close the sheet. */
    public Sheet dismissAsking(String key, Runnable action) {
        cancel = Ui.button(key, action);
        buttons.getChildren().add(cancel);
        return this;
    }

    public Sheet dismiss(String key) {
        return dismiss(key, () -> {});
    }

    /** A control at the left of the buttons, which leaves the sheet open. */
    public Sheet aside(Node... controls) {
        buttons.getChildren().addAll(0, List.of(controls));
        return this;
    }

    public void close() {
        onClose.run();
        afterClosing.run();
    }

    public Sheet whenClosed(Runnable listener) {
        afterClosing = listener;
        return this;
    }

    void opened(Runnable closing) {
        onClose = closing;
        focusFirst();
    }

    void focusFirst() {
        (firstFocus == null ? this : firstFocus).requestFocus();
    }
}
