package org.noticedesk.exchange.sheet;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The cells of one sheet as text. Rows may be of any length, and a merged cell stands in each place that it covers.
 *
 * @param numberColumns those in which no number was typed as text, so that a point is always the decimal mark
 * @param from1904 whether the workbook counts its days from 1904
 */
public record Grid(
        String name,
        List<List<String>> rows,
        boolean hidden,
        Set<Integer> hiddenRows,
        Set<Integer> numberColumns,
        Set<Integer> hiddenColumns,
        boolean from1904) {
    public Grid(
            String name, List<List<String>> rows, boolean hidden, Set<Integer> hiddenRows, Set<Integer> numberColumns) {
        this(name, rows, hidden, hiddenRows, numberColumns, Set.of(), false);
    }

    Grid withCells(UnaryOperator<String> change) {
        return new Grid(
                name,
                rows.stream().map(row -> row.stream().map(change).toList()).toList(),
                hidden,
                hiddenRows,
                numberColumns,
                hiddenColumns,
                from1904);
    }

    public Grid(String name, List<List<String>> rows) {
        this(name, rows, false, Set.of(), Set.of());
    }

    public static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }
}
