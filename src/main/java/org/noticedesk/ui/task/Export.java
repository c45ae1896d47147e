package org.noticedesk.ui.task;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Repair;
import org.noticedesk.check.Report;
import org.noticedesk.check.Severity;
import org.noticedesk.exchange.Submission;
import org.noticedesk.storage.Disk;
import org.noticedesk.storage.SafeWriter;
import org.noticedesk.text.Message;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.RecordsCheck;
import org.noticedesk.ui.document.Session;
import org.noticedesk.ui.kit.Latest;
import org.noticedesk.ui.kit.Scroller;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.problems.ProblemRows;
import org.noticedesk.ui.stations.RecordsCopy;

/** "Export for submission": leads to the errors that remain, or shows the exact text and writes it. */
public final class Export {
    private static final String WISFAT = "https://www.itu.int/ITU-R/go/wisfat/en";
    private static final int MOST_NOTES = 200;

    private record Prepared(Repair repair, @Nullable Submission submission) {}

    private record Split(Map<Path, byte[]> files, List<String> existing) {
        static Split of(Map<Path, byte[]> files) {
            return new Split(
                    files,
                    files.keySet().stream()
                            .filter(Files::exists)
                            .map(Disk::name)
                            .toList());
        }
    }

    private final Desk desk;
    private final Session session;
    private final CheckBox dated = Ui.checkBox("export.dated");
    private final CheckBox split = Ui.checkBox("export.split");
    private final ComboBox<Submission.Format> format =
            Ui.choice("export.format", List.of(Submission.Format.values()), value -> Ui.text("export." + value));
    private final ListView<String> text =
            Ui.styled(Ui.growing(Ui.named(new ListView<>(), "export.text")), "lines", "code");
    private final Latest previews;
    private final RecordsCopy copy;

    public Export(Desk desk, Session session) {
        this.desk = desk;
        this.session = session;
        this.previews = new Latest(desk.jobs());
        desk.document().settle();
        this.copy = new RecordsCopy(desk, session);
    }

    public void start() {
        Report report = desk.settled();
        RecordsCheck.Basis basis = RecordsCheck.basisOf(desk, session);
        desk.jobs()
                .run(
                        Ui.text("export"),
                        progress -> {
                            Repair repair = Repair.of(basis.check(report, progress), progress);
                            return new Prepared(
                                    repair,
                                    repair.result().errors() > 0 ? null : Submission.of(repair.result(), progress));
                        },
                        prepared -> {
                            if (prepared.submission == null) {
                                refuse(report, prepared.repair.result().errors());
                            } else {
                                offer(prepared.repair, prepared.submission);
                            }
                        });
    }

    private void refuse(Report report, int errors) {
        List<Finding> all = report.findings().stream().filter(Finding::isError).toList();
        Finding first = all.stream()
                .filter(finding -> !finding.hasSafeFix())
                .findFirst()
                .orElseGet(() -> (all.isEmpty() ? report.findings() : all).get(0));
        Sheet sheet = new Sheet(Ui.text("export.refused"), Ui.label(Ui.text("export.errors", errors))).dismiss("close");
        sheet.main("export.goToError", () -> {
            desk.navigation().problemsOpen().set(true);
            desk.navigation().reveal(first);
        });
        desk.sheets().show(sheet);
    }

    private void offer(Repair repair, Submission submission) {
        Report result = repair.result();
        VBox notes = Ui.column(note(
                null,
                Message.of("check.summary", result.file().size(), 0, result.warnings())
                        .text()));
        Sheet sheet = new Sheet(Ui.text("export"));
        for (Finding warning : result.findings().stream().limit(MOST_NOTES).toList()) {
            Hyperlink link = Ui.sideLink(
                    ProblemRows.place(result, warning) + ": "
                            + warning.message().text(),
                    () -> {
                        sheet.close();
                        desk.navigation().reveal(warning);
                    });
            link.setId("export-warning");
            link.setGraphic(Ui.icon(Severity.WARNING));
            notes.getChildren().add(link);
        }
        if (repair.count() > 0) {
            notes.getChildren().add(Ui.label(Ui.text("export.fixes", repair.count()), "strong"));
            repair.changes().stream()
                    .limit(MOST_NOTES)
                    .forEach(change -> notes.getChildren()
                            .add(note(
                                    null,
                                    Ui.text("problems.line", change.finding().line()) + ": "
                                            + change.describe().text())));
        }
        notes.getChildren()
                .add(Ui.label((copy.basis() + " " + Message.of("app.onlyBureau").text()).strip(), "muted"));
        dated.setText(Ui.text("export.datedOn", desk.today()));
        dated.setSelected(true);
        split.setSelected(submission.byType().size() > 1);
        Ui.show(split, split.isSelected());
        Stream.<ObservableValue<?>>of(dated.selectedProperty(), split.selectedProperty(), format.valueProperty())
                .forEach(option -> option.addListener((property, old, now) -> preview(submission)));
        preview(submission);
        StackPane body = Ui.growing(new StackPane(new Scroller(notes)));
        body.setMinSize(0, 0);
        body.setPrefHeight((notes.getChildren().size() > 2 ? 16 : 8) * desk.em());
        CheckBox raw = Ui.checkBox("review.raw");
        raw.setOnAction(event -> {
            body.getChildren().setAll(raw.isSelected() ? text : new Scroller(notes));
            body.setPrefHeight(30 * desk.em());
        });
        sheet.getChildren().addAll(1, List.of(body, dated, split, copy.choice(), Ui.flow(format, raw)));
        sheet.dismiss("cancel");
        sheet.main("export.write", () -> choosePlace(withOptions(submission)));
        desk.sheets().show(sheet);
    }

