package org.noticedesk.ui.kit;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Severity;
import org.noticedesk.text.Language;
import org.noticedesk.text.Message;

/** Makes the window's plain controls, each with its text from the bundles and an id that tests can find. */
public final class Ui {
    private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");
    private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");

    private Ui() {}

    public static String text(String key, Object... arguments) {
        return Message.of("ui." + key, arguments).text();
    }

    /** The calendar takes its language from the JDK's default. */
    public static void speak(Language language) {
        Language.use(language);
        Locale.setDefault(language.locale());
    }

    /** A label that wraps, and is therefore never cut off. */
    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return styled(label, styles);
    }

    /** A label that keeps its width. */
    public static Label word(String text, String... styles) {
        return rigid(styled(new Label(text), styles));
    }

    /** A button whose id is its key. */
    public static Button button(String key, Runnable action, String... styles) {
        return wired(styled(new Button(text(key)), styles), key, action);
    }

    public static Button button(String key, Feather icon, Runnable action, String... styles) {
        Button button = button(key, action, styles);
        button.setGraphic(icon(icon));
        return button;
    }

    public static Button iconButton(String key, Feather icon, Runnable action) {
        Button button = wired(styled(new Button("", icon(icon)), "button-icon", "flat"), key, action);
        button.setAccessibleText(text(key));
        button.setTooltip(new Tooltip(text(key)));
        return button;
    }

    public static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMnemonicParsing(false);
        link.setWrapText(true);
        link.setMinHeight(Region.USE_PREF_SIZE);
        link.setOnAction(event -> {
            link.setVisited(false);
            action.run();
        });
        return link;
    }

    public static CheckBox checkBox(String key) {
        CheckBox box = new CheckBox(text(key));
        box.setId(id(key));
        return rigid(box);
    }

    /** A field that is no part of the document, and so keeps its own undo. */
    public static TextField searchField(String key) {
        TextField field = styled(new TextField(), "own-undo");
        field.setPromptText(text(key));
        return named(field, key);
    }

    public static <T> ComboBox<T> choice(String key, List<T> values, Function<T, String> wording) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(values));
        box.setConverter(wording(wording));
        box.getSelectionModel().selectFirst();
        return named(box, key);
    }

    static <T> StringConverter<T> wording(Function<T, String> wording) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : wording.apply(value);
            }

            @Override
            public @Nullable T fromString(String text) {
                return null;
            }
        };
    }

    /** Read-only text in a fixed-width font, which can be selected and copied. */
    public static TextArea listing(String key) {
        TextArea area = styled(new TextArea(), "listing");
        area.setEditable(false);
        return named(area, key);
    }

    public static <T extends Node> T named(T node, String key) {
        node.setId(id(key));
        node.setAccessibleText(text(key));
        return node;
    }

    private static <T extends ButtonBase> T wired(T button, String key, Runnable action) {
        button.setId(id(key));
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return rigid(button);
    }

    public static String id(String key) {
        return key.replace('.', '-');
    }

    /** A glyph of Ikonli's pack as plain text. Its FontIcon parses a style sheet for each icon, which slows the start. */
    public static Text icon(Feather icon, String... styles) {
        Text glyph = styled(new Text(Character.toString(icon.getCode())), "glyph");
        glyph.setAccessibleRole(AccessibleRole.NODE);
        return styled(glyph, styles);
    }

    public static Text icon(@Nullable Severity severity) {
        if (severity == null) {
            return icon(Feather.CHECK, "fine");
        }
        return severity == Severity.ERROR ? icon(Feather.X_CIRCLE, "bad") : icon(Feather.ALERT_TRIANGLE, "doubtful");
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    public static FlowPane flow(Node... children) {
        return styled(new FlowPane(children), "flow");
    }

    public static VBox column(Node... children) {
        return styled(new VBox(children), "column");
    }

    /** A row whose parts share its width equally. */
    public static HBox columns(Region... parts) {
        for (Region part : parts) {
            HBox.setHgrow(part, Priority.ALWAYS);
            part.setMaxWidth(Double.MAX_VALUE);
            part.setPrefWidth(0);
            part.setMinWidth(0);
        }
        return row(parts);
    }

    public static Region spacer() {
        return growing(new Region());
    }

    public static <T extends Region> T growing(T region) {
        HBox.setHgrow(region, Priority.ALWAYS);
        VBox.setVgrow(region, Priority.ALWAYS);
        region.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        return region;
    }

    public static <T extends Region> T rigid(T region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    public static <T extends Node> T styled(T node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    /** JavaFX's own isFocusWithin can stay true after the focused node has left the scene. */
    public static boolean holdsFocus(Node pane) {
        Node focused = pane.getScene() == null ? null : pane.getScene().getFocusOwner();
        return Stream.iterate(focused, Objects::nonNull, Node::getParent).anyMatch(pane::equals);
    }

    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static @Nullable Severity worst(List<Finding> findings) {
        return findings.stream()
                .map(Finding::severity)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    public static void mark(Node node, @Nullable Severity severity) {
        node.pseudoClassStateChanged(ERROR, severity == Severity.ERROR);
        node.pseudoClassStateChanged(WARNING, severity == Severity.WARNING);
    }

    /** Windows reports AltGr as Ctrl and Alt together, and that types a character. */
    public static boolean isPlainShortcut(KeyEvent event) {
        return event.isShortcutDown() && !event.isShiftDown() && !event.isAltDown();
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    public static String pasted() {
        return requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    }

    /** State is not shown by colour alone. */
    public static void tick(ToggleButton button) {
        if ((button.getGraphic() != null) != button.isSelected()) {
            button.setGraphic(button.isSelected() ? icon(Feather.CHECK) : null);
        }
    }

    /** A link that the Tab key passes by, so that what is typed next can never press it. */
    public static Hyperlink sideLink(String text, Runnable action) {
        Hyperlink link = link(text, action);
        link.setFocusTraversable(false);
        return link;
    }

    public static MenuItem menuItem(String key, Runnable action) {
        MenuItem item = new MenuItem(text(key));
        item.setId(id(key));
        item.setOnAction(event -> action.run());
        return item;
    }
}
