package org.noticedesk.exchange.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.noticedesk.exchange.Column;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.value.TimeType;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Words;

/**
 * True stations in lists that do not say how they are written. Each value comes back right, is an error, or has a line
 * of assumptions about its column.
 */
class PromiseTest {
    private record Site(
            String name,
            int kilohertz,
            int north,
            int east,
            double kilowatts,
            boolean byNight,
            boolean isDirectional,
            int start) {}

    /** A number with the format that shows it. */
    private record Shown(double value, String format) {}

    private record Written(Key about, String heading, Function<Site, Object> cell, boolean isHidden) {
        Written(Key about, String heading, Function<Site, Object> cell) {
            this(about, heading, cell, false);
        }
    }

    private Random random;
    private boolean isWorkbook;

    @Property(seed = "19", tries = 600)
    void eachValueIsRightOrAnErrorOrAssumed(@ForAll long seed) throws IOException {
        random = new Random(seed);
        isWorkbook = random.nextBoolean();
        List<Site> sites =
                IntStream.range(0, 1 + random.nextInt(12)).mapToObj(this::site).toList();
        List<Written> columns = columns();
        Mapping mapping = Mapping.NONE
                .withCommon(Column.of(Key.FRAGMENT, null), "GE75")
                .withCommon(Column.of(Key.ANTENNA_TYPE, null), "A");
        Importer importer = new Importer(
                StationSheet.read(
                        isWorkbook ? workbook(sites, columns) : csv(sites, columns), mapping, Progress.UNWATCHED),
                mapping);
        Set<Key> assumed = columns.stream()
                .filter(column -> importer.assumptions().stream().anyMatch(assumption -> covers(assumption, column)))
                .map(Written::about)
                .collect(Collectors.toSet());
        NoticeFile file = importer.run(Integer.MAX_VALUE, Progress.UNWATCHED).file();
        String list = new String(csv(sites, columns), UTF_8)
                + importer.assumptions().stream().map(Assumption::mappingLine).toList();
        assertThat(file.size()).as(list).isEqualTo(sites.size());
        for (int index = 0; index < sites.size(); index++) {
            Notice notice = file.notice(index);
            outcomes(sites.get(index), notice).forEach((key, outcome) -> {
                Statistics.collect(outcome);
                assertThat(outcome != Outcome.WRONG || assumed.contains(key))
                        .as(
                                "%s in %s of %s",
                                key,
                                notice.part().section().lines().stream()
                                        .map(Line::text)
                                        .toList(),
                                list)
                        .isTrue();
            });
        }
        // Refusing everything would keep the promise too.
        Statistics.coverage(checker -> checker.check(Outcome.RIGHT).percentage(share -> share > 75));
    }

    /** That one power serves both periods says nothing of its unit. */
    private static boolean covers(Assumption assumption, Written column) {
        return assumption.column().equals(column.heading) && (assumption.aspect() != null || column.about != Key.POWER);
    }

    private enum Outcome {
        RIGHT,
        ERROR,
        WRONG
    }

    private static Map<Key, Outcome> outcomes(Site site, Notice notice) {
        Part day = notice.operation(Period.HJ).part();
        String start = TimeType.TIME.read(day.text(Key.HOURS_FROM)).text();
        return Map.of(
                Key.FREQUENCY, outcome(notice.part().number(Key.FREQUENCY), site.kilohertz / 1000.0),
                Key.LATITUDE, outcome(notice.part().number(Key.LATITUDE), site.north),
                Key.LONGITUDE, outcome(notice.part().number(Key.LONGITUDE), site.east),
                Key.POWER, outcome(day.number(Key.POWER), site.kilowatts),
                Key.HOURS_FROM, start == null ? Outcome.ERROR : outcome(start.equals(clock(site.start))),
                Key.PERIOD, outcome(site.byNight == (notice.operation(Period.HN) != null)),
                Key.ANTENNA_TYPE, outcome(site.isDirectional == "B".equals(day.text(Key.ANTENNA_TYPE))),
                Key.REMARKS, outcome(!notice.part().has(Key.REMARKS)));
    }

    private static Outcome outcome(BigDecimal read, double truth) {
        return read == null ? Outcome.ERROR : outcome(Math.abs(read.doubleValue() - truth) < 0.0001);
    }

    private static Outcome outcome(boolean isRight) {
        return isRight ? Outcome.RIGHT : Outcome.WRONG;
    }

    private Site site(int index) {
        return new Site(
                "Site " + (char) ('A' + index) + "x",
                531 + 9 * random.nextInt(120),
                random.nextInt(400_000) - 200_000,
                random.nextInt(1_200_000) - 600_000,
                oneOf(0.05, 0.25, 1.0, 1.25, 10.0, 50.0),
                random.nextInt(3) > 0,
                random.nextInt(4) == 0,
                3 + random.nextInt(4));
    }

    @SafeVarargs
    private <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String clock(int hour) {
        return "0" + hour + ":00";
    }

