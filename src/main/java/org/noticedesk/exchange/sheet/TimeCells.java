package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.noticedesk.exchange.sheet.workbook.Workbooks;
import org.noticedesk.spec.value.TimeType;
import org.noticedesk.text.Words;

/** Reads a column of times of day. */
final class TimeCells {
    private static final int DAY_MINUTES = 24 * 60;
    private static final Pattern RANGE = Pattern.compile("(?i)(.+?)\\h*(?:[/–—-]|\\b(?:to|à|a|bis)\\b)\\h*(.+)");

    private TimeCells() {}

    /** Whether every cell says that it is UTC, or is a whole day, which is one in every zone. */
    static boolean needNoZone(Collection<String> cells) {
        return cells.stream().allMatch(cell -> saysUtc(cell) || isWholeDay(split(cell)));
    }

    private static boolean saysUtc(String cell) {
        return cell.matches("(?i).*(utc|z)");
    }

    static boolean isWholeDay(List<String> range) {
        return range.equals(List.of("00:00", "24:00")) || range.equals(List.of("0000", "2400"));
    }

    /** The start and the end in one cell, or nothing. */
    static List<String> split(String cell) {
        Matcher range = RANGE.matcher(cell);
        if (cell.matches("(?i)h ?24|24 ?h(ours|rs)?")) {
            return List.of("00:00", "24:00");
        }
        return range.matches() && looksLikeATime(range.group(1)) ? List.of(range.group(1), range.group(2)) : List.of();
    }

    static boolean looksLikeATime(String cell) {
        return cell.matches("(?i)\\d{1,4}([:.,h]\\d*){0,2}( ?[a-z][a-z+\\d: ]*)?");
    }

    /**
     * Undoes what a spreadsheet does to a whole column: it makes times fractions of a day, or strips 0600 to 600.
     */
    static UnaryOperator<String> restorer(Collection<String> cells) {
        boolean areFractions = cells.stream().allMatch(cell -> cell.matches("0([.,]\\d+)?|1([.,]0+)?"))
                && cells.stream().anyMatch(cell -> cell.length() > 1);
        if (areFractions) {
            return cell -> Workbooks.timeOf(Double.parseDouble(cell.replace(',', '.')));
        }
        boolean areStripped = cells.stream().allMatch(cell -> cell.matches("0|\\d{3,4}"));
        return cell -> areStripped ? Words.padded(cell, 4) : cell;
    }

    static String read(Interpretation reading, boolean isEnd, String cell) {
        String time = TimeType.TIME.read(cell).text();
        Choice.Zone zone = reading.zone();
        if (time != null && (saysUtc(cell) || Choice.Zone.UTC.equals(zone))) {
            return time;
        }
        if (zone == null) {
            return requireNonNullElse(time, cell) + " " + (reading.doubt().isEmpty() ? "local time" : reading.doubt());
        }
        if (time == null) {
            return zone.equals(Choice.Zone.UTC) ? cell : cell + " UTC" + zone.id();
        }
        int minutes = Math.floorMod(minutes(time) - zone.minutes(), DAY_MINUTES);
        return TimeType.format(minutes == 0 && isEnd ? DAY_MINUTES : minutes);
    }

    private static int minutes(String time) {
        return 60 * Integer.parseInt(time, 0, 2, 10) + Integer.parseInt(time, 3, 5, 10);
    }
}
