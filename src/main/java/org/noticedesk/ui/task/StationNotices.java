package org.noticedesk.ui.task;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Column;
import org.noticedesk.exchange.FollowUp;
import org.noticedesk.exchange.StationNotice;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Part;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Records;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.storage.Settings;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Message;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Session;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;

/** Makes notices for stations of the records. It says which and why, and asks what the records cannot know. */
final class StationNotices {
    private enum Lists {
        PLAN,
        REGISTER,
        BOTH
    }

    private final Desk desk;
    private final Session session;
    private final Runnable then;

    StationNotices(Desk desk, Session session, Runnable then) {
        this.desk = desk;
        this.session = session;
        this.then = then;
    }

    /** The sheet from which the stations were chosen is closed once the user goes on. */
    void offer(String title, List<StationNotice> notices, int chosen, Runnable closeChooser) {
        List<String> senders = notices.stream()
                .map(notice -> notice.entry().sender())
                .distinct()
                .toList();
        if (senders.size() != 1) {
            desk.sheets().tell(title, Ui.text("stations.oneSender", senders));
            return;
        }
        long served = notices.stream().map(StationNotice::station).distinct().count();
        String subject = served == 1 ? notices.get(0).entry().title() : Ui.text("stations.several", served);
        String skipped = served == chosen ? "" : " " + Ui.text("followUp.skipped", chosen - served);
        ComboBox<Lists> lists =
                Ui.choice("stations.lists", List.of(Lists.values()), value -> Ui.text("stations.lists." + value));
        Node listChoice = labelled(Ui.text("stations.lists"), lists);
        Ui.show(listChoice, notices.size() > served);
        lists.setValue(listChoice.isVisible() ? Lists.PLAN : Lists.BOTH);
        Label reasons = Ui.label(reasons(within(lists.getValue(), notices)));
        Ui.show(reasons, !reasons.getText().isEmpty());
        lists.valueProperty().addListener((property, old, now) -> reasons.setText(reasons(within(now, notices))));
        FollowUps followUps = new FollowUps(desk, session, notices.get(0).kind(), then);
        Map<Key, String> given = new HashMap<>();
        List<Notice> copied = notices.stream()
                .filter(notice -> notice.kind().copiesStation() && !notice.isCorrection())
                .map(notice -> notice.entry().notice())
                .toList();
        Sheet sheet = new Sheet(
                title,
                Ui.label(subject + skipped, "strong"),
                listChoice,
                reasons,
                questions(notices.get(0), served, given),
                followUps.keepsakes(copied));
        Optional.ofNullable(sheet.lookup(".text-field")).ifPresent(sheet::focusing);
        sheet.dismiss("cancel");
        if (senders.get(0).equals(openSender())) {
            sheet.action("followUp.here", () -> {
                closeChooser.run();
                followUps.addHere(made(within(lists.getValue(), notices), followUps.kept(), given));
            });
        }
        sheet.main("followUp.newFile", () -> {
            closeChooser.run();
            followUps.startFile(
                    head(notices.get(0).entry()), made(within(lists.getValue(), notices), followUps.kept(), given));
        });
        desk.sheets().show(sheet);
    }

    private static String reasons(List<StationNotice> notices) {
        return notices.stream()
                .map(StationNotice::reason)
                .filter(Objects::nonNull)
                .distinct()
                .map(Message::text)
                .collect(Collectors.joining("\n"));
    }

    /** For "New notice", which has asked for the list already, and adds to the open file if there is one. */
    void make(StationNotice notice) {
        FollowUps followUps = new FollowUps(desk, session, notice.kind(), () -> {
            then.run();
            if (notice.isCorrection()) {
                desk.sheets().toast(reasons(List.of(notice)));
            }
        });
        if (notice.entry().sender().equals(openSender())) {
            followUps.addHere(made(List.of(notice), Set.of(), Map.of()));
        } else {
            followUps.startFile(head(notice.entry()), made(List.of(notice), Set.of(), Map.of()));
        }
    }

    private @Nullable String openSender() {
        Part head = session.isOpen().get() && !desk.document().isLocked()
                ? desk.document().file().head()
                : null;
        return head == null ? null : head.code(Key.ADMINISTRATION);
    }

    private List<Line> head(Assignment entry) {
        String remembered = entry.sender().equals(desk.settings().get(Settings.Name.SENDER))
                ? desk.settings().get(Settings.Name.EMAIL)
                : "";
        return NoticeFile.head(
                entry.sender(), remembered.isEmpty() ? entry.latest().envelope().email() : remembered);
    }

    private static VBox questions(StationNotice first, long stations, Map<Key, String> given) {
        List<Key> keys = switch (first.kind()) {
            case RECORD_AS_PLANNED, RECORD_WITH_CHANGES -> List.of(Key.IN_USE, Key.ADDRESS, Key.AGENCY);
            case NEW_IDENTIFIER -> stations == 1 ? List.of(Key.IDENTIFIER) : List.of();
            default -> List.of();
        };
        Assignment registered = stations == 1 ? first.station().registered() : null;
        VBox box = Ui.column();
        for (Key key : keys) {
            String known = registered != null && (key == Key.ADDRESS || key == Key.AGENCY)
                    ? registered.notice().part().text(key)
                    : "";
            Column column = requireNonNull(Column.of(key, null));
            VBox field = labelled(key.label().text(), new ValueField(column, value -> given.put(key, value), known));
            field.getChildren().add(Ui.label(column.anyRow().help().text(), "hint"));
            box.getChildren().add(field);
        }
        Ui.show(box, !keys.isEmpty());
        return box;
    }

    private static VBox labelled(String label, Node field) {
        return Ui.styled(new VBox(Ui.label(label, "field-label"), field), "field");
    }

    private static List<StationNotice> within(Lists chosen, List<StationNotice> notices) {
        return notices.stream()
                .filter(notice -> chosen == Lists.BOTH
                        || notice.entry().list().equals(Codes.REGISTER) == (chosen == Lists.REGISTER))
                .toList();
    }

    private Supplier<List<List<Line>>> made(
            List<StationNotice> notices, Set<FollowUp.Keepsake> kept, Map<Key, String> given) {
        Records records = desk.records();
        return () -> notices.stream()
                .map(notice -> records == null ? notice.lines(kept, given) : notice.lines(kept, given, records))
                .toList();
    }
}
