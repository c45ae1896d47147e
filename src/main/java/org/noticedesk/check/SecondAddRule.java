package org.noticedesk.check;

import static java.util.Objects.requireNonNull;

import org.noticedesk.model.Notice;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Ledger;
import org.noticedesk.records.Place;
import org.noticedesk.records.Pointer;
import org.noticedesk.records.Standing;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;

/** An ADD corrects one in process only at the same frequency and coordinates. Beside it, it is a second station. */
final class SecondAddRule implements RecordRule {
    @Override
    public void check(Notice notice, Precedent precedent, Findings out) {
        Place place = notice.hasAction(Codes.ADD) ? Place.of(notice.subject()) : null;
        Ledger ledger = precedent.ledgerOf(notice);
        if (place == null || ledger.at(place) != null) {
            return;
        }
        for (Assignment other : ledger.near(new Pointer(place, ""))) {
            Standing standing = requireNonNull(ledger.standing(new Pointer(other.place(), "")));
            if (standing.entry() == null && other.site().equalsIgnoreCase(notice.name())) {
                out.add(Finding.at(
                        Rule.SECOND_ADD,
                        notice.part(),
                        Key.FREQUENCY,
                        "finding.secondAdd",
                        other.title(),
                        other.file()));
                return;
            }
        }
    }
}
