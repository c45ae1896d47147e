package org.noticedesk.ui.picture;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Operation;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Ui;

/** Beside an operation: the pattern of a directional antenna, or what the View menu asks for. */
public final class OperationPictures extends PicturePane {
    private final Desk desk;
    private final Period period;
    private final AntennaPane antenna;
    private @Nullable ReachPane reach;

    public OperationPictures(Desk desk, AntennaFocus focus, Period period) {
        this.desk = desk;
        this.period = period;
        antenna = inner(AntennaPane.ofOperation(desk, focus, period));
        getChildren().add(antenna);
    }

    private static <T extends PicturePane> T inner(T pane) {
        pane.getStyleClass().setAll("inner-picture");
        pane.setPrefHeight(0);
        return Ui.growing(pane);
    }

    /** One mast's pattern is a circle, which tells nothing. */
    static boolean isDirectional(Operation operation) {
        return operation.pattern() != null
                || Codes.COMPLEX_ANTENNA.equals(operation.part().code(Key.ANTENNA_TYPE));
    }

    @Override
    public void refresh() {
        boolean showsReach = desk.navigation().showsReach();
        Operation operation = desk.document().operation(period);
        Ui.show(
                this,
                operation != null && (showsReach || desk.navigation().showsEveryPattern() || isDirectional(operation)));
        if (showsReach && reach == null) {
            reach = inner(ReachPane.ofContours(desk, period));
        }
        PicturePane shown = showsReach ? requireNonNull(reach) : antenna;
        if (!shown.equals(getChildren().get(0))) {
            getChildren().set(0, shown);
        }
        if (isVisible()) {
            shown.refresh();
        }
    }
}
