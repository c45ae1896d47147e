package org.noticedesk.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Tree;

/** Adds, removes and moves whole notices, and keeps the count in the TAIL right. */
public final class NoticeListEdits {
    private NoticeListEdits() {}

    /** Puts notices before the one at an index, or last if that is the file's size. */
    public static NoticeFile insert(NoticeFile file, int index, List<List<Line>> notices) {
        List<Line> lines = notices.stream().flatMap(List::stream).toList();
        return recount(file.apply(List.of(Edit.insert(lineBefore(file, index), lines))));
    }

    public static NoticeFile remove(NoticeFile file, Collection<Integer> indexes) {
        return recount(
                file.apply(indexes.stream().map(index -> removal(file, index)).toList()));
    }

    public static NoticeFile move(NoticeFile file, int from, int to) {
        Edit insertion = Edit.insert(lineBefore(file, to > from ? to + 1 : to), linesOf(file, from));
        return file.apply(List.of(removal(file, from), insertion));
    }

    /** Sets a key of the NOTICE, or of the operations of some periods, wherever the table has that key. */
    public static NoticeFile setOnAll(
            NoticeFile file, Collection<Integer> indexes, Key key, Set<Period> periods, String value) {
        List<Edit> edits = new ArrayList<>();
        for (int index : indexes) {
            int start = file.tree().startOf(file.nodeOf(index));
            Spots.of(file.notice(index).part()).forEach((spot, part) -> {
                boolean chosen = spot.equals(Spot.NOTICE)
                        || (spot.kind() == SectionKind.OPERATION && periods.contains(spot.period()));
                if (chosen
                        && part.spec().holds(key)
                        && (value.isBlank() || part.need(key).applies())) {
                    edits.addAll(Edit.shift(Edits.set(part, key, value), start));
                }
            });
        }
        return file.apply(edits);
    }

    public static List<Line> linesOf(NoticeFile file, int index) {
        return file.sectionAt(file.nodeOf(index)).lines();
    }

    public static List<List<Line>> allOf(NoticeFile file) {
        return IntStream.range(0, file.size())
                .mapToObj(index -> linesOf(file, index))
                .toList();
    }

    private static Edit removal(NoticeFile file, int index) {
        int node = file.nodeOf(index);
        return Edit.remove(file.tree().startOf(node), file.sectionAt(node).lineCount());
    }

    private static int lineBefore(NoticeFile file, int index) {
        Tree tree = file.tree();
        if (index < file.size()) {
            return tree.startOf(file.nodeOf(index));
        }
        if (file.size() > 0) {
            return tree.startOf(file.nodeOf(file.size() - 1) + 1);
        }
        return tree.startOf(
                file.tailNode() >= 0 ? file.tailNode() : tree.nodes().size());
    }

    private static NoticeFile recount(NoticeFile file) {
        Part tail = file.partAt(file.tailNode());
        if (tail == null) {
            return file;
        }
        return file.applyAt(file.tailNode(), Edits.set(tail, Key.NOTICE_COUNT, Integer.toString(file.size())));
    }
}
