package org.noticedesk.ui.kit;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks the user for a file. The system's dialogs cannot be driven in tests, so they stand behind this. */
public interface FilePicker {
    Optional<Path> open(String title, String... extensions);

    Optional<Path> save(String title, String suggestedName);

    Optional<Path> folder(String title);

    /** The next dialog is to open in this file's folder. */
    default void startNear(Path file) {}

    /** No dialog for saving is to open in this folder. */
    default void avoid(@Nullable Path folder) {}
}
