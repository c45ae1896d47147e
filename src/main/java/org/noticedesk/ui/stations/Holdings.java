package org.noticedesk.ui.stations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Part;
import org.noticedesk.records.SentFile;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.TargetKeys;
import org.noticedesk.storage.DatedCopies;
import org.noticedesk.storage.Disk;
import org.noticedesk.storage.RecordsFolder;
import org.noticedesk.syntax.Edit;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Ui;

/** Adds a list to the records as the stations that the administration holds already. */
public final class Holdings {
    private Holdings() {}

    /** Asks for the folder first, if there is none of the user's own. */
    public static void add(Desk desk, String name, Function<Progress, NoticeFile> list, Runnable then) {
        RecordsFolder folder = desk.archive().folder();
        if (folder == null || desk.archive().isSample()) {
            RecordsBar.choose(desk, () -> add(desk, name, list, then));
            return;
        }
        desk.jobs()
                .run(
                        Ui.text("holdings.add"),
                        progress -> {
                            NoticeFile held = asHoldings(list.apply(progress));
                            SentFile read = SentFile.of(name, held);
                            if (!read.doubts().isEmpty()) {
                                throw new Refusal(
                                        "file.named", name, read.doubts().get(0));
                            }
                            return Ui.text(
                                    "holdings.added",
                                    held.size(),
                                    DatedCopies.putHoldings(
                                            folder.root(),
                                            Disk.stem(name),
                                            held.tree().bytes()));
                        },
                        done -> {
                            desk.archive().refresh();
                            then.run();
                            desk.sheets().toast(done);
                        });
    }

    /** An undated ADD counts as recorded. A station that names no list is taken to be in its Plan. */
    private static NoticeFile asHoldings(NoticeFile list) {
        List<Edit> edits = new ArrayList<>();
        Part head = list.head();
        if (head != null) {
            edits.addAll(
                    Edit.shift(Edits.set(head, Key.DATE_SENT, ""), list.tree().startOf(list.headNode())));
        }
        for (int index = 0; index < list.size(); index++) {
            if (!(list.notice(index) instanceof Notice.Station station)) {
                throw new Refusal("ui.holdings.notStation", index + 1);
            }
            Map<Key, String> values = new HashMap<>(Map.of(
                    Key.ACTION,
                    Codes.ADD,
                    Key.FRAGMENT,
                    station.basis().isEmpty() ? requireNonNull(station.agreement()) : station.basis()));
            TargetKeys.TARGET.all().forEach(key -> values.put(key, ""));
            edits.addAll(
                    Edit.shift(Edits.set(station.part(), values), list.tree().startOf(list.nodeOf(index))));
        }
        return list.apply(edits);
    }
}
