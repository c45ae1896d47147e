package org.noticedesk.ui.document;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.records.Annotations;
import org.noticedesk.spec.Codes;
import org.noticedesk.storage.Disk;
import org.noticedesk.storage.RecordsFolder;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;

/** Keeps the folder of records from being used as a desk: what is saved there must say what it is. */
final class RecordsDoor {
    private final Desk desk;

    RecordsDoor(Desk desk) {
        this.desk = desk;
    }

    /** Saves at once outside the folder. Within it, the file is marked first, so that it never passes for sent. */
    void admit(Path file, Runnable save) {
        RecordsFolder folder = desk.archive().folder();
        if (folder == null) {
            save.run();
            return;
        }
        desk.jobs()
                .run(
                        Ui.text("saving", Disk.name(file)),
                        progress -> {
                            folder.requireReplaceable(file);
                            return Optional.ofNullable(folder.nameOf(file)).filter(name -> !folder.isDraft(name));
                        },
                        within -> within.ifPresentOrElse(name -> askWhatItIs(name, save), save));
    }

    private void askWhatItIs(String name, Runnable save) {
        NoticeFile file = desk.document().file();
        Consumer<Annotations.Role> saveAs =
                role -> desk.annotate(Ui.text("saving", name), notes -> notes.withRole(name, role), save);
        Sheet sheet = new Sheet(Ui.text("records.door"), Ui.label(Ui.text("records.door.text"))).dismiss("cancel");
        if (IntStream.range(0, file.size())
                .allMatch(index ->
                        desk.document().report().summary(index).action().equals(Codes.ADD))) {
            sheet.action("records.door.holdings", () -> saveAs.accept(Annotations.Role.HOLDINGS));
        }
        sheet.main("records.door.draft", () -> saveAs.accept(Annotations.Role.DRAFT));
        desk.sheets().show(sheet);
    }

    void offerCorrection(String name, Runnable correct) {
        if (!desk.sheets().isOpen()) {
            Sheet sheet = new Sheet(name, Ui.label(Ui.text("records.ownFile"))).dismiss("close");
            sheet.main("records.correct", correct);
            // The rest of the word that was being typed must not answer it.
            desk.sheets().show(sheet.focusing(sheet));
        }
    }
}
