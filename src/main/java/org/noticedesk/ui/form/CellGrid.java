package org.noticedesk.ui.form;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.Control;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Finding;
import org.noticedesk.ui.kit.Scroller;
import org.noticedesk.ui.kit.Ui;

/** Cells that are always ready for typing, and move the focus as a spreadsheet's do. */
final class CellGrid {
    /** A cell's place among the cells, whatever its place on screen. */
    record Place(int row, int column) {}

    private final GridPane pane = Ui.styled(new GridPane(), "cells");
    private final Map<Place, Input> cells = new LinkedHashMap<>();
    private final Consumer<Place> onFocus;
    private final boolean enterGoesDown;
    private @Nullable Place current;

    CellGrid(boolean enterGoesDown, Consumer<Place> onFocus) {
        this.enterGoesDown = enterGoesDown;
        this.onFocus = onFocus;
    }

    GridPane pane() {
        return pane;
    }

    Map<Place, Input> cells() {
        return cells;
    }

    /** The cell that has, or last had, the focus. */
    @Nullable
    Place current() {
        return current;
    }

    Input add(Place place, Item item, String name, int screenColumn, int screenRow) {
        Input input = Input.of(item, new SimpleStringProperty(""), true);
        Control control = Ui.styled(input.control(), "grid-cell");
        control.setAccessibleText(name);
        control.focusedProperty().addListener((property, old, focused) -> {
            if (focused) {
                current = place;
                onFocus.accept(place);
            }
        });
        if (control instanceof TextField field) {
            field.addEventFilter(KeyEvent.KEY_PRESSED, event -> move(place, field, event));
        }
        cells.put(place, input);
        pane.add(control, screenColumn, screenRow);
        return input;
    }

    private void move(Place from, TextField field, KeyEvent event) {
        boolean whole = field.getSelection().getLength() == field.getLength();
        KeyCode code =
                event.getCode() != KeyCode.ENTER ? event.getCode() : enterGoesDown ? KeyCode.DOWN : KeyCode.ENTER;
        int down = code == KeyCode.DOWN ? 1 : code == KeyCode.UP ? -1 : 0;
        boolean goesRight = code == KeyCode.ENTER
                || (code == KeyCode.RIGHT && (whole || field.getCaretPosition() == field.getLength()));
        int right = goesRight ? 1 : code == KeyCode.LEFT && (whole || field.getCaretPosition() == 0) ? -1 : 0;
        if ((down == 0 && right == 0) || event.isShiftDown() || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        Place to = new Place(from.row + down, from.column + right);
        while (cells.containsKey(to) && !cells.get(to).control().isVisible()) {
            to = new Place(to.row + down, to.column + right);
        }
        if (!cells.containsKey(to) && event.getCode() == KeyCode.ENTER) {
            to = enterGoesDown ? new Place(0, from.column + 1) : new Place(from.row + 1, 1);
        }
        if (cells.containsKey(to) || down != 0) {
            event.consume();
            focus(to);
        }
    }

    void focus(Place place) {
        Input input = cells.get(place);
        if (input != null) {
            input.control().requestFocus();
            if (input.control() instanceof TextField field) {
                field.selectAll();
            }
        }
    }

    /** Returns the findings of all cells, those of the current one first. */
    List<Finding> refresh() {
        Set<Finding> findings = new LinkedHashSet<>();
        Input first = cells.get(current);
        if (first != null) {
            findings.addAll(first.item.findings());
        }
        for (Input input : cells.values()) {
            boolean shown = input.item.isShown();
            Ui.show(input.control(), shown);
            if (shown) {
                findings.addAll(input.refresh());
            }
        }
        return List.copyOf(findings);
    }

    Stream<Input> inputs() {
        return cells.values().stream().filter(input -> input.control().isVisible());
    }

    /** The grid in a pane that scrolls sideways when the text is large. */
    Region scrolling() {
        Scroller scroller = Ui.styled(new Scroller(pane), "sideways");
        scroller.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroller.setMinHeight(Region.USE_PREF_SIZE);
        scroller.setFitToHeight(true);
        scroller.setPrefViewportWidth(1);
        return scroller;
    }
}
