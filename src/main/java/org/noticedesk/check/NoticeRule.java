package org.noticedesk.check;

import org.noticedesk.model.Notice;

/** A check of one notice of the guideline's six. It stays silent about values that it cannot read. */
@FunctionalInterface
interface NoticeRule {
    void check(Notice notice, Findings out);
}
