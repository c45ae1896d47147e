package org.noticedesk.ui.document;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Checker;
import org.noticedesk.check.Report;
import org.noticedesk.check.Rule;
import org.noticedesk.exchange.Opened;
import org.noticedesk.model.Edits;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Key;
import org.noticedesk.storage.Disk;
import org.noticedesk.storage.DiskState;
import org.noticedesk.storage.SafeWriter;
import org.noticedesk.storage.Settings;
import org.noticedesk.syntax.Encoding;
import org.noticedesk.syntax.Tree;
import org.noticedesk.text.Progress;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;

/** Ties the document to its file: opening, saving, and the question before work would be lost. */
public final class Session {
    /** A file as read and checked, with what it was on disk. */
    record Loaded(Report report, boolean converted, DiskState state) {
        static Loaded from(Path path, @Nullable Charset encoding, Progress progress) {
            byte[] bytes = Disk.read(path);
            Opened opened = Opened.of(bytes, encoding, progress);
            return new Loaded(
                    Checker.STANDARD.check(opened.file(), null, progress),
                    opened.converted(),
                    new DiskState(path, bytes));
        }
    }

    private final Desk desk;
    private final Document document;
    private final BooleanProperty open = new SimpleBooleanProperty();
    private @Nullable Path path;
    private @Nullable DiskState state;

    /** The file that was opened, also where it is XML and therefore not the one to save to. */
    private @Nullable Path origin;

    private @Nullable Charset encoding;
    private String name = "";
    private boolean ownSender;
    private boolean gone;
    private boolean asking;

    /** The version that was last exported, which is safe in that file. */
    private @Nullable Tree exported;

    /** The version of which a copy was put among the records, and that copy's name. */
    private Map.@Nullable Entry<NoticeFile, String> recorded;

    public Session(Desk desk) {
        this.desk = desk;
        this.document = desk.document();
    }

    /** False while the welcome view shows. */
    public ReadOnlyBooleanProperty isOpen() {
        return open;
    }

    public String name() {
        return name;
    }

    public boolean hasUnsavedWork() {
        boolean isExported = exported != null
                && open.get()
                && exported.hasSameBytes(document.file().tree());
        return open.get() && (gone || document.isUnsaved()) && !isExported;
    }

    /** Once the file is gone, the window has the only copy. */
    void noteGone(boolean isGone) {
        if (gone != isGone) {
            gone = isGone;
            document.announce();
            if (gone) {
                desk.sheets().toast(Ui.text("gone", name));
            }
        }
    }

    @Nullable
    DiskState state() {
        return state;
    }

    @Nullable
    Path origin() {
        return origin;
    }

    public void noteRecorded(NoticeFile version, String name) {
        recorded = Map.entry(version, name);
    }

    /** Once it is edited, the file is a further sending, and its copy is on record like any other. */
    @Nullable
    String recordedAs() {
        return recorded != null && recorded.getKey().equals(document.file()) ? recorded.getValue() : null;
    }

    public void chooseAndOpen() {
        desk.picker().open(Ui.text("open.title"), "txt", "xml").ifPresent(this::open);
    }

    public void open(Path file) {
        open(file, null);
    }

    private void open(Path file, @Nullable Charset named) {
        confirmLeaving(() -> desk.jobs()
                .run(Ui.text("opening", Disk.name(file)), progress -> Loaded.from(file, named, progress), loaded -> {
                    desk.settings().addRecent(file);
                    desk.picker().startNear(file);
                    // XML is edited as key = value lines, and saving them over it would lose its layout and comments.
                    start(
                            loaded.converted ? Disk.stem(Disk.name(file)) + ".txt" : Disk.name(file),
                            loaded.report,
                            true);
                    path = loaded.converted ? null : file;
                    state = loaded.state;
                    origin = file;
                    encoding = named;
                    document.announce();
                    boolean looksScrambled = loaded.report.findings().stream()
                            .anyMatch(finding -> finding.rule() == Rule.SCRAMBLED_LETTERS);
                    if (named == null
                            && looksScrambled
                            && loaded.report.file().tree().encoding() == Encoding.SINGLE_BYTE) {
                        reopenWithEncoding();
                    }
                }));
    }

