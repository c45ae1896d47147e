package org.noticedesk.text;

import java.util.List;

/** A sentence that is not yet in any language: a bundle key and its arguments, which may be messages too. */
public record Message(String key, List<Object> arguments) {
    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    /** The sentence in the user's language. */
    public String text() {
        return Language.current().render(this);
    }
}
