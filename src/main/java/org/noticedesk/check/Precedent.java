package org.noticedesk.check;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Notice;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Ledger;
import org.noticedesk.records.Place;
import org.noticedesk.records.Pointer;
import org.noticedesk.records.Records;
import org.noticedesk.records.Standing;
import org.noticedesk.spec.Codes;

/** What the records hold for one sender, on the day that a file is sent. */
public record Precedent(Records records, String sender, LocalDate day) {
    /** The sender's side of the list that a notice names. */
    Ledger ledgerOf(Notice notice) {
        return ledger(notice.basis());
    }

    Ledger ledger(String list) {
        return records.on(day).ledger(sender, list);
    }

    static boolean isAboutProposal(Notice notice) {
        return notice.hasAction(Codes.PART_B) || notice.hasAction(Codes.WITHDRAW);
    }

    /** The station that a notice changes, copies or removes; null for an ADD, or where it is not on record. */
    @Nullable
    Standing standingOf(Notice notice) {
        if (notice instanceof Notice.Station && !notice.hasAction(Codes.MODIFY)) {
            return null;
        }
        Pointer pointer = Pointer.of(notice instanceof Notice.Tb7 ? notice.subject() : notice.target());
        return isAboutProposal(notice)
                ? ledgerOf(notice).standingInProcess(pointer)
                : ledgerOf(notice).standing(pointer);
    }

    /** That station's entry, never its proposal, unless the notice is a TB8 or a WITHDRAW. */
    public @Nullable Assignment subjectOf(Notice notice) {
        Standing standing = standingOf(notice);
        return standing == null ? null : isAboutProposal(notice) ? standing.current() : standing.entry();
    }

    /** The Register's entry for a station of a Plan. */
    @Nullable
    Assignment registeredAs(Pointer planned, String plan) {
        Standing standing = ledger(plan).standing(planned);
        return standing == null
                ? ledger(Codes.REGISTER).find(planned)
                : records.on(day).registeredAs(standing);
    }

    /** The entry at a station's own place in a list. */
    @Nullable
    Assignment entryAt(Notice notice, String list) {
        Pointer place = new Pointer(Place.of(notice.subject()), "");
        Standing standing = ledger(list).standing(place);
        Assignment entry = standing == null ? null : standing.entry();
        return entry != null && entry.isNamedBy(place) ? entry : null;
    }

    /** The Plan's assignment at the place of a station that is notified to the Register. */
    @Nullable
    Assignment plannedAs(Notice notice) {
        String plan = notice.agreement();
        boolean isArticle5 = notice instanceof Notice.Station && notice.basis().equals(Codes.REGISTER);
        return isArticle5 && plan != null ? entryAt(notice, plan) : null;
    }
}
