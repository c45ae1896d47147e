package org.noticedesk.exchange.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.noticedesk.model.Scaling;
import org.noticedesk.spec.Key;
import org.noticedesk.text.Words;

/** The units in which lists give each item, and how they become the item's own. A new unit needs only this file. */
enum Unit implements Choice {
    HERTZ("Hz", "0.001", "hz, hertz"),
    KILOHERTZ("kHz", "1", "khz, k hz, kilohertz, kc s"),
    MEGAHERTZ("MHz", "1000", "mhz, m hz, megahertz"),
    WATT("W", "0.001", "w, watt, watts, vatios"),
    KILOWATT("kW", "1", "kw, k w, kilowatt, kilowatts"),
    MEGAWATT("MW", "1000", "megawatt, megawatts"),
    DECIBEL_WATT("dBW", "1", "dbw, db w"),
    DECIBEL_KILOWATT("dB(kW)", "1", "dbkw, db kw, dbk, db k w, d bk w"),
    DECIBEL("dB", "1", "db"),
    VOLT("V", "1", "v, volt, volts"),
    METRE("m", "1", "m, metres, meters, mètres, metros, meter, metri"),
    FOOT("ft", "0.3048", "ft, feet, foot, pieds, pies"),
    DEGREE("°", "1", "deg, degree, degrees, degrés, grados, graus, grad, gradi"),
    MILLISIEMENS("mS/m", "1", "ms m"),
    SIEMENS("S/m", "1000", "s m"),
    MILLIVOLT_PER_METRE("mV/m", "1", "mv m"),
    VOLT_PER_METRE("V/m", "1000", "v m"),
    FOR_ONE_KILOWATT("mV/m@1kW", "1", "at 1 kw, for 1 kw, per kw, 1 kw, 1kw, pour 1 kw, para 1 kw");

    /** The cymomotive force of 1 kW e.m.r.p. */
    private static final double VOLTS_OF_ONE_KILOWATT = 300;

    private final String id;

    /** To kHz, kW, m, mS/m or mV/m. */
    private final BigDecimal factor;

    private final String phrases;

    Unit(String id, String factor, String phrases) {
        this.id = id;
        this.factor = new BigDecimal(factor);
        this.phrases = phrases;
    }

    /** The item's own first. None where a list could not mean another. */
    static List<Unit> of(Key key) {
        if (key == Key.POWER) {
            return List.of(KILOWATT, WATT, MEGAWATT, DECIBEL_WATT, DECIBEL_KILOWATT);
        } else if (key == Key.EMRP) {
            return List.of(DECIBEL_KILOWATT, DECIBEL_WATT, KILOWATT, WATT, MEGAWATT, VOLT);
        } else if (key == Key.RMS) {
            return List.of(MILLIVOLT_PER_METRE, FOR_ONE_KILOWATT, VOLT_PER_METRE);
        } else if (key == Key.CONDUCTIVITY) {
            return List.of(MILLISIEMENS, SIEMENS);
        } else if (key == Key.HEIGHT_METRES) {
            return List.of(METRE, FOOT, DEGREE);
        } else if (key == Key.BANDWIDTH || isFrequency(key)) {
            return List.of(KILOHERTZ, MEGAHERTZ, HERTZ);
        }
        return Scaling.LENGTHS.holds(key) ? List.of(DEGREE, METRE, FOOT) : List.of();
    }

    static boolean isFrequency(Key key) {
        return key == Key.FREQUENCY || key == Key.TARGET_FREQUENCY || key == Key.PLAN_FREQUENCY;
    }

    /** Nobody gives watts to three decimals. */
    boolean alwaysHasThousands() {
        return this == WATT || this == HERTZ;
    }

    /** Nobody gives thousands of degrees. */
    boolean neverHasThousands() {
        return factor.intValue() > 1 || isDecibels() || this == DEGREE;
    }

    private boolean isDecibels() {
        return this == DECIBEL || this == DECIBEL_WATT || this == DECIBEL_KILOWATT;
    }

    /** In the item's own unit, or with the unit that only the rest of the row can resolve; see {@link Derived}. */
    String convert(Key key, BigDecimal number) {
        BigDecimal scaled = number.multiply(factor);
        double kilowattDecibels = number.doubleValue() - (this == DECIBEL_WATT ? 30 : 0);
        if (isFrequency(key)) {
            return Words.plain(scaled.movePointLeft(3));
        }
        if (key == Key.EMRP) {
            double decibels = isDecibels()
                    ? kilowattDecibels
                    : this == VOLT
                            ? 20 * Math.log10(number.doubleValue() / VOLTS_OF_ONE_KILOWATT)
                            : 10 * Math.log10(scaled.doubleValue());
            return Double.isFinite(decibels) ? Words.decimal(decibels, 1) : Words.plain(number) + " " + id + " ?";
        }
        if (isDecibels()) {
            return Math.abs(kilowattDecibels) > 100
                    ? Words.plain(number) + " " + id
                    : Words.plain(BigDecimal.valueOf(Math.pow(10, kilowattDecibels / 10))
                            .round(new MathContext(4)));
        }
        boolean needsRow =
                this == FOR_ONE_KILOWATT || (key == Key.HEIGHT_METRES ? this == DEGREE : Scaling.LENGTHS.holds(key));
        return Words.plain(scaled)
                + (!needsRow ? "" : this == DEGREE ? " ° electrical" : this == FOR_ONE_KILOWATT ? " " + id : " m");
    }

    @Override
    public List<String> phrases() {
        return List.of(phrases.split(", ", 0));
    }

    @Override
    public Aspect aspect() {
        return Aspect.UNIT;
    }

    @Override
    public String id() {
        return id;
    }
}
