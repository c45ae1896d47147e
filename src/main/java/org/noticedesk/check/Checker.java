package org.noticedesk.check;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Part;
import org.noticedesk.model.Spots;
import org.noticedesk.records.Envelope;
import org.noticedesk.records.Records;
import org.noticedesk.spec.Key;
import org.noticedesk.syntax.Section;
import org.noticedesk.syntax.Tree;
import org.noticedesk.text.Progress;

/** Checks files. Given the report of an earlier version, it checks only the notices that changed. */
public final class Checker {
    /** So many errors, and so many warnings, are listed; the rest are counted. */
    public static final int MOST_LISTED = 5000;

    static final Findings.Allowance USUAL = new Findings.Allowance(MOST_LISTED, MOST_LISTED, false);

    public static final Checker STANDARD = new Checker(List.of(
            new PartialTargetRule(),
            new RepeatedPeriodRule(),
            new DroppedOperationRule(),
            new OperatingHoursRule(),
            new EmissionRule(),
            new PowerRule(),
            new GainRule(),
            new EmrpRule(),
            new TowerRule(),
            new FieldRatioRule(),
            new RmsRule(),
            new ImplausibleHeightRule(),
            new TowersOnOneSpotRule(),
            new RadiationNotUpdatedRule(),
            new HeightNotUpdatedRule(),
            new SiteRule(),
            new CoordinationRegionRule()));

    /** All that is remembered of a notice. */
    record Checked(Section section, Findings findings, Summary summary) {}

    private final List<NoticeRule> rules;

    private final @Nullable Records records;
    private final @Nullable LocalDate today;
    private final boolean sendsToday;

    Checker(List<NoticeRule> rules) {
        this(rules, null, null, false);
    }

    private Checker(List<NoticeRule> rules, @Nullable Records records, @Nullable LocalDate today, boolean sendsToday) {
        this.rules = rules;
        this.records = records;
        this.today = today;
        this.sendsToday = sendsToday;
    }

    /** Checks against the sender's records too. A file counts as sent on its own date, or else today. */
    public static Checker against(Records records, LocalDate today) {
        return new Checker(STANDARD.rules, records, today, false);
    }

    /** The same for a file that is yet to be sent, whatever date it bears. */
    public static Checker forSending(Records records, LocalDate today) {
        return new Checker(STANDARD.rules, records, today, true);
    }

    private @Nullable Precedent precedentOf(NoticeFile file) {
        if (records == null || today == null) {
            return null;
        }
        Envelope envelope = Envelope.of("", file);
        LocalDate day = sendsToday ? today : requireNonNullElse(envelope.sent(), today);
        return envelope.sender().isEmpty() ? null : new Precedent(records, envelope.sender(), day);
    }

    public Report check(NoticeFile file) {
        return check(file, null, Progress.UNWATCHED);
    }

    public Report check(NoticeFile file, @Nullable Report earlier, Progress progress) {
        return check(file, earlier, USUAL, progress);
    }

    Report check(NoticeFile file, @Nullable Report earlier, Findings.Allowance allowance, Progress progress) {
        Findings outside = new Findings(allowance);
        FrameWalk.check(file, outside);
        Findings.Allowance left = allowance.less(outside);
        List<Checked> checked = new ArrayList<>(file.size());
        List<Summary> summaries = new ArrayList<>(file.size());
        Precedent precedent = precedentOf(file);
        Memory memory = new Memory(
                earlier == null || !Objects.equals(precedent, earlier.precedent()) ? List.of() : earlier.checked(),
                file.size());
        boolean needsUnicode = FileEncodingRule.needsUnicode(outside);
        Forerunner forerunner = earlier == null && precedent == null ? Forerunner.started(this, file) : null;
        for (int index = 0; index < file.size(); index++) {
            Section section = file.sectionAt(file.nodeOf(index));
            Checked known = forerunner == null ? memory.recall(section, index) : forerunner.take(index);
            if (known == null || known.findings.wouldGrowWith(left)) {
                progress.step(index, file.size());
                known = check(file, index, left, precedent);
            }
            checked.add(known);
            summaries.add(known.summary);
            left = left.less(known.findings);
            needsUnicode |= FileEncodingRule.needsUnicode(known.findings);
        }
        Findings encoding = new Findings(allowance);
        FileEncodingRule.check(file, needsUnicode, encoding);
        Part head = file.head();
        String sender = head == null ? null : head.code(Key.ADMINISTRATION);
        return new Report(this, precedent, file, List.of(encoding, outside), checked, new Clashes(summaries, sender));
    }

    Checked check(NoticeFile file, int index, Findings.Allowance allowance, @Nullable Precedent precedent) {
        Notice notice = file.notice(index);
        Findings out = new Findings(allowance);
        run(new Basics(file.tree()), notice, out);
        if (precedent != null && !(notice instanceof Notice.Unchecked)) {
            run(new RecordChecks(precedent), notice, out);
        }
        for (int i = 0; i < rules.size() && !(notice instanceof Notice.Unchecked); i++) {
            run(rules.get(i), notice, out);
        }

        if (!out.listed().isEmpty()) {
            locate(out.listed(), notice.part());
        }
        return new Checked(notice.part().section(), out, Summary.of(notice));
    }

    private static void run(NoticeRule rule, Notice notice, Findings out) {
        try {
            rule.check(notice, out);
        } catch (RuntimeException fault) {
            out.add(Finding.at(
                    Rule.NOT_CHECKED,
                    0,
                    (String) null,
                    "finding.notChecked",
                    rule.getClass().getSimpleName(),
                    fault.getClass().getSimpleName()));
        }
    }

    private static void locate(List<Finding> findings, Part notice) {
        Spots.of(notice).forEach((spot, part) -> {
            for (Finding finding : findings) {
                int within = finding.offset() - part.offset();
                if (within >= 0 && within < part.section().lineCount()) {
                    finding.within(spot, notice.type()).labelIn(part);
                }
            }
        });
    }

    /** Syntax and the table: what every notice gets. */
    private record Basics(Tree tree) implements NoticeRule {

        @Override
        public void check(Notice notice, Findings out) {
            LineWalk.check(notice.part(), tree, out);
            if (notice instanceof Notice.Unchecked unchecked) {
                NoticeTypeRule.check(unchecked, out);
                UntypedWalk.check(notice.part().section(), 0, out);
            } else {
                TableWalk.check(notice.part(), out);
            }
        }
    }

    /** Finds a section among those checked before: where it was, or else by an index made only when needed. */
    private static final class Memory {
        private static final int MISSES_BEFORE_INDEXING = 4;

        private final List<Checked> earlier;
        private final int growth;
        private final Map<Section, Checked> index = new HashMap<>();
        private int misses;

        Memory(List<Checked> earlier, int size) {
            this.earlier = earlier;
            this.growth = size - earlier.size();
        }

        @Nullable
        Checked recall(Section section, int position) {
            if (isAt(section, position) || isAt(section, position - growth)) {
                return earlier.get(isAt(section, position) ? position : position - growth);
            }
            if (++misses == MISSES_BEFORE_INDEXING) {
                for (Checked checked : earlier) {
                    index.put(checked.section, checked);
                }
            }
            return index.isEmpty() ? null : index.get(section);
        }

        private boolean isAt(Section section, int position) {
            return position >= 0
                    && position < earlier.size()
                    && earlier.get(position).section.equals(section);
        }
    }
}
