package org.noticedesk.spec.value;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** A frequency in MHz that lies on a channel of one of some bands. */
public final class FrequencyType extends ValueType {
    private record Band(int firstKhz, int lastKhz, int stepKhz) {}

    private static final Band LF = new Band(153, 279, 9);
    private static final Band MF = new Band(531, 1602, 9);
    private static final Band AMERICAS = new Band(530, 1700, 10);
    private static final int DECIMALS = 3;
    private static final int WIDTH = 5;
    /** No LF/MF channel is this high in MHz, or this low in kHz. */
    private static final BigDecimal SURELY_KHZ = BigDecimal.valueOf(100);

    public static final FrequencyType REGION_1 = new FrequencyType(LF, MF);
    public static final FrequencyType REGION_3 = new FrequencyType(MF);
    public static final FrequencyType RJ81_PLAN = new FrequencyType(new Band(540, 1600, 10));
    public static final FrequencyType REGION_2 = new FrequencyType(AMERICAS);
    public static final FrequencyType ANY_REGION = new FrequencyType(LF, MF, AMERICAS);

    private final List<Band> bands;
    private final NavigableSet<BigDecimal> channels = new TreeSet<>();

    private FrequencyType(Band... bands) {
        this.bands = List.of(bands);
        for (Band band : bands) {
            for (int khz = band.firstKhz; khz <= band.lastKhz; khz += band.stepKhz) {
                channels.add(megahertz(khz));
            }
        }
    }

    private static BigDecimal megahertz(int khz) {
        return BigDecimal.valueOf(khz, DECIMALS).stripTrailingZeros();
    }

    @Override
    Reading interpret(String typed) {
        if (Numeral.isPlain(typed) && new BigDecimal(typed).compareTo(SURELY_KHZ) < 0) {
            return judge(typed, typed);
        }
        Numeral numeral = Numeral.of(typed);
        if (numeral == null || !List.of("", "mhz", "khz").contains(numeral.unit())) {
            return Reading.invalid(typed, List.of());
        }
        List<String> readings = numeral.readings();
        String digits = readings.get(numeral.unit().equals("khz") ? readings.size() - 1 : 0);
        BigDecimal number = new BigDecimal(digits);
        boolean inKhz = number.compareTo(SURELY_KHZ) >= 0;
        Reading reading = judge(inKhz ? Words.plain(number.movePointLeft(DECIMALS)) : digits, typed);
        if (numeral.unit().equals(inKhz ? "mhz" : "khz")) {
            return Reading.invalid(typed, reading.asSuggestions());
        }
        return reading.respelt(typed, inKhz ? "value.kilohertz" : "value.spelling");
    }

    private Reading judge(String plain, String typed) {
        BigDecimal number = new BigDecimal(plain);
        if (channels.contains(number)) {
            return Reading.of(
                    number.scale() <= DECIMALS && plain.length() <= WIDTH ? plain : Words.plain(number), number);
        }
        List<String> nearest = Stream.of(channels.lower(number), channels.higher(number))
                .filter(Objects::nonNull)
                .sorted(Comparator.comparing(channel -> channel.subtract(number).abs()))
                .map(Words::plain)
                .toList();
        boolean registerOnly = this == RJ81_PLAN && REGION_2.channels.contains(number);
        return Reading.bad(Flaw.RASTER, nearest, registerOnly ? "value.registerOnly" : "value.raster", typed);
    }

    @Override
    public Message allowed() {
        return Message.of(
                "value.allowed",
                bands.stream()
                        .map(band -> Message.of(
                                "value.band",
                                megahertz(band.firstKhz),
                                megahertz(band.lastKhz),
                                band.stepKhz,
                                band.firstKhz + "–" + band.lastKhz))
                        .toList());
    }

    @Override
    public String unit() {
        return "MHz";
    }
}
