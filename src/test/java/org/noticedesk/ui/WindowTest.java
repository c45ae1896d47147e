package org.noticedesk.ui;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an editor of its own, at the welcome view. */
abstract class WindowTest {
    @TempDir
    Path home;

    Pilot user;

    @BeforeEach
    void start() {
        user = new Pilot(home);
    }

    @AfterEach
    void stop() {
        user.close();
    }
}
