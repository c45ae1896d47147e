package org.noticedesk.ui.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Orientation;
import javafx.scene.layout.Pane;

/** Lays fields out in as many equal columns as fit. Hidden fields leave no gap. */
final class FieldFlow extends Pane {
    private static final int MOST_COLUMNS = 3;

    /** One pass of layout asks for the same height many times, and each answer measures every text. */
    private final Map<Double, Double> heights = new HashMap<>();

    private final double least;
    private final double gap;

    FieldFlow(double em) {
        least = 19 * em;
        gap = 1.4 * em;
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefWidth(double height) {
        return 2 * least + gap;
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        double across = width < 0 ? computePrefWidth(-1) : width;
        Double known = heights.get(across);
        double height = known == null ? arrange(across, false) : known;
        heights.put(across, height);
        return height;
    }

    @Override
    public void requestLayout() {
        heights.clear();
        super.requestLayout();
    }

    @Override
    protected void layoutChildren() {
        arrange(getWidth(), true);
    }

    private double arrange(double width, boolean place) {
        int columns = Math.max(1, Math.min(MOST_COLUMNS, (int) ((width + gap) / (least + gap))));
        double each = Math.floor((width - gap * (columns - 1)) / columns);
        List<FieldControl> fields = getManagedChildren();
        double top = 0;
        for (int first = 0; first < fields.size(); first += columns) {
            List<FieldControl> row = fields.subList(first, Math.min(fields.size(), first + columns));
            double heading = row.stream()
                    .mapToDouble(field -> field.headingHeight(each))
                    .max()
                    .orElse(0);
            double height = 0;
            for (int column = 0; column < row.size(); column++) {
                FieldControl field = row.get(column);
                double drop = heading - field.headingHeight(each);
                double own = snapSizeY(field.prefHeight(each));
                height = Math.max(height, drop + own);
                if (place) {
                    field.resizeRelocate(snapPositionX(column * (each + gap)), snapPositionY(top + drop), each, own);
                }
            }
            top += height + gap / 3;
        }
        return top;
    }
}
