package org.noticedesk.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.text.Progress;

/** A file with all that is wrong with it. */
public final class Report {
    private final Checker checker;
    private final @Nullable Precedent precedent;
    private final NoticeFile file;
    private final List<Findings> outside;
    private final List<Checker.Checked> checked;
    private final Clashes clashes;
    private final BitSet troubled;
    private int errors;
    private int warnings;
    private int safe;
    private int listedErrors;
    private int listedWarnings;

    Report(
            Checker checker,
            @Nullable Precedent precedent,
            NoticeFile file,
            List<Findings> outside,
            List<Checker.Checked> checked,
            Clashes clashes) {
        this.checker = checker;
        this.precedent = precedent;
        this.file = file;
        this.outside = outside;
        this.checked = checked;
        this.clashes = clashes;
        errors = clashes.errors();
        warnings = clashes.warnings();
        for (Findings findings : outside) {
            count(findings, 1);
        }
        this.troubled = new BitSet();
        for (int index = 0; index < checked.size(); index++) {
            count(checked.get(index).findings(), 1);
            troubled.set(index, !checked.get(index).findings().listed().isEmpty());
        }
    }

    /** The report after a keystroke, which touches no other notice's data. */
    private Report(Report earlier, NoticeFile file, int notice, Checker.Checked now) {
        this.checker = earlier.checker;
        this.precedent = earlier.precedent;
        this.file = file;
        this.outside = earlier.outside;
        this.checked = new ArrayList<>(earlier.checked);

        Checker.Checked before = checked.set(notice, now);
        this.clashes = earlier.clashes.after(notice, now.summary());
        this.troubled = (BitSet) earlier.troubled.clone();
        troubled.set(notice, !now.findings().listed().isEmpty());
        errors = earlier.errors - earlier.clashes.errors() + clashes.errors();
        warnings = earlier.warnings - earlier.clashes.warnings() + clashes.warnings();
        safe = earlier.safe;
        listedErrors = earlier.listedErrors;
        listedWarnings = earlier.listedWarnings;
        count(before.findings(), -1);
        count(now.findings(), 1);
    }

    private void count(Findings findings, int sign) {
        errors += sign * findings.errors();
        warnings += sign * findings.warnings();
        safe += sign * findings.safe();
        listedErrors += sign * findings.listedErrors();
        listedWarnings += sign * findings.listedWarnings();
    }

    public NoticeFile file() {
        return file;
    }

    /** The report of a later version of the file. */
    public Report after(NoticeFile changed, Progress progress) {
        int notice = onlyChangeIn(changed);
        if (notice >= 0) {
            Checker.Checked now = checker.check(changed, notice, Checker.USUAL, precedent);
            boolean sameEncodingNeeds = FileEncodingRule.needsUnicode(now.findings())
                    == FileEncodingRule.needsUnicode(checked.get(notice).findings());
            if (sameEncodingNeeds || hasNothingOutside()) {
                return new Report(this, changed, notice, now);
            }
        }
        return changed.equals(file) ? this : checker.check(changed, this, progress);
    }

    /**
     * The one notice in which a file differs from this one, or -1. It is -1 too where that notice could matter to
     * the findings outside it, or to the room that the others have in the list.
     */
    private int onlyChangeIn(NoticeFile changed) {
        int node = file.tree().onlyDifferenceTo(changed.tree());
        int notice = node < 0 ? -1 : file.noticeAt(node);
        boolean isolated = notice >= 0
                && changed.noticeAt(node) == notice
                && !changed.sectionAt(node).isCutShort()
                && !file.sectionAt(node).isCutShort()
                && (hasNothingOutside()
                        || changed.tree().lineCount() == file.tree().lineCount());
        boolean listIsFair = isFairShare(listedErrors, errors - clashes.errors())
                && isFairShare(listedWarnings, warnings - clashes.warnings());
        return isolated && listIsFair ? notice : -1;
    }

    private boolean hasNothingOutside() {
        return outside.stream().allMatch(findings -> findings.listed().isEmpty());
    }

