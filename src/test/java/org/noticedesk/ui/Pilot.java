package org.noticedesk.ui;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.noticedesk.Example;
import org.noticedesk.storage.AppFolders;
import org.noticedesk.storage.Settings;
import org.noticedesk.text.Language;
import org.noticedesk.ui.kit.FilePicker;
import org.noticedesk.ui.kit.Scroller;
import org.noticedesk.ui.kit.Sheets;
import org.noticedesk.ui.kit.Ui;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Works a headless editor as a user would, with mouse and keyboard. It waits for conditions, never for a time. */
final class Pilot implements FilePicker, AutoCloseable {
    static final Clock CLOCK = Clock.fixed(Instant.parse("2013-04-26T10:00:00Z"), ZoneOffset.UTC);

    final FxRobot robot = new FxRobot();
    int clicks;
    final Path home;
    final Stage stage;
    final EditorWindow window;
    private final Queue<Path> answers = new ConcurrentLinkedQueue<>();

    Pilot(Path home) {
        this(home, 1280, 695);
    }

    Pilot(Path home, int width, int height) {
        this(home, width, height, CLOCK);
    }

    Pilot(Path home, int width, int height, Clock clock) {
        this.home = home;
        NoticeDeskApp.hushJavaFx();
        try {
            FxToolkit.registerPrimaryStage();
        } catch (TimeoutException e) {
            throw new IllegalStateException(e);
        }
        stage = ask(Stage::new);
        window = ask(() -> {
            NoticeDeskApp.loadFonts();
            AppFolders folders = AppFolders.under(home);
            stage.setX(0);
            stage.setY(0);
            stage.setWidth(width);
            stage.setHeight(height);
            EditorWindow editor = new EditorWindow(stage, folders, new Settings(folders), Runnable::run, this, clock);
            stage.show();
            stage.requestFocus();
            editor.guardian().offerRecovery();
            return editor;
        });
        robot.targetWindow(stage);
        settle();
    }

