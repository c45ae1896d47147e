package org.noticedesk.check;

import java.util.Locale;
import org.noticedesk.text.Message;

/** An error blocks export; a warning blocks nothing. */
public enum Severity {
    ERROR,
    WARNING;

    /** The word in JSON and in the compiler-style lines that tools parse, which is never translated. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Message label() {
        return Message.of("severity." + id());
    }
}
