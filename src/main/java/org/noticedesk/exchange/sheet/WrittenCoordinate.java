package org.noticedesk.exchange.sheet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.value.Hemispheres;

/** A cell taken apart. The hemisphere is a letter, and the sign -1, 0 or 1. */
record WrittenCoordinate(List<String> numbers, int sign, String hemisphere, boolean hasMinuteMark) {
    private static final Pattern LETTER = Pattern.compile("[NSEWO]");
    private static final String NUMBER = "(\\d{1,9}(?:[.,]\\d+)?)";
    private static final Pattern PLAIN = Pattern.compile("[+-]?\\d{1,9}(?:[.,]\\d{1,20})?");
    /** With few digits, as in 5.23E+05, a spreadsheet has rounded the rest away. */
    private static final Pattern SCIENTIFIC =
            Pattern.compile("(?i)[+-]?\\d(?:[.,]\\d{4,}E[+-]0[0-2]|(?:[.,]\\d+)?E-0[3-9])");

    private static final String MARKS = "[\\h°º˚'′’´\"″”:-]";
    private static final Pattern NUMBERS = Pattern.compile(
            "\\h*" + NUMBER + "(?:" + MARKS + "+" + NUMBER + ")?(?:" + MARKS + "+" + NUMBER + ")?[\\h°º˚'′’´\"″”]*");
    private static final Pattern IN_LETTERS = Pattern.compile("(\\d) ?D ?(\\d+) ?M ?([\\d.,]+) ?S");
    private static final Pattern DOTTED = Pattern.compile("^(\\d{1,3})\\.(\\d\\d)\\.(\\d\\d)(?=$|[.,]\\d)");
    private static final Pattern HALF_PACKED = Pattern.compile("^(\\d{1,3}) (\\d\\d)(\\d\\d)$");

    static @Nullable WrittenCoordinate of(String cell) {
        if (PLAIN.matcher(cell).matches()) {
            return plain(cell);
        }
        return cell.length() > 60
                ? null
                : SCIENTIFIC.matcher(cell).matches()
                        ? plain(new BigDecimal(cell.replace(',', '.')).toPlainString())
                        : parsed(cell);
    }

    /** Most lists have only these, and ten thousand of them. */
    private static WrittenCoordinate plain(String cell) {
        return new WrittenCoordinate(
                List.of(cell.substring(Math.abs(signOf(cell))).replace(',', '.')), signOf(cell), "", false);
    }

    private static int signOf(String text) {
        return text.startsWith("-") ? -1 : text.startsWith("+") ? 1 : 0;
    }

    private static @Nullable WrittenCoordinate parsed(String cell) {
        String upper = Hemispheres.withLetters(cell)
                .toUpperCase(Locale.ROOT)
                .replace('−', '-')
                .replace('–', '-');
        Matcher letter = LETTER.matcher(IN_LETTERS.matcher(upper).replaceFirst("$1 $2 $3 "));
        String hemisphere = letter.find() ? letter.group() : "";
        String text = letter.replaceFirst(" ").strip();
        String digits = HALF_PACKED
                .matcher(DOTTED.matcher(text.substring(Math.abs(signOf(text)))).replaceFirst("$1 $2 $3"))
                .replaceFirst("$1 $2 $3");
        Matcher parts = NUMBERS.matcher(digits.startsWith(".") || digits.startsWith(",") ? "0" + digits : digits);
        if (!parts.matches()) {
            return null;
        }
        List<String> numbers = Stream.of(parts.group(1), parts.group(2), parts.group(3))
                .filter(Objects::nonNull)
                .map(number -> number.replace(',', '.'))
                .toList();
        boolean onlyLastHasDecimals =
                numbers.stream().limit(numbers.size() - 1L).noneMatch(number -> number.contains("."));
        char end = digits.charAt(digits.length() - 1);
        boolean lacksMinutes = numbers.size() < 3 && "\"″”".indexOf(end) >= 0;
        return onlyLastHasDecimals && !lacksMinutes
                ? new WrittenCoordinate(numbers, signOf(text), hemisphere, "'′’´".indexOf(end) >= 0)
                : null;
    }

    BigDecimal last() {
        return new BigDecimal(numbers.get(numbers.size() - 1));
    }

    boolean isUnsigned() {
        return sign == 0 && hemisphere.isEmpty();
    }

    /** In 34 43.45 the point may part minutes from seconds. */
    boolean mayEndInSeconds() {
        return numbers.size() == 2 && !hasMinuteMark && numbers.get(1).matches("\\d+\\.[0-5]\\d");
    }
}
