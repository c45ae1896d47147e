package org.noticedesk.ui;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.noticedesk.ui.kit.Daemons;

/** Writes the settings and the log in their order, so that a slow or roaming profile never holds up the window. */
final class Scribe implements Executor {
    private static final int CLOSING_SECONDS = 3;

    private final ExecutorService writer = Executors.newSingleThreadExecutor(Daemons.named("scribe"));

    @Override
    public void execute(Runnable writing) {
        writer.execute(writing);
    }

    /** Lets what is waiting be written, but does not wait long for a disk that has stalled. */
    void finish() {
        CompletableFuture.runAsync(() -> {}, writer)
                .completeOnTimeout(null, CLOSING_SECONDS, TimeUnit.SECONDS)
                .join();
    }
}
