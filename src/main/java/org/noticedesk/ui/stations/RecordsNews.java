package org.noticedesk.ui.stations;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.check.Severity;
import org.noticedesk.exchange.PartBEvents;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.NextStep;
import org.noticedesk.records.PartBDue;
import org.noticedesk.records.Records;
import org.noticedesk.text.Words;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Ui;

/** What the welcome view says of the records: the steps that are due, and anything that is wrong. */
public final class RecordsNews {
    private static final int MOST_LISTED = 3;

    /** A window for Part B is called closing for so many days. */
    private static final int NOTICE_DAYS = 30;

    /** A station that has been in the Plan for longer may never have been built, and is no news. */
    private static final int MONTHS_TO_REGISTER = 12;

    private RecordsNews() {}

    /** For a caller that can only ask for Part B. Any other step leads to the stations. */
    public static List<Node> of(Desk desk, Runnable showStations, Consumer<PartBDue> ask) {
        return withSteps(
                desk,
                showStations,
                step -> requireNonNull(desk.records()).partBDue().stream()
                        .filter(due -> step.kind() == NextStep.Kind.ASK_FOR_PART_B
                                && due.assignment().equals(step.standing().current()))
                        .findFirst()
                        .ifPresentOrElse(ask, showStations));
    }

    public static List<Node> withSteps(Desk desk, Runnable showStations, Consumer<NextStep> take) {
        List<Node> news = new ArrayList<>();
        List<NextStep> due =
                steps(desk).filter(step -> isDue(step, desk.today())).toList();
        if (!due.isEmpty()) {
            news.add(reminders(desk, due, showStations, take));
        }
        String trouble = RecordsBar.trouble(desk.archive());
        if (!trouble.isEmpty() && !desk.archive().view().get().isFirstReading()) {
            Hyperlink link = Ui.link(trouble, showStations);
            link.setGraphic(Ui.icon(Severity.WARNING));
            news.add(link);
        }
        return news;
    }

    /** The most pressing first. */
    private static Stream<NextStep> steps(Desk desk) {
        Records records = desk.records();
        if (records == null) {
            return Stream.of();
        }
        LocalDate longAgo = desk.today().minusMonths(MONTHS_TO_REGISTER);
        return records.standings().stream()
                .map(records::nextStepOf)
                .filter(Objects::nonNull)
                .filter(step ->
                        step.kind() != NextStep.Kind.REGISTER || dayOf(step).isAfter(longAgo))
                .sorted(Comparator.comparing(NextStep::kind).thenComparing(RecordsNews::dayOf));
    }

    private static LocalDate dayOf(NextStep step) {
        return requireNonNullElse(step.day(), LocalDate.MIN);
    }

    private static boolean isDue(NextStep step, LocalDate today) {
        return step.kind() != NextStep.Kind.GIVE_PART_A || !today.isBefore(dayOf(step));
    }

    private static Node reminders(Desk desk, List<NextStep> due, Runnable showStations, Consumer<NextStep> take) {
        Label title = Ui.label(Ui.text(desk.archive().isSample() ? "due.sampleTitle" : "due.title"), "strong");
        VBox box = Ui.styled(new VBox(Ui.row(title, Ui.spacer(), calendarButton(desk))), "reminders");
        for (NextStep step : due.subList(0, Math.min(due.size(), MOST_LISTED))) {
            boolean isClosing = step.kind() == NextStep.Kind.ASK_FOR_PART_B
                    && !desk.today().plusDays(NOTICE_DAYS).isBefore(dayOf(step));
            Assignment station = step.standing().current();
            Hyperlink link = Ui.link(
                    Ui.text(
                            "due.step",
                            Words.quote(station.site()),
                            station.place().kilohertz(),
                            step.wording()),
                    () -> take.accept(step));
            link.setId("due-" + station.place().kilohertz());
            link.setGraphic(isClosing ? Ui.icon(Severity.WARNING) : Ui.icon(Feather.CLOCK));
            box.getChildren().add(link);
        }
        if (due.size() > MOST_LISTED) {
            box.getChildren().add(Ui.link(Ui.text("due.more", due.size() - MOST_LISTED), showStations));
        }
        return box;
    }

    /** Saves every window that has not closed, also those that have yet to open, and the other next steps. */
    public static Button calendarButton(Desk desk) {
        return Ui.button(
                "due.calendar",
                Feather.CALENDAR,
                () -> {
                    Records records = desk.records();
                    List<PartBDue> coming = records == null
                            ? List.of()
                            : records.partBDue().stream()
                                    .filter(request -> !desk.today()
                                            .isAfter(request.window().closes()))
                                    .toList();
                    List<NextStep> others = steps(desk)
                            .filter(step -> step.kind() != NextStep.Kind.ASK_FOR_PART_B)
                            .toList();
                    if (coming.isEmpty() && others.isEmpty()) {
                        desk.sheets().tell(Ui.text("due.calendar"), Ui.text("due.none"));
                    } else {
                        desk.writeOut(
                                Ui.text("due.calendar"),
                                "part-b.ics",
                                (path, progress) -> PartBEvents.of(
                                        coming,
                                        others,
                                        desk.today(),
                                        desk.clock().instant()),
                                () -> {});
                    }
                },
                "small");
    }
}
