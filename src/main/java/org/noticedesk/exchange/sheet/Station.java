package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Column;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Message;

/** One notice in the making: the values of one row, or of the rows that belong together. */
final class Station {
    static final Column PERIOD = new Column(null, SectionKind.OPERATION, 0, Key.PERIOD);

    static final String BOTH_PERIODS = "both";

    final @Nullable NoticeType type;
    final Map<Column, String> values;

    /** The rows of the first sheet that it was made from. */
    final List<List<String>> rows = new ArrayList<>(1);

    /** Their numbers in the spreadsheet. */
    final List<Integer> numbers = new ArrayList<>(1);

    /** Lines that no check accepts, for what the user must look at. */
    final List<Line> doubts = new ArrayList<>(0);

    /** The notice as it stands whole in one cell of our own table, or empty. */
    String text = "";

    Station(@Nullable NoticeType type, Map<Column, String> values, List<String> row, int number) {
        this.type = type;
        this.values = values;
        rows.add(row);
        numbers.add(number);
        if (BOTH_PERIODS.equals(values.get(PERIOD))) {
            moveShared(List.of(Period.values()));
        }
    }

    String get(Key key) {
        return values.getOrDefault(new Column(null, SectionKind.NOTICE, 0, key), "");
    }

    @Nullable
    Period period() {
        return Period.of(values.get(PERIOD));
    }

    /** The frequency and the site; null where too little is given to tell. */
    @Nullable
    List<Object> place() {
        return withPurpose(get(Key.FREQUENCY), get(Key.LONGITUDE), get(Key.LATITUDE));
    }

    @Nullable
    List<Object> identifier() {
        return withPurpose(get(Key.IDENTIFIER));
    }

    private @Nullable List<Object> withPurpose(String... name) {
        List<String> parts = List.of(name);
        return parts.contains("") ? null : List.of(parts, get(Key.FRAGMENT), get(Key.ACTION));
    }

    /** Takes in another row of the station, and says whether it added anything. Where they disagree, both values stay. */
    boolean join(Station other) {
        moveShared(NoticeAssembler.periods(values));
        other.moveShared(NoticeAssembler.periods(other.values));
        int before = values.size() + doubts.size();
        other.values.forEach(this::put);
        rows.addAll(other.rows);
        numbers.addAll(other.numbers);
        doubts.addAll(other.doubts);
        return values.size() + doubts.size() > before;
    }

    void put(Column item, String value) {
        String earlier = values.putIfAbsent(item, value);
        if (earlier != null && !earlier.equals(value)) {
            if (item.kind() == SectionKind.NOTICE) {
                doubts.add(Line.entry(item.key().name(), value));
            } else {
                doubt(Message.of("sheet.givenTwice", item.label(), earlier, value));
            }
        }
    }

    void doubt(Message message) {
        doubts.add(Line.of(message.text().replace('=', ' ')));
    }

    private void moveShared(List<Period> periods) {
        String named = values.remove(PERIOD);
        if (named != null && Period.of(named) == null && !named.equals(BOTH_PERIODS)) {
            doubt(Message.of("sheet.unknownPeriod", named));
        }
        for (Column shared : values.keySet().stream()
                .filter(item -> item.isInOperation() && item.period() == null)
                .toList()) {
            String value = requireNonNull(values.remove(shared));
            periods.forEach(period -> values.putIfAbsent(shared.in(period), value));
        }
        periods.forEach(period -> values.put(PERIOD.in(period), period.name()));
    }

    /** A row that says "daytime only" and has a power by night has two readings. */
    void doubtPowerOutsideItsPeriod() {
        Period named = period();
        if (named != null && values.containsKey(new Column(named.other(), SectionKind.OPERATION, 0, Key.POWER))) {
            doubt(Message.of(
                    "sheet.powerOutsidePeriod", named.name(), named.other().name()));
        }
    }

    /** A power of zero is how lists say that a station is off the air. Returns whether a period went for that. */
    boolean dropSilentPeriod() {
        for (Period period : Period.values()) {
            String power = values.getOrDefault(new Column(period, SectionKind.OPERATION, 0, Key.POWER), "");
            if (power.startsWith("0")
                    && power.matches("0(\\.0*)?")
                    && values.containsKey(new Column(period.other(), SectionKind.OPERATION, 0, Key.POWER))) {
                return values.keySet().removeIf(item -> item.period() == period);
            }
        }
        return false;
    }
}
