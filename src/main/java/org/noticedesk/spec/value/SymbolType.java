package org.noticedesk.spec.value;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Areas;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** ITU's symbol for an administration, or for a geographical area in certain Regions. */
public final class SymbolType extends ValueType {
    public static final SymbolType ADMINISTRATION = new SymbolType();
    public static final SymbolType GE75_AREA = new SymbolType(1, 3);
    public static final SymbolType RJ81_AREA = new SymbolType(2);

    private static final int MOST_SUGGESTIONS = 4;

    private final int[] regions;

    private SymbolType(int... regions) {
        this.regions = regions;
    }

    public boolean accepts(Area area) {
        return this == ADMINISTRATION ? area.isAdministration() : area.isGeographical() && isInRegions(area);
    }

    private boolean isInRegions(Area area) {
        for (int region : regions) {
            if (area.isInRegion(region)) {
                return true;
            }
        }
        return false;
    }

    @Override
    Reading interpret(String typed) {
        Area area = Areas.of(typed.toUpperCase(Locale.ROOT));
        if (area == null) {
            return Reading.bad(Flaw.SYMBOL, suggestions(typed), "value.symbol", Words.quote(typed));
        }
        if (accepts(area)) {
            Reading reading = Reading.of(area.symbol(), null);
            return typed.equals(area.symbol()) ? reading : reading.respelt(typed, "value.case");
        }
        if (this == ADMINISTRATION) {
            List<String> notifier = area.administration().isEmpty() ? List.of() : List.of(area.administration());
            return Reading.bad(Flaw.SYMBOL, notifier, "value.notAdministration", typed);
        }
        return area.isGeographical()
                ? Reading.bad(Flaw.REGION, List.of(), "value.region", typed, area.regions())
                : Reading.bad(Flaw.SYMBOL, List.of(), "value.notArea", typed);
    }

    private List<String> suggestions(String typed) {
        List<String> named = symbols(Areas.search(typed));
        List<String> found =
                named.isEmpty() ? Words.nearest(typed.toUpperCase(Locale.ROOT), symbols(Areas.all())) : named;
        return found.stream().limit(MOST_SUGGESTIONS).toList();
    }

    private List<String> symbols(Collection<Area> areas) {
        return areas.stream()
                .filter(area -> accepts(area) && area.isOffered())
                .map(Area::symbol)
                .toList();
    }

    @Override
    public Message allowed() {
        return Message.of(
                this == ADMINISTRATION
                        ? "value.administration"
                        : this == GE75_AREA ? "value.ge75Area" : "value.rj81Area");
    }
}
