package org.noticedesk.exchange.sheet;

import java.util.regex.Pattern;
import org.noticedesk.syntax.Line;

/** An apostrophe before a cell of CSV keeps it text. Each guard covers more than the one before. */
enum CellGuard {
    /** What a spreadsheet would calculate. A signed number is only a number. */
    FORMULAS("(?![+-]\\d+(\\.\\d+)?$)'*[=+@\\t\\r-]"),
    /** Also a whole number that would lose its sign or its zeros. */
    CODES(FORMULAS.start.pattern() + "|[+-]\\d+$|0\\d+$"),
    /** Whatever starts with a digit, which could also become a date. */
    ANY_TEXT("'*[=+@\\d\\t\\r-]");

    private final Pattern start;

    CellGuard(String start) {
        this.start = Pattern.compile(start);
    }

    String guarded(String cell) {
        return !cell.isEmpty() && start.matcher(cell).lookingAt() ? "'" + cell : cell;
    }

    static String removed(String cell) {
        String text = Line.trim(cell);
        return text.startsWith("'") && ANY_TEXT.start.matcher(text).lookingAt() ? text.substring(1) : text;
    }
}
