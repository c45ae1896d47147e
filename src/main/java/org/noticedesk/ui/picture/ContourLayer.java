package org.noticedesk.ui.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.FillRule;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Position;
import org.noticedesk.geo.TownLabel;
import org.noticedesk.propagation.Contour;
import org.noticedesk.text.Words;
import org.noticedesk.ui.kit.Theme;
import org.noticedesk.ui.kit.Ui;

/** Draws contours over a map, with those of the record dashed beside them, one of the sky wave, and their legend. */
record ContourLayer(
        List<Contour> contours,
        List<Contour> recorded,
        @Nullable Contour sky) {
    static final ContourLayer NONE = new ContourLayer(List.of(), List.of(), null);

    private static final List<Theme.Ink> INKS = List.of(Theme.Ink.MARK, Theme.Ink.SECOND, Theme.Ink.MAIN);
    private static final double FILL_OPACITY = 0.16;
    private static final double DASH = 5;
    private static final double LEGEND_EMS = 13.6;

    /** The points that a view must hold to show all of it. */
    List<Position> outermost() {
        return Stream.of(contours, recorded)
                .filter(lines -> !lines.isEmpty())
                .flatMap(lines -> lines.get(lines.size() - 1).points().stream())
                .toList();
    }

    List<Position> skyPoints() {
        return sky == null ? List.of() : sky.points();
    }

    void draw(SiteMap map, GraphicsContext pen) {
        pen.setLineWidth(1.8);
        if (sky != null) {
            pen.beginPath();
            trace(map, pen, sky);
            pen.setStroke(map.colour(Theme.Ink.MUTED));
            pen.stroke();
        }
        for (int index = contours.size() - 1; index >= 0; index--) {
            Color colour = map.colour(INKS.get(index));
            pen.beginPath();
            trace(map, pen, contours.get(index));
            pen.setStroke(colour);
            pen.stroke();
            // Each band has one colour, so the next contour is cut out of it.
            if (index > 0) {
                trace(map, pen, contours.get(index - 1));
            }
            pen.setFillRule(FillRule.EVEN_ODD);
            pen.setFill(colour.deriveColor(0, 1, 1, FILL_OPACITY + 0.05 * (contours.size() - 1 - index)));
            pen.fill();
        }
        pen.setLineWidth(1.3);
        pen.setLineDashes(DASH);
        for (int index = 0; index < recorded.size(); index++) {
            pen.beginPath();
            trace(map, pen, recorded.get(index));
            pen.setStroke(map.colour(INKS.get(index)));
            pen.stroke();
        }
        pen.setLineDashes();
        if (!contours.isEmpty()) {
            drawLegend(map, pen);
        }
    }

    private static void trace(SiteMap map, GraphicsContext pen, Contour contour) {
        List<Position> outline = contour.outline();
        double shift = map.x(outline.get(0)) - map.x(outline.get(0).longitude());
        pen.moveTo(map.x(outline.get(0)), map.y(outline.get(0).latitude()));
        outline.forEach(point -> pen.lineTo(map.x(point.longitude()) + shift, map.y(point.latitude())));
        pen.closePath();
    }

    /** In the order of the contours from the site outwards, so that it needs no colour to be read. */
    private void drawLegend(SiteMap map, GraphicsContext pen) {
        double em = map.em;
        double width = LEGEND_EMS * em;
        pen.save();
        pen.translate(legendLeft(map), 0);
        List<String> labels = labels();
        int rows = labels.size();
        pen.setFill(map.colour(Theme.Ink.PAPER).deriveColor(0, 1, 1, 0.85));
        pen.fillRoundRect(0.5 * em, 0.5 * em, width, (1.2 * rows + 0.6) * em, 8, 8);
        pen.setLineWidth(2);
        for (int row = 0; row < rows; row++) {
            boolean isRecord = !recorded.isEmpty() && row == rows - 1;
            double y = (1.4 + 1.2 * row) * em;
            pen.setStroke(map.colour(row >= contours.size() ? Theme.Ink.MUTED : INKS.get(row)));
            pen.setLineDashes(isRecord ? DASH : 0);
            pen.strokeLine(em, y, 2.2 * em, y);
            map.write(pen, labels.get(row), 2.7 * em, y, Theme.Ink.TEXT, TextAlignment.LEFT);
        }
        pen.restore();
    }

    private List<String> labels() {
        List<String> labels =
                new ArrayList<>(contours.stream().map(Contour::label).toList());
        if (sky != null) {
            labels.add(Ui.text("reach.skyLine", Words.decimal(sky.level(), 0)));
        }
        if (!recorded.isEmpty()) {
            labels.add(Ui.text("reach.recorded"));
        }
        return labels;
    }

    private double legendLeft(SiteMap map) {
        Position nearSite = contours.get(0).points().get(0);
        boolean wouldCoverSite =
                map.x(nearSite) < map.getWidth() / 3 && map.y(nearSite.latitude()) < map.getHeight() / 2;
        return wouldCoverSite ? map.getWidth() - (LEGEND_EMS + 1) * map.em : 0;
    }

    List<TownLabel> legendRoom(SiteMap map) {
        double height = (1.2 * labels().size() + 1.2) * map.em;
        return contours.isEmpty()
                ? List.of()
                : List.of(new TownLabel("", legendLeft(map), height / 2, (LEGEND_EMS + 1) * map.em, height));
    }
}
