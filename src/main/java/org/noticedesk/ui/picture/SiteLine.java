package org.noticedesk.ui.picture;

import java.util.Arrays;
import java.util.List;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Position;
import org.noticedesk.geo.Whereabouts;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Latest;
import org.noticedesk.ui.kit.Ui;

/** Says where a site is, such as "6 km north of Neiva". It is worked out in the background. */
public final class SiteLine extends Label {
    private final Latest lookups;
    private List<Object> asked = List.of();

    public SiteLine(Desk desk) {
        lookups = new Latest(desk.jobs());
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
        setId("site-line");
        getStyleClass().add("hint");
        Ui.show(this, false);
    }

    public void show(@Nullable Position site, @Nullable Area area) {
        List<Object> asking = Arrays.asList(site, area);
        if (asking.equals(asked)) {
            return;
        }
        asked = asking;
        setText("");
        Ui.show(this, site != null);
        if (site == null) {
            lookups.cancel();
        } else {
            lookups.requestAfterTyping(progress -> Whereabouts.of(site, area).text(), this::setText, refusal -> {});
        }
    }
}
