package org.noticedesk.ui;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

public final class NoticeDeskApp {
    public static void run(@Nullable Path file, boolean l) {}
}
