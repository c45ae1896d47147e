package org.noticedesk.check;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Spot;
import org.noticedesk.syntax.Line;

/** Takes the findings of one section or one file: lists as many as it is allowed to, and counts the rest. */
final class Findings {
    /** How many more findings may be listed. Errors have their own share, so that warnings cannot crowd them out. */
    record Allowance(int errors, int warnings, boolean onlySafe) {
        Allowance less(Findings used) {
            int errorsLeft = Math.max(0, errors - used.listedErrors);
            return used.listed.isEmpty()
                    ? this
                    : new Allowance(errorsLeft, Math.max(0, warnings - used.listedWarnings()), onlySafe);
        }
    }

    private record Doubt(Rule rule, int offset) {}

    private final Allowance allowance;
    private final List<Finding> listed = new ArrayList<>();
    private int listedErrors;
    private int errors;
    private int warnings;
    private int unlistable;
    private int safe;
    private final Set<Rule> withoutSafeFix = EnumSet.noneOf(Rule.class);

    private @Nullable Spot frame;
    private int frameStart;

    private Set<Doubt> settled = Set.of();
    private Set<Line> inDoubt = Set.of();

    Findings(Allowance allowance) {
        this.allowance = allowance;
    }

    /** Drops a doubt that a later rule will raise, since the records have answered it. */
    void settle(Finding doubt) {
        settled = settled.isEmpty() ? new HashSet<>() : settled;
        settled.add(new Doubt(doubt.rule(), doubt.offset()));
    }

    /** Notes that a line may be other than it seems, so that no later rule's fix of it is safe. */
    void doubt(Line line) {
        inDoubt = inDoubt.isEmpty() ? new HashSet<>() : inDoubt;
        inDoubt.add(line);
    }

    boolean isInDoubt(Line line) {
        return inDoubt.contains(line);
    }

    /** Whether a further warning would be listed, and is therefore worth trying character sets for. */
    boolean wantsReadings() {
        return listedWarnings() < allowance.warnings && !allowance.onlySafe;
    }

    /** From now on, lines count from the start of this HEAD or TAIL. */
    void enter(Spot spot, int firstLine) {
        frame = spot;
        frameStart = firstLine;
    }

    void add(Finding finding) {
        if (settled.isEmpty() || !settled.contains(new Doubt(finding.rule(), finding.offset()))) {
            addAnyway(finding);
        }
    }

    /** Gives the records' answer in place of a doubt. */
    void replace(Finding doubt, Finding answer) {
        settle(doubt);
        addAnyway(answer);
    }

    private void addAnyway(Finding finding) {
        errors += finding.isError() ? 1 : 0;
        warnings += finding.isError() ? 0 : 1;
        safe += finding.hasSafeFix() ? 1 : 0;
        if (!finding.hasSafeFix()) {
            withoutSafeFix.add(finding.rule());
        }
        boolean hasRoom = finding.isError() ? listedErrors < allowance.errors : listedWarnings() < allowance.warnings;
        if (hasRoom && (finding.hasSafeFix() || !allowance.onlySafe)) {
            listed.add(frame == null ? finding : finding.within(frame, null).placed(frameStart, 0));
            listedErrors += finding.isError() ? 1 : 0;
        }
    }

    /** Errors that block export like any other, but cannot be listed until earlier ones are resolved. */
    void countErrors(int count) {
        unlistable += count;
    }

    /** Whether a further error would be listed, and is therefore worth a search for suggestions. */
    boolean wantsSuggestions() {
        return listedErrors < allowance.errors && !allowance.onlySafe;
    }

    /** Whether a new check with this allowance would list more. */
    boolean wouldGrowWith(Allowance offered) {
        if (offered.onlySafe) {
            return safe > 0;
        }
        return listedErrors < Math.min(errors, offered.errors)
                || listedWarnings() < Math.min(warnings, offered.warnings);
    }

    int listedErrors() {
        return listedErrors;
    }

    int listedWarnings() {
        return listed.size() - listedErrors;
    }

    List<Finding> listed() {
        return listed;
    }

    int errors() {
        return errors + unlistable;
    }

    int warnings() {
        return warnings;
    }

    int safe() {
        return safe;
    }

    /** Whether a rule has a finding, listed or not, that the safe fixes would leave. */
    boolean leaves(Rule rule) {
        return withoutSafeFix.contains(rule);
    }
}
