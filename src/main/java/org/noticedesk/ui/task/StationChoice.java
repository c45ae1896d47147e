package org.noticedesk.ui.task;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.SelectionMode;
import org.noticedesk.exchange.FollowUp;
import org.noticedesk.exchange.Purpose;
import org.noticedesk.exchange.StationNotice;
import org.noticedesk.records.Records;
import org.noticedesk.records.Station;
import org.noticedesk.spec.Codes;
import org.noticedesk.text.Message;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Session;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.stations.StationList;

/** Asks which station of the records a new notice is about. */
final class StationChoice {
    private StationChoice() {}

    /** Goes straight on by hand where the records have no station for this purpose. An empty sender stands for any. */
    static void ask(Desk desk, Session session, Purpose purpose, String sender, Runnable byHand, Runnable then) {
        Records records = desk.records();
        FollowUp kind = purpose.followUp();
        Map<Station, StationNotice> notices =
                records == null || kind == null ? Map.of() : candidates(records, purpose, kind, sender);
        if (records == null || kind == null || notices.isEmpty()) {
            byHand.run();
            return;
        }
        StationList list = new StationList(desk, SelectionMode.SINGLE);
        String advice = desk.archive().isSample()
                ? Ui.text("records.isSample")
                : Message.of("records.own").text();
        Sheet sheet = Ui.styled(
                        new Sheet(
                                Ui.text("stations.which"),
                                Ui.label(Ui.text("purpose." + purpose) + ". " + advice, "muted"),
                                list),
                        "widest")
                .focusing(list.search())
                .dismiss("cancel");
        sheet.action("stations.byHand", byHand);
        Button use = sheet.main(
                "stations.use",
                () -> list.chosen()
                        .forEach(chosen ->
                                new StationNotices(desk, session, then).make(requireNonNull(notices.get(chosen)))));
        list.onChoice(() -> use.setDisable(list.chosen().isEmpty()));
        list.show(List.copyOf(notices.keySet()), records.annotations(), "");
        desk.sheets().show(sheet);
    }

    /** A row for each list, so that choosing one says which is meant. */
    private static Map<Station, StationNotice> candidates(
            Records records, Purpose purpose, FollowUp kind, String sender) {
        Map<Station, StationNotice> notices = new LinkedHashMap<>();
        records.stations().stream()
                .filter(station -> sender.isEmpty() || station.main().sender().equals(sender))
                .flatMap(station -> StationNotice.of(kind, station).stream())
                .filter(notice -> purpose.concerns(notice.entry().list()))
                .forEach(notice -> notices.put(
                        notice.entry().list().equals(Codes.REGISTER) ? Station.of(notice.entry()) : notice.station(),
                        notice));
        return notices;
    }
}
