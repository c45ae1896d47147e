package org.noticedesk.exchange.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.spec.value.Hemispheres;

/** Reads a column of latitudes or longitudes. */
final class CoordinateCells {
    private static final Pattern GAP = Pattern.compile("\\s*[,;/\\t]\\s*|\\s+|(?<=[NSEW])|(?<=[\\d\"])(?=[NSEW+-])");
    private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

    private CoordinateCells() {}

    static boolean looksLikeACoordinate(String cell) {
        return WrittenCoordinate.of(cell) != null;
    }

    /** To the nearest second. A value whose sign is not known is written without one, which is an error. */
    static String read(Interpretation reading, CoordinateType axis, String cell) {
        WrittenCoordinate written = WrittenCoordinate.of(cell);
        BigDecimal seconds = written == null
                ? null
                : seconds(written, reading.is(Piece.DEGREES) ? Notation.DECIMAL : reading.notation());
        String size = seconds == null
                ? null
                : axis.format(seconds.setScale(0, RoundingMode.HALF_UP).longValue());
        if (written == null || size == null) {
            return axis.read(cell).text() == null ? cell : cell + " ?";
        }
        if (!written.hemisphere().isEmpty()) {
            Choice.LetterO meant = written.hemisphere().equals("O") ? reading.letterO() : null;
            char letter = (meant == null ? written.hemisphere() : meant.name()).charAt(0);
            int byLetter = letter == axis.hemisphere(false) ? 1 : letter == axis.hemisphere(true) ? -1 : 0;
            return byLetter == 0 || written.sign() == -byLetter ? cell : signed(size, byLetter);
        }
        Hemisphere ofPositive = reading.hemisphere();
        if (reading.isOpen(Aspect.SIGN) || (written.sign() == 0 && ofPositive == null)) {
            return size.substring(1);
        }
        int given = written.sign() < 0 ? -1 : 1;
        return signed(size, ofPositive != null && ofPositive.isNegative() ? -given : given);
    }

    private static String signed(String size, int sign) {
        return (sign < 0 ? "-" : "+") + size.substring(1);
    }

    private static @Nullable BigDecimal seconds(WrittenCoordinate written, @Nullable Notation notation) {
        List<BigDecimal> parts = new ArrayList<>(3);
        written.numbers().forEach(number -> parts.add(new BigDecimal(number)));
        boolean needsNotation = parts.size() == 1 || written.mayEndInSeconds();
        List<BigDecimal> angle = !needsNotation ? parts : notation == null ? List.of() : notation.parts(parts);
        BigDecimal seconds = BigDecimal.ZERO;
        for (int index = 0; index < 3; index++) {
            BigDecimal part = index < angle.size() ? angle.get(index) : BigDecimal.ZERO;
            // Lists that round 59.6 seconds write 60, which is carried over.
            if (index > 0 && part.compareTo(SIXTY) >= (index == 2 ? 1 : 0)) {
                return null;
            }
            seconds = seconds.multiply(SIXTY).add(part);
        }
        return angle.isEmpty() ? null : seconds;
    }

    /** An angle from three columns. Zero degrees cannot have a minus, so lists put it on the minutes. */
    static String joined(String degrees, String minutes, String seconds) {
        if (minutes.isEmpty() && seconds.isEmpty()) {
            return degrees;
        }
        boolean hasLateMinus = minutes.startsWith("-") || seconds.startsWith("-");
        boolean movesToTheFront =
                hasLateMinus && degrees.matches("0+") && (minutes.startsWith("-") || minutes.matches("0+"));
        if (hasLateMinus && !movesToTheFront && !degrees.startsWith("-")) {
            return degrees + " ? " + minutes + "' " + seconds;
        }
        // A gap must not let the seconds move up to be minutes.
        return ((movesToTheFront ? "-" : "") + (degrees.isEmpty() ? "?" : degrees) + " "
                        + (minutes.isEmpty() ? "?" : minutes) + "' " + seconds)
                .strip();
    }

    /** The latitude and the longitude in one cell, or nothing unless there is one way to part them. */
    static List<String> split(String cell, boolean longitudeFirst) {
        String both = Hemispheres.withLetters(cell.replaceAll("(?i)^(POINT)? ?\\(|\\)$", ""))
                .strip();
        boolean startsWithLongitude = longitudeFirst || cell.regionMatches(true, 0, "POINT", 0, 5);
        Map<List<WrittenCoordinate>, List<String>> ways = new HashMap<>();
        for (Matcher gap = GAP.matcher(both); both.length() < 80 && !both.contains("- ") && gap.find(); ) {
            List<String> halves = List.of(
                    both.substring(0, gap.start()).strip(),
                    both.substring(gap.end()).strip());
            WrittenCoordinate first = WrittenCoordinate.of(halves.get(0));
            WrittenCoordinate second = WrittenCoordinate.of(halves.get(1));
            if (first != null && second != null && areAlike(first, second, halves)) {
                boolean swapped =
                        first.hemisphere().isEmpty() ? startsWithLongitude : !"NS".contains(first.hemisphere());
                ways.put(List.of(first, second), swapped ? List.of(halves.get(1), halves.get(0)) : halves);
            }
        }
        return ways.size() == 1 ? ways.values().iterator().next() : List.of();
    }

    private static boolean areAlike(WrittenCoordinate first, WrittenCoordinate second, List<String> halves) {
        boolean isOneNumberCut = halves.stream().allMatch(half -> half.matches("[+-]?\\d{1,4}"));
        return first.numbers().size() == second.numbers().size()
                && first.hemisphere().isEmpty() == second.hemisphere().isEmpty()
                && !isOneNumberCut;
    }
}
