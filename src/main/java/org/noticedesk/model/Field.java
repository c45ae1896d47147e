package org.noticedesk.model;

import org.noticedesk.spec.Key;
import org.noticedesk.spec.Row;
import org.noticedesk.syntax.Line;

/** An entry whose key belongs in its section. */
public record Field(Row row, Line line, int offset) {
    public Key key() {
        return row.key();
    }

    public String typed() {
        return line.value();
    }
}
