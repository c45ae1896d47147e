package org.noticedesk.exchange.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A sheet's headings, found beneath whatever title it has. They may take several rows, such as one of units.
 *
 * @param headings no two alike, so that a mapping can name each
 * @param principal the same columns by their main row alone, which is how mappings of format 1 name them
 * @param recognised how many columns name an item
 */
record HeaderRows(int first, int end, List<String> headings, List<String> principal, int recognised) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d");
    private static final int WITHIN = 30;
    private static final int MOST_JUDGED = 60;

    static HeaderRows of(Grid grid, Mapping mapping) {
        List<List<String>> rows = grid.rows();
        int main = 0;
        long bestScore = -1;
        for (int index = 0; index < Math.min(WITHIN, rows.size()); index++) {
            // Rows of numbers are many, and none is the header once one has been found.
            boolean isData = bestScore > 100_000
                    && rows.get(index).stream()
                                    .filter(HeaderRows::startsLikeANumber)
                                    .count()
                            > 2;
            int known = isData ? 0 : recognised(rows.get(index), mapping);
            // One known word may be a value or a title, so it counts for no more than a wider row.
            long score = (known > 1 ? known * 100_000L : known)
                    + filled(rows.get(index)).size();
            if (score > bestScore) {
                main = index;
                bestScore = score;
            }
        }
        boolean isStation = !rows.isEmpty()
                && recognised(rows.get(main), mapping) == 0
                && rows.get(main).stream().filter(HeaderRows::startsLikeANumber).count() > 1;
        if (isStation || mapping.options().contains(Mapping.Option.NO_HEADINGS)) {
            List<String> none =
                    Collections.nCopies(rows.stream().mapToInt(List::size).max().orElse(0), "");
            return new HeaderRows(0, 0, none, none, 0);
        }
        int first = main > 0 && isHeaderToo(rows.get(main - 1), true) ? main - 1 : main;
        int end = main + 1;
        while (end < Math.min(rows.size(), main + 3) && isHeaderToo(rows.get(end), false)) {
            end++;
        }
        List<String> headings = joined(rows.subList(first, Math.min(end, rows.size())));
        return new HeaderRows(
                first,
                end,
                distinct(headings),
                rows.isEmpty() ? List.of() : rows.get(main),
                recognised(headings, mapping));
    }

    private static List<String> filled(List<String> row) {
        return row.stream()
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .limit(MOST_JUDGED)
                .toList();
    }

    private static int recognised(List<String> row, Mapping mapping) {
        return (int) filled(row).stream()
                .filter(cell ->
                        cell.equals(Table.TEXT_HEADING) || (!startsLikeANumber(cell) && mapping.columnOf(cell) != null))
                .count();
    }

    private static boolean startsLikeANumber(String cell) {
        return NUMBER.matcher(cell).lookingAt();
    }

    /** Words of headings and no numbers. A title above says one thing, and more than a period. */
    private static boolean isHeaderToo(List<String> row, boolean above) {
        List<String> cells = filled(row);
        long understood =
                cells.stream().filter(cell -> new Heading(cell).isUnderstood()).count();
        boolean isTitle = above && cells.size() == 1 && !row.get(0).isEmpty();
        boolean isStation = !above
                && !row.isEmpty()
                && !row.get(0).isEmpty()
                && !new Heading(row.get(0)).isUnderstood()
                && 3 * understood < 2L * cells.size();
        return !cells.isEmpty()
                && 2 * understood >= cells.size()
                && !isTitle
                && !isStation
                && cells.stream().noneMatch(HeaderRows::startsLikeANumber);
    }

    /**
     * An upper heading that was not merged still stands for the empty cells to its right, if it fits their lower
     * ones.
     */
    private static List<String> joined(List<List<String>> rows) {
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        List<String> headings = new ArrayList<>();
        String group = "";
        for (int column = 0; column < width; column++) {
            int place = column;
            String upper = Grid.cell(rows.get(0), column);
            List<String> lower = rows.stream()
                    .skip(1)
                    .map(row -> Grid.cell(row, place))
                    .filter(cell -> !cell.isEmpty() && !cell.equals(upper))
                    .distinct()
                    .toList();
            String below = String.join(" ", lower);
            group = below.isEmpty() ? "" : !upper.isEmpty() ? upper : group;
            boolean continues = upper.isEmpty()
                    && !group.isEmpty()
                    && (!namesItem(below) || (!namesItem(group) && fitsBeneath(group, below)));
            headings.add(((continues ? group : upper) + " " + below).strip());
            group = continues || !upper.isEmpty() ? group : "";
        }
        return headings;
    }

    /** "Day" does not reach as far as a site's name or place. */
    private static boolean fitsBeneath(String group, String below) {
        return new Heading(group + " " + below).guesses().stream().anyMatch(guess -> !guess.isDoubtful());
    }

    private static boolean namesItem(String text) {
        return new Heading(text).guesses().stream().anyMatch(guess -> guess.rank() > 2);
    }

    private static List<String> distinct(List<String> headings) {
        Map<String, Integer> counts = new HashMap<>();
        return headings.stream()
                .map(heading -> {
                    int count = counts.merge(Mapping.normal(heading), 1, Integer::sum);
                    return count == 1 || heading.isEmpty() ? heading : heading + " #" + count;
                })
                .toList();
    }
}
