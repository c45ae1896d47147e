package org.noticedesk.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Spot;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;

/** What the rules across notices find, with an index that spares most edits a second run of them. */
final class Clashes {
    private final List<Summary> summaries;
    private final @Nullable String sender;
    private final Map<Integer, List<Finding>> byNotice;

    /** The first notice that has each identifier, place or target. */
    private final Map<Claim.Subject, Integer> owners;

    private final BitSet clashing;
    private final BitSet withFindings;
    private final int outdated;
    private int errors;
    private int warnings;

    private Clashes(Clashes same, List<Summary> summaries, int outdated) {
        this.summaries = summaries;
        this.outdated = outdated;
        sender = same.sender;
        byNotice = same.byNotice;
        owners = same.owners;
        clashing = same.clashing;
        withFindings = same.withFindings;
        errors = same.errors;
        warnings = same.warnings;
    }

    Clashes(List<Summary> summaries, @Nullable String sender) {
        this.summaries = summaries;
        this.sender = sender;
        byNotice = new HashMap<>();
        owners = new HashMap<>(4 * summaries.size());
        clashing = new BitSet();
        withFindings = new BitSet();
        outdated = -1;
        List<FileRule> rules = List.of(
                new MixedTypesRule(),
                new RepeatedIdentifierRule(),
                new RepeatedAssignmentRule(),
                new RepeatedTargetRule(),
                new NetworkRule(),
                new OtherAdministrationRule(sender),
                new CoordinatedPartnersRule(sender));
        for (int index = 0; index < summaries.size(); index++) {
            for (FileRule rule : rules) {
                rule.check(index, summaries.get(index), this);
            }
        }
    }

    /** The clashes once one notice has changed. Mostly they are the same, and need no new index. */
    Clashes after(int index, Summary changed) {
        List<Summary> now = new ArrayList<>(summaries);
        Summary before = now.set(index, changed);
        if (changed.claimsSame(before)) {
            return new Clashes(this, now, outdated);
        }
        // The index can vouch for a new identity only as long as it is out of date for no other notice.
        boolean harmless = (outdated < 0 || outdated == index)
                && changed.differsOnlyInIdentity(before)
                && isUnclaimed(changed, index);
        return harmless ? new Clashes(this, now, index) : new Clashes(now, sender);
    }

    /** Whether a changed notice clashed with none before, and clashes with none now. */
    private boolean isUnclaimed(Summary changed, int index) {
        return !clashing.get(index)
                && changed.claims().identity().all().stream().allMatch(claim -> !repeats(claim, index));
    }

    /** Notes that a notice has something which no other may have, and returns the earlier one that has it, or -1. */
    int claim(Claim claim, int index) {
        Integer earlier = claim.isGiven() ? owners.putIfAbsent(claim.subject(), index) : null;
        if (earlier == null) {
            return -1;
        }
        clashing.set(earlier);
        clashing.set(index);
        return earlier;
    }

    boolean repeats(Claim claim, int index) {
        return owners.getOrDefault(claim.subject(), index) != index;
    }

    Summary summary(int index) {
        return summaries.get(index);
    }

    void add(int index, Finding finding) {
        errors += finding.isError() ? 1 : 0;
        warnings += finding.isError() ? 0 : 1;
        if ((finding.isError() ? errors : warnings) <= Checker.MOST_LISTED) {
            Spot spot = finding.concerns(Key.ADMINISTRATION) ? Spot.COORD : Spot.NOTICE;
            byNotice.computeIfAbsent(index, unused -> new ArrayList<>())
                    .add(finding.within(spot, NoticeType.of(summaries.get(index).type())));
            withFindings.set(index);
        }
    }

    List<Finding> of(int notice) {
        return withFindings.get(notice) ? byNotice.getOrDefault(notice, List.of()) : List.of();
    }

    /** The notices that have findings here. */
    BitSet notices() {
        return (BitSet) withFindings.clone();
    }

    int errors() {
        return errors;
    }

    int warnings() {
        return warnings;
    }
}
