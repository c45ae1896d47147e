package org.noticedesk.ui.kit;

import java.util.function.Function;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ListCell;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A list cell as tall as its wrapped text, which the stock cell would cut off. */
public final class WrappingCell<T> extends ListCell<T> {
    private static final double SCROLL_BAR = 14;

    private final Function<T, Region> content;

    public WrappingCell(Function<T, Region> content) {
        this.content = content;
        setPrefWidth(0);
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    }

    @Override
    protected void updateItem(@Nullable T item, boolean empty) {
        super.updateItem(item, empty);
        refresh();
    }

    /** Shows the same item as it now is. */
    public void refresh() {
        Region shown = getItem() == null ? null : content.apply(getItem());
        setGraphic(shown);
        setAccessibleText(shown == null ? null : shown.getAccessibleText());
        if (shown != null) {
            // Unmanaged, a change within a row does not make the whole list lay itself out again.
            shown.setManaged(false);
            if (shown.isNeedsLayout() && Math.abs(computePrefHeight(-1) - getHeight()) >= 1) {
                requestLayout();
            }
        }
    }

    @Override
    protected double computePrefHeight(double width) {
        double inner = getListView().getWidth() - SCROLL_BAR - snappedLeftInset() - snappedRightInset();
        return (getGraphic() == null ? 2 * getFont().getSize() : getGraphic().prefHeight(inner))
                + snappedTopInset()
                + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (getGraphic() != null) {
            double width = getWidth() - snappedLeftInset() - snappedRightInset();
            getGraphic()
                    .resizeRelocate(
                            snappedLeftInset(),
                            snappedTopInset(),
                            width,
                            getHeight() - snappedTopInset() - snappedBottomInset());
        }
    }
}
