package org.noticedesk.check;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.NoticeFile;

/**
 * Checks a large file from its end on another core. It keeps only the notices without findings, since how many of the others
 * are listed depends on all before them.
 */
final class Forerunner extends Thread {
    private static final int LEAST_NOTICES = 2000;
    private static final int MOST_TROUBLED = 200;

    private final Checker checker;
    private final NoticeFile file;
    private final AtomicReferenceArray<Checker.@Nullable Checked> clean;
    private volatile int reached;

    private Forerunner(Checker checker, NoticeFile file) {
        super("forerunner");
        setDaemon(true);
        this.checker = checker;
        this.file = file;
        this.clean = new AtomicReferenceArray<>(file.size());
    }

    /** Null where it would not pay. */
    static @Nullable Forerunner started(Checker checker, NoticeFile file) {
        if (file.size() < LEAST_NOTICES || Runtime.getRuntime().availableProcessors() < 2) {
            return null;
        }
        Forerunner forerunner = new Forerunner(checker, file);
        forerunner.start();
        return forerunner;
    }

    @Override
    public void run() {
        // What is not to be listed needs no suggestions.
        Findings.Allowance none = new Findings.Allowance(0, 0, false);
        int troubled = 0;
        try {
            for (int index = file.size() - 1; index > reached && troubled < MOST_TROUBLED; index--) {
                Checker.Checked checked = checker.check(file, index, none, null);
                if (checked.findings().errors() + checked.findings().warnings() == 0) {
                    clean.set(index, checked);
                } else {
                    troubled++;
                }
            }
        } catch (OutOfMemoryError e) {
            // The check itself will meet it too, and say so.
        }
    }

    /** The check has come so far, and takes the result if there is one. */
    Checker.@Nullable Checked take(int index) {
        reached = index;
        return clean.get(index);
    }
}
