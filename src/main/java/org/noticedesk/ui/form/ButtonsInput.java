package org.noticedesk.ui.form;

import java.util.List;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Control;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.controlsfx.control.SegmentedButton;
import org.noticedesk.ui.kit.Ui;

/** A few numbers side by side, of which one click, one digit or an arrow key takes one. */
final class ButtonsInput extends Input {
    private final SegmentedButton buttons = Ui.styled(new SegmentedButton(), "code-buttons");
    private final List<String> codes;

    ButtonsInput(Item item, StringProperty text) {
        super(item, text);
        codes = item.row.type().codes();
        for (String code : codes) {
            ToggleButton button =
                    Ui.rigid(new ToggleButton(code + " " + item.row.type().unit()));
            button.setId(item.id() + "-" + code);
            button.setAccessibleText(item.row.explain(code));
            button.setFocusTraversable(false);
            button.setOnAction(event -> {
                buttons.requestFocus();
                entered(code);
            });
            buttons.getButtons().add(button);
        }
        buttons.setFocusTraversable(true);
        buttons.addEventHandler(KeyEvent.KEY_TYPED, event -> {
            if (codes.contains(event.getCharacter())) {
                entered(event.getCharacter());
            }
        });
        buttons.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            int by = event.getCode() == KeyCode.RIGHT ? 1 : event.getCode() == KeyCode.LEFT ? -1 : 0;
            if (by != 0) {
                event.consume();
                entered(codes.get(Math.max(0, Math.min(codes.size() - 1, chosen() + by))));
            }
        });
    }

    private int chosen() {
        String code = item.type().read(item.value()).code();
        return code == null ? -1 : codes.indexOf(code);
    }

    @Override
    void prepare() {
        for (int index = 0; index < codes.size(); index++) {
            ToggleButton button = buttons.getButtons().get(index);
            button.setSelected(index == chosen());
            Ui.tick(button);
        }
    }

    @Override
    Control control() {
        return buttons;
    }

    @Override
    void entered(String code) {
        item.set(code);
    }
}
