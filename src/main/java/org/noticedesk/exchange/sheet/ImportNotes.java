package org.noticedesk.exchange.sheet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.noticedesk.text.Message;

/** What an import has to say of what it left out or changed. */
final class ImportNotes {
    private static final int MOST_NAMED = 20;

    private final List<Message> notes = new ArrayList<>();

    void add(Message note) {
        notes.add(note);
    }

    /** Nothing, if there is nothing to name. */
    void list(String key, Collection<?> names, Object... more) {
        if (!names.isEmpty()) {
            notes.add(Message.of(
                    key,
                    Stream.concat(Stream.of(shortened(names)), Stream.of(more)).toArray()));
        }
    }

    static Object shortened(Collection<?> names) {
        return names.size() > MOST_NAMED
                ? Message.of("sheet.andMore", names.stream().limit(MOST_NAMED).toList(), names.size() - MOST_NAMED)
                : names;
    }

    List<Message> all() {
        return notes;
    }
}
