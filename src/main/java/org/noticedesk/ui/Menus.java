package org.noticedesk.ui;

import static java.util.Objects.requireNonNull;
import static org.noticedesk.ui.MenuItems.menu;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;
import org.noticedesk.storage.Settings;
import org.noticedesk.text.Language;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.document.Navigation;
import org.noticedesk.ui.document.Session;
import org.noticedesk.ui.form.Wizard;
import org.noticedesk.ui.kit.Theme;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.problems.FixPreview;
import org.noticedesk.ui.task.FileTasks;
import org.noticedesk.ui.task.MyStations;
import org.noticedesk.ui.task.NewNotice;
import org.noticedesk.ui.task.NoticeTasks;
import org.noticedesk.ui.task.SheetImport;

/** The menus, and with them every shortcut. */
final class Menus {

    private final WindowActions window;
    private final Desk desk;
    private final Document document;
    private final Session session;
    private final MenuItems entries;
    private final BooleanSupplier open;
    private final @Nullable Workspace workspace;

    /** There is no workspace while the welcome view shows. */
    Menus(WindowActions window, Desk desk, Session session, @Nullable Workspace workspace) {
        this.window = window;
        this.desk = desk;
        this.document = desk.document();
        this.session = session;
        this.entries = new MenuItems(desk);
        this.open = session.isOpen()::get;
        this.workspace = workspace;
    }

    private Workspace workspace() {
        return requireNonNull(workspace);
    }

    private static boolean always() {
        return true;
    }

    MenuBar bar() {
        MenuBar bar = new MenuBar(file(), edit(), notice(), view(), help());
        bar.setUseSystemMenuBar(true);
        return Ui.rigid(bar);
    }

    private Menu file() {
        FileTasks tasks = new FileTasks(desk, session);
        Menu recent = menu("recent", List.of(new MenuItem()));
        Menu write = menu(
                "writeAs",
                List.of(
                        item("report", "Shortcut+P", open, tasks::writeReport),
                        item("reportWithReach", "", open, tasks::writeReportWithReach),
                        item("table.xlsx", "", open, () -> tasks.writeTable("xlsx")),
                        item("table.csv", "", open, () -> tasks.writeTable("csv")),
                        item("table.template", "", Menus::always, tasks::writeTemplate)));
        Menu file = menu(
                "menu.file",
                List.of(
                        item(
                                "newFile",
                                "Shortcut+Shift+N",
                                Menus::always,
                                () -> new NewNotice(desk, session).showForNewFile(window.focusForm())),
                        item("open", "Shortcut+O", Menus::always, session::chooseAndOpen),
                        recent,
                        item("import", "Shortcut+I", Menus::always, () -> SheetImport.choose(desk, session)),
                        new SeparatorMenuItem(),
                        item("save", "Shortcut+S", open, () -> session.save(() -> {})),
                        item("saveAs", "Shortcut+Shift+S", open, () -> session.saveAs(() -> {})),
                        item("export", "Shortcut+E", open, window.export()),
                        write,
                        new SeparatorMenuItem(),
                        item("closeFile", "Shortcut+W", open, session::close),
                        entries.always("quit", "Shortcut+Q", Menus::always, window.quit())));
        file.addEventHandler(Menu.ON_SHOWING, event -> {
            if (file.equals(event.getTarget())) {
                recent.getItems()
                        .setAll(desk.settings().recentFiles().stream()
                                .map(this::recentItem)
                                .toList());
                recent.setDisable(recent.getItems().isEmpty());
            }
        });
        return file;
    }

    private MenuItem recentItem(Path path) {
        MenuItem item = new MenuItem(path.toString());
        item.setMnemonicParsing(false);
        item.setOnAction(event -> session.open(path));
        return item;
    }

    private Menu edit() {
        return menu(
                "menu.edit",
                List.of(
                        item("undo", "Shortcut+Z", document::canUndo, document::undo),
                        item("redo", "Shortcut+Shift+Z", document::canRedo, document::redo),
                        new SeparatorMenuItem(),
                        item("find", "Shortcut+F", open, () -> workspace().find()),
                        item("goToLine", "Shortcut+G", open, () -> workspace().goToLine()),
                        new SeparatorMenuItem(),
                        item(
                                "nextProblem",
                                "F8",
                                open,
                                () -> workspace().problems().step(true)),
                        item(
                                "previousProblem",
                                "Shift+F8",
                                open,
                                () -> workspace().problems().step(false)),
                        item(
                                "fixSafely",
                                "Shortcut+Shift+F",
                                () -> open.getAsBoolean() && document.report().safeFixes() > 0,
                                () -> FixPreview.ofSafeFixes(desk)),
                        item("reopen", "", session::canReopen, session::reopenWithEncoding),
                        item("compare", "", open, new FileTasks(desk, session)::compare)));
    }