    public boolean canReopen() {
        return open.get() && origin != null;
    }

    public void reopenWithEncoding() {
        Path file = requireNonNull(origin);
        Report report = document.report();
        desk.jobs()
                .run(
                        Ui.text("opening", name),
                        progress -> EncodingChoice.Readings.of(Disk.read(file), report),
                        readings ->
                                EncodingChoice.show(desk, Disk.name(file), readings, charset -> open(file, charset)));
    }

    /** Reads another file beside the document. */
    public void read(String title, Consumer<NoticeFile> then) {
        desk.read(title, then);
    }

    /** Begins a document that has no file yet. One that could be had again, such as a sample, counts as saved. */
    public void start(String suggestedName, Report report, boolean isSaved) {
        path = null;
        state = null;
        origin = null;
        gone = false;
        encoding = null;
        exported = null;
        name = suggestedName;
        // The sender of a sample, or of a colleague's file, is not the one to offer next time.
        ownSender = !isSaved;
        desk.navigation().view().set(Navigation.View.FORM);
        desk.navigation().setStep(Step.STATION);
        desk.navigation().problemsOpen().set(report.file().size() > 0 && report.errors() + report.warnings() > 0);
        document.load(report, isSaved);
        open.set(true);
    }

    public void close() {
        confirmLeaving(this::leave);
    }

    /** Closes the file without a question, once {@link #confirmLeaving} has asked it. */
    public void leave() {
        path = null;
        state = null;
        open.set(false);
        document.load(blank(), true);
    }

    private static Report blank() {
        return Checker.STANDARD.check(NoticeFile.read(new byte[0]));
    }

    /** The file may have gone since it was last looked at, and one that does not answer may have too. */
    public void confirmLeaving(Runnable leave) {
        document.settle();
        DiskState onDisk = state;
        if (hasUnsavedWork() || onDisk == null) {
            askIfUnsaved(leave);
            return;
        }
        Consumer<Boolean> proceed = isGone -> {
            noteGone(isGone);
            askIfUnsaved(leave);
        };
        desk.jobs().run(Ui.text("lookingFor", name), progress -> onDisk.isGone(), proceed, () -> proceed.accept(true));
    }

    private void askIfUnsaved(Runnable leave) {
        if (!hasUnsavedWork()) {
            leave.run();
            return;
        }
        if (asking) {
            return;
        }
        asking = true;
        Sheet sheet = new Sheet(
                        Ui.text("unsaved.title", name),
                        Ui.label(gone ? Ui.text("gone", name) : Ui.text("unsaved.text")))
                .dismiss("cancel");
        sheet.action("unsaved.discard", leave);
        sheet.main("unsaved.save", () -> save(leave));
        desk.sheets().show(sheet.whenClosed(() -> asking = false));
    }

    /** A file that was sent is read-only. */
    void noteSent(boolean isSent) {
        if (isSent != document.isLocked()) {
            document.lock(isSent ? this::offerCorrection : null);
            document.announce();
        }
    }

    private void offerCorrection() {
        new RecordsDoor(desk).offerCorrection(name, this::makeCorrection);
    }

    /** Goes on with an unsaved copy of a sent file, at the same place in it. */
    public void makeCorrection() {
        NoticeFile file = document.file();
        Part head = file.head();
        NoticeFile undated = head == null ? file : file.applyAt(file.headNode(), Edits.set(head, Key.DATE_SENT, ""));
        Step step = desk.navigation().step();
        int selection = document.selection();
        start(
                Ui.text("records.correction", Disk.stem(name).replaceFirst("^\\d{4}-\\d\\d-\\d\\d-\\d{3}-", "")),
                document.report().after(undated, Progress.UNWATCHED),
                false);
        desk.navigation().setStep(step);
        document.select(selection);
        document.announce();
    }

