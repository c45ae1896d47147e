package org.noticedesk.ui.form;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.exchange.Opened;
import org.noticedesk.storage.Disk;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Ui;

/** Adds files of other administrations' stations, and forgets them. */
final class KnownFilesBar {
    private KnownFilesBar() {}

    /** While there is none, the two ways to add one stand in sight. */
    static Node of(Desk desk, List<String> names) {
        if (names.isEmpty()) {
            return Ui.flow(
                    Ui.button("known.addFile", Feather.PLUS, () -> addFile(desk), "small"),
                    Ui.button("known.addList", Feather.GRID, desk.navigation()::importKnownStations, "small"));
        }
        MenuButton menu = Ui.styled(Ui.rigid(Ui.named(new MenuButton(Ui.text("known.files")), "known.files")), "small");
        menu.getItems()
                .addAll(
                        Ui.menuItem("known.addFile", () -> addFile(desk)),
                        Ui.menuItem("known.addList", desk.navigation()::importKnownStations),
                        new SeparatorMenuItem());
        for (String name : names) {
            MenuItem forget = new MenuItem(Ui.text("known.forget", Disk.stem(name)));
            forget.setId("known-forget-" + names.indexOf(name));
            forget.setMnemonicParsing(false);
            forget.setOnAction(event -> desk.archive().abroad().forget(desk.jobs(), name, desk.document()::announce));
            menu.getItems().add(forget);
        }
        return menu;
    }

    private static void addFile(Desk desk) {
        desk.picker()
                .open(Ui.text("known.addFile"), "txt", "xml")
                .ifPresent(path -> desk.addKnownStations(
                        Disk.name(path),
                        progress -> Opened.of(Disk.read(path), progress).file(),
                        () -> {}));
    }
}
