package org.noticedesk.ui.task;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Button;
import javafx.scene.control.SelectionMode;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.exchange.FollowUp;
import org.noticedesk.exchange.StationNotice;
import org.noticedesk.records.Annotations;
import org.noticedesk.records.NextStep;
import org.noticedesk.records.PartBDue;
import org.noticedesk.records.Records;
import org.noticedesk.records.Station;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Session;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.stations.RecordsBar;
import org.noticedesk.ui.stations.RecordsNews;
import org.noticedesk.ui.stations.StationList;

/** "My stations": what the records hold, and the notices that can be made from it. */
public final class MyStations {
    private final Desk desk;
    private final RecordsBar bar;
    private final StationList list;

    private final Button spreadsheet;
    private final Button calendar;
    private final Sheet sheet;

    private MyStations(Desk desk, Session session, Runnable then) {
        this.desk = desk;
        bar = new RecordsBar(desk);
        list = new StationList(desk, SelectionMode.MULTIPLE);
        spreadsheet = Ui.button("stations.spreadsheet", Feather.GRID, list::writeSpreadsheet, "small");
        calendar = RecordsNews.calendarButton(desk);
        StationActions actions = new StationActions(desk, session, then, this::close);
        sheet = Ui.styled(new Sheet(Ui.text("stations"), bar, list, actions), "widest")
                .focusing(list.search())
                .aside(spreadsheet, calendar)
                .dismiss("close");
        list.onChoice(() -> actions.show(list.chosen()));
    }

    private void close() {
        sheet.close();
    }

    public static void show(Desk desk, Session session, Runnable then) {
        desk.document().settle();
        MyStations stations = new MyStations(desk, session, then);
        InvalidationListener refresh = changed -> stations.refresh();
        desk.archive().view().addListener(refresh);
        stations.refresh();
        desk.archive().refresh();
        desk.sheets().show(stations.sheet.whenClosed(() -> desk.archive().view().removeListener(refresh)));
    }

    public static void askForPartB(Desk desk, Session session, PartBDue due, Runnable then) {
        new StationNotices(desk, session, then)
                .make(new StationNotice(FollowUp.PART_B, Station.of(due.assignment()), due.assignment()));
    }

    /** Takes a station's next step, without the list. */
    public static void take(Desk desk, Session session, NextStep step, Runnable then) {
        Station station =
                Station.of(step.standing(), requireNonNull(desk.records()).registeredAs(step.standing()));
        new StationActions(desk, session, then, () -> {}).take(step.kind(), List.of(station));
    }

    private void refresh() {
        Records records = desk.records();
        bar.refresh();
        spreadsheet.setDisable(records == null);
        calendar.setDisable(records == null);
        if (records == null) {
            list.show(
                    List.of(),
                    Annotations.NONE,
                    desk.archive().folder() == null ? Ui.text("stations.introduction") : "");
        } else {
            list.show(records.stations(), records.annotations(), Ui.text("stations.empty"));
        }
    }
}
