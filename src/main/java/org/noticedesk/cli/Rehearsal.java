package org.noticedesk.cli;

import java.util.List;
import org.noticedesk.check.Checker;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.text.Resources;

/** While a large file is read, checks two samples on another core, which loads the rules and the map. */
final class Rehearsal extends Thread {
    private static final int LEAST_BYTES = 1_000_000;

    private Rehearsal() {
        super("rehearsal");
        setDaemon(true);
    }

    static void startFor(byte[] file) {
        if (file.length >= LEAST_BYTES) {
            // The tables refer to each other, so only one thread may load them.
            NoticeFile.read(new byte[0]);
            new Rehearsal().start();
        }
    }

    @Override
    public void run() {
        for (String sample : List.of("t04-augmented", "t03-directional")) {
            Checker.STANDARD.check(NoticeFile.read(Resources.bytes("samples/" + sample + ".txt")));
        }
    }
}
