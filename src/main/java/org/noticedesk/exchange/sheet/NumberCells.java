package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.value.Flaw;
import org.noticedesk.spec.value.Reading;
import org.noticedesk.spec.value.ValueType;
import org.noticedesk.text.Words;

/** Reads a column of numbers. */
final class NumberCells {
    private static final Pattern CELL = Pattern.compile(
            "([+−–-]?) ?((?:\\d[\\d.,'’ \\u00a0\\u202f]*)?\\d|[.,]\\d+)(?:[Ee]([+-]?\\d\\d?))?\\h*([^\\d.,].*)?");
    /** Some lists group the decimals too, so that 1.500,000 may be one and a half. */
    private static final Pattern TWO_READINGS = Pattern.compile("[1-9]\\d{0,2}(?:[.,]\\d{3}|\\.\\d{3},\\d{3})");

    private static final Pattern DECIMALS = Pattern.compile("\\d*[.,]?\\d+");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([.,'’ \\u00a0\\u202f])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,](\\d+))?");

    private NumberCells() {}

    static boolean looksLikeANumber(String cell) {
        return CELL.matcher(cell).matches();
    }

    static boolean mayHaveThousands(String cell) {
        int point = cell.indexOf('.');
        int mark = point >= 0 ? point : cell.indexOf(',');
        boolean hasRoomForThousands = mark > 0 && cell.length() - mark > 3;
        return hasRoomForThousands
                && Character.isDigit(cell.charAt(0))
                && TWO_READINGS.matcher(digitsOf(cell)).matches();
    }

    private static String digitsOf(String cell) {
        Matcher parts = CELL.matcher(cell);
        return parts.matches() ? parts.group(2) : "";
    }

    /** The decimal marks that cells show beyond doubt. */
    static Set<Choice.Mark> marksIn(Collection<String> cells) {
        Set<Choice.Mark> marks = new HashSet<>();
        for (String cell : cells) {
            String digits = digitsOf(cell);
            Matcher grouped = GROUPED.matcher(digits);
            int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
            boolean endsInDecimals = digits.matches("\\d*[.,]\\d+") || (grouped.matches() && grouped.group(2) != null);
            if (last >= 0 && !TWO_READINGS.matcher(digits).matches() && (endsInDecimals || grouped.matches())) {
                marks.add((digits.charAt(last) == '.') == endsInDecimals ? Choice.Mark.POINT : Choice.Mark.COMMA);
            }
        }
        return marks;
    }

    /** The unit by which a column's digits are judged. A number that has none of its own is as small as an angle. */
    static @Nullable Unit unitOf(Interpretation reading) {
        String own = reading.type().unit();
        return !Unit.of(reading.item().key()).isEmpty()
                ? reading.unit()
                : own.isEmpty() ? Unit.DEGREE : (Unit) Aspect.UNIT.named(own);
    }

    /** The value, if the digits have one reading with this unit and decimal mark, either of which may be unknown. */
    static @Nullable BigDecimal number(String cell, @Nullable Unit unit, Choice.@Nullable Mark mark) {
        Matcher parts = CELL.matcher(cell);
        if (!parts.matches() || cell.length() > 60) {
            return null;
        }
        String digits = parts.group(2);
        Matcher grouped = GROUPED.matcher(digits);
        boolean isGrouped = grouped.matches();
        if (TWO_READINGS.matcher(digits).matches()) {
            boolean hasBothMarks = digits.contains(".") && digits.contains(",");
            boolean unitSettlesIt =
                    unit != null && !hasBothMarks && (unit.alwaysHasThousands() || unit.neverHasThousands());
            if (mark == null && !unitSettlesIt && parts.group(3) == null) {
                return null;
            }
            isGrouped = parts.group(3) == null
                    && (mark != null
                            ? digits.contains(".") != (mark == Choice.Mark.POINT)
                            : requireNonNull(unit).alwaysHasThousands());
            digits = hasBothMarks && !isGrouped ? digits.replace(",", "") : digits;
        }
        if (!isGrouped && !DECIMALS.matcher(digits).matches()) {
            return null;
        }
        String plain = !isGrouped
                ? digits.replace(',', '.')
                : grouped.group(2) == null
                        ? digits.replaceAll("\\D", "")
                        : digits.substring(0, grouped.start(2)).replaceAll("\\D", "") + "." + grouped.group(2);
        BigDecimal number =
                new BigDecimal(plain).scaleByPowerOfTen(Integer.parseInt(requireNonNullElse(parts.group(3), "0")));
        return parts.group(1).isEmpty() || parts.group(1).equals("+") ? number : number.negate();
    }

    /**
     * A cell in its item's unit. What cannot be converted keeps its unit, so that no check takes it for converted.
     */
    static String read(Interpretation reading, ValueType type, String cell) {
        Key key = reading.item().key();
        Matcher parts = CELL.matcher(cell);
        if (!parts.matches()) {
            return cell;
        }
        List<Unit> units = Unit.of(key);
        Unit unit = parts.group(4) != null ? Vocabulary.choiceIn(parts.group(4), units) : unitOf(reading);
        if (parts.group(4) != null && unit == null) {
            return cell;
        }
        if (Unit.isFrequency(key) && (unit != null || !reading.isOpen(Aspect.UNIT))) {
            return frequency(cell, parts, unit);
        }
        if (unit == null && !units.isEmpty()) {
            return cell + " " + units.get(0).id() + "/" + units.get(1).id() + "?";
        }
        BigDecimal number = number(cell, unit, reading.mark());
        if (number == null) {
            return parts.group(4) == null
                    ? (cell + " " + (unit == null || units.isEmpty() ? type.unit() : unit.id())).strip()
                    : cell;
        }
        return unit == null || units.isEmpty() || unit == units.get(0)
                ? number.toPlainString()
                : unit.convert(key, number);
    }

    /** Channels lie so far apart in Hz, kHz and MHz that only one reading of the digits can be meant. */
    private static String frequency(String cell, Matcher parts, @Nullable Unit unit) {
        if (unit == null) {
            BigDecimal number = parts.group(3) == null ? null : number(cell, null, null);
            return number == null ? cell : Words.plain(number);
        }
        BigDecimal number = number(cell, unit == Unit.KILOHERTZ ? Unit.HERTZ : unit, null);
        if (number == null) {
            return cell + " " + unit.id();
        }
        // A later check would take 954 for kHz, whatever its column said.
        String megahertz = unit == Unit.MEGAHERTZ ? number.toPlainString() : unit.convert(Key.FREQUENCY, number);
        return new BigDecimal(megahertz).intValue() < 100 ? megahertz : megahertz + " MHz";
    }

    /** To the item's decimals. */
    static String rounded(ValueType type, String value) {
        Reading reading = type.read(value);
        boolean isWhole =
                type.unit().isEmpty() && reading.suggestions().stream().noneMatch(near -> near.contains("."));
        return reading.flaw() == Flaw.PRECISION && !reading.suggestions().isEmpty() && !isWhole
                ? reading.suggestions().get(0)
                : value;
    }
}
