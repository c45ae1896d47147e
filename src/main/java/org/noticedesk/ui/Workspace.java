package org.noticedesk.ui;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.check.Finding;
import org.noticedesk.model.Notice;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.document.Navigation;
import org.noticedesk.ui.document.Session;
import org.noticedesk.ui.form.Wizard;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.list.NoticeList;
import org.noticedesk.ui.list.Overview;
import org.noticedesk.ui.problems.ProblemsPane;
import org.noticedesk.ui.source.SourceView;
import org.noticedesk.ui.task.NoticeTasks;
import org.noticedesk.ui.task.SheetImport;

/** An open file: the list of notices, the forms or the source or the table, and the problems. */
final class Workspace extends BorderPane {
    private final Desk desk;
    private final Document document;
    private final Navigation navigation;
    private final NoticeMenus menus;
    private final NoticeTasks tasks;
    private final NoticeList list;
    private final ProblemsPane problems;
    private final Wizard wizard;
    private final Label title = Ui.label("", "notice-title");
    private final Label subtitle = Ui.label("", "muted");
    private final MenuButton followUp;
    private final Node readOnly;
    private final Map<Navigation.View, ToggleButton> tabs = new EnumMap<>(Navigation.View.class);
    private final BorderPane main = new BorderPane();
    private @Nullable SourceView source;
    private @Nullable Overview overview;
    private int sourceSelection = Integer.MIN_VALUE;
    private boolean revealedInSource;

    Workspace(WindowActions window, Desk desk, Session session) {
        this.desk = desk;
        this.document = desk.document();
        this.navigation = desk.navigation();
        menus = new NoticeMenus(desk, session, new MenuItems(desk), window.focusForm());
        tasks = new NoticeTasks(desk, session);
        wizard = new Wizard(desk, window.export());
        list = new NoticeList(desk, listTools(window), menus.context());
        problems = new ProblemsPane(desk, heightProperty());
        followUp = menus.followUpButton();
        takeListKeys(list.view());
        FlowPane names = Ui.growing(Ui.styled(new FlowPane(title, subtitle), "names"));
        names.setRowValignment(VPos.BASELINE);
        names.setPrefWrapLength(1);
        names.setPrefWidth(0);
        title.maxWidthProperty().bind(names.widthProperty());
        Label sent = Ui.growing(Ui.label(Ui.text("records.ownFile")));
        sent.setPrefWidth(0);
        sent.setGraphic(Ui.icon(Feather.LOCK));
        readOnly = Ui.styled(
                Ui.row(sent, Ui.button("records.correct", Feather.EDIT_2, session::makeCorrection, "small")),
                "reminders");
        main.setTop(new VBox(readOnly, Ui.styled(Ui.row(names, followUp, viewSwitch()), "notice-head")));
        main.setMinSize(0, 0);
        wizard.setMinSize(0, 0);
        setMinSize(0, 0);
        // The order of adding is the order of the Tab key.
        setLeft(list);
        setCenter(main);
        setBottom(problems);
        navigation.serveWith(this::reveal, this::showLine);
        navigation.serveListsWith(() -> SheetImport.chooseKnownStations(desk, session));
        navigation.serveFieldsWith((spot, key) -> {
            navigation.view().set(Navigation.View.FORM);
            wizard.reveal(spot, key);
        });
        navigation.watch(navigation.view(), this::refresh);
        document.onChange(this::refresh);
        refresh();
    }

    private Node listTools(WindowActions window) {
        List<Button> needSelection = List.of(
                Ui.iconButton("duplicate", Feather.COPY, tasks::duplicate),
                Ui.iconButton("moveUp", Feather.ARROW_UP, () -> tasks.move(-1)),
                Ui.iconButton("moveDown", Feather.ARROW_DOWN, () -> tasks.move(1)),
                Ui.iconButton("delete", Feather.TRASH_2, tasks::delete));
        Runnable enable = () -> needSelection.forEach(
                button -> button.setDisable(document.selected().isEmpty()));
        document.onChange(enable);
        enable.run();
        HBox tools = Ui.styled(
                new HBox(Ui.iconButton("list.add", Feather.PLUS, window.newNotice()), Ui.spacer()), "list-tools");
        tools.getChildren().addAll(needSelection);
        return tools;
    }

