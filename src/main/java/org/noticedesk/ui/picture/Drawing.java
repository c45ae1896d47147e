package org.noticedesk.ui.picture;

import java.math.BigDecimal;
import javafx.geometry.VPos;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.noticedesk.text.Words;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Theme;

/** A canvas that fills its place, and is drawn again at the next layout after any change. */
abstract class Drawing extends Region {
    final double em;
    private final Theme theme;
    private final Canvas canvas = new Canvas();
    private final Canvas overlay = new Canvas();
    private boolean stale = true;

    Drawing(Desk desk) {
        em = desk.em();
        theme = desk.theme();
        canvas.setManaged(false);
        overlay.setManaged(false);
        getChildren().addAll(canvas, overlay);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    }

    abstract void draw(GraphicsContext pen, double width, double height);

    /** What changes more often than the picture beneath it. */
    void drawOver(GraphicsContext pen) {}

    final void redraw() {
        stale = true;
        setNeedsLayout(true);
    }

    final void redrawOverlay() {
        drawOver(clean(overlay));
    }

    @Override
    protected final void layoutChildren() {
        if (stale || canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            stale = false;
            GraphicsContext pen = clean(canvas);
            pen.setFill(colour(Theme.Ink.PAPER));
            pen.fillRect(0, 0, getWidth(), getHeight());
            if (getWidth() > em && getHeight() > em) {
                draw(pen, getWidth(), getHeight());
                redrawOverlay();
            }
        }
    }

    private GraphicsContext clean(Canvas layer) {
        layer.setWidth(getWidth());
        layer.setHeight(getHeight());
        GraphicsContext pen = layer.getGraphicsContext2D();
        pen.clearRect(0, 0, getWidth(), getHeight());
        pen.setFont(Font.font("Inter", 0.85 * em));
        pen.setTextBaseline(VPos.CENTER);
        pen.setLineJoin(StrokeLineJoin.ROUND);
        pen.setLineWidth(1);
        return pen;
    }

    final Color colour(Theme.Ink ink) {
        return theme.colour(ink);
    }

    final void write(GraphicsContext pen, String text, double x, double y, Theme.Ink ink, TextAlignment alignment) {
        pen.setTextAlign(alignment);
        pen.setFill(colour(ink));
        pen.fillText(text, x, y);
    }

    static void dot(GraphicsContext pen, double x, double y, double radius) {
        pen.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    static void ring(GraphicsContext pen, double x, double y, double radius) {
        pen.strokeOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    /** A bar of a round length that fits a number of pixels, at the lower left. */
    final void scaleBar(GraphicsContext pen, double unitsPerPixel, double mostPixels, String unit) {
        double most = unitsPerPixel * mostPixels;
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        double length = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
        double right = em + length / unitsPerPixel;
        double y = getHeight() - 0.8 * em;
        pen.setStroke(colour(Theme.Ink.TEXT));
        pen.setLineWidth(1.5);
        pen.strokePolyline(new double[] {em, em, right, right}, new double[] {y - 4, y, y, y - 4}, 4);
        write(
                pen,
                Words.plain(new BigDecimal(Words.decimal(length, 3))) + unit,
                em + 4,
                y - 0.8 * em,
                Theme.Ink.TEXT,
                TextAlignment.LEFT);
    }
}
