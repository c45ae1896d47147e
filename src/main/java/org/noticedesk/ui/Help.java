package org.noticedesk.ui;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import org.noticedesk.text.Message;
import org.noticedesk.text.Resources;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Offers;
import org.noticedesk.ui.kit.Scroller;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;

/** The shortcuts, and the About box. */
final class Help {
    private Help() {}

    static void shortcuts(Desk desk, List<Action> actions) {
        GridPane table = Ui.styled(new GridPane(), "mapping");
        List<List<String>> rows = new ArrayList<>();
        actions.forEach(action -> rows.add(List.of(
                action.label().replace("…", ""),
                requireNonNull(action.shortcut()).getDisplayText())));
        rows.add(List.of(Ui.text("takeOffer"), Offers.KEY.getDisplayText()));
        rows.add(List.of(
                Ui.text("gains.fillDown"), KeyCombination.valueOf("Shortcut+D").getDisplayText()));
        rows.add(List.of(
                Ui.text("gains.fillRight"), KeyCombination.valueOf("Shortcut+R").getDisplayText()));
        rows.add(List.of(
                Ui.text("removeRow"), KeyCombination.valueOf("Alt+Delete").getDisplayText()));
        rows.add(List.of(Ui.text("calendar"), KeyCombination.valueOf("Alt+Down").getDisplayText()));
        rows.add(List.of(Ui.text("menus"), "F10"));
        int half = (rows.size() + 1) / 2;
        for (int i = 0; i < rows.size(); i++) {
            table.add(Ui.label(rows.get(i).get(0)), 2 * (i / half), i % half);
            table.add(Ui.word(rows.get(i).get(1), "shortcut"), 2 * (i / half) + 1, i % half);
        }
        Scroller scroller = Ui.growing(new Scroller(table));
        scroller.setFocusTraversable(true);
        desk.sheets()
                .show(new Sheet(Ui.text("shortcuts"), Ui.named(scroller, "shortcuts"))
                        .large()
                        .dismiss("close"));
    }

    static void about(Desk desk) {
        TextArea notices = Ui.growing(Ui.listing("about.thirdParty"));
        notices.setText(Resources.text("LIBRARIES.txt") + "\n" + Resources.text("THIRD-PARTY.txt") + "\n"
                + Resources.text("geo/world-atlas.LICENSE"));
        desk.sheets()
                .show(new Sheet(
                                "Notice Desk " + Resources.version(),
                                Ui.label(Ui.text("welcome.tagline")),
                                Ui.label(Message.of("app.notAffiliated").text() + " " + Ui.text("about.text")),
                                Ui.label(Ui.text("about.thirdParty"), "group-title"),
                                notices)
                        .large()
                        .dismiss("close"));
    }
}
