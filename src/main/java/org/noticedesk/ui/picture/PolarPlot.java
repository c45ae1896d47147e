package org.noticedesk.ui.picture;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.ArcType;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.noticedesk.antenna.Patch;
import org.noticedesk.model.Curve;
import org.noticedesk.model.PolarScale;
import org.noticedesk.text.Words;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Theme;
import org.noticedesk.ui.kit.Ui;

/** Patterns on labelled rings: north up, clockwise. Each line has its own dashes, so that colour is not needed. */
final class PolarPlot extends Drawing {
    /**
     * What is drawn.
     *
     * @param curves the one that counts last
     * @param other the other period's pattern, for comparison
     * @param marked an azimuth to point at, or -1
     */
    record Content(
            List<Curve> curves,
            @Nullable Curve other,
            @Nullable Patch shaded,
            int marked,
            int elevation,
            boolean decibels) {
        List<Curve> all() {
            return other == null
                    ? curves
                    : Stream.concat(curves.stream(), Stream.of(other)).toList();
        }
    }

    private @Nullable Content content;
    private int pointed = -1;
    private double centreX;
    private double centreY;
    private double radius;

    PolarPlot(Desk desk) {
        super(desk);
        setOnMouseMoved(event -> point(Math.floorMod(
                Math.round(Math.toDegrees(Math.atan2(event.getX() - centreX, centreY - event.getY()))), 360)));
        setOnMouseExited(event -> point(-1));
    }

    private void point(int azimuth) {
        pointed = azimuth;
        redraw();
    }

    void show(Content newContent) {
        content = newContent;
        redraw();
    }

    @Override
    void draw(GraphicsContext pen, double width, double height) {
        Content shown = content;
        if (shown == null) {
            return;
        }
        List<Curve> curves = shown.all();
        PolarScale scale = PolarScale.fitting(curves, shown.decibels);
        double legendHeight = 1.2 * em * (curves.size() + 1);
        centreX = width / 2;
        centreY = (height - legendHeight) / 2;
        radius = Math.max(em, Math.min(centreX - 2.4 * em, centreY - 1.5 * em));
        if (shown.shaded != null) {
            pen.setFill(colour(Theme.Ink.SECOND).deriveColor(0, 1, 1, 0.22));
            double start = 90 - shown.shaded.centre() - shown.shaded.span() / 2;
            pen.fillArc(
                    centreX - radius,
                    centreY - radius,
                    2 * radius,
                    2 * radius,
                    start,
                    shown.shaded.span(),
                    ArcType.ROUND);
        }
        drawRings(pen, scale);
        int step = curves.get(0).step();
        int azimuth = pointed >= 0 ? (pointed + step / 2) / step * step % 360 : shown.marked;
        double legendY = height - legendHeight + 0.4 * em;
        String caption =
                Ui.text(azimuth < 0 ? "plot.caption" : "plot.captionAt", scale.unit(), shown.elevation, azimuth);
        write(pen, caption, 0.5 * em, legendY, Theme.Ink.MUTED, TextAlignment.LEFT);
        for (int i = 0; i < curves.size(); i++) {
            Curve curve = curves.get(i);
            double y = legendY + 1.2 * em * (i + 1);
            style(pen, shown.curves.size() - 1 - i);
            drawCurve(pen, curve, scale, i == shown.curves.size() - 1);
            pen.strokeLine(0.5 * em, y, 2.6 * em, y);
            write(pen, curve.name().text(), 3.2 * em, y, Theme.Ink.TEXT, TextAlignment.LEFT);
            String value = Words.decimal(scale.shown(azimuth < 0 ? curve.highest() : curve.at(azimuth)), 1);
            write(
                    pen,
                    azimuth < 0 ? Ui.text("plot.highest", value) : value,
                    width - 0.5 * em,
                    y,
                    Theme.Ink.TEXT,
                    TextAlignment.RIGHT);
        }
        pen.setLineDashes();
        labelRings(pen, scale);
        if (azimuth >= 0) {
            double reach = radius
                    * scale.radius(shown.curves.get(shown.curves.size() - 1).at(azimuth));
            pen.setStroke(colour(Theme.Ink.MARK));
            pen.setFill(colour(Theme.Ink.MARK));
            pen.setLineWidth(1);
            pen.strokeLine(centreX, centreY, x(azimuth, radius), y(azimuth, radius));
            dot(pen, x(azimuth, reach), y(azimuth, reach), 4);
        }
    }

    private void drawRings(GraphicsContext pen, PolarScale scale) {
        pen.setStroke(colour(Theme.Ink.RULE));
        pen.setLineWidth(1);
        for (int ring = 1; ring <= scale.rings(); ring++) {
            ring(pen, centreX, centreY, radius * ring / scale.rings());
        }
        for (int azimuth = 0; azimuth < 360; azimuth += 30) {
            pen.strokeLine(centreX, centreY, x(azimuth, radius), y(azimuth, radius));
            if (azimuth % 90 == 0 || radius > 5 * em) {
                write(
                        pen,
                        azimuth == 0 ? "N" : azimuth + "°",
                        x(azimuth, radius + 1.3 * em),
                        y(azimuth, radius + 0.8 * em),
                        Theme.Ink.MUTED,
                        TextAlignment.CENTER);
            }
        }
    }

    private void labelRings(GraphicsContext pen, PolarScale scale) {
        for (int ring = scale.rings(); ring > 0; ring -= radius / scale.rings() < 1.2 * em ? 2 : 1) {
            String label = scale.ringLabel(ring);
            double y = centreY - radius * ring / scale.rings() + 0.55 * em;
            pen.setFill(colour(Theme.Ink.PAPER).deriveColor(0, 1, 1, 0.8));
            pen.fillRect(centreX + 2, y - 0.4 * em, 0.55 * em * label.length() + 2, 0.8 * em);
            write(pen, label, centreX + 3, y, Theme.Ink.MUTED, TextAlignment.LEFT);
        }
    }

    /** Rank 0 is the pattern that counts, higher ones are its forerunners, and -1 is the other period's. */
    private void style(GraphicsContext pen, int rank) {
        pen.setStroke(colour(List.of(Theme.Ink.OTHER, Theme.Ink.MAIN, Theme.Ink.SECOND, Theme.Ink.THIRD)
                .get(rank + 1)));
        pen.setLineWidth(rank == 0 ? 2 : 1.3);
        switch (rank) {
            case 0 -> pen.setLineDashes();
            case 1 -> pen.setLineDashes(6, 4);
            case 2 -> pen.setLineDashes(1, 4);
            default -> pen.setLineDashes(10, 4, 1, 4);
        }
    }

    private void drawCurve(GraphicsContext pen, Curve curve, PolarScale scale, boolean filled) {
        int count = 360 / curve.step();
        double[] xs = new double[count];
        double[] ys = new double[count];
        for (int i = 0; i < count; i++) {
            int azimuth = i * curve.step();
            xs[i] = x(azimuth, radius * scale.radius(curve.at(azimuth)));
            ys[i] = y(azimuth, radius * scale.radius(curve.at(azimuth)));
        }
        if (filled) {
            pen.setFill(colour(Theme.Ink.MAIN).deriveColor(0, 1, 1, 0.1));
            pen.fillPolygon(xs, ys, count);
        }
        pen.strokePolygon(xs, ys, count);
    }

    private double x(double azimuth, double distance) {
        return centreX + distance * Math.sin(Math.toRadians(azimuth));
    }

    private double y(double azimuth, double distance) {
        return centreY - distance * Math.cos(Math.toRadians(azimuth));
    }
}
