package org.noticedesk.ui.list;

import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.Key;
import org.noticedesk.text.Words;

/** What the words in the list's search field ask for: a notice by its number or its words, or a field by its key. */
final class ListSearch {
    /** As the Bureau's letter names a notice, in any of our languages. */
    private static final Pattern NUMBER = Pattern.compile("(notice|fiche|notificacion|no|n|nº)? ?(\\d{1,7})");

    private final String words;
    private final int number;
    private final boolean isOnlyANumber;
    private final @Nullable Key key;

    ListSearch(String typed) {
        words = Words.fold(typed);
        Matcher numbered = NUMBER.matcher(words);
        number = numbered.matches() ? Integer.parseInt(numbered.group(2)) : 0;
        isOnlyANumber = number > 0 && numbered.group(1) != null;
        key = Key.of(typed.strip().toLowerCase(Locale.ROOT));
    }

    /** The index of the notice that is asked for by its number, or -1. */
    int index() {
        return number - 1;
    }

    @Nullable
    Key key() {
        return key;
    }

    boolean fits(int index, Supplier<String> description) {
        if (words.isEmpty() || key != null || index == index()) {
            return true;
        }
        // Otherwise 2 would find every station on 1602 kHz.
        String wanted = number > 0 ? " " + words + " " : words;
        return !isOnlyANumber && (" " + Words.fold(description.get()) + " ").contains(wanted);
    }
}
