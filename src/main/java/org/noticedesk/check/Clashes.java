package org.noticedesk.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Summary.Mention;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Areas;
import org.noticedesk.model.Spot;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;

/** The rules across notices, and between a notice and the header. They read only summaries. */
final class Clashes {

    private final List<Summary> summaries;
    private final @Nullable String sender;
    private final Map<Integer, List<Finding>> byNotice;
    private final Map<String, Map<String, Integer>> identifiers;
    private final Map<String, Map<String, Integer>> places;
    private final BitSet clashing;
    private final int outdated;
    private final Map<String, Integer> networks = new HashMap<>();
    private final Set<String> types = new LinkedHashSet<>();
    private int errors;
    private int warnings;

    private Clashes(Clashes same, List<Summary> summaries, int outdated) {
        this.summaries = summaries;
        this.outdated = outdated;
        sender = same.sender;
        byNotice = same.byNotice;
        identifiers = same.identifiers;
        places = same.places;
        clashing = same.clashing;
        errors = same.errors;
        warnings = same.warnings;
    }

    Clashes(List<Summary> summaries, @Nullable String sender) {
        this.summaries = summaries;
        this.sender = sender;
        byNotice = new HashMap<>();
        identifiers = new HashMap<>();
        places = new HashMap<>();
        clashing = new BitSet();
        outdated = -1;
        for (int index = 0; index < summaries.size(); index++) {
            Summary summary = summaries.get(index);
            checkType(index, summary.claims().type());
            checkIdentifier(index, summary);
            checkPlace(index, summary);
            checkNetwork(index, summary);
            checkAdministrations(index, summary.claims());
        }
    }

    /** The clashes once one notice has changed. Mostly they are the same, and need no new indexes. */
    Clashes after(int index, Summary changed) {
        List<Summary> now = new ArrayList<>(summaries);
        Summary before = now.set(index, changed);
        if (changed.claimsSame(before)) {
            return new Clashes(this, now, outdated);
        }
        // The indexes can vouch for a new identity only as long as they are out of date for no other notice.
        boolean harmless = (outdated < 0 || outdated == index)
                && changed.differsOnlyInIdentity(before)
                && isUnclaimed(changed, index);
        return harmless ? new Clashes(this, now, index) : new Clashes(now, sender);
    }

    /** Whether a changed notice clashed with none before, and clashes with none now. */
    private boolean isUnclaimed(Summary changed, int index) {
        Summary.Claims claims = changed.claims();
        Integer identifierOwner = identifiers
                .getOrDefault(changed.basis(), Map.of())
                .get(claims.identifier().value());
        Integer placeOwner = places.getOrDefault(changed.basis(), Map.of())
                .get(claims.place().value());
        return !clashing.get(index)
                && (identifierOwner == null || identifierOwner == index)
                && (placeOwner == null || placeOwner == index);
    }

    List<Finding> of(int notice) {
        return byNotice.isEmpty() ? List.of() : byNotice.getOrDefault(notice, List.of());
    }

    /** The notices that have findings here. */
    BitSet notices() {
        BitSet notices = new BitSet();
        byNotice.keySet().forEach(notices::set);
        return notices;
    }

    int errors() {
        return errors;
    }

    int warnings() {
        return warnings;
    }

    private void checkType(int index, Mention type) {
        if (type.isGiven() && types.add(type.value()) && types.size() == 2) {
            add(
                    index,
                    Finding.at(Rule.MIXED_NOTICE_TYPES, type.offset(), Key.NOTICE_TYPE.name(), "finding.mixedTypes"));
        }
    }

    private void checkIdentifier(int index, Summary summary) {
        Mention identifier = summary.claims().identifier();
        Integer earlier = earlier(identifiers, summary.basis(), identifier, index);
        if (earlier != null) {
            Summary other = summaries.get(earlier);
            boolean renames = isRenameAndModify(summary, other) || isRenameAndModify(other, summary);
            add(
                    index,
                    Finding.at(
                            renames ? Rule.IDENTIFIER_GIVEN_AND_MODIFIED : Rule.REPEATED_IDENTIFIER,
                            identifier.offset(),
                            Key.IDENTIFIER.name(),
                            renames ? "finding.identifierAndModify" : "finding.repeatedIdentifier",
                            earlier + 1));
        }
    }

    private static boolean isRenameAndModify(Summary one, Summary other) {
        return one.type().equals(NoticeType.TB6.name()) && other.action().equals(Codes.MODIFY);
    }

    private void checkPlace(int index, Summary summary) {
        Mention place = summary.claims().place();
        Integer earlier = earlier(places, summary.basis(), place, index);
        if (earlier != null) {
            add(
                    index,
                    Finding.at(
                            Rule.REPEATED_ASSIGNMENT,
                            place.offset(),
                            Key.FREQUENCY.name(),
                            "finding.repeatedAssignment",
                            earlier + 1));
        }
    }

    private @Nullable Integer earlier(Map<String, Map<String, Integer>> seen, String basis, Mention claim, int index) {
        Integer earlier = claim.isGiven()
                ? seen.computeIfAbsent(basis, unused -> new HashMap<>()).putIfAbsent(claim.value(), index)
                : null;
        if (earlier != null) {
            clashing.set(earlier);
            clashing.set(index);
        }
        return earlier;
    }

    private void checkNetwork(int index, Summary summary) {
        Mention network = summary.claims().network();
        Integer first =
                network.isGiven() && summary.kilohertz() > 0 ? networks.putIfAbsent(network.value(), index) : null;
        if (first != null && summaries.get(first).kilohertz() != summary.kilohertz()) {
            add(
                    index,
                    Finding.at(
                            Rule.NETWORK_FREQUENCIES,
                            network.offset(),
                            Key.NETWORK.name(),
                            "finding.network",
                            first + 1,
                            summaries.get(first).kilohertz()));
        }
    }

    private void checkAdministrations(int index, Summary.Claims claims) {
        Area area = Areas.of(claims.area().value());
        if (sender != null
                && area != null
                && !area.administration().isEmpty()
                && !area.administration().equals(sender)) {
            add(
                    index,
                    Finding.at(
                            Rule.AREA_OF_OTHER_ADMINISTRATION,
                            claims.area().offset(),
                            Key.AREA.name(),
                            "finding.otherAdministration",
                            area.symbol(),
                            area.administration(),
                            sender));
        }
        Set<String> named = new HashSet<>();
        for (Mention partner : claims.coordinated()) {
            boolean isSender = partner.value().equals(sender);
            if (partner.isGiven() && (isSender || !named.add(partner.value()))) {
                Finding finding = Finding.at(
                        isSender ? Rule.COORDINATED_WITH_SENDER : Rule.COORDINATED_TWICE,
                        partner.offset(),
                        Key.ADMINISTRATION.name(),
                        isSender ? "finding.coordinatedWithSender" : "finding.coordinatedTwice",
                        partner.value());
                add(
                        index,
                        claims.coordinated().size() > 1 ? finding.offering(Fix.removeLine(partner.offset())) : finding);
            }
        }
    }

    private void add(int index, Finding finding) {
        errors += finding.isError() ? 1 : 0;
        warnings += finding.isError() ? 0 : 1;
        if ((finding.isError() ? errors : warnings) <= Checker.MOST_LISTED) {
            Spot spot = finding.concerns(Key.ADMINISTRATION) ? Spot.COORD : Spot.NOTICE;
            byNotice.computeIfAbsent(index, unused -> new ArrayList<>())
                    .add(finding.within(spot, NoticeType.of(summaries.get(index).type())));
        }
    }
}
