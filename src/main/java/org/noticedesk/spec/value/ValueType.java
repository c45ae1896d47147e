package org.noticedesk.spec.value;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.text.Message;

/** A kind of value with its limits. */
public abstract sealed class ValueType
        permits NumberType,
                FrequencyType,
                CoordinateType,
                DateType,
                TimeType,
                CodeType,
                SymbolType,
                TextType,
                EmissionType {
    private static final int REMEMBERED = 1024;
    /** Nothing but a free text is ever this long, and arithmetic on a line of digits would take seconds. */
    private static final int LONGEST_SPELLING = 100;

    private record Remembered(String typed, Reading reading) {}

    /** Threads may overwrite each other's entries, which costs only a second reading. */
    private final @Nullable Remembered[] recent = new Remembered[REMEMBERED];

    public final Reading read(String typed) {
        if (typed.length() > LONGEST_SPELLING && !(this instanceof TextType)) {
            return Reading.invalid(typed, List.of());
        }
        int slot = typed.hashCode() & (REMEMBERED - 1);
        Remembered known = recent[slot];
        if (known == null || !known.typed.equals(typed)) {
            known = new Remembered(typed, interpret(typed));
            recent[slot] = known;
        }
        return known.reading;
    }

    abstract Reading interpret(String typed);

    /** A sentence that says what is allowed. */
    public abstract Message allowed();

    public String unit() {
        return "";
    }

    /** All values, where they are a short list. */
    public List<String> codes() {
        return List.of();
    }

    static String withPlainDashes(String typed) {
        StringBuilder plain = new StringBuilder(typed);
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
                plain.setCharAt(i, '-');
            } else if (Character.isSpaceChar(c)) {
                plain.setCharAt(i, ' ');
            }
        }
        return plain.toString();
    }

    static boolean isDigits(String text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return from < to;
    }
}
