package org.noticedesk.check;

/** Two notices that do the same to one target. */
final class RepeatedTargetRule implements FileRule {
    @Override
    public void check(int index, Summary summary, Clashes out) {
        Summary.Identity identity = summary.claims().identity();
        int byPlace = out.claim(identity.targetPlace(), index);
        int byIdentifier = out.claim(identity.targetIdentifier(), index);
        // Where they are the same station too, that has been said.
        if (Math.max(byPlace, byIdentifier) >= 0 && !out.repeats(identity.place(), index)) {
            Claim target = byPlace >= 0 ? identity.targetPlace() : identity.targetIdentifier();
            out.add(
                    index,
                    target.finding(
                            Rule.REPEATED_TARGET,
                            "finding.repeatedTarget",
                            (byPlace >= 0 ? byPlace : byIdentifier) + 1));
        }
    }
}
