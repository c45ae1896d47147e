package org.noticedesk.spec.value;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/**
 * How a value was understood.
 *
 * @param text the value as export writes it, or null where its meaning is uncertain or not allowed
 * @param number its magnitude, for numbers, frequencies (MHz) and coordinates (seconds of arc)
 * @param suggestions valid values that may have been meant, likeliest first
 */
public record Reading(
        @Nullable String text,
        @Nullable BigDecimal number,
        Flaw flaw,
        @Nullable Message complaint,
        List<String> suggestions) {
    /** For a value that other findings already speak of. */
    public static final Reading UNREADABLE = new Reading(null, null, Flaw.NONE, null, List.of());

    static Reading of(String text, @Nullable BigDecimal number) {
        return new Reading(text, number, Flaw.NONE, null, List.of());
    }

    static Reading bad(Flaw flaw, List<String> suggestions, String complaint, Object... arguments) {
        return new Reading(null, null, flaw, Message.of(complaint, arguments), suggestions);
    }

    static Reading invalid(String typed, List<String> suggestions) {
        return bad(Flaw.INVALID, suggestions, "value.invalid", Words.quote(typed));
    }

    /** This reading, reached by respelling what was typed. A fault that remains is the one to report. */
    Reading respelt(String typed, String complaint) {
        if (text == null) {
            return this;
        }
        return new Reading(text, number, Flaw.SPELLING, Message.of(complaint, Words.quote(typed), text), List.of());
    }

    /** What this reading would offer, were it only a guess at what was meant. */
    List<String> asSuggestions() {
        return text == null ? suggestions : List.of(text);
    }

    /** The one spelling by which equal values compare equal: "1" for "+1.0". */
    public @Nullable String code() {
        return number == null ? text : Words.plain(number);
    }
}
