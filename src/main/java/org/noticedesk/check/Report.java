package org.noticedesk.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.text.Progress;

/** A file with all that is wrong with it. */
public final class Report {
    private final Checker checker;
    private final NoticeFile file;
    private final List<Findings> outside;
    private final List<Checker.Checked> checked;
    private final Clashes clashes;
    private int errors;
    private int warnings;
    private int safe;

    Report(Checker checker, NoticeFile file, List<Findings> outside, List<Checker.Checked> checked, Clashes clashes) {
        this.checker = checker;
        this.file = file;
        this.outside = outside;
        this.checked = checked;
        this.clashes = clashes;
        errors = clashes.errors();
        warnings = clashes.warnings();
        for (Findings findings : outside) {
            count(findings);
        }
        for (Checker.Checked notice : checked) {
            count(notice.findings());
        }
    }

    private void count(Findings findings) {
        errors += findings.errors();
        warnings += findings.warnings();
        safe += findings.safe();
    }

    public NoticeFile file() {
        return file;
    }

    /** The report of a later version of the file. */
    public Report after(NoticeFile changed, Progress progress) {
        return changed.equals(file) ? this : checker.check(changed, this, progress);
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
        List<Finding> all = outsideNotices();
        for (int index = 0; index < checked.size() && errors + warnings > 0; index++) {
            place(checked.get(index).findings().listed(), index, all);
            place(clashes.of(index), index, all);
        }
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
            notice = checker.check(notice.section(), Checker.USUAL);
        }
        List<Finding> all = new ArrayList<>();
        place(notice.findings().listed(), index, all);
        place(clashes.of(index), index, all);
        return byLine(all);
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

    Checker checker() {
        return checker;
    }

    List<Checker.Checked> checked() {
        return checked;
    }

    Clashes clashes() {
        return clashes;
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
