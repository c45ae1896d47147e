package org.noticedesk.exchange.sheet;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One sheet as a table: its headings, and the rows beneath them that hold anything.
 *
 * @param numbers each row's number in the spreadsheet, from 1
 * @param known the values of the columns that have been asked for
 */
record Listing(
        Grid grid, HeaderRows header, List<List<String>> rows, List<Integer> numbers, Map<Integer, Set<String>> known) {
    static Listing of(Grid grid, Mapping mapping) {
        HeaderRows header = HeaderRows.of(grid, mapping);
        List<List<String>> headerRows = grid.rows()
                .subList(header.first(), Math.min(header.end(), grid.rows().size()));
        List<Integer> filled = IntStream.range(header.end(), grid.rows().size())
                .filter(index -> !grid.rows().get(index).isEmpty()
                        && !headerRows.contains(grid.rows().get(index)))
                .boxed()
                .toList();
        return new Listing(
                grid,
                header,
                filled.stream().map(grid.rows()::get).toList(),
                filled.stream().map(index -> index + 1).toList(),
                new ConcurrentHashMap<>());
    }

    /** The same sheet with its rows changed. A row that becomes null is left out. */
    Listing withRows(Function<List<String>, @Nullable List<String>> change) {
        List<List<String>> kept = new ArrayList<>();
        List<Integer> keptNumbers = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            List<String> row = change.apply(rows.get(index));
            if (row != null) {
                kept.add(row);
                keptNumbers.add(numbers.get(index));
            }
        }
        return new Listing(grid, header, kept, keptNumbers, new ConcurrentHashMap<>());
    }

    List<String> headings() {
        return header.headings();
    }

    /** Written by Notice Desk, so that its cells are values as a file has them, right or wrong. */
    boolean isOurs() {
        return headings().contains(Table.VERSION_HEADING);
    }

    /** The different values of a column, in their order. */
    Set<String> values(int column) {
        return known.computeIfAbsent(column, this::collect);
    }

    private Set<String> collect(int column) {
        Set<String> values = new LinkedHashSet<>();
        String above = "";
        for (List<String> row : rows) {
            String cell = Grid.cell(row, column);
            if (!cell.equals(above)) {
                values.add(cell);
                above = cell;
            }
        }
        values.removeIf(Listing::isBlank);
        return values;
    }

    /** A dash is how lists write that there is nothing. */
    static boolean isBlank(String cell) {
        return cell.isEmpty() || (cell.length() == 1 && "-–—".contains(cell));
    }
}
