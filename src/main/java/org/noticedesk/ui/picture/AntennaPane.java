package org.noticedesk.ui.picture;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.noticedesk.antenna.Patch;
import org.noticedesk.antenna.Radiator;
import org.noticedesk.antenna.TowerArray;
import org.noticedesk.model.Augmentation;
import org.noticedesk.model.Curve;
import org.noticedesk.model.Incomplete;
import org.noticedesk.model.Operation;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Ui;

/** The pattern and the towers of an antenna, following each keystroke. What cannot be drawn is said in words. */
public final class AntennaPane extends PicturePane {
    private final Desk desk;
    private final AntennaFocus focus;
    private final PolarPlot plot;
    private final TowerPlan plan;
    private final Label obstacle = Ui.growing(Ui.label("", "empty-state", "centred"));
    private final Slider elevation = Ui.named(new Slider(0, 90, 0), "plot.elevation");
    private final Label elevationLabel = Ui.word(Ui.text("plot.elevation"), "muted");
    private final CheckBox decibels = Ui.checkBox("plot.decibels");
    private final CheckBox compare = Ui.checkBox("plot.compare");
    private final Button save;
    private final @Nullable Period period;
    private final Supplier<TowerArray> array;

    private AntennaPane(Desk desk, AntennaFocus focus, @Nullable Period period, Supplier<TowerArray> array) {
        this.desk = desk;
        this.focus = focus;
        this.period = period;
        this.array = array;
        plot = Ui.growing(new PolarPlot(desk));
        plan = new TowerPlan(desk);
        plot.setId("plot");
        obstacle.setId("plot-obstacle");
        VBox pictures = Ui.growing(new VBox(plot, plan, obstacle));
        pictures.setMinHeight(0);
        plan.prefHeightProperty().bind(heightProperty().multiply(0.19));
        save = Png.button(desk, "pattern", pictures);
        elevation.setBlockIncrement(Key.GAIN_STEP);
        elevation.setPrefWidth(8 * desk.em());
        elevationLabel.setLabelFor(elevation);
        getChildren().addAll(pictures, Ui.flow(Ui.row(elevationLabel, elevation), decibels, compare, save));
        Stream.<ObservableValue<?>>of(
                        elevation.valueProperty(), decibels.selectedProperty(), compare.selectedProperty())
                .forEach(control -> control.addListener((property, old, now) -> refresh()));
        focus.listen(degrees -> {
            if (degrees >= 0) {
                elevation.setValue(degrees);
            }
            refresh();
        });
    }

    public static AntennaPane ofOperation(Desk desk, AntennaFocus focus, Period period) {
        AntennaPane pane = new AntennaPane(
                desk,
                focus,
                period,
                () -> requireNonNull(desk.document().operation(period)).array());
        pane.compare.setText(period.other().label().text());
        return pane;
    }

    /** The lossless gain of an array that is not in the document. */
    public static AntennaPane ofArray(Desk desk, AntennaFocus focus, Supplier<TowerArray> array) {
        return new AntennaPane(desk, focus, null, array);
    }

    public boolean hasPattern() {
        return plot.isVisible();
    }

    @Override
    public void refresh() {
        Operation operation = period == null ? null : desk.document().operation(period);
        Ui.show(this, period == null || operation != null);
        if (!isVisible()) {
            return;
        }
        boolean gains = operation == null || operation.part().type() == NoticeType.T03;
        boolean tabled = operation != null && operation.pattern() != null;
        elevation.setDisable(tabled && period == Period.HJ);
        int step = tabled ? Key.GAIN_STEP : 1;
        int degrees = elevation.isDisable() ? 0 : (int) Math.round(elevation.getValue() / step) * step;
        Ui.show(decibels, !gains);
        Ui.show(compare, period != null && desk.document().operation(period.other()) != null);
        try {
            List<Curve> curves =
                    operation == null ? List.of(Curve.lossless(array.get(), degrees)) : Curve.of(operation, degrees);
            plot.show(new PolarPlot.Content(
                    curves,
                    comparison(degrees),
                    selectedPatch(operation),
                    tabled ? focus.azimuth() : -1,
                    degrees,
                    decibels.isSelected()));
            Curve main = curves.get(curves.size() - 1);
            plot.setAccessibleText(
                    main.name().text() + ", " + Ui.text("plot.highest", Words.decimal(main.highest(), 1)));
            showObstacle("");
        } catch (Refusal refusal) {
            showObstacle(Ui.text(Incomplete.isCauseOf(refusal) ? "plot.waiting" : "plot.impossible", refusal.reason()));
        }
        showPlan(operation == null || !operation.towers().isEmpty());
    }

    private void showObstacle(String text) {
        obstacle.setText(text);
        Ui.show(obstacle, !text.isEmpty());
        Ui.show(plot, text.isEmpty());
        save.setDisable(!text.isEmpty());
    }

    private void showPlan(boolean hasTowers) {
        List<Radiator> towers = List.of();
        try {
            towers = hasTowers ? array.get().radiators() : towers;
        } catch (Refusal saidInPlaceOfThePlot) {
            // No plan, rather than a stale one.
        }
        plan.show(towers, focus.tower());
        Ui.show(plan, towers.size() > 1);
    }

    private @Nullable Curve comparison(int degrees) {
        Operation other =
                period == null || !compare.isSelected() ? null : desk.document().operation(period.other());
        try {
            List<Curve> curves = other == null ? List.of() : Curve.of(other, degrees);
            return curves.isEmpty()
                    ? null
                    : curves.get(curves.size() - 1)
                            .named(requireNonNull(period).other().label());
        } catch (Refusal nothingToCompare) {
            return null;
        }
    }

    private @Nullable Patch selectedPatch(@Nullable Operation operation) {
        List<Augmentation> augmentations =
                operation != null && operation.isAugmented() ? operation.augmentations() : List.of();
        int index = focus.augmentation();
        return index >= 0 && index < augmentations.size()
                ? augmentations.get(index).patch()
                : null;
    }
}
