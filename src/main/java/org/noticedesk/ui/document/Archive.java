package org.noticedesk.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.noticedesk.records.Records;
import org.noticedesk.storage.Disk;
import org.noticedesk.storage.RecordsFolder;
import org.noticedesk.storage.Settings;
import org.noticedesk.text.Message;
import org.noticedesk.text.Refusal;
import org.noticedesk.ui.kit.Daemons;
import org.noticedesk.ui.kit.Jobs;

/** The user's records as the window knows them. Each reading has a thread of its own, since it may never return. */
public final class Archive {
    private static final Duration PATIENCE = Duration.seconds(5);

    /**
     * The outcome of the latest reading.
     *
     * @param openFile the file that the window had open
     * @param ownName that file's name among the records, if it is one of them
     * @param obstacle why there are no records
     * @param isFirstReading whether the only obstacle is that the folder has not been read yet
     */
    public record View(
            RecordsFolder.@Nullable Contents contents,
            @Nullable Path openFile,
            @Nullable String ownName,
            @Nullable Message obstacle,
            boolean isFirstReading) {
        static final View NONE = new View(null, null, null, null);

        public View(
                RecordsFolder.@Nullable Contents contents,
                @Nullable Path openFile,
                @Nullable String ownName,
                @Nullable Message obstacle) {
            this(contents, openFile, ownName, obstacle, false);
        }

        static View lacking(Message obstacle) {
            return new View(null, null, null, obstacle);
        }
    }

    private final Settings settings;
    private final Jobs jobs;
    private final Abroad abroad;
    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.NONE);
    private @Nullable RecordsFolder folder;
    private @Nullable RecordsFolder beingRead;
    private @Nullable Path openFile;
    private boolean readAgain;
    private boolean sample;

    public Archive(Settings settings, Jobs jobs) {
        this.settings = settings;
        this.jobs = jobs;
        this.abroad = new Abroad(settings);
    }

    /** The other administrations' stations, as the records are one's own. */
    public Abroad abroad() {
        return abroad;
    }

    /** Takes up the folder of the settings, if there is one. */
    public void resume() {
        String stored = settings.get(Settings.Name.RECORDS);
        try {
            use(stored.isEmpty() ? null : Disk.path(stored), false);
        } catch (Refusal badName) {
            view.set(View.lacking(Message.of("records.missing", stored)));
        }
    }

    /** No folder ends the use of records. */
    public void choose(@Nullable Path chosen) {
        settings.set(
                Settings.Name.RECORDS,
                chosen == null ? "" : chosen.toAbsolutePath().toString());
        use(chosen, false);
    }

    /** The sample is used until the editor is closed, and leaves the user's own choice as it is. */
    public void trySample(Path sampleFolder) {
        use(sampleFolder, true);
    }

    private void use(@Nullable Path root, boolean isSample) {
        folder = root == null ? null : new RecordsFolder(root, null);
        sample = isSample;
        view.set(root == null ? View.NONE : new View(null, null, null, Message.of("ui.records.reading", root), true));
        refresh();
    }

    public boolean isSample() {
        return sample;
    }

    public @Nullable RecordsFolder folder() {
        return folder;
    }

    /** For a job that is about to write a file: refuses one that was sent. */
    public Consumer<Path> guard() {
        RecordsFolder known = folder;
        return known == null ? file -> {} : known::requireReplaceable;
    }

    public ReadOnlyObjectProperty<View> view() {
        return view;
    }

    public @Nullable Records records() {
        RecordsFolder.Contents contents = view.get().contents;
        return contents == null ? null : contents.records();
    }

    public List<Message> problems() {
        RecordsFolder.Contents contents = view.get().contents;
        return contents == null ? List.of() : contents.problems();
    }

    /** Notes the window's file, which may itself be one of the records. */
    void noteOpen(@Nullable Path file) {
        if (!Objects.equals(file, openFile)) {
            openFile = file;
            refresh();
        }
    }

    /** Reads what has changed, also by a colleague's hand. */
    public void refresh() {
        RecordsFolder wanted = folder;
        readAgain = wanted != null && wanted.equals(beingRead);
        if (wanted != null && !readAgain) {
            beingRead = wanted;
            new FolderReading(wanted, openFile).start();
        }
    }

    private final class FolderReading {
        private final RecordsFolder read;
        private final @Nullable Path file;
        private final PauseTransition patience = new PauseTransition(PATIENCE);
        private boolean awaited = true;

        FolderReading(RecordsFolder read, @Nullable Path file) {
            this.read = read;
            this.file = file;
        }

        void start() {
            jobs.countBackground(1);
            patience.setOnFinished(event -> show(View.lacking(Message.of("ui.records.stalled", read.root()))));
            patience.play();
            Daemons.named("records")
                    .newThread(() -> {
                        View outcome = attempt();
                        Platform.runLater(() -> end(outcome));
                    })
                    .start();
        }

        private View attempt() {
            try {
                return new View(read.read(), file, file == null ? null : read.nameOf(file), null);
            } catch (Refusal refusal) {
                return View.lacking(refusal.reason());
            } catch (OutOfMemoryError e) {
                return View.lacking(Message.of("file.named", read.root(), Message.of("file.memory")));
            }
        }

        private void end(View outcome) {
            patience.stop();
            boolean isLatest = read.equals(beingRead);
            beingRead = isLatest ? null : beingRead;
            show(outcome);
            if (isLatest && readAgain) {
                refresh();
            }
        }

        private void show(View outcome) {
            jobs.countBackground(awaited ? -1 : 0);
            awaited = false;
            if (read.equals(folder) && !outcome.equals(view.get())) {
                view.set(outcome);
            }
        }
    }
}
