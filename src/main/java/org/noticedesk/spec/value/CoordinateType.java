package org.noticedesk.spec.value;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** A longitude (±DDDMMSS) or a latitude (±DDMMSS). The reading's number is signed seconds of arc. */
public final class CoordinateType extends ValueType {
    public static final CoordinateType LONGITUDE = new CoordinateType(3, 180, "EW");
    public static final CoordinateType LATITUDE = new CoordinateType(2, 90, "NS");

    private static final Pattern HEMISPHERE = Pattern.compile("[NSEWO]");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,3}\\.\\d+");
    private static final Pattern SEPARATED =
            Pattern.compile("(\\d{1,3})[ .](\\d{1,2}(?:\\.\\d+)??)(?:[ .](\\d{1,2}(?:\\.\\d+)?))?");

    /** An unsigned angle that the digits may mean. */
    private record Size(BigDecimal seconds, boolean certain) {}

    private final int degreeDigits;
    private final int mostDegrees;
    private final String hemispheres;

    private CoordinateType(int degreeDigits, int mostDegrees, String hemispheres) {
        this.degreeDigits = degreeDigits;
        this.mostDegrees = mostDegrees;
        this.hemispheres = hemispheres;
    }

    /** How many digits the guideline's form has. */
    public int digits() {
        return degreeDigits + 4;
    }

    /** The letter of the hemisphere. */
    public char hemisphere(boolean negative) {
        return hemispheres.charAt(negative ? 1 : 0);
    }

    /** The guideline's form of signed seconds, or null if they are off the globe. */
    public @Nullable String format(long seconds) {
        long size = Math.abs(seconds);
        if (size > mostDegrees * 3600L) {
            return null;
        }
        return (seconds < 0 ? "-" : "+")
                + Words.padded(size / 3600 * 10_000 + size / 60 % 60 * 100 + size % 60, digits());
    }

    /** The nearest second to a value in decimal degrees, where no sign means north or east; null for other text. */
    public @Nullable String fromDecimalDegrees(String typed) {
        Numeral numeral = Numeral.of(typed);
        String letter =
                numeral == null ? "" : numeral.unit().replaceAll("[°º]", "").toUpperCase(Locale.ROOT);
        if (numeral == null || letter.length() > 1 || !hemispheres.contains(letter)) {
            return null;
        }
        BigDecimal degrees = new BigDecimal(numeral.readings().get(0));
        if (degrees.abs().compareTo(BigDecimal.valueOf(mostDegrees)) > 0
                || (degrees.signum() < 0 && !letter.isEmpty())) {
            return null;
        }
        long seconds = round(degrees.multiply(BigDecimal.valueOf(3600)));
        return format(letter.equals(hemispheres.substring(1)) ? -seconds : seconds);
    }

    @Override
    Reading interpret(String typed) {
        boolean signed = typed.startsWith("+") || typed.startsWith("-");
        if (!signed || typed.length() != digits() + 1 || !isDigits(typed, 1, typed.length())) {
            return interpretLoosely(typed);
        }
        long seconds = unpack(typed.substring(1));
        if (seconds < 0 || seconds > mostDegrees * 3600L) {
            return Reading.bad(Flaw.RANGE, List.of(), seconds < 0 ? "value.minutes" : "value.range", typed);
        }
        return Reading.of(typed, BigDecimal.valueOf(typed.startsWith("-") ? -seconds : seconds));
    }

    private Reading interpretLoosely(String typed) {
        String text = withPlainDashes(typed).toUpperCase(Locale.ROOT).replace(',', '.');
        Set<Integer> signs = new LinkedHashSet<>();
        if (text.startsWith("+") || text.startsWith("-")) {
            signs.add(text.startsWith("-") ? -1 : 1);
            text = text.substring(1);
        }
        Matcher letter = HEMISPHERE.matcher(text);
        if (letter.find()) {
            if (!hemispheres.contains(letter.group().replace('O', 'W'))) {
                return Reading.invalid(typed, List.of());
            }
            signs.add(hemispheres.startsWith(letter.group()) ? 1 : -1);
            if (letter.group().equals("O")) {
                signs.add(1); // ouest and oeste, but Ost and oost
            }
            text = letter.replaceFirst(" ").strip().replaceFirst("^(\\d{1,3}) (\\d\\d)(\\d\\d)$", "$1 $2 $3");
        }
        List<Size> sizes = sizes(text.replaceAll("[°º˚'\"′″’”´: -]+", " ").strip());
        List<String> candidates = new ArrayList<>();
        for (Size size : sizes) {
            for (int sign : signs.isEmpty() ? List.of(1, -1) : signs) {
                String candidate = format(sign * round(size.seconds));
                if (candidate != null && !candidates.contains(candidate)) {
                    candidates.add(candidate);
                }
            }
        }
        if (candidates.isEmpty()) {
            return Reading.invalid(typed, List.of());
        }
        if (signs.size() == 1 && sizes.get(0).certain) {
            return interpret(candidates.get(0)).respelt(typed, "value.spelling");
        }
        String complaint = sizes.get(0).certain ? "value.noSign" : "value.notSeconds";
        return Reading.bad(Flaw.AMBIGUOUS, candidates, complaint, typed);
    }

    private List<Size> sizes(String text) {
        List<Size> sizes = new ArrayList<>();
        Matcher separated = SEPARATED.matcher(text);
        if (DECIMAL.matcher(text).matches()) {
            sizes.add(new Size(new BigDecimal(text).multiply(BigDecimal.valueOf(3600)), false));
            if (text.length() - text.indexOf('.') == 5) {
                addPacked(sizes, text.replace(".", ""), false); // DD.MMSS
            }
        } else if (separated.matches()) {
            BigDecimal minutes = new BigDecimal(separated.group(2));
            BigDecimal seconds = new BigDecimal(requireNonNullElse(separated.group(3), "0"));
            if (minutes.intValue() < 60 && seconds.intValue() < 60) {
                BigDecimal sixty = BigDecimal.valueOf(60);
                BigDecimal all = new BigDecimal(separated.group(1))
                        .multiply(sixty)
                        .add(minutes)
                        .multiply(sixty)
                        .add(seconds);
                sizes.add(new Size(
                        all,
                        separated.group(3) != null && all.stripTrailingZeros().scale() <= 0));
            }
        } else if (isDigits(text, 0, text.length()) && text.length() <= digits() + 1) {
            if (text.length() <= degreeDigits) {
                addPacked(sizes, text + "0000", false);
            } else if (text.length() <= degreeDigits + 2) {
                addPacked(sizes, text + "00", false);
            }
            addPacked(sizes, text, text.length() == digits());
        }
        return sizes;
    }

    private static void addPacked(List<Size> sizes, String packed, boolean certain) {
        long seconds = unpack(packed);
        if (seconds >= 0) {
            sizes.add(new Size(BigDecimal.valueOf(seconds), certain));
        }
    }

    /** The seconds in digits that end in MMSS, or -1 if minutes or seconds pass 59. */
    private static long unpack(String packed) {
        long all = Long.parseLong(packed);
        return all % 100 > 59 || all / 100 % 100 > 59 ? -1 : all / 10_000 * 3600 + all / 100 % 100 * 60 + all % 100;
    }

    private static long round(BigDecimal seconds) {
        return seconds.setScale(0, RoundingMode.HALF_UP).longValue();
    }

    @Override
    public Message allowed() {
        return Message.of(this == LONGITUDE ? "value.longitude" : "value.latitude", mostDegrees);
    }
}
