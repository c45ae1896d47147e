package org.noticedesk.ui.document;

import java.util.List;
import java.util.function.UnaryOperator;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Origins;
import org.noticedesk.syntax.Edit;

/** A change to one notice with all that follows from it: the other period if they are alike, and what is derived. */
final class FormChange {
    private FormChange() {}

    /**
     * The change may use the line numbers of the file as it is.
     *
     * @param startsStep false for the later keystrokes in a field, whose half-typed values nothing may come to rest on
     */
    static NoticeFile of(NoticeFile file, int node, boolean startsStep, UnaryOperator<NoticeFile> change) {
        int index = file.noticeAt(node);
        if (index < 0 || !(file.notice(index) instanceof Notice.Station)) {
            return change.apply(file);
        }
        NoticeFile before = startsStep ? pinned(file, node) : file;
        NoticeFile changed = change.apply(before);
        boolean isInPlace = changed.size() == file.size() && changed.noticeAt(node) == index;
        return isInPlace
                ? Origins.follow(AlikePeriods.follow(before.notice(index), changed, node), List.of(index))
                : changed;
    }

    /** The same text, with a note of how each value of the notice at a node came to be. */
    static NoticeFile pinned(NoticeFile file, int node) {
        int index = file.noticeAt(node);
        if (index < 0 || !(file.notice(index) instanceof Notice.Station station)) {
            return file;
        }
        List<Edit> parting = AlikePeriods.areEqual(station) ? List.of() : AlikePeriods.part(station.part(), true);
        return Origins.pin(file.applyAt(node, parting), List.of(index));
    }
}
