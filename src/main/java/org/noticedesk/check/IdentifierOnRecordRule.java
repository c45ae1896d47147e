package org.noticedesk.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.noticedesk.model.Notice;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Ledger;
import org.noticedesk.records.Place;
import org.noticedesk.records.Pointer;
import org.noticedesk.records.Standing;
import org.noticedesk.spec.Key;

/** An identifier must stay unique within the administration and the list (2.1.3). */
final class IdentifierOnRecordRule implements RecordRule {
    @Override
    public void check(Notice notice, Precedent precedent, Findings out) {
        String identifier = notice.part().text(Key.IDENTIFIER);
        if (identifier.isEmpty()) {
            return;
        }
        Ledger ledger = precedent.ledgerOf(notice);
        List<Assignment> holders = new ArrayList<>(ledger.called(identifier));
        Standing there =
                notice instanceof Notice.Station ? ledger.standing(new Pointer(Place.of(notice.subject()), "")) : null;
        Stream.of(precedent.standingOf(notice), there)
                .filter(Objects::nonNull)
                .forEach(own -> holders.removeAll(own.both()));
        if (!holders.isEmpty()) {
            Assignment holder = holders.get(0);
            out.add(Finding.at(
                    Rule.IDENTIFIER_ON_RECORD,
                    notice.part(),
                    Key.IDENTIFIER,
                    "finding.identifierOnRecord",
                    holder.title(),
                    holder.list(),
                    holder.latest().envelope().name()));
        }
    }
}