    private Menu notice() {
        Menu menu = new NoticeMenus(desk, session, entries, window.focusForm()).inBar();
        menu.getItems()
                .addAll(
                        0,
                        List.of(
                                item("new", "Shortcut+N", Menus::always, window.newNotice()),
                                item("addFile", "", open, new NoticeTasks(desk, session)::addFromFile),
                                new SeparatorMenuItem()));
        return menu;
    }

    private Menu extras() {
        Navigation navigation = desk.navigation();
        return menu(
                "show",
                List.of(
                        check(
                                "show.keys",
                                desk.showsKeys(),
                                shown -> window.prefer().accept(Settings.Name.SHOW_KEYS, shown.toString())),
                        check("show.mastPattern", navigation.showsEveryPattern(), navigation::showEveryPattern),
                        check("show.reach", navigation.showsReach(), navigation::showReach)));
    }

    private MenuItem check(String key, boolean isOn, Consumer<Boolean> onChoice) {
        CheckMenuItem item = new CheckMenuItem(Ui.text(key));
        item.setId("do-" + Ui.id(key));
        item.setSelected(isOn);
        item.selectedProperty().addListener((property, old, now) -> {
            onChoice.accept(now);
            if (open.getAsBoolean()) {
                document.announce();
            }
        });
        return item;
    }

    private Menu view() {
        List<MenuItem> items = new ArrayList<>();
        for (Navigation.View view : Navigation.View.values()) {
            items.add(item(
                    "view." + view,
                    "Shortcut+" + (items.size() + 1),
                    open,
                    () -> workspace().switchTo(view)));
        }
        items.add(item(
                "stations", "Shortcut+R", Menus::always, () -> MyStations.show(desk, session, window.focusForm())));
        BooleanProperty problems = desk.navigation().problemsOpen();
        items.add(item("problems.toggle", "Shortcut+Shift+M", open, () -> problems.set(!problems.get())));
        items.add(item("nextStep", "Shortcut+Page Down", open, () -> workspace().turn(1)));
        items.add(
                item("previousStep", "Shortcut+Page Up", open, () -> workspace().turn(-1)));
        items.add(item("nextPane", "F6", open, () -> workspace().focusNextPane()));
        items.add(new SeparatorMenuItem());
        items.add(extras());
        items.add(menu(
                "theme",
                Stream.of(Theme.values())
                        .map(theme -> option(
                                Ui.text("theme." + theme), Settings.Name.THEME, theme.name(), desk.theme() == theme))
                        .toList()));
        items.add(menu(
                "textSize",
                Stream.of(100, 125, 150)
                        .filter(size -> size <= desk.largestTextPercent())
                        .map(size -> option(
                                size + " %", Settings.Name.TEXT_SIZE, size.toString(), desk.textPercent() == size))
                        .toList()));
        items.add(menu(
                "language",
                Stream.of(Language.values())
                        .map(language -> option(
                                language.ownName(),
                                Settings.Name.LANGUAGE,
                                language.code(),
                                Language.current() == language))
                        .toList()));
        return menu("menu.view", items);
    }

    private MenuItem option(String label, Settings.Name setting, String value, boolean chosen) {
        RadioMenuItem item = new RadioMenuItem(label);
        item.setId("option-" + value);
        item.setSelected(chosen);
        item.setOnAction(event -> window.prefer().accept(setting, value));
        return item;
    }

    private Menu help() {
        return menu(
                "menu.help",
                List.of(
                        item("explain", "F1", Menus::always, () -> {
                            if (!Wizard.explain(desk, desk.sheets().getScene().getFocusOwner())) {
                                Help.shortcuts(desk, entries.withShortcuts());
                            }
                        }),
                        item("shortcuts", "", Menus::always, () -> Help.shortcuts(desk, entries.withShortcuts())),
                        item("about", "", Menus::always, () -> Help.about(desk))));
    }

    private MenuItem item(String key, String shortcut, BooleanSupplier possible, Runnable run) {
        return entries.item(key, shortcut, possible, run);
    }
}
