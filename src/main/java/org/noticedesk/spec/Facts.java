package org.noticedesk.spec;

import org.jspecify.annotations.Nullable;

/** What a condition may ask about a section and those round it. */
public interface Facts {
    @Nullable
    NoticeType type();

    /** The understood value of a key here or further out; null if it is absent or unreadable. */
    @Nullable
    String code(Key key);

    /** Whether a value is given here, readable or not. */
    boolean has(Key key);

    /** How many sections of a kind stand in the nearest section that may hold them. */
    int count(SectionKind kind);
}
