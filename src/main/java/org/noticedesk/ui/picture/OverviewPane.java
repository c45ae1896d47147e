package org.noticedesk.ui.picture;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.noticedesk.model.Curve;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Operation;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Refusal;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.kit.Ui;

/** The site on the map, and beneath it the patterns by day and by night. */
public final class OverviewPane extends PicturePane {
    private final Document document;
    private final MapPane map;
    private final PolarPlot plot;

    public OverviewPane(Desk desk) {
        document = desk.document();
        map = Ui.growing(new MapPane(desk));
        map.showOnlyTheMap();
        plot = Ui.growing(new PolarPlot(desk));
        plot.setAccessibleText(Ui.text("review.patterns"));
        map.setPrefHeight(0);
        plot.setPrefHeight(5 * desk.em());
        getChildren().addAll(map, plot);
    }

    @Override
    public void refresh() {
        map.refresh();
        List<Curve> curves = new ArrayList<>();
        for (Period period : Period.values()) {
            Operation operation = document.notice() instanceof Notice.Station ? document.operation(period) : null;
            try {
                List<Curve> own = operation == null ? List.of() : Curve.of(operation, 0);
                own.stream()
                        .skip(Math.max(0, own.size() - 1))
                        .forEach(curve -> curves.add(curve.named(period.label())));
            } catch (Refusal saidAtItsField) {
                // An antenna that is not complete has no pattern to show.
            }
        }
        boolean isDirectional =
                requireNonNull(document.notice()).operations().stream().anyMatch(OperationPictures::isDirectional);
        Ui.show(plot, isDirectional && !curves.isEmpty());
        if (!curves.isEmpty()) {
            plot.show(new PolarPlot.Content(
                    curves.subList(0, 1), curves.size() > 1 ? curves.get(1) : null, null, -1, 0, false));
        }
    }
}
