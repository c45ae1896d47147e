package org.noticedesk.ui.form;

import java.util.function.Predicate;
import javafx.beans.property.StringProperty;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TextField;
import javafx.scene.input.ContextMenuEvent;
import org.controlsfx.control.textfield.CustomTextField;
import org.noticedesk.model.Wording;
import org.noticedesk.spec.value.SymbolType;
import org.noticedesk.ui.kit.AreaSearch;
import org.noticedesk.ui.kit.Ui;

/** A typed value, with its unit at the right. */
final class TextInput extends Input {
    private final TextField field;
    private Predicate<String> onPaste;

    TextInput(Item item, StringProperty text, boolean inGrid) {
        super(item, text);
        onPaste = pasted -> Typing.pastePair(item, pasted);
        field = inGrid ? cell() : withUnit(Wording.userUnit(item.row.type()));
        field.textProperty().bindBidirectional(text);
        field.setOnAction(event -> {
            item.leave();
            item.document.announce();
        });
        // The stock menu has an undo of its own, which would disagree with the document's.
        field.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, event -> {
            if (field.getContextMenu() == null) {
                field.setContextMenu(new ContextMenu(
                        Ui.menuItem("cut", field::cut),
                        Ui.menuItem("copy", field::copy),
                        Ui.menuItem("paste", field::paste)));
            }
        });
        if (item.row.type() instanceof SymbolType symbols) {
            AreaSearch.attach(field, symbols::accepts);
        }
    }

    private TextField cell() {
        return new TextField() {
            @Override
            public void paste() {
                if (!onPaste.test(Ui.pasted())) {
                    super.paste();
                }
            }
        };
    }

    private TextField withUnit(String unit) {
        CustomTextField custom = new CustomTextField() {
            @Override
            public void paste() {
                if (!onPaste.test(Ui.pasted())) {
                    super.paste();
                }
            }
        };
        if (!unit.isEmpty()) {
            custom.setRight(Ui.word(unit, "unit"));
        }
        return custom;
    }

    /** The handler says whether it has taken the pasted text. */
    void onPaste(Predicate<String> handler) {
        onPaste = handler;
    }

    @Override
    TextField control() {
        return field;
    }

    @Override
    void entered(String typed) {
        item.type(typed);
    }
}
