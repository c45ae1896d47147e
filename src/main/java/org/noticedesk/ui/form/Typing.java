package org.noticedesk.ui.form;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.noticedesk.antenna.Mast;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Areas;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Scaling;
import org.noticedesk.spec.TargetKeys;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.spec.value.SymbolType;
import org.noticedesk.spec.value.ValueType;
import org.noticedesk.syntax.Edit;

/** What a form makes of the ways in which people type a value. */
final class Typing {

    /** Not 1,250 m, which has two readings. */
    private static final Pattern METRES =
            Pattern.compile("(?i)(?![1-9]\\d{0,2}[.,]\\d{3}\\D)(\\d{1,6}(?:[.,]\\d{1,6})?) ?m");

    private Typing() {}

    /** The file's spelling of a value, or null if it is not clear what is meant. */
    static @Nullable String tidy(Item item, String typed) {
        ValueType type = item.type();
        String understood = type.read(typed).text();

        if (understood != null) {
            return type.read(typed).complaint() == null ? typed : understood;
        }
        if (type instanceof CoordinateType axis) {
            return coordinates(item).read(axis, typed);
        }
        if (type instanceof SymbolType symbols && Areas.of(typed.toUpperCase(Locale.ROOT)) == null) {
            // Narrowing to this field's areas first would turn "Dominica" in a T03, say, into whatever is left.
            List<Area> areas = Areas.search(typed);
            return areas.size() == 1 && typed.length() > 3 && symbols.accepts(areas.get(0))
                    ? areas.get(0).symbol()
                    : null;
        }
        double metres = metres(item, typed);
        return Double.isNaN(metres)
                ? null
                : Scaling.written(item.row.key(), Mast.electricalDegrees(metres, item.kilohertz()));
    }

    /** NaN unless the text is metres that can be turned into degrees. */
    static double metres(Item item, String typed) {
        Matcher metres = METRES.matcher(typed);
        boolean isLength = Scaling.LENGTHS.holds(item.row.key()) && metres.matches() && item.kilohertz() > 0;
        return isLength ? Double.parseDouble(metres.group(1).replace(',', '.')) : Double.NaN;
    }

    static TypedCoordinates coordinates(Item item) {
        return new TypedCoordinates(item.document.area());
    }

    /** Puts a pasted pair into both fields, and says whether the text was one. */
    static boolean pastePair(Item item, String text) {
        TypedCoordinates.Pair pair =
                item.row.type() instanceof CoordinateType ? coordinates(item).pair(text) : null;
        if (pair != null) {
            item.document.edit(edits(item, pair), null);
            item.leave();
        }
        return pair != null;
    }

    static List<Edit> edits(Item item, TypedCoordinates.Pair pair) {
        TargetKeys keys = requireNonNull(TargetKeys.holding(item.row.key()));
        return Edits.set(
                requireNonNull(item.part()),
                Map.of(keys.longitude(), pair.longitude(), keys.latitude(), pair.latitude()));
    }
}
