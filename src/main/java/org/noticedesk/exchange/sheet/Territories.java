package org.noticedesk.exchange.sheet;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Areas;
import org.noticedesk.geo.Borders;
import org.noticedesk.geo.Position;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.spec.Key;
import org.noticedesk.syntax.Edit;

/** Lists give the state's code for sites that ITU counts as areas of their own: ALS for Nome, not USA. */
final class Territories {
    private static final double OFF_THE_COAST_KM = 10;

    private Territories() {}

    /** Null unless the site lies in another area of its area's administration. */
    static @Nullable Area of(Notice notice) {
        Area given = notice instanceof Notice.Station station ? station.area() : null;
        Position site = notice.subject().position();
        if (given == null || site == null || liesIn(given, site)) {
            return null;
        }
        Area nearest = Areas.notifiedBy(given.administration(), site);
        return nearest != null && liesIn(nearest, site) ? nearest : null;
    }

    private static boolean liesIn(Area area, Position site) {
        return Borders.of(area)
                .filter(border -> border.distanceKm(site) <= OFF_THE_COAST_KM)
                .isPresent();
    }

    static NoticeFile given(NoticeFile file) {
        List<Edit> edits = new ArrayList<>();
        for (int index = 0; index < file.size(); index++) {
            Area territory = of(file.notice(index));
            if (territory != null) {
                edits.addAll(Edit.shift(
                        Edits.set(file.notice(index).part(), Key.AREA, territory.symbol()),
                        file.tree().startOf(file.nodeOf(index))));
            }
        }
        return file.apply(edits);
    }
}
