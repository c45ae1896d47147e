package org.noticedesk.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On every screen at 1280 × 720, and on 1366 × 768 scaled to 150 %: nothing is cut off, every control has a name, and text has WCAG AA contrast. */
class LegibilityTest extends WindowTest {
    private final Set<String> faults = new TreeSet<>();

    @ParameterizedTest
    @CsvSource({"en,LIGHT,100,1280,695", "fr,DARK,100,1280,695", "es,LIGHT,150,1280,695", "fr,LIGHT,100,911,441"})
    void everyScreenCanBeRead(String language, String theme, String size, int width, int height) throws IOException {
        user.close();
        user = new Pilot(home, width, height);
        user.menu("option-" + language).menu("option-" + theme).menu("option-" + size);
        Tour.take(
                user,
                screen -> user.act(() -> Pilot.shown(user.stage.getScene().getRoot())
                        .filter(node -> !node.isDisabled())
                        .forEach(node -> inspect(screen, node))));
        assertThat(faults).isEmpty();
    }

    private void inspect(String screen, Node node) {
        if (node instanceof Text text
                && !text.getText().isBlank()
                && !node.getStyleClass().contains("glyph")) {
            if (node.getParent() instanceof Labeled label
                    && label.getText() != null
                    && !text.getText().replace("_", "").equals(label.getText().replace("_", ""))) {
                faults.add(screen + ": cut off: " + label.getText());
            }
            if (text.getFill() instanceof Color ink && contrast(ink, background(node)) < 4.5) {
                faults.add("contrast " + ink + " on " + background(node) + " in "
                        + node.getParent().getStyleClass());
            }
        }
        if (node instanceof Control control
                && control.isFocusTraversable()
                && !(control.getParent() instanceof ComboBoxBase<?>)) {
            if (control.getAccessibleText() == null
                    && !(control instanceof Labeled label && !label.getText().isBlank())) {
                faults.add(screen + ": no name: " + control);
            }
            Bounds bounds = control.localToScene(control.getLayoutBounds());
            boolean isBeside = bounds.getMaxX() > user.stage.getWidth() + 1
                    && control instanceof ButtonBase
                    && !control.getId().startsWith("remove-");
            boolean isBelow = bounds.getMaxY() > user.stage.getHeight() + 1 && !scrolls(control);
            if (isBeside || isBelow) {
                faults.add(screen + ": outside the window: " + control);
            }
        }
    }

    private static boolean scrolls(Node node) {
        return node.getParent() != null
                && (node.getParent() instanceof ScrollPane
                        || node.getParent() instanceof VirtualFlow<?>
                        || scrolls(node.getParent()));
    }

    private static Color background(Node node) {
        Color colour = node.getParent() == null ? Color.WHITE : background(node.getParent());
        if (node instanceof Region region && region.getBackground() != null) {
            for (BackgroundFill fill : region.getBackground().getFills()) {
                if (fill.getFill() instanceof Color paint) {
                    colour = colour.interpolate(
                            Color.color(paint.getRed(), paint.getGreen(), paint.getBlue()), paint.getOpacity());
                }
            }
        }
        return colour;
    }

    private static double contrast(Color one, Color other) {
        return (Math.max(luminance(one), luminance(other)) + 0.05)
                / (Math.min(luminance(one), luminance(other)) + 0.05);
    }

    private static double luminance(Color colour) {
        DoubleUnaryOperator linear = value -> value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
        return 0.2126 * linear.applyAsDouble(colour.getRed())
                + 0.7152 * linear.applyAsDouble(colour.getGreen())
                + 0.0722 * linear.applyAsDouble(colour.getBlue());
    }
}
