package org.noticedesk.spec;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.noticedesk.text.Message;

/** The six notices of the guideline. */
public enum NoticeType {
    T03(5),
    T04(6),
    TB6(7),
    TB7(8),
    TB8(9),
    TB9(10);

    private static final Pattern OTHER_SERVICES =
            Pattern.compile("T0[12]|T1[1-7]|TB[1-5]|G02|G1[1-4]|G[AB]1|G[ST][12]");

    private final int table;

    NoticeType(int table) {
        this.table = table;
    }

    public static @Nullable NoticeType of(@Nullable String code) {
        for (NoticeType type : values()) {
            if (type.name().equalsIgnoreCase(code)) {
                return type;
            }
        }
        return null;
    }

    /** Whether ITU uses this code for a notice of another service, which we keep without checking. */
    public static boolean isOtherService(String code) {
        return OTHER_SERVICES.matcher(code.toUpperCase(Locale.ROOT)).matches();
    }

    public SectionSpec spec() {
        return Tables.of(this);
    }

    /** Whether it describes a station in full, rather than pointing at one. */
    public boolean describesStation() {
        return this == T03 || this == T04;
    }

    public Message clause() {
        return Message.of("clause.table", table);
    }

    public Message label() {
        return Message.of("type." + name());
    }
}
