package org.noticedesk.ui.task;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.exchange.FollowUp;
import org.noticedesk.exchange.StationNotice;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.NextStep;
import org.noticedesk.records.Records;
import org.noticedesk.records.Standing;
import org.noticedesk.records.State;
import org.noticedesk.records.Station;
import org.noticedesk.text.Message;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Session;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.stations.HowItEnded;
import org.noticedesk.ui.stations.PartADate;

/** What can be done with the chosen stations: their next step, a change, a cancellation, and the rest in a menu. */
final class StationActions extends FlowPane {
    private final Desk desk;
    private final StationNotices notices;
    private final Runnable closeChooser;

    StationActions(Desk desk, Session session, Runnable then, Runnable closeChooser) {
        this.desk = desk;
        this.notices = new StationNotices(desk, session, then);
        this.closeChooser = closeChooser;
        getStyleClass().add("flow");
        setMinHeight(2.5 * desk.em());
    }

    /** What does not apply is not shown. */
    void show(List<Station> chosen) {
        getChildren().clear();
        Records records = desk.records();
        if (chosen.isEmpty() || records == null) {
            return;
        }
        List<NextStep.Kind> kinds = standings(chosen)
                .map(records::nextStepOf)
                .filter(Objects::nonNull)
                .map(NextStep::kind)
                .distinct()
                .toList();
        NextStep.Kind next = kinds.size() == 1 ? kinds.get(0) : null;
        if (next != null) {
            Button button = Ui.button("stations.next", () -> take(next, chosen), "accent");
            button.setText(Message.of("records.do." + next).text());
            getChildren().add(button);
        }
        getChildren()
                .add(Ui.button(
                        "stations.change",
                        Feather.EDIT_2,
                        () -> offer("stations.change", chosen, station -> StationNotice.of(FollowUp.MODIFY, station))));
        getChildren()
                .add(Ui.button(
                        "stations.cancel",
                        Feather.X,
                        () -> offer("stations.cancel", chosen, StationNotice::cancelling)));
        getChildren().add(more(chosen, next));
    }

    private MenuButton more(List<Station> chosen, NextStep.@Nullable Kind next) {
        MenuButton more = Ui.rigid(Ui.named(new MenuButton(Ui.text("stations.more")), "stations.more"));
        more.setPopupSide(Side.TOP);
        BiConsumer<String, Runnable> add = (key, action) -> more.getItems().add(Ui.menuItem(key, action));
        boolean isOpen = !unsettled(chosen).isEmpty();
        if (isOpen && next != NextStep.Kind.GIVE_PART_A && next != NextStep.Kind.WAIT) {
            add.accept("stations.answers", () -> take(NextStep.Kind.WAIT, chosen));
        }
        if (isOpen && next != NextStep.Kind.SAY_HOW_IT_ENDED) {
            add.accept("stations.ended", () -> take(NextStep.Kind.SAY_HOW_IT_ENDED, chosen));
        }
        for (FollowUp kind : List.of(
                FollowUp.PART_B, FollowUp.RECORD_AS_PLANNED, FollowUp.RECORD_WITH_CHANGES, FollowUp.NEW_IDENTIFIER)) {
            boolean isTheNextStep = (kind == FollowUp.PART_B && next == NextStep.Kind.ASK_FOR_PART_B)
                    || (kind == FollowUp.RECORD_AS_PLANNED && next == NextStep.Kind.REGISTER);
            if (!isTheNextStep
                    && chosen.stream()
                            .anyMatch(
                                    station -> !StationNotice.of(kind, station).isEmpty())) {
                add.accept("stations.do." + kind, () -> offer(kind, chosen));
            }
        }
        return more;
    }

    void take(NextStep.Kind step, List<Station> stations) {
        switch (step) {
            case GIVE_PART_A, WAIT ->
                PartADate.ask(
                        desk,
                        unsettled(stations),
                        requireNonNull(desk.records())
                                .annotations()
                                .partAOf(unsettled(stations).get(0)));
            case SAY_HOW_IT_ENDED -> HowItEnded.ask(desk, unsettled(stations));
            case ASK_FOR_PART_B -> offer(FollowUp.PART_B, stations);
            case REGISTER -> offer(FollowUp.RECORD_AS_PLANNED, stations);
        }
    }

    private static Stream<Standing> standings(List<Station> stations) {
        return stations.stream().map(Station::standing).filter(Objects::nonNull);
    }

    private static List<Assignment> unsettled(List<Station> stations) {
        return standings(stations)
                .filter(standing -> standing.state() != State.RECORDED)
                .map(Standing::current)
                .toList();
    }

    private void offer(FollowUp kind, List<Station> stations) {
        offer("stations.do." + kind, stations, station -> StationNotice.of(kind, station));
    }

    private void offer(String titleKey, List<Station> stations, Function<Station, List<StationNotice>> make) {
        notices.offer(
                Ui.text(titleKey),
                stations.stream()
                        .flatMap(station -> make.apply(station).stream())
                        .toList(),
                stations.size(),
                closeChooser);
    }
}
