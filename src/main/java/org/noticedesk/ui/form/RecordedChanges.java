package org.noticedesk.ui.form;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Spot;
import org.noticedesk.records.Difference;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.text.Message;
import org.noticedesk.ui.document.Recorded;
import org.noticedesk.ui.kit.Ui;

/** What a MODIFY changes in the user's record, each line leading to its field. */
final class RecordedChanges {
    private static final int MOST_LINES = 15;

    private RecordedChanges() {}

    static VBox of(Recorded recorded, Notice notice, BiConsumer<Spot, @Nullable Key> goTo) {
        VBox box = Ui.styled(
                new VBox(Ui.label(
                        Ui.text(
                                recorded.differences().isEmpty() ? "records.same" : "records.differs",
                                recorded.assignment().file()),
                        "strong")),
                "reminders");
        box.setId("record-changes");
        List<Difference> listed = new ArrayList<>(recorded.differences());
        for (Period period : Period.values()) {
            boolean isThere = notice.operation(period) != null;
            if (isThere != (recorded.assignment().notice().operation(period) != null)) {
                listed.removeIf(difference -> difference.period() == period);
                box.getChildren()
                        .add(Ui.sideLink(
                                Ui.text(isThere ? "records.periodAdded" : "records.periodDeleted", period.label()),
                                () -> goTo.accept(Spot.of(period), null)));
            }
        }
        for (Difference difference : listed.subList(0, Math.min(listed.size(), MOST_LINES))) {
            Period period = difference.period();
            Spot spot = requireNonNullElse(difference.spot(), period == null ? Spot.NOTICE : Spot.of(period));
            String words = Ui.text(
                    "records.change",
                    path(difference),
                    Recorded.orNone(difference.recorded()),
                    Recorded.orNone(difference.now()));
            box.getChildren().add(Ui.sideLink(words, () -> goTo.accept(spot, difference.key())));
        }
        if (listed.size() > MOST_LINES) {
            box.getChildren().add(Ui.label(Ui.text("due.more", listed.size() - MOST_LINES), "muted"));
        }
        return box;
    }

    private static String path(Difference difference) {
        if (difference.kind() == SectionKind.COORD) {
            return Message.of("label.coordinated").text();
        }
        Period period = difference.period();
        String section = difference.serial().isEmpty()
                ? ""
                : difference.kind().label().text() + " " + difference.serial() + " › ";
        return (period == null ? "" : period.label().text() + " › ")
                + section
                + difference.key().label().text();
    }
}
