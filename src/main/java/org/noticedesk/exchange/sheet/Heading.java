package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Column;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Language;
import org.noticedesk.text.Resources;
import org.noticedesk.text.Words;

/**
 * What a column's heading says.
 *
 * @param column the item that it names, if any
 * @param unit the unit that it gives, in lower case, or empty
 */
record Heading(@Nullable Column column, String unit) {
    private static final Pattern DAY =
            Pattern.compile("(?iu)\\b(by day|de jour|de d[ií]a|day ?time|day|jour|d[ií]a|diurn[eoa]|HJ)\\b");
    private static final Pattern NIGHT = Pattern.compile(
            "(?iu)\\b(by night|at night|de nuit|de noche|night ?time|night|nuit|noche|nocturn[eoa]|HN)\\b");
    private static final Pattern UNIT = Pattern.compile(
            "(?iu)[(\\[](.*)[)\\]]\\W*$|[ ,/](?:(?:in|en) )?(khz|mhz|kw|w|watts?|m|ft|db|dbkw|dbw|deg|degrees|°|ms/m|mv/m|utc|dms|dd|decimal)\\W*$");
    private static final Map<String, Column> NAMES = names();

    static Heading of(String text) {
        String heading = text.length() > 120
                ? ""
                : text.replaceAll("[\\s\\u00a0]+", " ").replace("*", "").strip();
        Column byKey = Column.parse(heading);
        if (byKey != null || heading.isEmpty()) {
            return new Heading(byKey, "");
        }
        String words = heading.toLowerCase(Locale.ROOT).contains("t_") && heading.matches("(?i)(.*\\W)?t_.*")
                ? heading
                : heading.replace('_', ' ');
        boolean day = DAY.matcher(words).find();
        Period period = day == NIGHT.matcher(words).find() ? null : day ? Period.HJ : Period.HN;
        words = NIGHT.matcher(DAY.matcher(words).replaceAll(""))
                .replaceAll("")
                .replaceAll("\\(\\W*\\)", "")
                .strip();
        Matcher unit = UNIT.matcher(words);
        String given =
                unit.find() ? requireNonNullElse(unit.group(1), unit.group(2)).replaceAll("^[ ,]+|[ ,]+$", "") : "";
        String name = unit.replaceFirst("").strip();
        Column column = Stream.of(Column.parse(name), NAMES.get(Words.fold(words)), NAMES.get(Words.fold(name)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return new Heading(
                column != null && period != null && column.isInOperation() ? column.in(period) : column,
                given.toLowerCase(Locale.ROOT).replace(" ", ""));
    }

    /** Our own labels in every language, and the other names that people use. */
    private static Map<String, Column> names() {
        Map<String, Column> names = new HashMap<>();
        for (Column column : Column.plain()) {
            for (Language language : column.period() == null ? Language.values() : new Language[0]) {
                names.putIfAbsent(Words.fold(language.render(column.anyRow().label())), column);
            }
        }
        for (String line : Resources.text("exchange/headings.tsv").lines().toList()) {
            String[] cells = line.split("\t", -1);
            Column column = requireNonNull(Column.parse(cells[0]), line);
            Stream.of(cells[1].split(", ", -1)).forEach(name -> names.put(Words.fold(name), column));
        }
        return names;
    }
}
