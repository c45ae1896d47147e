package org.noticedesk.syntax;

import java.util.ArrayList;
import java.util.List;

/** A piece of a file. Nodes are immutable and know no position, so that trees can share them. */
public sealed interface Node permits Line, Section {
    int lineCount();

    void addLinesTo(List<Line> lines);

    default List<Line> lines() {
        List<Line> lines = new ArrayList<>(lineCount());
        addLinesTo(lines);
        return lines;
    }
}
