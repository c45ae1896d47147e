package org.noticedesk.ui.task;

import java.io.PrintStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.noticedesk.check.Report;
import org.noticedesk.check.Severity;
import org.noticedesk.exchange.Comparison;
import org.noticedesk.exchange.HtmlReport;
import org.noticedesk.exchange.sheet.Table;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.propagation.Ground;
import org.noticedesk.storage.Disk;
import org.noticedesk.storage.SafeWriter;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.RecordsCheck;
import org.noticedesk.ui.document.Session;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.kit.WrappingCell;

/** What can be made of the whole file: a spreadsheet, a report, a comparison. */
public final class FileTasks {
    /** A heading, a warning, or a field's two values. */
    private record Entry(String label, String before, String after, String style) {}

    private interface PageWriter {
        void write(Report report, String name, LocalDate today, Progress progress, PrintStream out);
    }

    private final Desk desk;
    private final Session session;

    public FileTasks(Desk desk, Session session) {
        this.desk = desk;
        this.session = session;
    }

    public void writeTable(String extension) {
        NoticeFile file = desk.settled().file();
        writeTable(Disk.stem(session.name()) + "." + extension, progress -> Table.of(file, progress));
    }

    public void writeTemplate() {
        writeTable("template.xlsx", progress -> Table.template());
    }

    private void writeTable(String name, Function<Progress, Table> table) {
        List<Message> notes = new CopyOnWriteArrayList<>();
        desk.writeOut(
                Ui.text("table.title"),
                name,
                (path, progress) -> {
                    Table.Written written = table.apply(progress).write(Disk.name(path), progress);
                    notes.addAll(written.notes());
                    return written.bytes();
                },
                () -> {
                    if (!notes.isEmpty()) {
                        TextArea text = Ui.listing("table.notes");
                        text.setWrapText(true);
                        text.setText(notes.stream().map(Message::text).collect(Collectors.joining("\n")));
                        desk.sheets().show(new Sheet(Ui.text("table.notes"), text).dismiss("close"));
                    }
                });
    }

    public void writeReport() {
        writeReport(Ui.text("report"), HtmlReport::write);
    }

    private void writeReport(String title, PageWriter page) {
        Report report = desk.settled();
        String name = session.name();
        RecordsCheck.Basis basis = RecordsCheck.basisOf(desk, session);
        desk.writeWith(
                title,
                Disk.stem(name) + ".html",
                (path, progress) -> new SafeWriter()
                        .stream(
                                path,
                                out -> page.write(basis.check(report, progress), name, desk.today(), progress, out)),
                () -> {});
    }

    public void writeReportWithReach() {
        Map<Integer, Ground> grounds = desk.document().memos().chosenGrounds();
        writeReport(
                Ui.text("reportWithReach"),
                (report, name, today, progress, out) -> HtmlReport.writeWithReach(
                        report, name, today, grounds, desk.archive().abroad().coordinator(progress), progress, out));
    }

    public void compare() {
        NoticeFile current = desk.settled().file();
        session.read(
                Ui.text("compare"),
                older -> desk.jobs()
                        .run(Ui.text("compare"), progress -> Comparison.of(older, current, progress), this::show));
    }

    private void show(Comparison comparison) {
        List<Entry> entries = new ArrayList<>();
        for (Comparison.Entry entry : comparison.entries()) {
            entries.add(new Entry(entry.outcome().label().text() + ": " + entry.title(), "", "", "strong"));
            entry.warnings().forEach(warning -> entries.add(new Entry(warning.text(), "", "", "doubt")));
            entry.differences()
                    .forEach(difference ->
                            entries.add(new Entry(difference.label(), difference.before(), difference.after(), "")));
        }
        ListView<Entry> list =
                Ui.growing(Ui.named(new ListView<>(FXCollections.observableList(entries)), "differences"));
        list.setPlaceholder(Ui.label(Ui.text("compare.same")));
        list.setCellFactory(view -> new WrappingCell<>(FileTasks::row));
        Label summary = Ui.label(Message.of("diff.summary", comparison.entries().size(), comparison.unchanged())
                .text());
        HBox headings = Ui.styled(
                Ui.columns(Ui.label(""), Ui.label(Ui.text("compare.older")), Ui.label(Ui.text("compare.newer"))),
                "headings");
        desk.sheets()
                .show(new Sheet(Ui.text("differences"), summary, Ui.growing(new VBox(headings, list)))
                        .large()
                        .dismiss("close"));
    }

    private static HBox row(Entry entry) {
        if (entry.style.isEmpty()) {
            String none = Message.of("diff.none").text();
            return Ui.columns(
                    Ui.label(entry.label),
                    Ui.label(entry.before.isEmpty() ? none : entry.before, "code", "removed"),
                    Ui.label(entry.after.isEmpty() ? none : entry.after, "code", "added"));
        }
        Label label = Ui.label(entry.label, "strong");
        label.setGraphic(entry.style.equals("doubt") ? Ui.icon(Severity.WARNING) : null);
        return Ui.columns(label);
    }
}