    private void takeListKeys(Node view) {
        view.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            boolean any = !document.selected().isEmpty();
            boolean plainShortcut = Ui.isPlainShortcut(event);
            if (event.getCode() == KeyCode.DELETE && any) {
                tasks.delete();
            } else if (plainShortcut && event.getCode() == KeyCode.C && any) {
                tasks.copy();
            } else if (plainShortcut && event.getCode() == KeyCode.V) {
                tasks.paste();
            }
        });
    }

    private Node viewSwitch() {
        SegmentedButton buttons = new SegmentedButton();
        for (Navigation.View view : Navigation.View.values()) {
            ToggleButton tab = Ui.rigid(Ui.named(new ToggleButton(Ui.text("view." + view)), "view." + view));
            tab.setOnAction(event -> switchTo(view));
            tabs.put(view, tab);
            buttons.getButtons().add(tab);
        }
        return Ui.rigid(buttons);
    }

    private void refresh() {
        Navigation.View view = navigation.view().get();
        int index = document.selection();
        Notice notice = document.notice();
        NoticeType type = notice == null ? null : notice.part().type();
        title.setText(notice == null ? SectionKind.HEAD.label().text() : document.titleOf(index));
        subtitle.setText(
                document.selected().size() > 1
                        ? Ui.text("selected", document.selected().size())
                        : type == null ? "" : type + " · " + type.label().text());
        Ui.show(readOnly, document.isLocked());
        Ui.show(followUp, notice instanceof Notice.Station || notice instanceof Notice.Tb8);
        tabs.forEach((kind, tab) -> tab.setSelected(kind == view));
        switch (view) {
            case FORM -> {
                main.setCenter(wizard);
                wizard.refresh();
            }
            case SOURCE -> refreshSource();
            case TABLE -> {
                main.setCenter(overview());
                overview().refresh();
            }
        }
    }

    void refreshSource() {
        boolean appears = !source().equals(main.getCenter());
        main.setCenter(source());
        source().refresh();
        if (appears || sourceSelection != document.selection()) {
            sourceSelection = document.selection();
            source().scrollTo(
                            sourceSelection == Document.HEADER
                                    ? 1
                                    : document.file()
                                            .tree()
                                            .startOf(document.file().nodeOf(sourceSelection)));
        }
    }

    private SourceView source() {
        if (source == null) {
            source = new SourceView(desk);
        }
        return source;
    }

    private Overview overview() {
        if (overview == null) {
            Button setField = Ui.button("setField", Feather.EDIT_3, () -> {
                if (!document.selected().isEmpty()) {
                    tasks.setField();
                }
            });
            overview = new Overview(
                    desk,
                    menus.context(),
                    Ui.styled(Ui.row(setField, Ui.label(Ui.text("overview.advice"), "muted")), "source-bar"));
            takeListKeys(overview.view());
        }
        return overview;
    }

    void switchTo(Navigation.View view) {
        revealedInSource = false;
        navigation.view().set(view);
        refresh();
        focusMain();
    }

    void focusMain() {
        applyCss();
        switch (navigation.view().get()) {
            case FORM -> wizard.focusFirst();
            case SOURCE -> source().showLine(source().caretLine());
            case TABLE -> overview().view().requestFocus();
        }
    }

    void focusNextPane() {
        if (Ui.holdsFocus(list)) {
            focusMain();
        } else if (Ui.holdsFocus(main) && problems.lookup("#problems").isVisible()) {
            problems.lookup("#problems").requestFocus();
        } else {
            list.view().requestFocus();
        }
    }

    void focusMoved(Node focused) {
        wizard.focusMoved(focused);
    }

    private void reveal(Finding finding) {
        document.select(finding.notice() > 0 ? finding.notice() - 1 : Document.HEADER);
        // A user who chose the source view stays in it; one who was sent there returns to the forms.
        if (navigation.view().get() != Navigation.View.SOURCE || revealedInSource) {
            navigation.view().set(Navigation.View.FORM);
            revealedInSource = false;
            if (wizard.reveal(finding)) {
                return;
            }
            revealedInSource = true;
        }
        showLine(finding.line());
    }

    private void showLine(int line) {
        navigation.view().set(Navigation.View.SOURCE);
        applyCss();
        layout();
        source().showLine(line);
    }

    void find() {
        if (navigation.view().get() == Navigation.View.SOURCE) {
            source().focusFind();
        } else {
            list.focusSearch();
        }
    }

    void goToLine() {
        switchTo(Navigation.View.SOURCE);
        source().focusGoTo();
    }

    void turn(int by) {
        navigation.view().set(Navigation.View.FORM);
        wizard.turn(by);
    }

    ProblemsPane problems() {
        return problems;
    }
}
