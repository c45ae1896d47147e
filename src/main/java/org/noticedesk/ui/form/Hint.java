package org.noticedesk.ui.form;

import java.math.BigDecimal;
import org.noticedesk.antenna.Mast;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Areas;
import org.noticedesk.geo.NoiseZone;
import org.noticedesk.model.Field;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Operation;
import org.noticedesk.model.Part;
import org.noticedesk.model.RadiationOrigin;
import org.noticedesk.model.Scaling;
import org.noticedesk.model.Wording;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.spec.value.Reading;
import org.noticedesk.spec.value.SymbolType;
import org.noticedesk.text.Language;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;
import org.noticedesk.ui.kit.Ui;

/**
 * The quiet line beneath a field: how its value is understood, and how it came to be.
 *
 * @param offer a calculated value that one click puts in, or empty
 */
record Hint(String text, String offer) {
    static Hint of(Item item) {
        TypedCoordinates.Pair pair = item.typedPair();
        if (pair != null) {
            return saying(Ui.text(
                    "hint.takenAs",
                    Wording.inUserTerms(CoordinateType.LATITUDE, pair.latitude()) + " "
                            + Wording.inUserTerms(CoordinateType.LONGITUDE, pair.longitude())));
        }
        Part part = item.part();
        Key key = item.row.key();
        if (part != null && (key == Key.RMS || key == Key.EMRP)) {
            return radiation(new Operation(part));
        }
        if (Scaling.LENGTHS.holds(key)) {
            return saying(length(item));
        }
        String tidied = item.tidied();
        String value = tidied == null ? item.value() : tidied;
        String spoken = Wording.spoken(item.row.type(), value);
        if (spoken != null) {
            return saying(item.isBeingTyped() ? Ui.text("hint.takenAs", spoken) : "");
        }
        String meaning =
                meaning(item, value.isEmpty() ? Reading.UNREADABLE : item.type().read(value));
        if (part != null && key == Key.STATION_CLASS) {
            meaning = (meaning + " " + noiseZone(new Notice.T04(part))).strip();
        }
        return saying(
                tidied == null
                        ? meaning
                        : Ui.text("hint.takenAs", tidied) + (meaning.isEmpty() ? "" : " · " + meaning));
    }

    private static String noiseZone(Notice.T04 station) {
        NoiseZone day = station.noiseZone(Period.HJ);
        return day == null
                ? ""
                : Ui.text(day == station.noiseZone(Period.HN) ? "hint.zone." + day : "hint.zone.byPeriod");
    }

    private static Hint saying(String text) {
        return new Hint(text, "");
    }

    private static String meaning(Item item, Reading reading) {
        String code = reading.code();
        if (item.row.key() == Key.EMISSION) {
            return code == null ? "" : EmissionList.meaning(code);
        }
        if (item.row.key() == Key.PROTECTION_RATIO) {
            return code == null
                    ? Ui.text("hint.ratios")
                    : Message.of("code.t_adj_ratio." + code).text();
        }
        String explanation = "help." + item.row.key() + "." + code;
        if (Language.current().knows(explanation)) {
            return Message.of(explanation).text();
        }
        Area area = item.type() instanceof SymbolType ? Areas.of(reading.text()) : null;
        return area == null ? "" : area.name();
    }

    /** The metres of a height or spacing, or empty. */
    static String metres(Item item) {
        double metres = metresMeant(item);
        BigDecimal degrees = item.type().read(item.value()).number();
        if (Double.isNaN(metres) && degrees != null && item.kilohertz() > 0) {
            metres = degrees.doubleValue() / Mast.electricalDegrees(1, item.kilohertz());
        }
        return Double.isNaN(metres) ? "" : Words.decimal(metres, 1);
    }

    private static double metresMeant(Item item) {
        Field field = item.field();
        double beingTyped = Typing.metres(item, item.value());
        return field == null || !Double.isNaN(beingTyped) ? beingTyped : Scaling.metresMeant(field);
    }

    private static String length(Item item) {
        String metres = metres(item);
        if (metres.isEmpty()) {
            return Ui.text("hint.degreesOrMetres");
        }
        return Double.isNaN(metresMeant(item))
                ? Ui.text("hint.degrees", metres, item.kilohertz(), item.value())
                : Ui.text("hint.metres", metres);
    }

    private static Hint radiation(Operation operation) {
        Key key = RadiationOrigin.keyOf(operation);
        RadiationOrigin origin = RadiationOrigin.of(operation);
        double calculated = RadiationOrigin.calculate(operation);
        if (Double.isNaN(calculated)) {
            return saying(origin.isCalculated() ? Ui.text("hint.willBeCalculated") : "");
        }
        String text = RadiationOrigin.written(operation, calculated);
        BigDecimal given = operation.part().number(key);
        if (given == null) {
            return new Hint(Ui.text("hint.calculated", text), text);
        }
        if (origin.isCalculated()) {
            return saying(Ui.text("hint.follows"));
        }
        double deviation =
                key == Key.RMS ? 100 * (given.doubleValue() / calculated - 1) : given.doubleValue() - calculated;
        if (Math.abs(deviation) < 0.05) {
            return new Hint(Ui.text("hint.own"), text);
        }
        String signed = Words.decimal(deviation, 1).replaceFirst("^(?=\\d)", "+") + (key == Key.RMS ? "%" : " dB");
        return new Hint(Ui.text("hint.deviation", text, signed), text);
    }
}
