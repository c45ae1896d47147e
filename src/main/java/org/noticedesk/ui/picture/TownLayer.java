package org.noticedesk.ui.picture;

import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.TextAlignment;
import org.noticedesk.geo.Town;
import org.noticedesk.geo.TownLabel;
import org.noticedesk.ui.kit.Theme;

/** The towns of a view, the largest first, of which as many are named as have room. */
record TownLayer(List<Town> towns) {
    static final TownLayer NONE = new TownLayer(List.of());

    void draw(SiteMap map, GraphicsContext pen, List<TownLabel> taken) {
        double size = pen.getFont().getSize();
        List<TownLabel> candidates = towns.stream()
                .map(town -> TownLabel.of(
                        town.name(),
                        map.x(town.position()),
                        map.y(town.position().latitude()),
                        size))
                .toList();
        for (TownLabel label : TownLabel.placed(candidates, taken, map.getWidth(), map.getHeight())) {
            // A rim keeps a name readable where it crosses a coast.
            pen.setTextAlign(TextAlignment.LEFT);
            pen.setStroke(map.colour(Theme.Ink.LAND).deriveColor(0, 1, 1, 0.7));
            pen.setLineWidth(2.5);
            pen.strokeText(label.name(), label.x() + size / 2, label.y());
            map.write(pen, label.name(), label.x() + size / 2, label.y(), Theme.Ink.MUTED, TextAlignment.LEFT);
            Drawing.dot(pen, label.x(), label.y(), 2);
        }
    }
}