    public void save(Runnable then) {
        Path file = path;
        if (document.isLocked()) {
            offerCorrection();
        } else if (file == null) {
            saveAs(then);
        } else {
            write(file, state, then);
        }
    }

    public void saveAs(Runnable then) {
        desk.picker()
                .save(Ui.text("saveAs.title"), name)
                .ifPresent(file -> new RecordsDoor(desk).admit(file, () -> write(file, null, then)));
    }

    private void write(Path file, @Nullable DiskState expected, Runnable then) {
        NoticeFile notices = desk.settled().file();
        Tree tree = notices.tree();
        Consumer<Path> guard = desk.archive().guard();
        desk.jobs()
                .run(
                        Ui.text("saving", Disk.name(file)),
                        progress -> {
                            guard.accept(file);
                            byte[] bytes = Opened.bytesFor(Disk.name(file), notices);
                            if (expected != null && expected.hasChanged()) {
                                return Optional.<DiskState>empty();
                            }
                            new SafeWriter().write(file, bytes);
                            return Optional.of(new DiskState(file, bytes));
                        },
                        written -> {
                            if (written.isEmpty()) {
                                askToOverwrite(file, then);
                                return;
                            }
                            path = file;
                            state = written.get();
                            origin = file;
                            encoding = tree.namedCharset();
                            gone = false;
                            name = Disk.name(file);
                            desk.settings().addRecent(file);
                            rememberSender();
                            document.markSaved(tree);
                            desk.sheets().toast(Ui.text("saved", name));
                            then.run();
                        },
                        () -> desk.sheets().toast(Ui.text("saveGivenUp", Disk.name(file))));
    }

    private void askToOverwrite(Path file, Runnable then) {
        Sheet sheet = new Sheet(Ui.text("changed.title", name), Ui.label(Ui.text("changed.atSave"))).dismiss("cancel");
        sheet.action("changed.overwrite", () -> write(file, null, then));
        sheet.main("changed.saveAs", () -> saveAs(then));
        desk.sheets().show(sheet);
    }

    /** Takes the file as it now is on disk. Undo brings back what was in the window. */
    void reload() {
        Path file = requireNonNull(origin);
        if (document.isLocked()) {
            open(file, encoding);
            return;
        }
        Report basis = desk.settled();
        desk.jobs()
                .run(
                        Ui.text("opening", name),
                        progress -> Loaded.from(file, encoding, progress),
                        loaded -> desk.commit(
                                Ui.text("opening", name),
                                basis,
                                progress -> loaded.report,
                                document.selection(),
                                () -> {
                                    path = loaded.converted ? null : file;
                                    state = loaded.state;
                                    document.markSaved(loaded.report.file().tree());
                                    desk.sheets().toast(Ui.text("changed.reloaded", name));
                                }));
    }

    /** The open file under the name by which it is known here, or else the same path. It asks the disk. */
    public UnaryOperator<Path> knownName() {
        Path known = origin;
        return file -> known != null && Disk.isSame(known, file) ? known : file;
    }

    /** An export over the open file is our own doing, and no change by another program. */
    public void noteExported(Map<Path, byte[]> files) {
        exported = document.file().tree();
        files.forEach((file, bytes) -> {
            desk.settings().addRecent(file);
            if (file.equals(origin)) {
                state = new DiskState(file, bytes);
                document.markSaved(Opened.of(bytes, Progress.UNWATCHED).file().tree());
            }
        });
        rememberSender();
        document.announce();
    }

    private void rememberSender() {
        Part head = document.file().head();
        String sender = head == null ? null : head.code(Key.ADMINISTRATION);
        if (head != null && sender != null && ownSender) {
            desk.settings().set(Settings.Name.SENDER, sender);
            desk.settings().set(Settings.Name.EMAIL, requireNonNullElse(head.code(Key.EMAIL), ""));
        }
    }
}
