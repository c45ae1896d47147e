package org.noticedesk.check;

import java.util.List;
import org.noticedesk.model.Notice;

/** Holds a notice against the records. Apart from the other rules, so that a check without records loads none of it. */
record RecordChecks(Precedent precedent) implements NoticeRule {
    private static final List<RecordRule> RULES = List.of(
            new TargetNotOnRecordRule(),
            new TargetConflictRule(),
            new TargetInProcessRule(),
            new TargetNotInProcessRule(),
            new AlreadyOnRecordRule(),
            new SecondAddRule(),
            new IdentifierOnRecordRule(),
            new UnchangedModifyRule(),
            new DroppedOperationRule(),
            new PowerRaisedRule(),
            new RadiationNotUpdatedRule(),
            new HeightNotUpdatedRule(),
            new SameAsPlanRule(),
            new RegisterTargetRule(),
            new PartBWindowRule(),
            new PartBObjectionRule());

    @Override
    public void check(Notice notice, Findings out) {
        RULES.forEach(rule -> rule.check(notice, precedent, out));
    }
}