    <T> T ask(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, question);
    }

    void act(Runnable action) {
        WaitForAsyncUtils.waitForAsyncFx(60_000, action);
        settle();
    }

    void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(Integer.getInteger("patience", 60), TimeUnit.SECONDS, () -> ask(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("Waited in vain. On screen: " + screenText(), e);
        }
    }

    /** Lets jobs end, and what they queued run, and lays the window out. */
    void settle() {
        for (int round = 0; round < 3; round++) {
            await(() -> window.desk().jobs().isIdle() && !window.desk().jobs().hasBackgroundWork());
        }
        ask(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
            return null;
        });
    }

    static Stream<Node> shown(Node node) {
        if (!node.isVisible() || (node.getParent() instanceof Sheets && node.isDisable())) {
            return Stream.of();
        }
        return Stream.concat(
                Stream.of(node),
                node instanceof Parent parent
                        ? parent.getChildrenUnmodifiable().stream().flatMap(Pilot::shown)
                        : Stream.of());
    }

    Optional<Node> find(Predicate<Node> wanted) {
        return shown(stage.getScene().getRoot()).filter(wanted).findFirst();
    }

    /** The control in sight with this id, or else with this text. */
    Node node(String name) {
        Predicate<Node> wanted = node -> name.equals(node.getId())
                || (node instanceof Labeled label && name.equals(label.getText()) && !name.startsWith("t_"));
        await(() -> find(wanted).isPresent());
        return ask(() -> find(wanted).orElseThrow());
    }

    boolean sees(String id) {
        return ask(() -> find(node -> id.equals(node.getId())).isPresent());
    }

    String screenText() {
        return ask(() -> shown(stage.getScene().getRoot())
                .filter(Text.class::isInstance)
                .map(node -> ((Text) node).getText())
                .collect(Collectors.joining(" | ")));
    }

    /** Opens the group in which a sample or a purpose lies, as a user would first. */
    Pilot click(String name) {
        String opener =
                name.startsWith("sample-") ? "welcome-moreSamples" : name.startsWith("purpose-") ? "new-more" : null;
        if (opener != null && !sees(name) && sees(opener)) {
            click(opener);
        }
        clicks++;
        Node node = node(name);
        act(() -> Scroller.reveal(node));
        robot.clickOn(node);
        settle();
        return this;
    }

    Pilot press(KeyCode... keys) {
        robot.push(keys);
        settle();
        return this;
    }

    Pilot type(String text) {
        robot.write(text);
        settle();
        return this;
    }

    /** Types without waiting for the window, as a person does. */
    Pilot hurry(String text, KeyCode... before) {
        if (before.length > 0) {
            robot.push(before);
        }
        robot.write(text);
        return this;
    }

    /**
     * Keeps the window busy with a job until the latch is opened. The job cannot be interrupted, like a stalled
     * disk.
     */
    Semaphore stall() {
        Semaphore gate = new Semaphore(0);
        ask(() -> {
            window.desk()
                    .jobs()
                    .run(
                            "Stalled",
                            progress -> {
                                gate.acquireUninterruptibly();
                                return true;
                            },
                            done -> {});
            return null;
        });
        return gate;
    }

    /** Replaces a field's text, or picks from its list by typing. The field keeps the focus. */
    Pilot fill(String id, String text) {
        Node node = node(id);
        act(() -> {
            node.requestFocus();
            if (node instanceof TextInputControl field) {
                field.selectAll();
            }
        });
        return text.isEmpty() ? press(KeyCode.DELETE) : type(text);
    }

    /** Picks from a list the entry that reads so. */
    @SuppressWarnings("unchecked")
    Pilot pick(String id, String words) {
        clicks += 2;
        ComboBox<Object> list = (ComboBox<Object>) node(id);
        act(() -> list.getSelectionModel()
                .select(list.getItems().stream()
                        .filter(item -> list.getConverter().toString(item).startsWith(words))
                        .findFirst()
                        .orElseThrow()));
        return this;
    }

    /** Types values one after another, each ended by a key. */
    Pilot enter(KeyCode after, String... values) {
        for (String value : values) {
            type(value).press(after);
        }
        return this;
    }

    String value(String id) {
        Node node = node(id);
        return ask(() -> ((TextInputControl) node).getText());
    }

    String focused() {
        return ask(() -> stage.getScene().getFocusOwner().getId());
    }

    Pilot paste(String text) {
        act(() -> Ui.copy(text));
        return press(KeyCode.SHORTCUT, KeyCode.V);
    }

    Pilot menu(String id) {
        act(() -> ((MenuBar) stage.getScene().lookup(".menu-bar"))
                .getMenus().stream()
                        .flatMap(Pilot::items)
                        .filter(item -> id.equals(item.getId()))
                        .findFirst()
                        .ifPresentOrElse(Pilot::choose, () -> fail(id)));
        return this;
    }

    private static void choose(MenuItem item) {
        if (item instanceof CheckMenuItem check) {
            check.setSelected(!check.isSelected());
        }
        item.fire();
    }

    private static Stream<MenuItem> items(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(Pilot::items) : Stream.of(item);
    }

    /** Chooses from a button's menu. */
    Pilot menuOf(String button, String id) {
        MenuButton menu = (MenuButton) node(button);
        act(() -> menu.getItems().stream()
                .filter(item -> id.equals(item.getId()))
                .findFirst()
                .orElseThrow()
                .fire());
        return this;
    }

    /** What the next file dialog answers. */
    Path answer(String name) {
        answers.add(home.resolve(name));
        return home.resolve(name);
    }

    Path open(Example example) throws IOException {
        Path file = Files.write(answer("opened.txt"), example.file().tree().bytes());
        press(KeyCode.SHORTCUT, KeyCode.O);
        return file;
    }

    String text() {
        return ask(() -> window.desk().document().file().tree().text()).replace("\r\n", "\n");
    }

    String export() throws IOException {
        Path file = answer("exported.txt");
        click("export").click("export-write");
        assertThat(screenText()).contains("WISFAT");
        click("close");
        return Files.readString(file, ISO_8859_1);
    }

    @Override
    public Optional<Path> open(String title, String... extensions) {
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public Optional<Path> save(String title, String suggestedName) {
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public Optional<Path> folder(String title) {
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public void close() {
        act(() -> {
            window.guardian().close();
            stage.close();
            Ui.speak(Language.ENGLISH);
        });
        try {
            WaitForAsyncUtils.checkException();
        } catch (Throwable fault) {
            throw new AssertionError("The window threw", fault);
        }
        assertThat(home.resolve("noticedesk.log")).doesNotExist();
    }

    /** Ticks off what an import assumes, if it assumes anything. */
    Pilot confirmAssumed() {
        return find(node -> "import-confirmed".equals(node.getId())).isPresent() ? click("import-confirmed") : this;
    }
}
