package org.noticedesk.model;

import java.math.BigDecimal;
import org.noticedesk.antenna.Mast;
import org.noticedesk.antenna.Radiator;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.SectionKind;

/** One tower of a T04 antenna of type B. */
public record Tower(Part part) {
    public Radiator radiator() {
        if (part.count(SectionKind.TOWER) == 1) {
            return Radiator.alone(mast());
        }
        return new Radiator(
                mast(), value(Key.FIELD_RATIO), value(Key.PHASE), value(Key.SPACING), value(Key.ORIENTATION));
    }

    /** Whether the whole tower is no taller than its lower section. */
    public boolean isImpossible() {
        BigDecimal lower = part.number(Key.TOWER_A);
        BigDecimal total = part.number(Key.TOWER_C);
        return Codes.SECTIONALIZED.equals(part.code(Key.STRUCTURE))
                && lower != null
                && total != null
                && total.compareTo(lower) <= 0;
    }

    private Mast mast() {
        if (isImpossible()) {
            throw Incomplete.lacking(Key.TOWER_C);
        }
        return switch ((int) value(Key.STRUCTURE)) {
            case 0 -> Mast.simple(value(Key.HEIGHT_DEGREES));
            case 1 -> new Mast(value(Key.TOWER_A), value(Key.TOWER_B), 0, 0);
            default -> new Mast(value(Key.TOWER_A), value(Key.TOWER_B), value(Key.TOWER_C), value(Key.TOWER_D));
        };
    }

    private double value(Key key) {
        return Incomplete.required(part, key);
    }
}
