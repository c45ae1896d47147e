package org.noticedesk.ui.document;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Report;
import org.noticedesk.exchange.Opened;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.records.Annotations;
import org.noticedesk.records.Records;
import org.noticedesk.storage.AnnotationsFile;
import org.noticedesk.storage.Disk;
import org.noticedesk.storage.SafeWriter;
import org.noticedesk.storage.Settings;
import org.noticedesk.text.Progress;
import org.noticedesk.ui.kit.FilePicker;
import org.noticedesk.ui.kit.Jobs;
import org.noticedesk.ui.kit.Sheets;
import org.noticedesk.ui.kit.Theme;
import org.noticedesk.ui.kit.Ui;

/** What a pane may use: the document, and the window's services. */
public record Desk(
        Document document,
        Navigation navigation,
        Sheets sheets,
        Jobs jobs,
        FilePicker picker,
        Settings settings,
        Clock clock,
        Archive archive) {
    private static final int USUAL_TEXT_PIXELS = 13;
    private static final Dimension2D LEAST_ROOM = new Dimension2D(850, 430);

    public Desk(
            Document document,
            Navigation navigation,
            Sheets sheets,
            Jobs jobs,
            FilePicker picker,
            Settings settings,
            Clock clock) {
        this(document, navigation, sheets, jobs, picker, settings, clock, new Archive(settings, jobs));
    }

    public Theme theme() {
        return themeIn(settings);
    }

    public static Theme themeIn(Settings settings) {
        return settings.get(Settings.Name.THEME).equals(Theme.DARK.name()) ? Theme.DARK : Theme.LIGHT;
    }

    public int textPercent() {
        String stored = settings.get(Settings.Name.TEXT_SIZE);
        return stored.equals("125") || stored.equals("150")
                ? Math.min(Integer.parseInt(stored), largestTextPercent())
                : 100;
    }

    /** On a small or scaled display, larger text would put controls out of reach. */
    public int largestTextPercent() {
        double scale = Math.min(
                sheets.room().getWidth() / LEAST_ROOM.getWidth(), sheets.room().getHeight() / LEAST_ROOM.getHeight());
        return scale >= 1.5 ? 150 : scale >= 1.25 ? 125 : 100;
    }

    /** Whether the text is large for the display. */
    public boolean isCramped() {
        return textPercent() > 100 || largestTextPercent() < 150;
    }

    /** Whether the file's keys stand beside the labels. */
    public boolean showsKeys() {
        return Boolean.parseBoolean(settings.get(Settings.Name.SHOW_KEYS));
    }

    /** The size of the text in pixels. */
    public double em() {
        return USUAL_TEXT_PIXELS * textPercent() / 100.0;
    }

    public LocalDate today() {
        return LocalDate.now(clock);
    }

    /** The user's records as they stand today, if there are any. */
    public @Nullable Records records() {
        Records records = archive.records();
        return records == null ? null : records.on(today());
    }

    /** The same services round a scratch document. */
    public Desk with(Document other) {
        return new Desk(other, new Navigation(), sheets, jobs, picker, settings, clock, archive);
    }

    /** Makes a change that may touch thousands of notices, off the UI thread. */
    public void change(String title, UnaryOperator<NoticeFile> change, int selection, Runnable then) {
        Report basis = settled();
        commit(title, basis, progress -> basis.after(change.apply(basis.file()), progress), selection, then);
    }

    /** The version for a job or a dialog to start from: with the field that is being typed in tidied. */
    public Report settled() {
        document.settle();
        return document.report();
    }

    /** The one way in which a job or a dialog changes the document. What rests on an outdated version is refused. */
    public void commit(String title, Report basis, Function<Progress, Report> work, int selection, Runnable then) {
        jobs.run(title, work, changed -> {
            if (settled().file().equals(basis.file())) {
                document.replace(changed, selection);
                then.run();
            } else {
                sheets.tell(Ui.text("failed", title), Ui.text("outdated"));
            }
        });
    }

    /** Asks for another notice file, and reads it beside the document. */
    public void read(String title, Consumer<NoticeFile> then) {
        picker.open(title, "txt", "xml")
                .ifPresent(file -> jobs.run(
                        Ui.text("opening", Disk.name(file)),
                        progress -> Opened.of(Disk.read(file), progress).file(),
                        then));
    }

    /** Remembers stations of other administrations. */
    public void addKnownStations(String name, Function<Progress, NoticeFile> stations, Runnable then) {
        archive.abroad().add(jobs, name, stations, count -> {
            then.run();
            sheets.toast(Ui.text("known.added", count));
            document.announce();
        });
    }

    /** Changes the small file of the records, and reads them again. */
    public void annotate(String title, UnaryOperator<Annotations> change, Runnable then) {
        Path folder = requireNonNull(archive.folder()).root();
        jobs.run(
                title,
                progress -> {
                    try {
                        return new AnnotationsFile(folder).change(change);
                    } finally {
                        Platform.runLater(archive::refresh);
                    }
                },
                keptAside -> {
                    then.run();
                    keptAside.ifPresent(name -> sheets.tell(title, Ui.text("records.keptAside", name)));
                });
    }

    /** Asks where to put a by-product such as a report, makes all its bytes, and writes them safely. */
    public void writeOut(
            String title, String suggestedName, BiFunction<Path, Progress, byte[]> content, Runnable then) {
        writeWith(
                title,
                suggestedName,
                (path, progress) -> new SafeWriter().write(path, content.apply(path, progress)),
                then);
    }

    /** The same for a writer that does its own writing. */
    public void writeWith(String title, String suggestedName, BiConsumer<Path, Progress> writer, Runnable then) {
        Consumer<Path> guard = archive.guard();
        picker.save(title, suggestedName)
                .ifPresent(path -> jobs.run(
                        title,
                        progress -> {
                            guard.accept(path);
                            writer.accept(path, progress);
                            return path;
                        },
                        written -> {
                            sheets.toast(Ui.text("wrote", Disk.name(written)));
                            then.run();
                        }));
    }
}
