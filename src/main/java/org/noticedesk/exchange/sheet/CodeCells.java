package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Areas;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.value.EmissionType;
import org.noticedesk.spec.value.SymbolType;
import org.noticedesk.spec.value.ValueType;

/** Reads the codes and symbols that lists commonly have in place of ITU's. */
final class CodeCells {
    private CodeCells() {}

    static String read(Key key, ValueType type, String cell) {
        if (key == Key.PERIOD && !Vocabulary.periodOf(cell).isEmpty()) {
            return Vocabulary.periodOf(cell);
        }
        if (key == Key.ANTENNA_TYPE) {
            return requireNonNullElse(antennaType(cell), cell);
        }
        // The full designation starts with the bandwidth, which is an item of its own.
        if (type instanceof EmissionType
                && Character.isDigit(cell.charAt(0))
                && type.read(cell).suggestions().size() == 1) {
            return type.read(cell).suggestions().get(0);
        }
        Area area = type instanceof SymbolType ? area(cell) : null;
        return area == null ? cell : area.symbol();
    }

    static @Nullable String antennaType(String cell) {
        return Vocabulary.says(cell, Vocabulary.Kind.DIRECTIONAL)
                ? Codes.COMPLEX_ANTENNA
                : Vocabulary.says(cell, Vocabulary.Kind.OMNIDIRECTIONAL) ? Codes.SIMPLE_ANTENNA : null;
    }

    /** The area of an ITU symbol, of an ISO code that cannot be one, or of a whole name in any of our languages. */
    static @Nullable Area area(String cell) {
        Area bySymbol = Areas.of(cell.toUpperCase(Locale.ROOT));
        return bySymbol != null ? bySymbol : Areas.exactly(cell);
    }
}
