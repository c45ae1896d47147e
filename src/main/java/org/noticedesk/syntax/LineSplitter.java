package org.noticedesk.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;

/** Cuts text into lines. Files repeat most of their lines, so equal ones share an object: a tenth of the memory. */
final class LineSplitter {
    private static final int REMEMBERED = 1 << 15;
    private static final int USUAL_LINE_LENGTH = 18;
    private static final int REMEMBERED_OF_A_SMALL_TEXT = 1 << 9;

    private final String text;
    private final @Nullable Line[] recent;
    private final char[] @Nullable [] recentLetters;
    private final List<Line> lines;

    /** A window on the text. Until Java has warmed up, an array is read several times faster than a string. */
    private final char[] window;

    private int windowStart;
    private int windowEnd;

    private LineSplitter(String text) {
        this.text = text;
        this.lines = new ArrayList<>(text.length() / USUAL_LINE_LENGTH);
        this.window = new char[Math.min(text.length(), 4 * Limits.LINE_LENGTH)];
        this.recent = new Line[text.length() < Limits.LINE_LENGTH ? REMEMBERED_OF_A_SMALL_TEXT : REMEMBERED];
        this.recentLetters = new char[recent.length][];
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
        if (windowEnd < text.length() && windowEnd - start < Limits.LINE_LENGTH + 2) {
            windowStart = start;
            windowEnd = Math.min(text.length(), start + window.length);
            text.getChars(windowStart, windowEnd, window, 0);
        }
        char[] letters = window;
        int from = start - windowStart;
        int limit = windowEnd - windowStart;
        int end = from;
        int hash = 0;
        for (; end < limit && (letters[end] > '\r' || (letters[end] != '\n' && letters[end] != '\r')); end++) {
            hash = 31 * hash + letters[end];
        }
        if (end - from > Limits.LINE_LENGTH) {
            throw new Refusal("file.lineTooLong", lines.size() + 1, Limits.LINE_KILOBYTES);
        }
        boolean isCrLf = end + 1 < limit && letters[end] == '\r' && letters[end + 1] == '\n';
        String ending = isCrLf ? Line.CRLF : end == limit ? "" : letters[end] == '\n' ? "\n" : "\r";
        int next = end + ending.length();
        int slot = (hash ^ (hash >>> 15)) & (recent.length - 1);
        Line line = recent[slot];
        char[] known = recentLetters[slot];
        if (line != null && known != null && Arrays.equals(known, 0, known.length, letters, from, next)) {
            line.keepParts();
        } else {
            line = new Line(text.substring(start, windowStart + end), ending);
            recent[slot] = line;
            recentLetters[slot] = Arrays.copyOfRange(letters, from, next);
        }
        lines.add(line);
        return windowStart + next;
    }
}
