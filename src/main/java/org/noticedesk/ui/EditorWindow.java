package org.noticedesk.ui;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.storage.AppFolders;
import org.noticedesk.storage.Disk;
import org.noticedesk.storage.RecordsFolder;
import org.noticedesk.storage.Settings;
import org.noticedesk.text.Language;
import org.noticedesk.text.Refusal;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.document.Guardian;
import org.noticedesk.ui.document.Navigation;
import org.noticedesk.ui.document.RecordsCheck;
import org.noticedesk.ui.document.Session;
import org.noticedesk.ui.kit.FilePicker;
import org.noticedesk.ui.kit.Jobs;
import org.noticedesk.ui.kit.Pointer;
import org.noticedesk.ui.kit.Scroller;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Sheets;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.task.Export;
import org.noticedesk.ui.task.MyStations;
import org.noticedesk.ui.task.NewNotice;
import org.noticedesk.ui.task.SheetImport;

/** The window: its menus and toolbar, and the welcome view or the workspace. Views are built when first shown. */
final class EditorWindow {
    private static final KeyCombination UNDO = KeyCombination.valueOf("Shortcut+Z");
    private static final List<KeyCombination> REDO =
            List.of(KeyCombination.valueOf("Shortcut+Shift+Z"), KeyCombination.valueOf("Shortcut+Y"));

    private final Stage stage;
    private final AppFolders folders;
    private final Executor scribe;
    private final Desk desk;
    private final Session session;
    private final Guardian guardian;
    private final RecordsCheck recordsCheck;
    private final Scene scene;
    private @Nullable Workspace workspace;
    private boolean reportingFault;

