package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.noticedesk.antenna.Mast;
import org.noticedesk.exchange.Column;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.value.FrequencyType;
import org.noticedesk.spec.value.ValueType;
import org.noticedesk.text.Words;

/** Completes the values of one operation with what follows from the others. */
final class Derived {
    private static final Pattern LENGTH = Pattern.compile("([\\d.]+) (m|° electrical)");
    private static final List<Key> OF_AN_ARRAY = List.of(Key.FIELD_RATIO, Key.PHASE, Key.SPACING, Key.ORIENTATION);

    private final Map<Column, String> values;
    private final Period period;

    private Derived(Map<Column, String> values, Period period) {
        this.values = values;
        this.period = period;
    }

    /** Turns metres into electrical degrees and back, and an r.m.s. for 1 kW into that for the station's power. */
    static void convert(Map<Column, String> values, Period period, NoticeType type, String megahertz) {
        Derived derived = new Derived(values, period);
        derived.moveHeight(
                type == NoticeType.T04 ? Key.HEIGHT_METRES : Key.HEIGHT_DEGREES,
                type == NoticeType.T04 ? Key.HEIGHT_DEGREES : Key.HEIGHT_METRES);
        values.replaceAll((item, value) -> value.indexOf(' ') < 0 || item.row(type) == null
                ? value
                : derived.converted(item, value, requireNonNull(item.row(type)).type(), megahertz));
    }

    /** Towers or gains make the antenna one of type B. A tower with a plain height is a simple one. */
    static void describeAntenna(Map<Column, String> values, Period period) {
        List<Column> details = values.keySet().stream()
                .filter(item -> item.kind().serialKey() != null)
                .toList();
        if (details.isEmpty()) {
            return;
        }
        values.putIfAbsent(new Derived(values, period).own(Key.ANTENNA_TYPE), Codes.COMPLEX_ANTENNA);
        Set<Integer> towers = details.stream()
                .filter(item -> item.kind() == SectionKind.TOWER)
                .map(Column::number)
                .collect(Collectors.toSet());
        for (int tower : towers) {
            Function<Key, Column> of = key -> new Column(period, SectionKind.TOWER, tower, key);
            if (values.containsKey(of.apply(Key.HEIGHT_DEGREES)) && !values.containsKey(of.apply(Key.TOWER_A))) {
                values.putIfAbsent(of.apply(Key.STRUCTURE), Codes.SIMPLE_TOWER);
            }
            boolean isBareReference = OF_AN_ARRAY.stream()
                    .allMatch(key -> values.getOrDefault(of.apply(key), "")
                            .matches(key == Key.FIELD_RATIO ? "(1(\\.0*)?)?" : "(0(\\.0*)?)?"));
            if (towers.size() == 1 && isBareReference) {
                OF_AN_ARRAY.forEach(key -> values.remove(of.apply(key)));
            }
        }
    }

    private Column own(Key key) {
        return new Column(period, SectionKind.OPERATION, 0, key);
    }

    /** A T04 gives its height in degrees, and a T03 in metres. */
    private void moveHeight(Key from, Key to) {
        String height = values.remove(own(from));
        if (height != null) {
            boolean isPlain = height.matches("[\\d.]+");
            values.putIfAbsent(
                    own(to), isPlain ? height + (from == Key.HEIGHT_METRES ? " m" : " ° electrical") : height);
        }
    }

    private String converted(Column item, String value, ValueType type, String megahertz) {
        Matcher length = LENGTH.matcher(value);
        if (length.matches() && Unit.of(item.key()).contains(Unit.METRE)) {
            boolean inMetres = length.group(2).equals("m");
            if (inMetres == (item.key() == Key.HEIGHT_METRES)) {
                return NumberCells.rounded(type, length.group(1));
            }
            BigDecimal frequency = FrequencyType.ANY_REGION.read(megahertz).number();
            double degreesPerMetre = frequency == null ? 0 : Mast.electricalDegrees(1, 1000 * frequency.doubleValue());
            return frequency == null
                    ? value
                    : NumberCells.rounded(
                            type,
                            Words.decimal(
                                    Double.parseDouble(length.group(1))
                                            * (inMetres ? degreesPerMetre : 1 / degreesPerMetre),
                                    6));
        }
        String power = values.getOrDefault(own(Key.POWER), "");
        if (value.matches("[\\d.]+ " + Unit.FOR_ONE_KILOWATT.id()) && power.matches("\\d+(\\.\\d+)?")) {
            return NumberCells.rounded(
                    type,
                    Words.decimal(
                            Double.parseDouble(value.substring(0, value.indexOf(' ')))
                                    * Math.sqrt(Double.parseDouble(power)),
                            2));
        }
        return value;
    }
}