    private List<Written> columns() {
        String dayOnly = oneOf("Daytime only", "day-time", "DAY", "jour", "diurno");
        String always = oneOf("", "Unlimited", "UNL", "24 hours");
        List<String> antennas =
                oneOf(List.of("DA", "ND"), List.of("Directional", "Omnidirectional"), List.of("DA-2", ""));
        int zone = random.nextInt(3);
        List<List<Written>> groups = new ArrayList<>(List.of(
                List.of(new Written(Key.SITE_NAME, oneOf("Site", "Name", "Location"), Site::name)),
                List.of(oneOf(
                        new Written(Key.FREQUENCY, "Frequency", site -> 1.0 * site.kilohertz),
                        new Written(Key.FREQUENCY, "Freq.", site -> site.kilohertz / 1000.0))),
                coordinate(Key.LATITUDE, "Latitude", Site::north, "NS"),
                coordinate(Key.LONGITUDE, "Longitude", Site::east, "EW"),
                power(),
                List.of(new Written(
                        Key.HOURS_FROM,
                        oneOf("Start", "Start (local time)", "Start (UTC+" + zone + ")"),
                        site -> clock(site.start + zone))),
                List.of(new Written(
                        Key.PERIOD, oneOf("Sched", "Restriction", "Col 7"), site -> site.byNight ? always : dayOnly)),
                List.of(new Written(
                        Key.ANTENNA_TYPE,
                        oneOf("Mode", "Antenna Pattern", "Xq"),
                        site -> antennas.get(site.isDirectional ? 0 : 1))),
                List.of(new Written(Key.REMARKS, oneOf("Notes", "Comments", "Licensee"), site -> "owes us money")),
                List.of(new Written(Key.CALL_SIGN, oneOf("Fee", "Population", "Power supply (V)"), site -> 230.0))));
        Collections.shuffle(groups, random);
        return groups.stream().flatMap(List::stream).toList();
    }

    private List<Written> power() {
        Written watts = new Written(Key.POWER, "Power", site -> 1000 * site.kilowatts);
        Written kilowatts = new Written(Key.POWER, "Power", Site::kilowatts);
        return switch (random.nextInt(isWorkbook ? 6 : 4)) {
            case 0 -> List.of(watts);
            case 1 -> List.of(kilowatts);
            case 2 -> List.of(watts, new Written(Key.POWER, "Uq", site -> "W"));
            case 3 ->
                List.of(new Written(
                        Key.POWER,
                        "Power",
                        site -> site.kilowatts < 1 ? 1000 * site.kilowatts + " W" : site.kilowatts + " kW"));
            case 4 ->
                List.of(new Written(
                        Key.POWER, oneOf("Power", "Power (kW)"), site -> new Shown(1000 * site.kilowatts, "0\" W\"")));
            default -> List.of(new Written(Key.CALL_SIGN, "Transmitter power (kW)", site -> 7.0, true), kilowatts);
        };
    }

    private List<Written> coordinate(Key key, String name, ToIntFunction<Site> arc, String letters) {
        ToIntFunction<Site> size = site -> Math.abs(arc.applyAsInt(site));
        Function<Site, Object> letter = site -> "" + letters.charAt(arc.applyAsInt(site) < 0 ? 1 : 0);
        Function<Site, Double> dotted = site -> {
            int seconds = size.applyAsInt(site);
            return Integer.signum(arc.applyAsInt(site))
                    * (seconds / 3600 * 10_000 + seconds / 60 % 60 * 100 + seconds % 60)
                    / 10_000.0;
        };
        Written hemisphere = new Written(key, "Q" + letters.length() + name.length(), letter);
        return switch (random.nextInt(isWorkbook ? 6 : 4)) {
            case 0 -> List.of(new Written(key, name, site -> arc.applyAsInt(site) / 3600.0));
            case 1 -> List.of(new Written(key, name, site -> size.applyAsInt(site) / 3600.0), hemisphere);
            case 2 -> List.of(new Written(key, name, dotted::apply));
            case 3 -> List.of(new Written(key, name, site -> (double) Math.round(10_000 * dotted.apply(site))));
            case 4 ->
                List.of(new Written(
                        key,
                        name,
                        site -> new Shown(size.applyAsInt(site) / 3600.0, "0.0000\"°" + letter.apply(site) + "\"")));
            default ->
                List.of(
                        new Written(key, name, site -> new Shown(size.applyAsInt(site) / 86_400.0, "[h]:mm:ss")),
                        hemisphere);
        };
    }

    private static byte[] csv(List<Site> sites, List<Written> columns) {
        Stream<String> rows = sites.stream()
                .map(site -> columns.stream()
                        .map(column -> column.cell.apply(site))
                        .map(cell -> cell instanceof Double number
                                ? Words.plain(BigDecimal.valueOf(number))
                                : cell.toString())
                        .collect(Collectors.joining(";")));
        String headings = columns.stream().map(Written::heading).collect(Collectors.joining(";"));
        return rows.collect(Collectors.joining("\n", headings + "\n", "\n")).getBytes(UTF_8);
    }

    private static byte[] workbook(List<Site> sites, List<Written> columns) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("List");
            for (int column = 0; column < columns.size(); column++) {
                sheet.value(0, column, columns.get(column).heading);
                if (columns.get(column).isHidden) {
                    sheet.hideColumn(column);
                }
                for (int row = 1; row <= sites.size(); row++) {
                    Object cell = columns.get(column).cell.apply(sites.get(row - 1));
                    if (cell instanceof Shown shown) {
                        sheet.value(row, column, shown.value);
                        sheet.style(row, column).format(shown.format).set();
                    } else if (cell instanceof Double number) {
                        sheet.value(row, column, number);
                    } else {
                        sheet.value(row, column, (String) cell);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }
}
