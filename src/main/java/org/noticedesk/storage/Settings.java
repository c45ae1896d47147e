package org.noticedesk.storage;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.noticedesk.text.Refusal;

/** The user's preferences. They are a convenience, so no trouble with their file ever stops the editor. */
public final class Settings {
    private static final String VERSION_KEY = "settings.format";
    private static final String RECENT = "recent.";
    private static final int MOST_RECENT = 8;

    /** The names under which the settings are stored. */
    public enum Name {
        LANGUAGE("language"),
        THEME("theme"),
        TEXT_SIZE("text.size"),
        SENDER("sender.administration"),
        EMAIL("sender.email"),
        RECORDS("records.folder"),
        SHOW_KEYS("show.keys"),
        USABLE_FIELDS("usable.fields");

        private final String key;

        Name(String key) {
            this.key = key;
        }
    }

    private final Path file;
    private final Properties values = new Properties();

    private final Executor writer;

    public Settings(AppFolders folders) {
        this(folders, Runnable::run);
    }

    /** A change holds at once, and is stored by the writer. */
    public Settings(AppFolders folders, Executor writer) {
        this.file = folders.settings().resolve("settings.properties");
        this.writer = writer;
        values.putAll(stored());
    }

    Path folder() {
        return requireNonNull(file.getParent());
    }

    public String get(Name name) {
        return values.getProperty(name.key, "");
    }

    public void set(Name name, String value) {
        if (!get(name).equals(value)) {
            change(settings -> settings.setProperty(name.key, value));
        }
    }

    public List<Path> recentFiles() {
        return recentIn(values);
    }

    private static List<Path> recentIn(Properties values) {
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < MOST_RECENT && values.containsKey(RECENT + i); i++) {
            try {
                files.add(Path.of(values.getProperty(RECENT + i)));
            } catch (InvalidPathException e) {
                // One damaged entry must not hide the others.
            }
        }
        return files;
    }

    public void addRecent(Path path) {
        change(settings -> {
            List<Path> files = Stream.concat(Stream.of(path.toAbsolutePath().normalize()), recentIn(settings).stream())
                    .distinct()
                    .limit(MOST_RECENT)
                    .toList();
            for (int i = 0; i < files.size(); i++) {
                settings.setProperty(RECENT + i, files.get(i).toString());
            }
        });
    }

    /** The file is changed as it then is, so that what another running editor has stored stays. */
    private void change(Consumer<Properties> change) {
        change.accept(values);
        writer.execute(() -> {
            Properties stored = stored();
            change.accept(stored);
            stored.forEach(values::putIfAbsent);
            store(stored);
        });
    }

    private Properties stored() {
        Properties stored = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            stored.load(in);
        } catch (IOException | IllegalArgumentException e) {
            // Absent or damaged: what this editor has serves.
            stored.putAll(values);
        }
        return stored;
    }

    private void store(Properties settings) {
        settings.putIfAbsent(VERSION_KEY, "1");
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            settings.store(bytes, "Notice Desk");
            Disk.makeFolder(folder());
            new SafeWriter().write(file, bytes.toByteArray());
        } catch (IOException | Refusal e) {
            // They still hold until the editor is closed.
        }
    }
}
