package org.noticedesk.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.syntax.Line;

/** A section that is being put together, from a form, a spreadsheet or another notice. */
public final class Draft {
    private final String name;
    private final List<Line> entries = new ArrayList<>();
    private final List<Draft> children = new ArrayList<>();

    public Draft(String name) {
        this.name = name;
    }

    public Draft(SectionKind kind) {
        this(kind.name());
    }

    /** Adds an entry, unless there is no value. */
    public Draft put(Key key, @Nullable String value) {
        return value == null || value.isBlank() ? this : put(Line.entry(key.name(), value));
    }

    public Draft put(Line entry) {
        entries.add(entry);
        return this;
    }

    public Draft add(Draft child) {
        children.add(child);
        return this;
    }

    public boolean isEmpty() {
        return entries.isEmpty() && children.isEmpty();
    }

    public List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        addLinesTo(lines);
        return lines;
    }

    private void addLinesTo(List<Line> lines) {
        lines.add(Line.opening(name));
        lines.addAll(entries);
        for (Draft child : children) {
            child.addLinesTo(lines);
        }
        lines.add(Line.closing(name));
    }
}