    EditorWindow(Stage stage, AppFolders folders, Settings settings, Executor scribe, FilePicker picker, Clock clock) {
        this.scribe = scribe;
        this.stage = stage;
        this.folders = folders;
        Sheets sheets = new Sheets();
        sheets.setRoom(new Dimension2D(stage.getWidth(), stage.getHeight()));
        Document document = new Document(refusal -> sheets.tell(Ui.text("notDone"), refusal.getMessage()));
        desk = new Desk(
                document, new Navigation(), sheets, new Jobs(sheets, this::reportFault), picker, settings, clock);
        session = new Session(desk);
        guardian = new Guardian(desk, session, folders);
        recordsCheck = new RecordsCheck(desk, session);

        scene = new Scene(sheets, stage.getWidth(), stage.getHeight());

        scene.getStylesheets().add("/org/noticedesk/ui/desk.css");
        Pointer.watch(scene);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::routeUndo);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::routeNavigation);
        scene.focusOwnerProperty().addListener((property, old, focused) -> focusMoved(focused));
        acceptDrops();
        session.isOpen().addListener((property, old, open) -> rebuild());
        desk.archive()
                .view()
                .addListener((property, old, now) ->
                        picker.avoid(Optional.ofNullable(desk.archive().folder())
                                .map(RecordsFolder::root)
                                .orElse(null)));
        stage.setScene(scene);
        stage.setOnShown(event -> Platform.runLater(desk.archive()::resume));
        // A colleague may have added a file while the user was elsewhere.
        stage.focusedProperty().addListener((property, old, focused) -> {
            if (focused) {
                desk.archive().refresh();
            }
        });

        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        rebuild();
    }

    Desk desk() {
        return desk;
    }

    Session session() {
        return session;
    }

    Guardian guardian() {
        return guardian;
    }

    Workspace workspace() {
        return requireNonNull(workspace);
    }

    private void rebuild() {
        Application.setUserAgentStylesheet(desk.theme().stylesheet());
        desk.sheets()
                .getStyleClass()
                .setAll(
                        "root",
                        "text-" + desk.textPercent(),
                        desk.theme().name().toLowerCase(Locale.ROOT));
        if (desk.largestTextPercent() < 150) {
            desk.sheets().getStyleClass().add("small-screen");
        }
        desk.document().forgetListeners();
        desk.navigation().forgetListeners();
        WindowActions actions =
                new WindowActions(this::newNotice, this::export, this::quit, this::focusForm, this::prefer);
        workspace = session.isOpen().get() ? new Workspace(actions, desk, session) : null;
        Menus menus = new Menus(actions, desk, session, workspace);
        HBox top = Ui.styled(Ui.row(menus.bar()), "top-bar");
        BorderPane frame = new BorderPane();
        frame.setMinSize(0, 0);
        frame.setTop(top);

        frame.setCenter(workspace == null ? Welcome.of(actions, desk, session, folders) : workspace);
        if (workspace != null) {
            addToolbar(top);
        }
        desk.sheets().setContent(frame);
        desk.document().onChange(this::showTitle);
        desk.document().onChange(recordsCheck::follow);
        recordsCheck.follow();
        showTitle();
        Platform.runLater(this::focusForm);
    }

    private void addToolbar(HBox top) {
        Document document = desk.document();
        Button undo = Ui.iconButton("undo", Feather.CORNER_UP_LEFT, document::undo);
        Button redo = Ui.iconButton("redo", Feather.CORNER_UP_RIGHT, document::redo);
        List<Button> buttons = List.of(
                tool("new", Feather.FILE_PLUS, this::newNotice),
                tool("open", Feather.FOLDER, session::chooseAndOpen),
                Ui.iconButton("stations", Feather.RADIO, () -> MyStations.show(desk, session, this::focusForm)),
                tool("save", Feather.SAVE, () -> session.save(() -> {})),
                undo,
                redo);
        // They have shortcuts, and would only lengthen the Tab key's way and take the caret from its field.
        buttons.forEach(button -> button.setFocusTraversable(false));
        top.getChildren().add(Ui.spacer());
        top.getChildren().addAll(buttons);
        top.getChildren().add(Ui.button("export", Feather.UPLOAD, this::export, "accent"));
        Runnable enable = () -> {
            undo.setDisable(!document.canUndo());
            redo.setDisable(!document.canRedo());
        };
        document.onChange(enable);
        enable.run();
    }

    private Button tool(String key, Feather icon, Runnable action) {
        return desk.isCramped() ? Ui.iconButton(key, icon, action) : Ui.button(key, icon, action, "flat");
    }

    private void showTitle() {
        stage.setTitle((session.isOpen().get() ? (session.hasUnsavedWork() ? "• " : "") + session.name() + " — " : "")
                + "Notice Desk");
    }

    /** A text field would take the undo keys for a history of its own. */
    private void routeUndo(KeyEvent event) {
        boolean redo = REDO.get(0).match(event) || REDO.get(1).match(event);
        Node focused = scene.getFocusOwner();
        boolean hasOwnUndo = focused != null && focused.getStyleClass().contains("own-undo");
        // A key that a job holds back comes again later.
        boolean isFree = !event.isConsumed() && !desk.sheets().isOpen();
        if ((redo || UNDO.match(event)) && isFree && !hasOwnUndo) {
            event.consume();
            if (redo) {
                desk.document().redo();
            } else {
                desk.document().undo();
            }
        }
    }

    private void routeNavigation(KeyEvent event) {
        Navigation.View view = LayoutKeys.viewOf(event);
        int turn = LayoutKeys.turnOf(event);
        boolean isFree = !event.isConsumed() && !desk.sheets().isOpen();
        if (workspace != null && isFree && (view != null || turn != 0)) {
            event.consume();
            desk.document().settle();
            if (view != null) {
                workspace.switchTo(view);
            } else {
                workspace.turn(turn);
            }
        }
    }

    private void focusMoved(@Nullable Node focused) {
        if (focused != null && workspace != null) {
            workspace.focusMoved(focused);
        }
        if (focused != null && !Pointer.isDown(scene)) {
            Platform.runLater(() -> Scroller.reveal(focused));
        }
    }

    private void acceptDrops() {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()
                    && !desk.sheets().isOpen()
                    && !desk.jobs().isBusy()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            event.setDropCompleted(true);
            open(event.getDragboard().getFiles().get(0).toPath());
        });
    }

    void open(Path file) {
        if (SheetImport.isSheet(Disk.name(file))) {
            desk.picker().startNear(file);
            SheetImport.start(desk, session, Disk.name(file), () -> Disk.read(file));
        } else {
            session.open(file);
        }
    }

    void newNotice() {
        desk.document().settle();
        new NewNotice(desk, session).show(this::focusForm);
    }

    void focusForm() {
        Node start = workspace == null ? scene.lookup("#welcome-new") : null;
        if (workspace != null && !desk.sheets().isOpen()) {
            workspace.focusMain();
        } else if (start != null) {
            start.requestFocus();
        }
    }

    void export() {

        new Export(desk, session).start();
    }

    void prefer(Settings.Name setting, String value) {
        desk.document().settle();
        desk.settings().set(setting, value);
        if (setting == Settings.Name.LANGUAGE) {
            Language.ofCode(value).ifPresent(Ui::speak);
        }
        Platform.runLater(this::rebuild);
    }

    void quit() {
        desk.jobs().giveUp();
        session.confirmLeaving(() -> {
            guardian.close();
            stage.close();
        });
    }

    /** The document is immutable, so a fault cannot have left it half changed. */
    void reportFault(Throwable fault) {
        if (fault instanceof Refusal refusal) {
            desk.sheets().tell(Ui.text("notDone"), refusal.getMessage());
            return;
        }
        Instant now = desk.clock().instant();
        scribe.execute(() -> folders.log(fault, now));
        guardian.look();
        if (!reportingFault) {
            reportingFault = true;
            desk.sheets()
                    .show(new Sheet(Ui.text("fault.title"), Ui.label(Ui.text("fault.text", folders.logFile())))
                            .dismiss("close", () -> reportingFault = false));
        }
    }
}
