package org.noticedesk.ui.stations;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.Region;
import org.noticedesk.check.Severity;
import org.noticedesk.records.Annotations;
import org.noticedesk.records.Envelope;
import org.noticedesk.records.Proceedings;
import org.noticedesk.records.Records;
import org.noticedesk.records.SentFile;
import org.noticedesk.storage.AnnotationsFile;
import org.noticedesk.storage.Disk;
import org.noticedesk.storage.RecordsFolder;
import org.noticedesk.text.Message;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.kit.WrappingCell;

/** The files of the records, newest first, each with a tick for "returned". What could not be read stands above them. */
final class SentFiles {
    private SentFiles() {}

    static void show(Desk desk) {
        ListView<Supplier<Region>> list = Ui.growing(Ui.named(new ListView<>(), "records.fileList"));
        list.setCellFactory(view -> new WrappingCell<>(Supplier::get));
        list.setPlaceholder(Ui.label(Ui.text("stations.empty"), "muted"));
        InvalidationListener refresh = changed -> list.getItems().setAll(rows(desk));
        refresh.invalidated(desk.archive().view());
        desk.archive().view().addListener(refresh);
        Sheet sheet = new Sheet(Ui.text("records.files"), Ui.label(Ui.text("records.files.text"), "muted"), list);
        desk.sheets()
                .show(sheet.large()
                        .dismiss("close")
                        .whenClosed(() -> desk.archive().view().removeListener(refresh)));
    }

    private static List<Supplier<Region>> rows(Desk desk) {
        List<Supplier<Region>> rows = new ArrayList<>();
        desk.archive().problems().forEach(problem -> rows.add(() -> row(problem)));
        RecordsFolder.Contents contents = desk.archive().view().get().contents();
        for (Path rival : contents == null ? List.<Path>of() : contents.rivals()) {
            rows.add(() -> mergeRow(desk, rival));
        }
        Records records = desk.records();
        for (Map.Entry<String, Proceedings> noted : records == null
                ? Set.<Map.Entry<String, Proceedings>>of()
                : records.annotations().proceedings().entrySet()) {
            Optional.ofNullable(noted.getValue().verdict())
                    .ifPresent(verdict -> rows.add(() -> verdictRow(desk, noted.getKey(), verdict)));
        }
        for (int index = records == null ? -1 : records.files().size() - 1; records != null && index >= 0; index--) {
            SentFile file = records.files().get(index);
            rows.add(() -> row(desk, file));
        }
        return rows;
    }

    private static Region mergeRow(Desk desk, Path rival) {
        Path folder = requireNonNull(desk.archive().folder()).root();
        Button merge = Ui.button(
                "records.merge",
                () -> desk.jobs()
                        .run(
                                Ui.text("records.merge"),
                                progress -> {
                                    new AnnotationsFile(folder).merge(rival);
                                    return rival;
                                },
                                merged -> desk.archive().refresh()),
                "small");
        return Ui.columns(Ui.label(Disk.name(rival)), Ui.row(merge));
    }

    /** A station that was said to have lapsed is in no list, so this is where that word is taken back. */
    private static Region verdictRow(Desk desk, String notice, Proceedings.Verdict verdict) {
        Button forget = Ui.button(
                "ended.forget",
                () -> desk.annotate(Ui.text("ended.forget"), old -> old.withoutVerdict(notice), () -> {}),
                "small");
        return Ui.columns(
                Ui.label(notice),
                Ui.label(Ui.text("ended." + verdict.outcome()) + " · " + verdict.day(), "muted"),
                Ui.row(forget));
    }

    private static Region row(Message problem) {
        Label label = Ui.label(problem.text(), "message");
        label.setGraphic(Ui.icon(Severity.WARNING));
        return Ui.columns(label);
    }

    private static Region row(Desk desk, SentFile file) {
        Envelope envelope = file.envelope();
        Records records = desk.records();
        boolean isReturned = records != null && records.isReturned(envelope.name());
        Annotations.Role role = records == null ? null : records.annotations().roleOf(envelope.name());
        CheckBox returned = Ui.checkBox("records.returned");
        returned.setId("returned-" + envelope.name());
        returned.setAccessibleText(returned.getText() + ": " + envelope.name());
        returned.setSelected(isReturned);

        // The tick follows the folder, so that a change that failed does not look done.
        returned.setOnAction(event -> {
            returned.setSelected(isReturned);
            desk.annotate(Ui.text("records.returned"), old -> old.withReturned(file, !isReturned), () -> {});
        });
        Ui.show(returned, role != Annotations.Role.DRAFT);
        String sent = role != null
                ? Ui.text("records." + role)
                : envelope.sent() == null ? Ui.text("records.undated") : envelope.sentText();
        return Ui.columns(
                Ui.label(envelope.name()),
                Ui.label(
                        Ui.text(
                                "records.fileFacts",
                                sent,
                                envelope.sender(),
                                file.filings().size()),
                        "muted"),
                Ui.row(returned));
    }
}
