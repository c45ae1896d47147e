package org.noticedesk.exchange.sheet.workbook;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;
import org.noticedesk.text.Words;

/**
 * One section of a number format, such as {@code 0.0" kW"}.
 *
 * @param codes what is neither quoted, escaped nor in brackets, in lower case
 * @param pieces the literal text before, between and after the runs of digit places, which have the odd indexes
 */
record FormatSection(
        String codes,
        List<String> pieces,
        boolean isElapsed,
        @Nullable String condition) {
    private static final Pattern TOKEN =
            Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|general|standard|e[+-]0+|[0#?][0#?.,]*|.");
    private static final Pattern CONDITION = Pattern.compile("\\[(<>|<=|>=|<|>|=)(-?[\\d.]+)]");
    private static final int LATEST_DAY = 3_000_000;

    static List<FormatSection> allOf(String format) {
        List<FormatSection> sections = new ArrayList<>();
        List<String> tokens = new ArrayList<>();
        for (String token :
                TOKEN.matcher(format + ";").results().map(MatchResult::group).toList()) {
            if (token.equals(";")) {
                sections.add(of(tokens));
                tokens.clear();
            } else {
                tokens.add(token);
            }
        }
        return sections;
    }

    private static FormatSection of(List<String> tokens) {
        StringBuilder codes = new StringBuilder();
        List<String> pieces = new ArrayList<>(List.of(""));
        String condition =
                tokens.stream().filter(CONDITION.asMatchPredicate()).findFirst().orElse(null);
        for (String token : tokens) {
            char first = token.charAt(0);
            boolean isNumber = "0#?".indexOf(first) >= 0 || token.matches("(?i)general|standard");
            if (isNumber) {
                pieces.addAll(List.of(token, ""));
            } else if (first == '"' || first == '\\' || (token.length() == 1 && first != '@' && first != '.')) {
                String literal = first == '"' ? token.replace("\"", "") : token.substring(token.length() - 1);
                pieces.set(pieces.size() - 1, pieces.get(pieces.size() - 1) + literal);
                codes.append(token.length() == 1 ? token.toLowerCase(Locale.ROOT) : "");
            }
        }
        return new FormatSection(
                codes.toString(), pieces, tokens.stream().anyMatch(token -> token.matches("(?i)\\[h+]")), condition);
    }

    private boolean isDate() {
        return codes.contains("y") || codes.contains("d");
    }

    private boolean isTime() {
        return isElapsed || codes.contains("h");
    }

    /** Its letters and marks. Brackets, a minus and spaces only dress a number. */
    String words() {
        return IntStream.range(0, pieces.size())
                .filter(index -> index % 2 == 0)
                .mapToObj(pieces::get)
                .collect(Collectors.joining())
                .replaceAll("[\\s()+/-]", "");
    }

    boolean isPlain() {
        return !isDate()
                && !isTime()
                && words().isEmpty()
                && (pieces.size() < 2 || !pieces.get(1).matches("0{2,}"));
    }

    boolean takes(BigDecimal number) {
        Matcher test = CONDITION.matcher(requireNonNullElse(condition, ""));
        if (!test.matches()) {
            return true;
        }
        int order = number.compareTo(new BigDecimal(test.group(2)));
        return test.group(1).contains(order < 0 ? "<" : order > 0 ? ">" : "=");
    }

    String show(BigDecimal number, boolean from1904) {
        if (isDate() && number.signum() > 0 && number.intValue() < LATEST_DAY) {
            LocalDateTime moment = DateUtil.getLocalDateTime(number.doubleValue(), from1904, true);
            return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? moment.toLocalDate().toString()
                    : moment.toString();
        }
        if (isTime() && !isDate()) {
            // A clock shows no whole days, so a larger number is not what its user sees.
            boolean isSeen = isElapsed || (number.signum() >= 0 && number.doubleValue() <= 1);
            return Workbooks.timeOf(number.doubleValue()) + (isSeen ? "" : " ?");
        }
        if (isDate() || pieces.size() == 1) {
            return Words.plain(number);
        }
        String places = pieces.get(pieces.size() - 2);
        // Each comma after the digits divides by a thousand.
        int shift = (codes.contains("%") ? 2 : 0)
                - (words().isEmpty()
                        ? 0
                        : 3 * (places.length() - places.replaceFirst(",+$", "").length()));
        String digits = Words.plain(number.abs().scaleByPowerOfTen(shift));
        return (number.signum() < 0 ? "-" : "")
                + (words().isEmpty()
                        ? padded(digits, places)
                        : withWords(digits).strip());
    }

    private static String padded(String digits, String places) {
        return places.matches("0{2,}") && digits.indexOf('.') < 0 ? Words.padded(digits, places.length()) : digits;
    }

    /** The places take the digits from the right, as in 00°00'00". */
    private String withWords(String digits) {
        int point = digits.contains(".") ? digits.indexOf('.') : digits.length();
        String rest = digits.substring(0, point);
        String shown = digits.substring(point) + pieces.get(pieces.size() - 1);
        for (int index = pieces.size() - 2; index > 1; index -= 2) {
            int count = pieces.get(index).replaceFirst("\\..*", "").length();
            rest = Words.padded(rest, count + 1);
            shown = pieces.get(index - 1) + rest.substring(rest.length() - count) + shown;
            rest = rest.substring(0, rest.length() - count);
        }
        return pieces.get(0) + padded(rest, pieces.get(1)) + shown;
    }
}
