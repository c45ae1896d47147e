package org.noticedesk.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.text.Message;

/** Day or night. */
public enum Period {
    HJ,
    HN;

    public static @Nullable Period of(@Nullable String code) {
        return "HJ".equals(code) ? HJ : "HN".equals(code) ? HN : null;
    }

    public Period other() {
        return this == HJ ? HN : HJ;
    }

    /** The elevations at which a T03 gives gains: the sky wave matters only at night. */
    public List<Integer> elevations() {
        return this == HJ ? List.of(0) : List.of(0, 10, 20, 30, 40, 50, 60, 70, 80, 90);
    }

    public Message label() {
        return Message.of("section." + name());
    }
}
