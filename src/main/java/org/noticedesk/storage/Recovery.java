package org.noticedesk.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.noticedesk.text.Refusal;

/**
 * One editor's copy of its unsaved work. The editor holds a lock while it runs, so a copy whose lock is free was left
 * by a crash.
 */
public final class Recovery implements AutoCloseable {
    private static final String FORMAT = "NOTICE-DESK-RECOVERY 1\n";
    private static final String COPY = ".copy";
    private static final String LOCK = ".lock";

    /** Work that an editor left behind. */
    public record Orphan(Path file, String name, Instant time) {
        public byte[] content() {
            try {
                byte[] bytes = Files.readAllBytes(file);
                int start = new String(bytes, ISO_8859_1).indexOf('\n', FORMAT.length()) + 1;
                return Arrays.copyOfRange(bytes, start, bytes.length);
            } catch (IOException e) {
                throw new Refusal("file.cannotRead", Disk.cause(e));
            }
        }

        public void discard() {
            SafeWriter.discard(file);
            SafeWriter.discard(lockOf(file));
        }
    }

    private final Path folder;
    private final Path copy;
    private @Nullable FileChannel lock;

    public Recovery(AppFolders folders) {
        folder = folders.state().resolve("recovery");
        copy = folder.resolve(Long.toHexString(ThreadLocalRandom.current().nextLong()) + COPY);
    }

    public synchronized void keep(String name, byte[] content) {
        Disk.makeFolder(folder);
        try {
            if (lock == null) {
                lock = FileChannel.open(lockOf(copy), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                lock.lock();
            }
        } catch (IOException e) {
            throw new Refusal("file.cannotWrite", folder, Disk.cause(e));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes((FORMAT + name.replaceAll("\\R", " ") + "\n").getBytes(UTF_8));
        bytes.writeBytes(content);
        new SafeWriter().write(copy, bytes.toByteArray());
    }

    public synchronized void clear() {
        SafeWriter.discard(copy);
    }

    /** Newest first. A copy in a format of a later release is left alone. */
    public List<Orphan> orphans() {
        List<Orphan> orphans = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                if (file.toString().endsWith(COPY) && !file.equals(copy)) {
                    orphan(file).ifPresent(orphans::add);
                }
            }
        } catch (IOException e) {
            return List.of();
        }
        orphans.sort(Comparator.comparing(Orphan::time).reversed());
        return orphans;
    }

    private static Optional<Orphan> orphan(Path file) {
        try (FileChannel channel = FileChannel.open(lockOf(file), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(4096), UTF_8);
            if (channel.tryLock() == null || !start.startsWith(FORMAT)) {
                return Optional.empty();
            }
            String name = start.substring(FORMAT.length()).lines().findFirst().orElse("");
            return Optional.of(
                    new Orphan(file, name, Files.getLastModifiedTime(file).toInstant()));
        } catch (IOException | OverlappingFileLockException e) {
            return Optional.empty();
        }
    }

    private static Path lockOf(Path copy) {
        return copy.resolveSibling(Disk.stem(Disk.name(copy)) + LOCK);
    }

    /** Lets go of the lock. A copy that was not cleared is then offered at the next start. */
    @Override
    public synchronized void close() {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            // The system frees the lock when the process ends.
        }
        lock = null;
        SafeWriter.discard(lockOf(copy));
    }
}
