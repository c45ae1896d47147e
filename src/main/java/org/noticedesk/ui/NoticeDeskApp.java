package org.noticedesk.ui;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.animation.AnimationTimer;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.text.Font;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.storage.AppFolders;
import org.noticedesk.storage.Settings;
import org.noticedesk.text.Language;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Resources;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.FilePicker;
import org.noticedesk.ui.kit.SystemFilePicker;
import org.noticedesk.ui.kit.Ui;

/** Starts the window. */
public final class NoticeDeskApp extends Application {
    /** Held, since a logger that is collected forgets its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private static volatile boolean started;

    private final Scribe scribe = new Scribe();

    /** Returns when the window is closed. */
    public static void run(@Nullable Path file, boolean languageChosen) {
        hushJavaFx();
        hushUnsafeWarning();
        Settings settings = new Settings(AppFolders.ofThisSystem());
        if (!languageChosen) {
            Language.ofCode(settings.get(Settings.Name.LANGUAGE)).ifPresent(Language::use);
        }
        Ui.speak(Language.current());
        WarmUp.start(Desk.themeIn(settings));
        try {
            launch(
                    NoticeDeskApp.class,
                    file == null
                            ? new String[0]
                            : new String[] {file.toAbsolutePath().toString()});
        } catch (RuntimeException | LinkageError e) {
            if (started) {
                throw e;
            }
            Refusal failure = Natives.failure(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
            failure.addSuppressed(e);
            throw failure;
        }
    }

    /**
     * The last JavaFX for Java 17 draws with sun.misc.Unsafe, of which Java 24 and later warn at every start. A user can
     * do nothing about it, and a jar cannot carry the option that allows it.
     */
    private static void hushUnsafeWarning() {
        try {
            java.lang.reflect.Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
        } catch (ReflectiveOperationException | RuntimeException e) {
            // This Java has no such warning.
        }
    }

    /**
     * JavaFX warns of running from the class path, which is how one jar serves three systems, and of theme colours that
     * it cannot find for cells and popups while they are out of the scene.
     */
    static void hushJavaFx() {
        JAVAFX_LOG.setLevel(Level.SEVERE);
    }

    /** The second pulse starts once the first picture has been drawn. */
    static void exitWhenShown() {
        new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
                if (++pulses == 2) {
                    Platform.exit();
                }
            }
        }.start();
    }

    static void loadFonts() {
        Font.loadFont(Feather.class.getResourceAsStream("/META-INF/resources/feather/4.28/fonts/feather.ttf"), 0);
        for (String weight : List.of("Regular", "Bold")) {
            Font.loadFont(new ByteArrayInputStream(Resources.bytes("ui/Inter-" + weight + ".otf")), 0);
        }
    }

    /** Under some Linux window managers JavaFX forgets the size that it was given, but keeps to a least size. */
    static void size(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(1440, screen.getWidth()));
        stage.setHeight(Math.min(900, screen.getHeight()));
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
        stage.setMinWidth(stage.getWidth());
        stage.setMinHeight(stage.getHeight());
        after(2, () -> {
            stage.setMinWidth(Math.min(1000, stage.getMinWidth()));
            stage.setMinHeight(Math.min(560, stage.getMinHeight()));
        });
    }

    private static void after(double seconds, Runnable action) {
        PauseTransition pause = new PauseTransition(Duration.seconds(seconds));
        pause.setOnFinished(event -> action.run());
        pause.play();
    }

    @Override
    public void stop() {
        scribe.finish();
    }

    @Override
    public void start(Stage stage) {
        started = true;
        CompletableFuture<Void> fonts =
                CompletableFuture.runAsync(NoticeDeskApp::loadFonts, work -> new Thread(work, "fonts").start());
        AppFolders folders = AppFolders.ofThisSystem();
        Settings settings = new Settings(folders, scribe);
        // Before the first control, which would otherwise load JavaFX's stock theme for nothing.
        setUserAgentStylesheet(Desk.themeIn(settings).stylesheet());
        fonts.join();
        size(stage);
        FilePicker picker = new SystemFilePicker(
                stage, settings.recentFiles().stream().findFirst().orElse(null));
        EditorWindow window =
                new EditorWindow(stage, folders, settings, scribe, picker, Clock.system(ZoneId.systemDefault()));
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, fault) -> Platform.runLater(() -> window.reportFault(fault)));
        // Scaling the icon can wait until the window is usable.
        after(0.5, () -> stage.getIcons().add(new Image(Resources.open("ui/icon.png"))));
        after(5, ClassArchive::renewIfStale);
        stage.show();
        if (System.getenv("NOTICEDESK_EXIT_WHEN_SHOWN") != null) {
            exitWhenShown(); // for the benchmark, and for the installer's list of the classes that a start needs
        }
        window.guardian().offerRecovery();
        getParameters().getRaw().stream().findFirst().map(Path::of).ifPresent(window::open);
    }
}
