package org.noticedesk.ui.document;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.util.Duration;
import org.noticedesk.check.Checker;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.storage.AppFolders;
import org.noticedesk.storage.Recovery;
import org.noticedesk.text.Refusal;
import org.noticedesk.ui.kit.Latest;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;

/** Every two seconds, copies unsaved work aside and looks whether another program has changed the file. */
public final class Guardian implements AutoCloseable {
    private static final int SECONDS = 2;

    private final Desk desk;
    private final Session session;
    private final Recovery recovery;
    private final Timeline timer = new Timeline(new KeyFrame(Duration.seconds(SECONDS), event -> look()));
    private final Autosave autosave;
    private final FileWatch watch;
    private boolean warned;

    public Guardian(Desk desk, Session session, AppFolders folders) {
        this.desk = desk;
        this.session = session;
        this.recovery = new Recovery(folders);
        this.autosave = new Autosave(recovery, this::warnOnce);
        this.watch = new FileWatch(desk, session);
        timer.setCycleCount(Animation.INDEFINITE);
        timer.play();
    }

    /** Does one round now. Neither half waits for the other. */
    public void look() {
        autosave.keep(
                session.name(),
                session.hasUnsavedWork() ? desk.document().file().tree() : null);
        watch.look();
    }

    private void warnOnce(Refusal refusal) {
        if (!warned) {
            warned = true;
            desk.sheets().toast(Ui.text("recovery.failed", refusal.reason()));
        }
    }

    /** Offers the newest work that a crash left behind; any other is offered once that is dealt with. */
    public void offerRecovery() {
        offerAfter(() -> {});
    }

    private void offerAfter(Runnable discarding) {
        new Latest(desk.jobs())
                .request(
                        progress -> {
                            discarding.run();
                            return recovery.orphans();
                        },
                        this::offer,
                        this::warnOnce);
    }

    private void offer(List<Recovery.Orphan> orphans) {
        orphans.stream().findFirst().ifPresent(orphan -> {
            String time = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT)
                    .format(orphan.time().atZone(desk.clock().getZone()));
            Sheet sheet = new Sheet(Ui.text("recovery.title"), Ui.label(Ui.text("recovery.text", orphan.name(), time)))
                    .dismiss("recovery.later");
            sheet.action("recovery.discard", () -> offerAfter(orphan::discard));
            sheet.main("recovery.restore", () -> session.confirmLeaving(() -> restore(orphan)));
            desk.sheets().show(sheet);
        });
    }

    /** The user's file is not touched. */
    private void restore(Recovery.Orphan orphan) {
        desk.jobs()
                .run(
                        Ui.text("opening", orphan.name()),
                        progress -> Checker.STANDARD.check(NoticeFile.read(orphan.content()), null, progress),
                        report -> {
                            session.start(orphan.name(), report, false);
                            autosave.adopt(orphan, report.file().tree());
                        });
    }

    /** Ends in order: the user has saved the work or given it up. */
    @Override
    public void close() {
        timer.stop();
        autosave.close();
    }
}
