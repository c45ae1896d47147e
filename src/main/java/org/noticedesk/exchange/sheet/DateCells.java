package org.noticedesk.exchange.sheet;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.value.DateType;

/** Reads a column of dates. */
final class DateCells {
    private static final Pattern DAY_AND_MONTH = Pattern.compile("(\\d{1,2})[./-](\\d{1,2})[./-](\\d{4})");

    private DateCells() {}

    static boolean looksLikeADate(String cell) {
        return isSerial(cell)
                || DateType.DATE.read(cell).text() != null
                || !DateType.DATE.read(cell).suggestions().isEmpty();
    }

    private static boolean isSerial(String cell) {
        return cell.matches("[2-7]\\d{4}");
    }

    /** The order that the days above 12 show; none if no cell needs one. */
    static @Nullable Answer order(Collection<String> cells) {
        Set<Choice.Order> shown = new HashSet<>();
        boolean needed = false;
        for (String cell : cells) {
            Matcher date = DAY_AND_MONTH.matcher(cell);
            if (date.matches()) {
                int first = Integer.parseInt(date.group(1));
                int second = Integer.parseInt(date.group(2));
                needed |= Math.max(first, second) <= 12 && first != second;
                if (Math.max(first, second) > 12) {
                    shown.add(first > 12 ? Choice.Order.DAY_FIRST : Choice.Order.MONTH_FIRST);
                }
            }
        }
        return !needed
                ? null
                : shown.size() == 1 ? Answer.proved(shown.iterator().next(), "proof.otherCells") : Answer.OPEN;
    }

    static String read(Interpretation reading, String cell, boolean from1904) {
        if (isSerial(cell)) {
            return (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                    .plusDays(Long.parseLong(cell))
                    .toString();
        }
        Matcher date = DAY_AND_MONTH.matcher(cell);
        boolean dayFirst = reading.is(Choice.Order.DAY_FIRST);
        boolean isSettled = date.matches() && (dayFirst || reading.is(Choice.Order.MONTH_FIRST));
        return isSettled
                ? date.group(3) + "-" + date.group(dayFirst ? 2 : 1) + "-" + date.group(dayFirst ? 1 : 2)
                : cell;
    }
}
