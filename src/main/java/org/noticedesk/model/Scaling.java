package org.noticedesk.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.noticedesk.antenna.Mast;
import org.noticedesk.spec.Key;
import org.noticedesk.syntax.Edit;
import org.noticedesk.text.Words;

/** The values of a T04 that hold only at one frequency, or only for one power. */
public enum Scaling {
    /** Degrees, which are so many metres at one frequency only. */
    LENGTHS,
    /** Fields in mV/m, which go with the root of the power. */
    FIELDS;

    private static final Set<Key> LENGTH_KEYS =
            Set.of(Key.HEIGHT_DEGREES, Key.SPACING, Key.TOWER_A, Key.TOWER_B, Key.TOWER_C, Key.TOWER_D);
    private static final Set<Key> FIELD_KEYS = Set.of(Key.QUADRATURE, Key.AUGMENTATION_FIELD);

    /**
     * How a value came to be.
     *
     * @param value the text of which this is true
     * @param basis the kHz or kW for which it was given
     * @param metres the length that the user meant, or NaN if they meant the number
     */
    private record Origin(String value, double basis, double metres) {}

    /** A value, and the kHz or kW for which it was given. */
    public record Given(Field field, double number, double basis) {}

    public boolean holds(Key key) {
        return (this == LENGTHS ? LENGTH_KEYS : FIELD_KEYS).contains(key);
    }

    /** The kHz or kW as they now are, or NaN. */
    public double basisOf(Operation operation) {
        if (this == FIELDS) {
            BigDecimal power = operation.part().number(Key.POWER);
            return power == null ? Double.NaN : power.doubleValue();
        }
        Frequency frequency = operation.frequency();
        return frequency == null ? Double.NaN : frequency.kilohertz();
    }

    /** The values that can be read, as if all were given for one basis. Zero is zero for any, and is left out. */
    public List<Given> valuesOf(Operation operation, double basis) {
        List<Given> values = new ArrayList<>();
        for (Part part : operation.part().withDescendants()) {
            for (Field field : part.fields()) {
                BigDecimal number = holds(field.key()) ? part.read(field).number() : null;
                if (number != null && number.signum() != 0) {
                    values.add(new Given(field, number.doubleValue(), basis));
                }
            }
        }
        return values;
    }

    private static @Nullable Origin originOf(Field field) {
        Origin origin = Attachments.of(field.line(), Origin.class);
        return origin != null && origin.value.equals(field.typed()) ? origin : null;
    }

    /** NaN unless the user meant a length in metres. */
    public static double metresMeant(Field field) {
        Origin origin = originOf(field);
        return origin == null ? Double.NaN : origin.metres;
    }

    /** Notes that the degrees at a line were typed as metres. */
    public static Edit typedInMetres(Field field, double metres, int kilohertz) {
        return Attachments.put(field.offset(), new Origin(field.typed(), kilohertz, metres));
    }

    /** The values that were given for another frequency or power than the present one. */
    public List<Given> outdated(Operation operation) {
        double now = basisOf(operation);
        List<Given> outdated = new ArrayList<>();
        for (Given given : Double.isNaN(now) ? List.<Given>of() : valuesOf(operation, now)) {
            Origin origin = originOf(given.field);
            if (origin != null && origin.basis != now) {
                outdated.add(new Given(given.field, given.number, origin.basis));
            }
        }
        return outdated;
    }

    List<Edit> pin(Operation operation) {
        double now = basisOf(operation);
        List<Given> unknown = valuesOf(operation, now).stream()
                .filter(given -> originOf(given.field) == null)
                .toList();
        return Double.isNaN(now) ? List.of() : keep(unknown, now);
    }

    /** What was meant in metres stays so many metres. */
    static List<Edit> followFrequency(Operation operation) {
        List<Given> inMetres = LENGTHS.outdated(operation).stream()
                .filter(given -> !Double.isNaN(metresMeant(given.field)))
                .toList();
        return LENGTHS.rescale(inMetres, LENGTHS.basisOf(operation));
    }

    /** Declares the numbers right for this basis. */
    public List<Edit> keep(List<Given> values, double basis) {
        return values.stream()
                .map(given -> Attachments.put(given.field.offset(), new Origin(given.field.typed(), basis, Double.NaN)))
                .toList();
    }

    /** The same towers at another frequency, or the same pattern for another power. */
    public List<Edit> rescale(List<Given> values, double basis) {
        List<Edit> edits = new ArrayList<>();
        for (Given given : values) {
            double metres = this == LENGTHS ? metresOf(given) : Double.NaN;
            double number = this == LENGTHS
                    ? Mast.electricalDegrees(metres, basis)
                    : given.number * Math.sqrt(basis / given.basis);
            String value = written(given.field.key(), number);
            edits.add(Edit.value(given.field.offset(), value));
            edits.add(Attachments.put(given.field.offset(), new Origin(value, basis, metres)));
        }
        return edits;
    }

    public static double metresOf(Given length) {
        double meant = metresMeant(length.field);
        return Double.isNaN(meant) ? length.number / Mast.electricalDegrees(1, length.basis) : meant;
    }

    /** With as many decimals as the tables allow. */
    public static String written(Key key, double number) {
        boolean hasHundredths = (key == Key.SPACING || key == Key.QUADRATURE) && number < 999.995;
        return Words.decimal(number, hasHundredths ? 2 : 1);
    }

    /** Gives an operation that has the same values as another their origins too. */
    List<Edit> copyOrigins(Operation from, Operation to) {
        List<Given> sources = valuesOf(from, 0);
        List<Given> targets = valuesOf(to, 0);
        List<Edit> edits = new ArrayList<>();
        for (int i = 0; i < Math.min(sources.size(), targets.size()); i++) {
            Origin origin = originOf(sources.get(i).field);
            if (origin != null && !origin.equals(originOf(targets.get(i).field))) {
                edits.add(Attachments.put(targets.get(i).field.offset(), origin));
            }
        }
        return edits;
    }
}
