package org.noticedesk.ui.stations;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Severity;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.storage.DatedCopies;
import org.noticedesk.storage.RecordsFolder;
import org.noticedesk.text.Refusal;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Session;
import org.noticedesk.ui.kit.Ui;

/** The part of an export that puts a dated copy among the records. */
public final class RecordsCopy {
    private record Outcome(@Nullable String firstName, String words) {}

    private final Desk desk;
    private final Session session;
    private final NoticeFile version;
    private final CheckBox wanted = Ui.checkBox("export.copy");

    public RecordsCopy(Desk desk, Session session) {
        this.desk = desk;
        this.session = session;
        this.version = desk.document().file();
        wanted.setSelected(desk.archive().folder() != null && !desk.archive().isSample());
        Ui.show(wanted, wanted.isSelected());
    }

    public CheckBox choice() {
        return wanted;
    }

    /** What the export's checks rest on; empty for a user who keeps no records. */
    public String basis() {
        if (desk.archive().folder() == null) {
            return "";
        }
        String checked = desk.records() == null
                ? ""
                : Ui.text(desk.archive().isSample() ? "records.isSample" : "export.checkedWithRecords");
        return (checked + " " + RecordsBar.trouble(desk.archive())).strip();
    }

    /** Copies if that was ticked, and then hands on a line about it: its outcome, or the offer to do so. */
    public void finish(Set<Path> exported, Supplier<Map<String, byte[]>> copies, Consumer<Node> then) {
        Label outcome = Ui.label("", "message");
        Hyperlink offer = Ui.link(Ui.text("export.copyOffer"), () -> {});
        offer.setId("export-copyOffer");
        Consumer<Outcome> show = done -> {
            outcome.setText(done.words);
            outcome.setGraphic(Ui.icon(done.firstName == null ? Severity.WARNING : null));
            Ui.show(outcome, true);
            Ui.show(offer, done.firstName == null);
        };
        Runnable copy = () -> copy(exported, copies, show);
        offer.setOnAction(event -> {
            if (desk.archive().folder() == null) {
                RecordsBar.choose(desk, copy);
            } else {
                copy.run();
            }
        });
        Ui.show(outcome, false);
        Ui.show(offer, !desk.archive().isSample());
        VBox line = Ui.column(outcome, offer);
        if (wanted.isSelected()) {
            copy(exported, copies, show.andThen(done -> then.accept(line)));
        } else {
            then.accept(line);
        }
    }

    private void copy(Set<Path> exported, Supplier<Map<String, byte[]>> copies, Consumer<Outcome> then) {
        RecordsFolder folder = requireNonNull(desk.archive().folder());
        LocalDate today = desk.today();
        desk.jobs()
                .run(
                        Ui.text("export.copy"),
                        progress -> put(folder, today, exported, copies),
                        done -> {
                            if (done.firstName != null) {
                                session.noteRecorded(version, done.firstName);
                            }
                            desk.archive().refresh();
                            then.accept(done);
                        },
                        () -> then.accept(new Outcome(null, Ui.text("export.notCopied", Ui.text("cancelled")))));
    }

    private static Outcome put(
            RecordsFolder folder, LocalDate today, Set<Path> exported, Supplier<Map<String, byte[]>> copies) {
        try {
            // What was exported into the folder is among the records already, and would count twice.
            List<String> within = exported.stream()
                    .map(folder::nameOf)
                    .filter(Objects::nonNull)
                    .filter(name -> !folder.isDraft(name))
                    .sorted()
                    .toList();
            List<String> names = within.isEmpty() ? DatedCopies.put(folder.root(), today, copies.get()) : within;
            return new Outcome(names.get(0), Ui.text("export.copied", names));
        } catch (Refusal refusal) {
            return new Outcome(null, Ui.text("export.notCopied", refusal.reason()));
        }
    }
}
