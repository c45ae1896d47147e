package org.noticedesk.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.noticedesk.text.Refusal;

/** Replaces a file so that it is either the old one or the new one, whatever happens: write beside, force, rename. */
public class SafeWriter {
    private static final int RENAME_TRIES = 6;

    public final void write(Path target, byte[] bytes) {
        write(Map.of(target, bytes));
    }

    /** Writes all the files beside their targets before it replaces any. */
    public final void write(Map<Path, byte[]> files) {
        Map<Path, Path> prepared = new LinkedHashMap<>();
        Path current = Path.of("");
        try {
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                current = file.getKey();
                prepare(current, file.getValue(), prepared);
            }
            for (Map.Entry<Path, Path> ready : prepared.entrySet()) {
                current = ready.getValue();
                renamePatiently(ready.getKey(), current);
            }
        } catch (IOException e) {
            throw new Refusal("file.cannotWrite", current, Disk.cause(e));
        } finally {
            prepared.keySet().forEach(SafeWriter::discard);
        }
    }

    private void prepare(Path given, byte[] bytes, Map<Path, Path> prepared) throws IOException {
        boolean exists = Files.exists(given);
        if (exists && !Files.isRegularFile(given)) {
            Files.write(given, bytes); // a device or a pipe must not be replaced, and a folder fails here
            return;
        }
        Path target = exists ? given.toRealPath() : given.toAbsolutePath();
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path beside = target.resolveSibling(
                ".noticedesk-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try (FileChannel channel = FileChannel.open(beside, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            prepared.put(beside, target);
            if (exists) {
                copyPermissions(target, beside);
            }
            fill(channel, ByteBuffer.wrap(bytes));
            channel.force(true);
        }
    }

    private static void copyPermissions(Path from, Path to) {
        try {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        } catch (IOException | UnsupportedOperationException e) {
            // Windows and memory sticks have none to copy.
        }
    }

    /** On Windows a virus scanner or an indexer often holds a new file for a moment. */
    private void renamePatiently(Path from, Path to) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                rename(from, to);
                return;
            } catch (FileSystemException e) {
                if (attempt == RENAME_TRIES) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10L << attempt));
            }
        }
    }

    void fill(FileChannel channel, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    void rename(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    static void discard(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            // A left-over file does no harm, and the failure that matters is reported.
        }
    }
}
