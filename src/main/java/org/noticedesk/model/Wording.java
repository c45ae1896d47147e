package org.noticedesk.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Areas;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.spec.value.FrequencyType;
import org.noticedesk.spec.value.Reading;
import org.noticedesk.spec.value.SymbolType;
import org.noticedesk.spec.value.ValueType;
import org.noticedesk.text.Words;

/** A value in words. One that is not understood is quoted as typed, without a unit that it may not have. */
public final class Wording {
    private static final Pattern MEGAHERTZ = Pattern.compile("0\\.[1-9]\\d{0,5}|1(\\.\\d{1,6})?");

    private Wording() {}

    /** Empty where the key has no value. */
    public static String of(Part part, Key key) {
        Field field = part.field(key);
        return field == null ? "" : of(part, field);
    }

    public static String of(Part part, Field field) {
        Reading reading = part.read(field);
        String value = reading.text();
        if (value == null) {
            return quoted(field.typed());
        }
        ValueType type = field.row().type();
        if (type instanceof SymbolType) {
            return value + " · " + requireNonNull(Areas.of(value)).name();
        }
        if (type instanceof CoordinateType axis) {
            return value + " · " + Coordinate.of(axis, reading);
        }
        String withUnit =
                type.unit().isEmpty() || type.unit().equals("°") ? value + type.unit() : value + " " + type.unit();
        String code = requireNonNull(reading.code());
        return withUnit + field.row().explain(code).substring(code.length());
    }

    /** For a table whose heading gives the unit. */
    public static String bare(Part part, Key key) {
        return requireNonNullElse(part.read(key).text(), quoted(part.typed(key)));
    }

    private static String quoted(String typed) {
        return typed.isEmpty() ? "" : "\"" + typed + "\"";
    }

    /** As the user says it: kHz without the unit, or 4°08′00″N. Any other value, and a faulty one, is as typed. */
    public static String inUserTerms(ValueType type, String typed) {
        if (type instanceof FrequencyType && MEGAHERTZ.matcher(typed).matches()) {
            return Words.plain(new BigDecimal(typed).movePointRight(3));
        }
        if (type instanceof CoordinateType axis && axis.read(typed).complaint() == null) {
            return Objects.toString(Coordinate.of(axis, axis.read(typed)), typed);
        }
        return typed;
    }

    public static String userUnit(ValueType type) {
        return type instanceof FrequencyType ? "kHz" : type.unit();
    }

    /** The same with its unit; null for a kind of value that the file writes as the user says it. */
    public static @Nullable String spoken(ValueType type, String typed) {
        String said = inUserTerms(type, typed);
        return said.equals(typed) ? null : (said + " " + userUnit(type)).strip();
    }
}
