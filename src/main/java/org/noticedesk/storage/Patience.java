package org.noticedesk.storage;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.noticedesk.text.Message;

/** On Windows a virus scanner, an indexer or a sync program often holds a file for a moment. */
final class Patience {
    private static final int TRIES = 7;

    interface Attempt<T> {
        T make() throws IOException;
    }

    private Patience() {}

    /** Gives up after little more than a second. */
    static <T> T whileHeld(Attempt<T> attempt) throws IOException {
        for (int count = 1; ; count++) {
            try {
                return attempt.make();
            } catch (FileSystemException e) {
                if (count == TRIES || !mayBeHeld(e)) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10L << count));
            }
        }
    }

    /** Windows refuses a held file as denied, or with a reason for which Java has no class. */
    static boolean mayBeHeld(IOException e) {
        return e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
    }

    /** Office programs leave a note beside the files that they have open. */
    static Message holderOf(Path file) {
        String name = Disk.name(file);
        if (Files.exists(file.resolveSibling("~$" + name))) {
            return Message.of("file.heldBy", "Microsoft Office");
        }
        return Files.exists(file.resolveSibling(".~lock." + name + "#"))
                ? Message.of("file.heldBy", "LibreOffice")
                : Message.of("file.heldByAny");
    }
}
