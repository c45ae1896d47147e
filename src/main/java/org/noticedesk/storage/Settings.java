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

    public Settings(AppFolders folders) {
        this.file = folders.settings().resolve("settings.properties");
        reload();
    }

    Path folder() {
        return requireNonNull(file.getParent());
    }

    public String get(Name name) {
        return values.getProperty(name.key, "");
    }

    public void set(Name name, String value) {
        if (!get(name).equals(value)) {
            reload();
            values.setProperty(name.key, value);
            store();
        }
    }

    public List<Path> recentFiles() {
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
        reload();
        List<Path> files = Stream.concat(Stream.of(path.toAbsolutePath().normalize()), recentFiles().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList();
        for (int i = 0; i < files.size(); i++) {
            values.setProperty(RECENT + i, files.get(i).toString());
        }
        store();
    }

    /** Takes in what another running editor has stored meanwhile. */
    private void reload() {
        try (InputStream in = Files.newInputStream(file)) {
            values.load(in);
        } catch (IOException | IllegalArgumentException e) {
            // Absent or damaged: the defaults serve.
        }
    }

    private void store() {
        values.putIfAbsent(VERSION_KEY, "1");
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            values.store(bytes, "Notice Desk");
            Disk.makeFolder(folder());
            new SafeWriter().write(file, bytes.toByteArray());
        } catch (IOException | Refusal e) {
            // They still hold until the editor is closed.
        }
    }
}
