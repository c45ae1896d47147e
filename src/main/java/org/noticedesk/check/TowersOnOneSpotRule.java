package org.noticedesk.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Operation;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Condition;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.text.Words;

/** Two towers of an array cannot stand on one spot. Mostly a spacing was left at zero. */
final class TowersOnOneSpotRule implements NoticeRule {
    /** Half the least spacing that can be written. */
    private static final double SAME_SPOT_DEGREES = 0.005;

    private record Foot(Part tower, double east, double north) {}

    @Override
    public void check(Notice notice, Findings out) {
        for (Operation operation : notice.operations()) {
            if (operation.part().count(SectionKind.TOWER) > 1
                    && Condition.TOWERS.in(operation.part()).applies()) {
                checkArray(operation.part().parts(SectionKind.TOWER), out);
            }
        }
    }

    private static void checkArray(List<Part> towers, Findings out) {
        List<Foot> feet = new ArrayList<>();
        for (Part tower : towers) {
            BigDecimal spacing = tower.number(Key.SPACING);
            BigDecimal bearing = tower.number(Key.ORIENTATION);
            if (spacing == null || bearing == null) {
                continue;
            }
            double angle = Math.toRadians(bearing.doubleValue());
            Foot foot =
                    new Foot(tower, spacing.doubleValue() * Math.sin(angle), spacing.doubleValue() * Math.cos(angle));
            for (Foot other : feet) {
                if (Math.hypot(foot.east - other.east, foot.north - other.north) < SAME_SPOT_DEGREES) {
                    out.add(Finding.at(
                            Rule.TOWERS_ON_ONE_SPOT,
                            tower,
                            Key.SPACING,
                            "finding.oneSpot",
                            Words.quote(other.tower.typed(Key.TOWER_NUMBER))));
                    break;
                }
            }
            feet.add(foot);
        }
    }
}
