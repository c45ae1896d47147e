package org.noticedesk.check;

import org.noticedesk.model.Notice;

/** A check of one notice against the sender's records. It only warns, and names the file that it rests on. It runs before the rules that know no records, and can {@linkplain Findings#settle settle} their doubts. */
@FunctionalInterface
interface RecordRule {
    void check(Notice notice, Precedent precedent, Findings out);
}
