package org.noticedesk.ui;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.noticedesk.storage.Disk;
import org.noticedesk.ui.kit.Daemons;

/** The archive that speeds the start holds only where it was made, so a folder that was moved makes it again. */
final class ClassArchive {
    private ClassArchive() {}

    static void renewIfStale() {
        String launcher = System.getProperty("jpackage.app-path");
        if (launcher != null && !System.getProperty("java.vm.info", "").contains("sharing")) {
            Daemons.named("class-archive")
                    .newThread(() -> renew(Path.of(launcher)))
                    .start();
        }
    }

    private static void renew(Path launcher) {
        Path maker = launcher.resolveSibling(
                Disk.name(launcher).endsWith(".exe") ? "noticedesk-prepare.exe" : "noticedesk-prepare");
        try {
            if (Files.isWritable(requireNonNull(maker.getParent())) && Files.exists(maker)) {
                ProcessBuilder process = new ProcessBuilder(maker.toString())
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD);
                // On Linux this would tell the maker to take our launcher's options for its own.
                process.environment().remove("_JPACKAGE_LAUNCHER");
                process.start();
            }
        } catch (IOException e) {
            // The start is slower, no more.
        }
    }
}
