package org.noticedesk.ui.document;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Purpose;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Operation;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Period;
import org.noticedesk.syntax.Line;

/**
 * When a station is on the air. The file shows only which operations there are; two equal ones are alike until the user parts them.
 */
public enum OnAir {
    ALIKE,
    DIFFERENT,
    DAY_ONLY,
    NIGHT_ONLY;

    /** Null while the station has no operation. */
    public static @Nullable OnAir of(Notice station) {
        boolean byDay = station.operation(Period.HJ) != null;
        boolean byNight = station.operation(Period.HN) != null;
        if (byDay && byNight) {
            return AlikePeriods.holdIn(station) ? ALIKE : DIFFERENT;
        }
        return byDay ? DAY_ONLY : byNight ? NIGHT_ONLY : null;
    }

    public boolean includes(Period period) {
        return this != (period == Period.HJ ? NIGHT_ONLY : DAY_ONLY);
    }

    /** Gives the selected station the operations that this needs, as one undo step. One that goes is set aside. */
    public void applyTo(Document document) {
        OnAir before = of(requireNonNull(document.notice()));
        if (before == this) {
            return;
        }
        document.together(() -> {
            mark(document, false);
            for (Period period : Period.values()) {
                if (!includes(period)) {
                    setAside(document, period);
                }
            }
            if (this == ALIKE) {
                makeAlike(document);
            }
            for (Period period : Period.values()) {
                boolean hasOwnAside = before == ALIKE
                        && this == DIFFERENT
                        && !asideIn(document).get(period.name()).isEmpty();
                if (includes(period) && (document.operation(period) == null || hasOwnAside)) {
                    bringBack(document, period);
                }
            }
            mark(document, this == ALIKE);
        });
    }

    private static void makeAlike(Document document) {
        if (document.operation(Period.HJ) == null && document.operation(Period.HN) == null) {
            bringBack(document, Period.HJ);
        }
        Period model = document.operation(Period.HJ) != null ? Period.HJ : Period.HN;
        if (document.operation(model.other()) == null) {
            put(
                    document,
                    model.other(),
                    requireNonNull(document.operation(model)).copiedAs(model.other()));
        } else if (!AlikePeriods.areEqual(requireNonNull(document.notice()))) {
            keep(
                    document,
                    Period.HN,
                    requireNonNull(document.operation(Period.HN))
                            .part()
                            .section()
                            .lines());
            document.mirror(Period.HJ);
        }
    }

    private static void setAside(Document document, Period period) {
        Operation operation = document.operation(period);
        if (operation != null) {
            keep(document, period, operation.part().section().lines());
            document.edit(List.of(Edits.remove(operation.part())), null);
        }
    }

    private static void bringBack(Document document, Period period) {
        List<Line> kept = asideIn(document).get(period.name());
        put(
                document,
                period,
                kept.isEmpty()
                        ? Purpose.operation(
                                        requireNonNull(
                                                requireNonNull(document.root()).type()),
                                        period)
                                .lines()
                        : kept);
        keep(document, period, List.of());
    }

    private static void put(Document document, Period period, List<Line> lines) {
        document.edit(List.of(Edits.putOperation(requireNonNull(document.root()), period, lines)), null);
    }

    private static void keep(Document document, Period period, List<Line> lines) {
        attach(document, asideIn(document).with(period.name(), lines));
    }

    private static void mark(Document document, boolean alike) {
        document.edit(AlikePeriods.part(requireNonNull(document.root()), !alike), null);
    }

    private static SetAside asideIn(Document document) {
        return SetAside.of(requireNonNull(document.root()));
    }

    private static void attach(Document document, SetAside aside) {
        Part notice = requireNonNull(document.root());
        if (notice.section().opening() != null && !aside.equals(SetAside.of(notice))) {
            document.edit(List.of(aside.attachTo(notice)), null);
        }
    }
}
