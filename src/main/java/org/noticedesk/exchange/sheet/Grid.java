package org.noticedesk.exchange.sheet;

import java.util.List;

/** The cells of one sheet as text. Rows may be of any length. */
public record Grid(String name, List<List<String>> rows) {
    public static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    static List<String> withoutEmptyEnd(List<String> row) {
        int end = row.size();
        while (end > 0 && row.get(end - 1).isEmpty()) {
            end--;
        }
        return List.copyOf(row.subList(0, end));
    }
}
