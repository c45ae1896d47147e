package org.noticedesk.ui.task;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.StackPane;
import org.noticedesk.exchange.Column;
import org.noticedesk.exchange.FollowUp;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.NoticeListEdits;
import org.noticedesk.model.Origins;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.syntax.Decoded;
import org.noticedesk.syntax.Encoding;
import org.noticedesk.syntax.Line;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.document.Session;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;

/** What can be done with the selected notices. */
public final class NoticeTasks {
    private final Desk desk;
    private final Document document;
    private final Session session;

    public NoticeTasks(Desk desk, Session session) {
        this.desk = desk;
        this.document = desk.document();
        this.session = session;
    }

    public void duplicate() {
        List<Integer> selected = document.selected();
        insert(selected.get(selected.size() - 1) + 1, selectedLines());
    }

    public void delete() {
        List<Integer> selected = document.selected();
        desk.change(
                Ui.text("delete"),
                file -> NoticeListEdits.remove(file, selected),
                selected.get(0),
                () -> desk.sheets().toast(Ui.text("deleted", selected.size())));
    }

    public void move(int by) {
        int to = document.selection() + by;
        if (to >= 0 && to < document.file().size()) {
            int from = document.selection();
            desk.change(
                    Ui.text(by < 0 ? "moveUp" : "moveDown"),
                    file -> NoticeListEdits.move(file, from, to),
                    to,
                    () -> {});
        }
    }

    /** As the file's own text, so that they can be pasted into another editor or a mail as well. */
    public void copy() {
        Ui.copy(selectedLines().stream()
                .flatMap(List::stream)
                .map(line -> line.text() + "\n")
                .collect(Collectors.joining()));
        desk.sheets().toast(Ui.text("copied", document.selected().size()));
    }

    public void paste() {
        String text = Ui.pasted();
        desk.jobs()
                .run(
                        Ui.text("pasteNotices"),
                        progress -> NoticeFile.read(new Decoded(text, Encoding.UTF8), progress),
                        this::append);
    }

    public void addFromFile() {
        session.read(Ui.text("addFile"), this::append);
    }

    private void append(NoticeFile other) {
        insert(document.file().size(), NoticeListEdits.allOf(other));
    }

    private void insert(int index, List<List<Line>> notices) {
        if (notices.isEmpty()) {
            desk.sheets().toast(Ui.text("noNotices"));
        } else {
            desk.change(
                    Ui.text("adding"),
                    file -> NoticeListEdits.insert(file, index, notices),
                    index,
                    () -> desk.sheets().toast(Ui.text("added", notices.size())));
        }
    }

    private List<List<Line>> selectedLines() {
        NoticeFile file = desk.settled().file();
        return document.selected().stream()
                .map(index -> NoticeListEdits.linesOf(file, index))
                .toList();
    }

    public boolean allows(FollowUp followUp) {
        return document.selected().stream()
                .limit(200)
                .anyMatch(index -> followUp.appliesTo(document.file().notice(index)));
    }

    /** Makes a follow-up of each selected notice to which it applies. */
    public void followUp(FollowUp followUp, Runnable then) {
        NoticeFile file = desk.settled().file();
        List<Integer> selected = document.selected();
        desk.jobs()
                .run(
                        followUp.label().text(),
                        progress -> selected.stream().map(file::notice).toList(),
                        notices -> new FollowUps(desk, session, followUp, then).offer(notices, file.head()));
    }

    public void setField() {
        List<Integer> selected = document.selected();
        List<Column> items = Column.plain().stream()
                .filter(column -> column.kind() == SectionKind.NOTICE || column.kind() == SectionKind.OPERATION)
                .filter(column -> column.key() != Key.NOTICE_TYPE && column.key() != Key.PERIOD)
                .toList();
        ComboBox<Column> item = Ui.growing(Ui.choice("setField.item", items, Column::label));
        StackPane place = new StackPane();
        StringProperty value = new SimpleStringProperty("");
        Runnable offer = () -> {
            value.set("");
            place.getChildren().setAll(new ValueField(item.getValue(), value::set, ""));
        };
        item.setOnAction(event -> offer.run());
        offer.run();
        Sheet sheet = new Sheet(
                        Ui.text("setField.title", selected.size()),
                        item,
                        place,
                        Ui.label(Ui.text("setField.note"), "muted"))
                .focusing(item)
                .dismiss("cancel");
        sheet.main("setField.apply", () -> {
            Column column = item.getValue();
            Set<Period> periods = column.period() == null ? Set.of(Period.values()) : Set.of(column.period());
            desk.change(
                    Ui.text("setField"),
                    file -> Origins.through(
                            file,
                            selected,
                            pinned -> NoticeListEdits.setOnAll(pinned, selected, column.key(), periods, value.get())),
                    document.selection(),
                    () -> {});
        });
        desk.sheets().show(sheet);
    }
}
