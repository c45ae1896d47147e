package org.noticedesk.check;

/** Of two stations with one frequency and position, the later replaces the earlier. */
final class RepeatedAssignmentRule implements FileRule {
    @Override
    public void check(int index, Summary summary, Clashes out) {
        Claim place = summary.claims().identity().place();
        int earlier = out.claim(place, index);
        if (earlier >= 0) {
            out.add(index, place.finding(Rule.REPEATED_ASSIGNMENT, "finding.repeatedAssignment", earlier + 1));
        }
    }
}
