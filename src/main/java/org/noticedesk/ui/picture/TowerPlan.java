package org.noticedesk.ui.picture;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;
import org.noticedesk.antenna.Radiator;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Theme;
import org.noticedesk.ui.kit.Ui;

/** The towers from above, to scale in electrical degrees. */
final class TowerPlan extends Drawing {
    private List<Radiator> towers = List.of();
    private int selected = -1;

    TowerPlan(Desk desk) {
        super(desk);
        setAccessibleText(Ui.text("plan"));
    }

    void show(List<Radiator> newTowers, int newSelected) {
        if (!towers.equals(newTowers) || selected != newSelected) {
            towers = newTowers;
            selected = newSelected;
            redraw();
        }
    }

    @Override
    void draw(GraphicsContext pen, double width, double height) {
        if (towers.isEmpty()) {
            return;
        }
        DoubleSummaryStatistics east =
                towers.stream().mapToDouble(Radiator::east).summaryStatistics();
        DoubleSummaryStatistics north =
                towers.stream().mapToDouble(Radiator::north).summaryStatistics();
        double across = (east.getMax() - east.getMin()) / Math.max(em, width - 14 * em);
        double degreesPerPixel =
                Math.max(0.2, Math.max(across, (north.getMax() - north.getMin()) / Math.max(em, height - 2.6 * em)));
        pen.setStroke(colour(Theme.Ink.RULE));
        pen.strokeLine(0, 0.5, width, 0.5);
        write(pen, Ui.text("plan"), 0.5 * em, em, Theme.Ink.MUTED, TextAlignment.LEFT);
        write(pen, "↑ N", width - 0.5 * em, em, Theme.Ink.MUTED, TextAlignment.RIGHT);
        for (int i = 0; i < towers.size(); i++) {
            double x =
                    width / 2 + 2 * em + (towers.get(i).east() - (east.getMin() + east.getMax()) / 2) / degreesPerPixel;
            double y = height / 2 - (towers.get(i).north() - (north.getMin() + north.getMax()) / 2) / degreesPerPixel;
            pen.setFill(colour(i == selected ? Theme.Ink.MARK : Theme.Ink.MAIN));
            dot(pen, x, y, 0.7 * em);
            if (i == selected) {
                pen.setStroke(colour(Theme.Ink.MARK));
                pen.setLineWidth(1.5);
                ring(pen, x, y, em);
            }
            write(pen, Integer.toString(i + 1), x, y, Theme.Ink.PAPER, TextAlignment.CENTER);
        }
        scaleBar(pen, degreesPerPixel, 5 * em, "°");
    }
}
