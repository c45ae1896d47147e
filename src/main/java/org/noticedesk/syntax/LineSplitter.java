package org.noticedesk.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;

/** Cuts text into lines. Files repeat most of their lines, so equal ones share an object: a tenth of the memory. */
final class LineSplitter {
    private static final int REMEMBERED = 1 << 15;

    private final String text;
    private final @Nullable Line[] recent = new Line[REMEMBERED];
    private final List<Line> lines = new ArrayList<>();

    private LineSplitter(String text) {
        this.text = text;
    }

    static List<Line> split(String text, Progress progress) {
        LineSplitter splitter = new LineSplitter(text);
        int at = 0;
        while (at < text.length()) {
            at = splitter.readLine(at);
            if (splitter.lines.size() % 50_000 == 0) {
                progress.step(at, text.length());
            }
        }
        return splitter.lines;
    }

    private int readLine(int start) {
        int hash = 0;
        int end = start;
        String ending = "";
        for (; end < text.length(); end++) {
            char c = text.charAt(end);
            if (c == '\n' || c == '\r') {
                ending = c == '\n' ? "\n" : text.startsWith("\n", end + 1) ? Line.CRLF : "\r";
                break;
            }
            hash = 31 * hash + c;
        }
        if (end - start > Limits.LINE_LENGTH) {
            throw new Refusal("file.lineTooLong", lines.size() + 1, Limits.LINE_KILOBYTES);
        }
        int slot = (hash ^ (hash >>> 15)) & (REMEMBERED - 1);
        Line line = recent[slot];
        if (line == null
                || line.text().length() != end - start
                || !text.startsWith(line.text(), start)
                || !line.ending().equals(ending)) {
            line = new Line(text.substring(start, end), ending);
            recent[slot] = line;
        } else {
            line.keepParts();
        }
        lines.add(line);
        return end + ending.length();
    }
}
