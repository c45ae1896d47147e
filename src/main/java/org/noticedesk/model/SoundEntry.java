package org.noticedesk.model;

import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.value.Reading;
import org.noticedesk.spec.value.ValueType;
import org.noticedesk.syntax.Line;

/**
 * A line that is known to give a key a value with nothing odd in either. Files repeat most of their lines, so this is found
 * once, and kept on the line.
 */
final class SoundEntry {
    final Key key;
    final ValueType type;
    final Reading reading;

    private SoundEntry(Key key, ValueType type, Reading reading) {
        this.key = key;
        this.type = type;
        this.reading = reading;
    }

    /** Null unless the line recurs, and is sound whatever else its notice says. */
    static @Nullable SoundEntry learn(Line line, Row row) {
        if (!line.recurs()
                || !line.isTidy()
                || !row.hasOneType()
                || line.value().isEmpty()
                || !line.name().equals(row.key().name())) {
            return null;
        }
        Reading reading = row.type().read(line.value());
        SoundEntry entry = reading.text() == null || reading.complaint() != null
                ? null
                : new SoundEntry(row.key(), row.type(), reading);
        if (entry != null) {
            line.keepMeaning(entry);
        }
        return entry;
    }
}
