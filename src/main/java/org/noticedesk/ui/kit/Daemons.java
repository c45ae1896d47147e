package org.noticedesk.ui.kit;

import java.util.concurrent.ThreadFactory;

/** Threads for the window's background work, which must not keep the program alive once it is closed. */
public final class Daemons {
    private Daemons() {}

    public static ThreadFactory named(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
