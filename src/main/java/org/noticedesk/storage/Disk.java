package org.noticedesk.storage;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.noticedesk.syntax.Limits;
import org.noticedesk.text.Message;
import org.noticedesk.text.Refusal;

/** Reads whole files within the limits, and puts what goes wrong into plain words. */
public final class Disk {
    private Disk() {}

    public static Path path(String name) {
        try {
            Path path = Path.of(name);
            if (FileNames.IS_WINDOWS && FileNames.isDevice(name(path)) && !FileNames.isSink(path)) {
                throw new Refusal("file.device", name(path));
            }
            return path;
        } catch (InvalidPathException e) {
            throw new Refusal("file.badName");
        }
    }

    public static byte[] read(Path path) {
        if (Files.isDirectory(path)) {
            throw new Refusal("file.folder");
        }
        // Elsewhere a file cannot be held, and waiting would only slow a folder of unreadable ones.
        try (InputStream in = FileNames.IS_WINDOWS
                ? Patience.whileHeld(() -> Files.newInputStream(path))
                : Files.newInputStream(path)) {
            long size = Files.size(path);
            if (size > Limits.FILE_BYTES) {
                throw new Refusal("file.tooLarge", Limits.FILE_MEGABYTES);
            }
            // A pipe has no size, and may have no end.
            byte[] bytes = size > 0 ? Files.readAllBytes(path) : in.readNBytes(Limits.FILE_BYTES + 1);
            if (bytes.length > Limits.FILE_BYTES) {
                throw new Refusal("file.tooLarge", Limits.FILE_MEGABYTES);
            }
            return bytes;
        } catch (IOException e) {
            throw new Refusal("file.cannotRead", cause(e));
        }
    }

    public static void makeFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new Refusal("file.cannotWrite", folder, cause(e));
        }
    }

    static Object cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return Message.of("file.absent");
        }
        if (e instanceof AccessDeniedException) {
            return Message.of("file.denied");
        }
        String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        return requireNonNullElse(reason, e.getClass().getSimpleName());
    }

    public static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }

    public static String name(Path path) {
        return Objects.toString(path.getFileName(), path.toString());
    }

    /** A file's name without its extension. */
    public static String stem(String name) {
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