    private static Label note(@Nullable Severity severity, String words) {
        Label label = Ui.label(words, "message");
        label.setGraphic(Ui.icon(severity));
        return label;
    }

    private Submission withOptions(Submission submission) {
        return dated.isSelected() ? submission.sentOn(desk.today()) : submission;
    }

    private void preview(Submission submission) {
        Submission chosen = withOptions(submission);
        Collection<Submission> files = split.isSelected() ? chosen.byType().values() : List.of(chosen);
        Submission.Format form = format.getValue();

        previews.request(
                progress -> files.stream()
                        .map(file -> file.text(form))
                        .collect(Collectors.joining("\n"))
                        .lines()
                        .toList(),
                lines -> text.setItems(FXCollections.observableList(lines)),
                refusal -> text.setItems(FXCollections.observableArrayList(refusal.getMessage())));
    }

    private void choosePlace(Submission submission) {
        String stem = Disk.stem(session.name()) + "-" + desk.today();
        Submission.Format form = format.getValue();
        if (split.isSelected()) {
            desk.picker()
                    .folder(Ui.text("export"))
                    .ifPresent(folder -> desk.jobs()
                            .run(
                                    Ui.text("export"),
                                    progress -> Split.of(submission.split(folder, stem, form)),
                                    parts -> confirmAndWrite(parts, submission)));
        } else {
            desk.picker()
                    .save(Ui.text("export"), stem + "." + form.extension())
                    .ifPresent(file -> write(() -> Map.of(file, submission.bytes(form)), submission));
        }
    }

    /** A folder's dialog does not warn of the files in it. */
    private void confirmAndWrite(Split parts, Submission submission) {
        Map<Path, byte[]> files = parts.files;
        List<String> existing = parts.existing;
        if (existing.isEmpty()) {
            write(() -> files, submission);
            return;
        }
        Sheet sheet = new Sheet(Ui.text("export"), Ui.label(Ui.text("export.exists", existing))).dismiss("cancel");
        sheet.action("changed.overwrite", () -> write(() -> files, submission));
        desk.sheets().show(sheet);
    }

    private void write(Supplier<Map<Path, byte[]>> content, Submission submission) {
        UnaryOperator<Path> knownName = session.knownName();
        Consumer<Path> guard = desk.archive().guard();
        desk.jobs()
                .run(
                        Ui.text("export"),
                        progress -> {
                            Map<Path, byte[]> files = new LinkedHashMap<>();
                            content.get().forEach((file, bytes) -> files.put(knownName.apply(file), bytes));
                            files.keySet().forEach(guard);
                            progress.step(1, 1);
                            new SafeWriter().write(files);
                            return files;
                        },
                        files -> {
                            session.noteExported(files);
                            copy.finish(
                                    files.keySet(),
                                    () -> datedCopies(submission, files.keySet()),
                                    line -> showDone(files.keySet(), line));
                        });
    }

    /** Without today's date, a copy would count in the wrong order. */
    private Map<String, byte[]> datedCopies(Submission submission, Set<Path> files) {
        Submission sent = submission.sentOn(desk.today());
        Iterator<Submission> parts = (files.size() > 1 ? sent.byType().values() : List.of(sent)).iterator();
        Map<String, byte[]> copies = new LinkedHashMap<>();
        files.forEach(file ->
                copies.put(Disk.stem(Disk.name(file)) + ".txt", parts.next().bytes(Submission.Format.TEXT)));
        return copies;
    }

    private void showDone(Set<Path> files, Node aboutCopy) {
        Sheet sheet = new Sheet(
                Ui.text("export.done"),
                Ui.label(files.stream().map(Path::toString).collect(Collectors.joining("\n")), "code"),
                Ui.label(Ui.text("export.next", WISFAT)),
                aboutCopy,
                Ui.label(
                        Message.of("app.onlyBureau").text() + " "
                                + Message.of("app.notAffiliated").text(),
                        "muted"));
        desk.sheets()
                .show(sheet.aside(Ui.button("export.copyAddress", Feather.COPY, () -> Ui.copy(WISFAT)))
                        .dismiss("close"));
    }
}