    /** Editing lets the list drift from its limit, and only a long drift is worth listing anew. */
    private static boolean isFairShare(int listed, int all) {
        return listed >= Math.min(all, Checker.MOST_LISTED / 2) && listed <= 2 * Checker.MOST_LISTED;
    }

    public int errors() {
        return errors;
    }

    public int warnings() {
        return warnings;
    }

    /** How many findings have a safe fix. */
    public int safeFixes() {
        return safe;
    }

    /** The listed findings by line. There may be more: see {@link Checker#MOST_LISTED}. */
    public List<Finding> findings() {
        return byLine(new ArrayList<>(listing()));
    }

    /** The same findings at little cost, for one thread that looks at a few of them. */
    public List<Finding> listing() {
        BitSet notices = clashes.notices();
        notices.or(troubled);
        return new Listing(this, notices.stream().toArray());
    }

    /** How many listed findings have this one's rule and key. */
    public int countAlike(Finding model) {
        int count = 0;
        for (int index = 0; index < checked.size(); index++) {
            count += countAlike(
                            model,
                            troubled.get(index) ? checked.get(index).findings().listed() : List.of())
                    + countAlike(model, clashes.of(index));
        }
        return count + countAlike(model, outsideNotices());
    }

    private static int countAlike(Finding model, List<Finding> findings) {
        int count = 0;
        for (int i = 0; i < findings.size(); i++) {
            count += findings.get(i).rule() == model.rule()
                            && Objects.equals(findings.get(i).key(), model.key())
                    ? 1
                    : 0;
        }
        return count;
    }

    int listedCount(int index) {
        return checked.get(index).findings().listed().size() + clashes.of(index).size();
    }

    List<Finding> listedOf(int index) {
        return withClashes(checked.get(index), index);
    }

    private List<Finding> withClashes(Checker.Checked notice, int index) {
        List<Finding> all = new ArrayList<>();
        place(notice.findings().listed(), index, all);
        place(clashes.of(index), index, all);
        return byLine(all);
    }

    public List<Finding> outsideNotices() {
        List<Finding> all = new ArrayList<>();
        for (Findings findings : outside) {
            all.addAll(findings.listed());
        }
        return byLine(all);
    }

    /** One notice's findings, also those for which the whole list had no room. */
    public List<Finding> findingsOf(int index) {
        Checker.Checked notice = checked.get(index);
        if (notice.findings().wouldGrowWith(Checker.USUAL)) {
            notice = checker.check(file, index, Checker.USUAL, precedent);
        }
        return withClashes(notice, index);
    }

    public int errorsOf(int index) {
        return checked.get(index).findings().errors() + clashCount(index, Severity.ERROR);
    }

    public int warningsOf(int index) {
        return checked.get(index).findings().warnings() + clashCount(index, Severity.WARNING);
    }

    public Summary summary(int index) {
        return checked.get(index).summary();
    }

    private int clashCount(int index, Severity severity) {
        int count = 0;
        for (Finding finding : clashes.of(index)) {
            count += finding.severity() == severity ? 1 : 0;
        }
        return count;
    }

    private void place(List<Finding> findings, int index, List<Finding> all) {
        for (int i = 0; i < findings.size(); i++) {
            all.add(findings.get(i).placed(file.tree().startOf(file.nodeOf(index)), index + 1));
        }
    }

    private static List<Finding> byLine(List<Finding> findings) {
        if (findings.size() > 1) {
            findings.sort(Comparator.comparingInt(Finding::line));
        }
        return findings;
    }

    /** What the records hold for the file's sender; null if it was checked without any. */
    public @Nullable Precedent precedent() {
        return precedent;
    }

    public Checker checker() {
        return checker;
    }

    List<Checker.Checked> checked() {
        return checked;
    }

    /** The findings in the order in which the rules made them, which is the order in which their fixes fit together. */
    List<Finding> inRuleOrder() {
        List<Finding> all = new ArrayList<>();
        outside.forEach(findings -> all.addAll(findings.listed()));
        for (int index = 0; index < checked.size(); index++) {
            place(checked.get(index).findings().listed(), index, all);
        }
        return all;
    }
}
