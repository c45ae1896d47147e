package org.noticedesk.ui.problems;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.noticedesk.check.Change;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Repair;
import org.noticedesk.check.Report;
import org.noticedesk.model.Origins;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Message;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;

/** Shows each change as before and after, and applies those that stay ticked as one undo step. */
public final class FixPreview {
    private final Desk desk;
    private final ChangeList list = new ChangeList();

    private FixPreview(Desk desk) {
        this.desk = desk;
    }

    public static void ofSafeFixes(Desk desk) {
        Report report = desk.settled();
        desk.jobs().run(Ui.text("fixSafely"), progress -> Repair.of(report, progress), repair -> {
            if (repair.count() == 0) {
                desk.sheets().toast(Ui.text("preview.nothing"));
                return;
            }
            FixPreview preview = new FixPreview(desk);
            preview.list.show(repair.changes(), repair.kinds());
            String text = Ui.text("preview.safe");
            preview.show(
                    Ui.text("preview.title", repair.count()), Ui.label(text), () -> preview.applySafe(report, repair));
        });
    }

    static void ofSuggestion(Desk desk, Finding model) {
        Report report = desk.settled();
        FixPreview preview = new FixPreview(desk);
        List<Integer> choices = IntStream.range(0, model.fixes().size()).boxed().toList();
        ComboBox<Integer> choice = Ui.choice(
                "preview.choice",
                choices,
                index -> Ui.text("preview.like", model.fixes().get(index).label()));
        List<Line> lines = report.file().tree().lines();
        Runnable relist = () -> preview.list.show(
                Repair.alike(report, model, choice.getValue()).entrySet().stream()
                        .map(entry -> Change.of(entry.getKey(), entry.getValue(), line -> lines.get(line - 1)))
                        .toList(),
                Map.of());
        choice.setOnAction(event -> relist.run());
        relist.run();
        preview.show(
                model.rule().title().text(),
                Ui.column(Ui.label(Ui.text("preview.suggestion")), choice),
                () -> preview.applyTicked(report));
    }

    private void show(String title, Node introduction, Runnable apply) {
        HBox headings = Ui.styled(
                Ui.columns(Ui.label(Ui.text("preview.where")), Ui.label(Ui.text("before")), Ui.label(Ui.text("after"))),
                "headings");
        Sheet sheet = new Sheet(title, introduction, Ui.growing(new VBox(headings, list)))
                .large()
                .dismiss("cancel");
        sheet.main("preview.apply", apply);
        desk.sheets().show(sheet);
    }

    private void applySafe(Report report, Repair all) {
        Set<String> declined = list.declined();
        AtomicInteger applied = new AtomicInteger();
        desk.commit(
                Ui.text("fixSafely"),
                report,
                progress -> {
                    Repair repair = declined.isEmpty() ? all : Repair.of(report, declined, progress);
                    applied.set(repair.count());
                    return repair.result();
                },
                desk.document().selection(),
                () -> desk.sheets().toast(Message.of("cli.fixed", applied.get()).text()));
    }

    private void applyTicked(Report report) {
        List<Edit> edits = list.ticked().stream()
                .flatMap(change -> change.fix().edits().stream())
                .toList();
        List<Integer> notices = list.ticked().stream()
                .map(change -> change.finding().notice() - 1)
                .filter(index -> index >= 0)
                .distinct()
                .toList();
        desk.commit(
                Ui.text("preview.apply"),
                report,
                progress -> report.after(Origins.through(report.file(), notices, file -> file.apply(edits)), progress),
                desk.document().selection(),
                () -> {});
    }
}
