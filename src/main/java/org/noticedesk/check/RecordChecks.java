package org.noticedesk.check;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.noticedesk.model.Notice;

/** Holds a notice against the records. Apart from the other rules, so that a check without records loads none of it. */
final class RecordChecks {
    private static final List<RecordRule> RULES = List.of(
            new TargetNotOnRecordRule(),
            new TargetConflictRule(),
            new AlreadyOnRecordRule(),
            new IdentifierOnRecordRule(),
            new UnchangedModifyRule(),
            new RadiationNotUpdatedRule(),
            new HeightNotUpdatedRule(),
            new SameAsPlanRule(),
            new RegisterTargetRule(),
            new PartBWindowRule());

    private RecordChecks() {}

    static void check(Notice notice, Findings out) {
        RULES.forEach(rule -> rule.check(notice, requireNonNull(out.precedent()), out));
    }
}
