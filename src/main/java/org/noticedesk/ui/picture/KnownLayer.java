package org.noticedesk.ui.picture;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.noticedesk.agreement.KnownStation;
import org.noticedesk.agreement.Trial;
import org.noticedesk.geo.Position;
import org.noticedesk.geo.TownLabel;
import org.noticedesk.spec.Period;
import org.noticedesk.ui.kit.Theme;

/** Draws the known stations, and of the chosen one its test points and the worst of them. */
record KnownLayer(
        List<Position> stations,
        String name,
        @Nullable Position site,
        List<Position> contour,
        @Nullable Position worst) {
    static final KnownLayer NONE = new KnownLayer(List.of(), "", null, List.of(), null);

    /** A contour is shown only in the period for which it holds. */
    static KnownLayer of(AgreementFocus focus, Period period) {
        Trial trial = focus.chosen();
        if (trial == null) {
            return new KnownLayer(focus.stations(), "", null, List.of(), null);
        }
        KnownStation station = trial.subject().station();
        boolean isShown = trial.subject().period() == period;
        return new KnownLayer(
                focus.stations(),
                station.title(),
                station.place().position(),
                isShown ? trial.contour() : List.of(),
                isShown ? trial.worstPoint() : null);
    }

    /** The points that a view must hold. */
    List<Position> extent() {
        return site == null
                ? List.of()
                : Stream.concat(Stream.of(site), contour.stream()).toList();
    }

    void draw(SiteMap map, GraphicsContext pen) {
        pen.setFill(map.colour(Theme.Ink.OTHER));
        stations.forEach(station -> square(map, pen, station, 4));
        contour.forEach(point -> square(map, pen, point, 2));
        if (site != null) {
            square(map, pen, site, 8);
        }
    }

    void drawOver(SiteMap map, GraphicsContext pen) {
        if (worst != null) {
            double x = map.x(worst);
            double y = map.y(worst.latitude());
            pen.setStroke(map.colour(Theme.Ink.TEXT));
            pen.setLineWidth(2);
            pen.strokeLine(x - 5, y - 5, x + 5, y + 5);
            pen.strokeLine(x - 5, y + 5, x + 5, y - 5);
        }
        if (site != null) {
            map.write(
                    pen,
                    name,
                    map.x(site),
                    map.y(site.latitude()) + 1.1 * map.em,
                    Theme.Ink.TEXT,
                    TextAlignment.CENTER);
        }
    }

    /** Where no town's name may stand. */
    List<TownLabel> room(SiteMap map, double textSize) {
        double width = TownLabel.of(name, 0, 0, textSize).width();
        return site == null
                ? List.of()
                : List.of(new TownLabel(
                        "", map.x(site) - width / 2, map.y(site.latitude()) + 0.6 * map.em, width, 2.4 * map.em));
    }

    private static void square(SiteMap map, GraphicsContext pen, Position centre, double side) {
        pen.fillRect(map.x(centre) - side / 2, map.y(centre.latitude()) - side / 2, side, side);
    }
}
