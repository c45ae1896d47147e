package org.noticedesk.check;

import org.noticedesk.model.Part;

/** Holds a section, and those within it, against its table. */
final class TableRules {
    private TableRules() {}

    static void check(Part part, Findings out) {
        FieldRules.check(part, out);
        OddityRules.check(part, out);
        PresenceRules.checkItems(part, out);
        if (!part.spec().slots().isEmpty()) {
            for (Part inner : PresenceRules.checkSections(part, out)) {
                check(inner, out);
            }
        }
    }
}
