package org.noticedesk.ui.document;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Checker;
import org.noticedesk.check.Report;
import org.noticedesk.records.Annotations;
import org.noticedesk.records.Envelope;
import org.noticedesk.records.Records;
import org.noticedesk.records.SentFile;
import org.noticedesk.text.Progress;
import org.noticedesk.ui.kit.Latest;

/** Keeps the document's findings in step with the records, in the background. */
public final class RecordsCheck {
    /**
     * What a file is checked against.
     *
     * @param own its own place among the records, if it has one
     */
    public record Basis(@Nullable Records records, @Nullable Envelope own, LocalDate today) {
        public Report check(Report earlier, Progress progress) {
            return checker().check(earlier.file(), earlier, progress);
        }

        private Checker checker() {
            if (records == null) {
                return Checker.STANDARD;
            }
            return own == null ? Checker.forSending(records, today) : Checker.against(records.before(own), today);
        }
    }

    private final Desk desk;
    private final Session session;
    private final Latest checks;
    private @Nullable Basis done;
    private @Nullable Checker doneBy;

    public RecordsCheck(Desk desk, Session session) {
        this.desk = desk;
        this.session = session;
        this.checks = new Latest(desk.jobs());
        desk.archive().view().addListener((property, old, now) -> follow());
    }

    public static Basis basisOf(Desk desk, Session session) {
        Archive.View view = desk.archive().view().get();
        Records records = desk.archive().records();
        Path origin = session.origin();
        // Until it is known whether the open file is one of the records, it might be held against itself.
        if (records == null || (origin != null && !origin.equals(view.openFile()))) {
            return new Basis(null, null, desk.today());
        }
        String name = origin != null && view.ownName() != null ? view.ownName() : session.recordedAs();
        Envelope own = name == null || records.annotations().roleOf(name) == Annotations.Role.DRAFT
                ? null
                : records.files().stream()
                        .map(SentFile::envelope)
                        .filter(file -> file.name().equals(name))
                        .findFirst()
                        .orElse(null);
        return new Basis(records, own, desk.today());
    }

    /** To be called at each change of the document. */
    public void follow() {
        checks.cancel();
        if (!session.isOpen().get()) {
            return;
        }
        desk.archive().noteOpen(session.origin());
        session.noteSent(isSent());
        Report report = desk.document().report();
        Basis basis = basisOf(desk, session);
        boolean isCurrent = basis.records == null
                ? report.checker().equals(Checker.STANDARD)
                : basis.equals(done) && report.checker().equals(doneBy);
        if (!isCurrent) {
            checks.requestAfterTyping(
                    progress -> basis.check(report, progress),
                    checked -> {
                        done = basis;
                        doneBy = checked.checker();
                        desk.document().rechecked(checked);
                    },
                    refusal -> desk.sheets().toast(refusal.getMessage()));
        }
    }

    private boolean isSent() {
        Archive.View view = desk.archive().view().get();
        Records records = desk.archive().records();
        String name =
                session.origin() != null && Objects.equals(session.origin(), view.openFile()) ? view.ownName() : null;
        return name != null && records != null && records.annotations().roleOf(name) != Annotations.Role.DRAFT;
    }
}
