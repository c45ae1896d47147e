package org.noticedesk.ui.task;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Checker;
import org.noticedesk.exchange.Purpose;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Locality;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.NoticeListEdits;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.storage.Settings;
import org.noticedesk.syntax.Line;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.document.Navigation;
import org.noticedesk.ui.document.Session;
import org.noticedesk.ui.document.Step;
import org.noticedesk.ui.kit.AreaSearch;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;

/** Asks in plain words what the user wants to do, and where. That picks the type, the fragment and the action. */
public final class NewNotice {
    private final Desk desk;
    private final Session session;
    private final PurposeChoice purposes = new PurposeChoice(this::describe);
    private final TextField where = Ui.searchField("new.where");
    private final ComboBox<Boolean> inRegion2 = Ui.choice(
            "new.region", List.of(false, true), americas -> Ui.text(americas ? "new.region2" : "new.region13"));
    private final Label outcome = Ui.label("", "muted");

    private boolean addsToOpenFile;
    private boolean chosenRegion2;

    public NewNotice(Desk desk, Session session) {
        this.desk = desk;
        this.session = session;
    }

    /** The notice joins the open file, if there is one. */
    public void show(Runnable then) {
        addsToOpenFile = session.isOpen().get() && !desk.document().isLocked();
        ask(then);
    }

    /** The notice begins a file of its own. */
    public void showForNewFile(Runnable then) {
        session.confirmLeaving(() -> {
            session.leave();
            ask(then);
        });
    }

    private void ask(Runnable then) {
        AreaSearch.attachWithTowns(where);
        where.textProperty().addListener((property, old, text) -> followPlace());
        inRegion2.valueProperty().addListener((property, old, now) -> {
            chosenRegion2 = area() == null ? now : chosenRegion2;
            describe();
        });
        where.setText(knownSender());
        chosenRegion2 = inRegion2.getValue();
        describe();
        HBox.setHgrow(where, Priority.ALWAYS);
        Sheet sheet = new Sheet(
                Ui.text("new.title"),
                Ui.label(Ui.text("new.where"), "group-title"),
                Ui.row(where, Ui.rigid(inRegion2)),
                Ui.label(Ui.text("new.what"), "group-title"),
                purposes,
                outcome);
        sheet.focusing(where)
                .dismiss("cancel")
                .main(
                        "new.create",
                        () -> StationChoice.ask(desk, session, purpose(), sender(), () -> create(then), then));
        desk.sheets().show(sheet);
    }

    /** The first letters of a town may be a country's, whose Region must not outlast them. */
    private void followPlace() {
        Area area = area();
        inRegion2.setValue(area == null ? chosenRegion2 : area.isInRegion(2) && !area.isInRegion(1));
        describe();
    }

    private String knownSender() {
        Part head = addsToOpenFile ? desk.document().file().head() : null;
        return head == null
                ? desk.settings().get(Settings.Name.SENDER)
                : requireNonNullElse(head.code(Key.ADMINISTRATION), "");
    }

    /** Whose stations to offer: the open file's sender, or the administration of the chosen area. */
    private String sender() {
        Area area = area();
        return addsToOpenFile ? knownSender() : area == null ? "" : area.administration();
    }

    private Purpose purpose() {
        return purposes.chosen();
    }

    private @Nullable Area area() {
        List<Locality> meant = Locality.meant(where.getText());
        return meant.size() == 1 ? meant.get(0).area() : null;
    }

    private void describe() {
        NoticeType type = purpose().type(inRegion2.getValue());
        List<Locality> meant = Locality.meant(where.getText());
        String place =
                meant.size() == 1 ? meant.get(0).toString() : Ui.text(meant.isEmpty() ? "new.nowhere" : "new.several");
        outcome.setText(
                Ui.text("new.outcome", type, type.label()) + (where.getText().isBlank() ? "" : "\n" + place));
    }

    private void create(Runnable then) {
        Document document = desk.document();
        Area area = area();
        List<Line> notice = purpose().notice(inRegion2.getValue(), area);
        if (addsToOpenFile) {
            desk.change(
                    Ui.text("new.title"),
                    file -> NoticeListEdits.insert(file, file.size(), List.of(notice)),
                    document.file().size(),
                    () -> begin(then));
        } else {
            session.start(
                    Ui.text("untitled"), Checker.STANDARD.check(NoticeFile.of(head(area), List.of(notice))), false);
            desk.navigation().problemsOpen().set(false);
            document.memos().markFresh(Document.HEADER, 0);
            begin(then);
        }
    }

    private void begin(Runnable then) {
        Document document = desk.document();
        document.memo().markFresh();
        document.memo().markVisited(Step.PURPOSE);
        boolean purposeIsDone = document.findings().stream()
                .noneMatch(finding -> finding.isError() && Step.of(finding, document.notice()) == Step.PURPOSE);
        desk.navigation()
                .setStep(purposeIsDone && document.notice() instanceof Notice.Station ? Step.STATION : Step.PURPOSE);
        desk.navigation().view().set(Navigation.View.FORM);
        document.announce();
        then.run();
    }

    /** The sender of last time, unless the area is plainly another administration's. */
    private List<Line> head(@Nullable Area area) {
        String remembered = desk.settings().get(Settings.Name.SENDER);
        String sender = area == null || area.administration().isEmpty() ? remembered : area.administration();
        return NoticeFile.head(
                sender, sender.equals(remembered) ? desk.settings().get(Settings.Name.EMAIL) : "");
    }
}
