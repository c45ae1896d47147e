package org.noticedesk.ui.document;

import java.util.function.Function;
import java.util.function.LongConsumer;
import org.noticedesk.agreement.Coordinator;
import org.noticedesk.agreement.UsableFields;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.storage.KnownFiles;
import org.noticedesk.storage.Settings;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;
import org.noticedesk.ui.kit.Jobs;
import org.noticedesk.ui.kit.Ui;

/** What the user has told us of other administrations: their stations, and RJ81's table for protecting them. */
public final class Abroad {
    private final Settings settings;
    private final KnownFiles files;
    private int revision;

    Abroad(Settings settings) {
        this.settings = settings;
        this.files = new KnownFiles(settings);
    }

    /** It grows with each change that the user makes. */
    public int revision() {
        return revision;
    }

    /** It asks the disk. */
    public KnownFiles.Contents read(Progress progress) {
        return files.read(progress);
    }

    public UsableFields usableFields() {
        try {
            return UsableFields.parse(settings.get(Settings.Name.USABLE_FIELDS));
        } catch (Refusal absentOrDamaged) {
            return UsableFields.RECALLED;
        }
    }

    public void correct(UsableFields fields) {
        settings.set(Settings.Name.USABLE_FIELDS, fields.equals(UsableFields.RECALLED) ? "" : fields.text());
        revision++;
    }

    /** It asks the disk. */
    public Coordinator coordinator(Progress progress) {
        return new Coordinator(read(progress).stations(), usableFields(), true);
    }

    public void add(Jobs jobs, String name, Function<Progress, NoticeFile> stations, LongConsumer then) {
        jobs.run(Ui.text("opening", name), progress -> files.add(name, stations.apply(progress)), count -> {
            revision++;
            then.accept(count);
        });
    }

    public void forget(Jobs jobs, String name, Runnable then) {
        jobs.run(
                Ui.text("known.forget", name),
                progress -> {
                    files.forget(name);
                    return name;
                },
                forgotten -> {
                    revision++;
                    then.run();
                });
    }
}
