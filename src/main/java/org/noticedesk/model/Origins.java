package org.noticedesk.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.noticedesk.syntax.Edit;

/** Keeps what the user meant through a change: what was calculated stays so, and metres stay metres. */
public final class Origins {
    private Origins() {}

    /** A change to some notices that leaves them where they are in the file. */
    public static NoticeFile through(NoticeFile file, Collection<Integer> notices, UnaryOperator<NoticeFile> change) {
        NoticeFile changed = change.apply(pin(file, notices));
        return changed.size() == file.size() ? follow(changed, notices) : changed;
    }

    /** Before a change, notes what each value rests on. It changes no text, and moves no line. */
    public static NoticeFile pin(NoticeFile file, Collection<Integer> notices) {
        return inEachOperation(file, notices, operation -> {
            List<Edit> edits = new ArrayList<>(RadiationOrigin.of(operation).noteOn(operation));
            edits.addAll(Scaling.LENGTHS.pin(operation));
            edits.addAll(Scaling.FIELDS.pin(operation));
            return edits;
        });
    }

    /** After a change. The heights go first, since the radiation rests on them. */
    public static NoticeFile follow(NoticeFile file, Collection<Integer> notices) {
        return inEachOperation(
                inEachOperation(file, notices, Scaling::followFrequency), notices, RadiationOrigin::follow);
    }

    /** For two operations with the same values. */
    public static List<Edit> copy(Operation from, Operation to, boolean withRadiation) {
        List<Edit> edits = new ArrayList<>(Scaling.LENGTHS.copyOrigins(from, to));
        edits.addAll(Scaling.FIELDS.copyOrigins(from, to));
        RadiationOrigin radiation = withRadiation ? RadiationOrigin.noted(from) : null;
        if (radiation != null) {
            edits.addAll(radiation.noteOn(to));
        }
        return edits;
    }

    private static NoticeFile inEachOperation(
            NoticeFile file, Collection<Integer> notices, Function<Operation, List<Edit>> change) {
        List<Edit> edits = new ArrayList<>();
        for (int index : notices) {
            if (file.notice(index) instanceof Notice.Station station) {
                int start = file.tree().startOf(file.nodeOf(index));
                station.operations().forEach(operation -> edits.addAll(Edit.shift(change.apply(operation), start)));
            }
        }
        return file.apply(edits);
    }
}
