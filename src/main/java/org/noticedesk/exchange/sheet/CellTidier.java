package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.spec.value.DateType;
import org.noticedesk.spec.value.FrequencyType;
import org.noticedesk.spec.value.NumberType;
import org.noticedesk.spec.value.TextType;
import org.noticedesk.spec.value.TimeType;
import org.noticedesk.spec.value.ValueType;
import org.noticedesk.text.Words;

/** Undoes what spreadsheets do to the values of one column. What stays ambiguous is left as it is, for the check. */
final class CellTidier {
    private static final Pattern STRIPPED = Pattern.compile("-?[1-9]\\d{0,6}|0");
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,9}([.,]\\d{1,20})?");
    private static final LocalDate EXCEL_DAY_ZERO = LocalDate.of(1899, 12, 30);

    private final String unit;
    private final boolean hasFractions;
    private final double largest;
    private boolean packed;

    CellTidier(String unit, List<String> cells) {
        this.unit = unit;
        this.hasFractions = cells.stream().anyMatch(cell -> cell.matches(".?\\d{1,3}[.,]\\d+\\D{0,3}"));
        this.largest = cells.stream()
                .filter(cell -> NUMBER.matcher(cell).matches())
                .mapToDouble(cell -> number(cell).abs().doubleValue())
                .max()
                .orElse(0);
        // Beyond 180°00′, digits can only end in minutes and seconds.
        this.packed = largest > 18_000 || cells.stream().anyMatch(cell -> cell.matches("[+-]\\d{6,7}"));
    }

    /** A longitude near Greenwich looks like degrees and minutes, until its latitude shows that both end in seconds. */
    void pairWith(CellTidier other) {
        packed |= other.packed && !hasFractions;
    }

    /** Whether an import might change this unreadable value, taking it for a spreadsheet's doing. */
    static boolean mayRestore(Row row, String cell) {
        ValueType type = row.type();
        return type instanceof CoordinateType
                || (NUMBER.matcher(cell).matches() && !(type instanceof NumberType || type instanceof FrequencyType));
    }

    String tidy(Row row, String cell) {
        boolean scientific = !(row.type() instanceof TextType) && cell.matches("[+-]?\\d[.,]\\d{1,20}[Ee][+-]\\d\\d");
        String restored = restore(row, scientific ? Words.plain(number(cell)) : cell);
        return requireNonNullElse(row.type().read(restored).text(), restored);
    }

    private String restore(Row row, String cell) {
        ValueType type = row.type();
        boolean isNumber = NUMBER.matcher(cell).matches();
        if (type instanceof CoordinateType axis) {
            return coordinate(axis, cell);
        }
        if (row.key() == Key.AGENCY && cell.matches("\\d{1,2}")) {
            return Words.padded(cell, 3);
        }
        if (type instanceof DateType && cell.matches("[2-7]\\d{4}")) {
            return serialDate(number(cell));
        }
        if (type instanceof TimeType
                && isNumber
                && hasFractions
                && largest <= 1
                && !cell.startsWith("-")
                && !cell.startsWith("00")) {
            return dayFraction(number(cell));
        }
        boolean measured = (type instanceof NumberType || type instanceof FrequencyType)
                && !type.unit().isEmpty();
        if (!measured
                || unit.isEmpty()
                || unit.equalsIgnoreCase(type.unit())
                || !cell.matches("[+-]?[\\d.,' \\u00a0\\u202f]+")) {
            return cell;
        }
        if (row.key() == Key.POWER && unit.matches("w|watts?") && isNumber && !cell.matches("\\d{1,3}[.,]\\d{3}")) {
            return Words.plain(number(cell).movePointLeft(3));
        }
        return cell + " " + unit;
    }

    private String coordinate(CoordinateType axis, String cell) {
        if (packed && STRIPPED.matcher(cell).matches()) {
            return (cell.startsWith("-") ? "-" : "+") + Words.padded(cell.replace("-", ""), axis.digits());
        }
        boolean decimal = !packed
                && (hasFractions || unit.matches(".*(dec|dd).*"))
                && axis.read(cell).text() == null;
        return decimal ? requireNonNullElse(axis.fromDecimalDegrees(cell), cell) : cell;
    }

    private static BigDecimal number(String cell) {
        return new BigDecimal(cell.replace(',', '.'));
    }

    static String serialDate(BigDecimal days) {
        return EXCEL_DAY_ZERO.plusDays(days.longValue()).toString();
    }

    /** Seconds stay in the text, so that the check asks before they are dropped. */
    static String dayFraction(BigDecimal fraction) {
        long seconds = Math.round(fraction.doubleValue() * 86_400);
        return TimeType.format(seconds / 60) + (seconds % 60 == 0 ? "" : ":" + Words.padded(seconds % 60, 2));
    }
}
