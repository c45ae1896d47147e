package org.noticedesk.ui.picture;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.geo.Position;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Target;
import org.noticedesk.spec.TargetKeys;
import org.noticedesk.spec.TargetState;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.kit.Ui;

/** The notice's site, and its target's, on an offline map. */
public final class MapPane extends PicturePane {
    private final Document document;
    private final SiteMap map;
    private final Label caption = Ui.label("", "muted", "small-text");

    public MapPane(Desk desk) {
        document = desk.document();
        map = Ui.growing(new SiteMap(desk));

        caption.setId("map-caption");
        getChildren().addAll(map, caption, tools(desk, map));
    }

    static HBox tools(Desk desk, SiteMap map) {
        return Ui.row(
                Ui.spacer(),
                Ui.iconButton("map.in", Feather.ZOOM_IN, () -> map.zoom(true)),
                Ui.iconButton("map.out", Feather.ZOOM_OUT, () -> map.zoom(false)),
                Ui.iconButton("map.fit", Feather.CROSSHAIR, map::fit),
                Png.button(desk, "map", map));
    }

    void showOnlyTheMap() {
        getStyleClass().remove("picture");
        getChildren().setAll(map, caption);
    }

    @Override
    public void refresh() {
        caption.setText(showSites(map, document));
    }

    /** Gives the line that is to stand beneath the map. */
    static String showSites(SiteMap map, Document document) {
        Notice notice = requireNonNull(document.notice());
        List<SiteMap.Marker> markers = new ArrayList<>();
        for (TargetKeys keys : TargetKeys.ALL) {
            Position position = new Target(notice.part(), keys).position();
            boolean isAtTheSite =
                    !markers.isEmpty() && markers.get(0).position().equals(position);
            if (position != null && !isAtTheSite) {
                TargetState state =
                        keys.equals(TargetKeys.TARGET) ? TargetState.of(notice.part()) : TargetState.ON_RECORD;
                markers.add(new SiteMap.Marker(Ui.text(state.wording("map." + keys.frequency())), position));
            }
        }
        map.show(document.area(), markers);
        return Ui.text(markers.isEmpty() ? "map.noPosition" : "map.disclaimer");
    }
}
