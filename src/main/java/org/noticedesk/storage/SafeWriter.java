package org.noticedesk.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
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
import java.util.function.Consumer;
import org.noticedesk.text.Refusal;

/** Replaces a file so that it is either the old one or the new one, whatever happens: write beside, force, rename. */
public class SafeWriter {

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public final void write(Path target, byte[] bytes) {
        write(Map.of(target, bytes));
    }

    /** Writes all the files beside their targets before it replaces any. */
    public final void write(Map<Path, byte[]> files) {
        Map<Path, Content> contents = new LinkedHashMap<>();
        files.forEach((target, bytes) -> contents.put(target, out -> out.write(bytes)));
        writeAll(contents);
    }

    /** For content that is too large to hold. */
    public final void stream(Path target, Consumer<PrintStream> content) {
        writeAll(Map.of(target, out -> {
            // A PrintStream would swallow the cause of a failure.
            PrintStream printer = new PrintStream(out, false, UTF_8) {
                @Override
                public void write(byte[] bytes, int from, int count) {
                    try {
                        this.out.write(bytes, from, count);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }
            };
            try {
                content.accept(printer);
            } catch (UncheckedIOException e) {
                throw requireNonNull(e.getCause());
            }
        }));
    }

    private void writeAll(Map<Path, Content> files) {
        Map<Path, Path> prepared = new LinkedHashMap<>();
        Path current = Path.of("");
        try {
            for (Map.Entry<Path, Content> file : files.entrySet()) {
                current = file.getKey();
                prepare(current, file.getValue(), prepared);
            }
            for (Map.Entry<Path, Path> ready : prepared.entrySet()) {
                current = ready.getValue();
                // A save that was given up while its disk stalled must not land on a later one.
                if (Thread.currentThread().isInterrupted()) {
                    throw new InterruptedIOException();
                }
                replace(ready.getKey(), current);
            }
        } catch (IOException e) {
            throw new Refusal("file.cannotWrite", current, Disk.cause(e));
        } finally {
            prepared.keySet().forEach(SafeWriter::discard);
        }
    }

    private void replace(Path beside, Path target) throws IOException {
        try {
            if (Files.exists(target) && !canStandIn(beside, target)) {
                overwrite(beside, target);
            } else {
                renamePatiently(beside, target);
            }
        } catch (FileSystemException e) {
            if (!Patience.mayBeHeld(e)) {
                throw e;
            }
            throw new Refusal("file.held", target, Disk.cause(e), Patience.holderOf(target));
        }
    }

    private void prepare(Path given, Content content, Map<Path, Path> prepared) throws IOException {
        if (FileNames.isSink(given)) {
            return;
        }
        boolean exists = Files.exists(given);
        if (exists && !Files.isRegularFile(given)) {
            // A device or a pipe must not be replaced, and a folder fails here.
            try (OutputStream out = Files.newOutputStream(given)) {
                content.writeTo(out);
            }
            return;
        }
        Path target = exists ? given.toRealPath() : given.toAbsolutePath();
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path beside = target.resolveSibling(
                ".noticedesk-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        prepared.put(beside, target);
        if (exists) {
            FileTraits.createLike(target, beside);
        } else {
            Files.createFile(beside);
        }
        try (FileChannel channel = Patience.whileHeld(
                () -> FileChannel.open(beside, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING))) {
            content.writeTo(into(channel));
            channel.force(true);
        }
    }

    private OutputStream into(FileChannel channel) {
        return new OutputStream() {
            @Override
            public void write(int one) throws IOException {
                write(new byte[] {(byte) one});
            }

            @Override
            public void write(byte[] bytes, int from, int count) throws IOException {
                fill(channel, ByteBuffer.wrap(bytes, from, count));
            }
        };
    }

    boolean canStandIn(Path beside, Path target) {
        return FileTraits.haveSameOwners(beside, target);
    }

    /**
     * A colleague's file stays theirs only if it is written in place. Until that is done, a whole copy stands by.
     */
    private void overwrite(Path beside, Path target) throws IOException {
        Path spare = target.resolveSibling(Disk.name(target) + Disk.stem(Disk.name(beside)) + ".saving");
        try (FileChannel channel = Patience.whileHeld(() -> FileChannel.open(target, StandardOpenOption.WRITE))) {
            renamePatiently(beside, spare);
            try {
                channel.truncate(Files.copy(spare, into(channel)));
                channel.force(true);
            } catch (IOException e) {
                throw new Refusal("file.halfWritten", target, Disk.cause(e), spare);
            }
        }
        discard(spare);
    }

    private void renamePatiently(Path from, Path to) throws IOException {
        Patience.whileHeld(() -> {
            rename(from, to);
            return to;
        });
    }

    void fill(FileChannel channel, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    void rename(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }

    static void discard(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            // A left-over file does no harm, and the failure that matters is reported.
        }
    }
}
