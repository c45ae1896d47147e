package org.noticedesk.ui.form;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Region;
import org.noticedesk.agreement.Neighbour;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Areas;
import org.noticedesk.model.Coordination;
import org.noticedesk.model.Field;
import org.noticedesk.model.Notice;
import org.noticedesk.text.Message;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.kit.Scroller;

/** The ticks that write COORD. Nothing is ticked for the user. */
final class AgreedTicks {
    private final Document document;
    private final Map<String, CheckBox> ticks = new HashMap<>();

    AgreedTicks(Document document) {
        this.document = document;
    }

    CheckBox of(String symbol, String words) {
        CheckBox tick = new CheckBox(words);
        Area area = Areas.of(symbol);
        tick.setMnemonicParsing(false);
        tick.setId("agreed-" + symbol);
        tick.setAccessibleText(Message.of("reach.agreed").text() + ": " + Neighbour.title(symbol));
        tick.setWrapText(true);
        tick.setMinHeight(Region.USE_PREF_SIZE);
        tick.setDisable(area == null || !area.isAdministration());
        tick.setOnAction(event -> Scroller.keepingInPlace(tick, () -> agree(symbol, tick.isSelected())));
        ticks.put(symbol, tick);
        refresh();
        return tick;
    }

    void clear() {
        ticks.clear();
    }

    void refresh() {
        Notice notice = document.notice();
        ticks.forEach((symbol, tick) ->
                tick.setSelected(notice != null && notice.coordination().has(symbol)));
    }

    private void agree(String symbol, boolean hasAgreed) {
        document.together(() -> {
            if (hasAgreed) {
                document.edit(coordination().add(symbol), null);
            }
            // It may have been typed twice.
            for (int index = coordination().administrations().size() - 1; index >= 0 && !hasAgreed; index--) {
                Field field = coordination().administrations().get(index);
                if (field.typed().equalsIgnoreCase(symbol)) {
                    document.edit(coordination().remove(field), null);
                }
            }
        });
    }

    private Coordination coordination() {
        return requireNonNull(document.notice()).coordination();
    }
}
