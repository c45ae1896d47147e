package org.noticedesk.ui.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Report;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.propagation.Ground;
import org.noticedesk.syntax.Section;

/** The memos of a document's notices and header, and what follows from them. A memo stays with its section. */
public final class Memos {
    private final Map<Section, Memo> bySection = new WeakHashMap<>();
    private final Supplier<Report> report;

    Memos(Supplier<Report> report) {
        this.report = report;
    }

    private NoticeFile file() {
        return report.get().file();
    }

    /** A notice's section, or at a negative index the header's. */
    private @Nullable Section sectionOf(int index) {
        int node = index < 0 ? file().headNode() : index < file().size() ? file().nodeOf(index) : -1;
        return node < 0 ? null : file().sectionAt(node);
    }

    Memo of(int index) {
        Section section = sectionOf(index);
        return section == null ? new Memo() : bySection.computeIfAbsent(section, unused -> new Memo());
    }

    /** Hands a memo on to the section that an edit has made. */
    void put(int index, Memo memo) {
        Section section = sectionOf(index);
        if (section != null) {
            bySection.put(section, memo);
        }
    }

    void clear() {
        bySection.clear();
    }

    /** Notes that these notices have just been begun. */
    public void markFresh(int from, int to) {
        IntStream.range(from, to).forEach(index -> of(index).markFresh());
    }

    private boolean isFresh(int index) {
        Memo memo = bySection.get(sectionOf(index));
        return memo != null && memo.isFresh();
    }

    /** Whether a finding is only something that the user has not come to yet, in a notice just begun. */
    public boolean isStillToFill(Finding finding) {
        return finding.isAboutAGap() && isFresh(finding.notice() - 1);
    }

    /** How many of a notice's errors, or of the header's, are such. */
    public int stillToFill(int index) {
        if (!isFresh(index)) {
            return 0;
        }
        List<Finding> findings =
                index < 0 ? report.get().outsideNotices() : report.get().findingsOf(index);
        return (int) findings.stream().filter(Finding::isAboutAGap).count();
    }

    public int stillToFill() {
        return bySection.values().stream().anyMatch(Memo::isFresh)
                ? IntStream.range(-1, file().size()).map(this::stillToFill).sum()
                : 0;
    }

    /** The grounds that the user has chosen, by a notice's index. */
    public Map<Integer, Ground> chosenGrounds() {
        Map<Integer, Ground> grounds = new HashMap<>();
        for (int index = 0; index < file().size(); index++) {
            Memo memo = bySection.get(sectionOf(index));
            Ground chosen = memo == null ? null : memo.ground();
            if (chosen != null) {
                grounds.put(index, chosen);
            }
        }
        return grounds;
    }
}
