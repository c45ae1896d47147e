package org.noticedesk.exchange.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How a column writes an angle as one number, or as degrees and one number. A new notation needs only this file. */
enum Notation implements Choice {
    DECIMAL(
            "decimal, decimal degrees, dec, dec deg, dd, degrés décimaux, grados decimales, graus decimais, dezimal, dezimalgrad, decimale, gradi decimali"),
    PACKED(
            "ddmmss, dddmmss, dms, deg min sec, degrees minutes seconds, d m s, dd mm ss, ddd mm ss, gms, ggmmss, gggmmss"),
    DOTTED("dd mmss, ddd mmss, d mmss, gg mmss"),
    MINUTES(
            "ddmm, dddmm, ddmm mm, dddmm mm, ddmm mmm, dddmm mmm, ddmm mmmm, dddmm mmmm, decimal minutes, dd mm mm, deg min, dm, ddm");

    private final String phrases;

    Notation(String phrases) {
        this.phrases = phrases;
    }

    /** Degrees, minutes and seconds, as far as there are any; nothing if the numbers are not in this notation. */
    List<BigDecimal> parts(List<BigDecimal> numbers) {
        BigDecimal last = numbers.get(numbers.size() - 1);
        boolean isAlone = numbers.size() == 1;
        // Among DDMMSS, 52.2 is decimal degrees sooner than 52.2 seconds.
        boolean looksDecimal = last.scale() > 0 && last.intValue() <= 180;
        return switch (this) {
            case DECIMAL -> numbers;
            case PACKED -> !isAlone ? numbers : looksDecimal ? List.of() : unpacked(last, 2);
            case MINUTES -> isAlone ? unpacked(last, 1) : numbers;
            case DOTTED ->
                isAlone
                        ? unpacked(last.movePointRight(4), 2)
                        : Stream.concat(Stream.of(numbers.get(0)), unpacked(last.movePointRight(2), 1).stream())
                                .toList();
        };
    }

    private static List<BigDecimal> unpacked(BigDecimal number, int pairs) {
        List<BigDecimal> parts = new ArrayList<>(List.of(number));
        for (int pair = 0; pair < pairs; pair++) {
            parts.addAll(0, List.of(parts.remove(0).divideAndRemainder(BigDecimal.valueOf(100))));
        }
        return parts;
    }

    @Override
    public List<String> phrases() {
        return List.of(phrases.split(", ", 0));
    }

    @Override
    public Aspect aspect() {
        return Aspect.NOTATION;
    }

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
