package org.noticedesk.ui.kit;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;

/** The fixes and values that a form offers as links. They have a key of their own, and leave the focus where it is. */
public final class Offers {
    public static final KeyCombination KEY = KeyCombination.valueOf("Alt+Enter");
    private static final String STYLE = "offer";

    private Offers() {}

    public static Hyperlink link(String text, Runnable action) {
        return Ui.styled(Ui.sideLink(text, action), STYLE);
    }

    public static Label keyHint() {
        return Ui.word(KEY.getDisplayText(), "hint", "offer-key");
    }

    /** Takes the one offer of the focused field. Several, or those further off on its page, are shown as a menu. */
    public static void take(Node focused, Node page) {
        boolean isAtTheField = true;
        for (Node around = focused; around != null; around = around.equals(page) ? null : around.getParent()) {
            List<Hyperlink> offers = within(around).toList();
            if (offers.size() == 1 && isAtTheField) {
                offers.get(0).fire();
                return;
            }
            if (!offers.isEmpty()) {
                showMenu(focused, offers);
                return;
            }
            isAtTheField &= !around.getStyleClass().contains("field")
                    && !around.getStyleClass().contains("cells");
        }
    }

    private static Stream<Hyperlink> within(Node node) {
        if (!node.isVisible() || !(node instanceof Parent parent)) {
            return Stream.of();
        }
        if (node instanceof Hyperlink link && link.getStyleClass().contains(STYLE)) {
            return Stream.of(link);
        }
        return parent.getChildrenUnmodifiable().stream().flatMap(Offers::within);
    }

    private static void showMenu(Node focused, List<Hyperlink> offers) {
        ContextMenu menu = new ContextMenu();
        for (Hyperlink offer : offers) {
            MenuItem item = new MenuItem(offer.getText());
            item.setMnemonicParsing(false);
            item.setOnAction(event -> offer.fire());
            menu.getItems().add(item);
        }
        menu.show(focused, Side.RIGHT, 0, 0);
        menu.getSkin().getNode().lookup(".menu-item").requestFocus();
    }
}
