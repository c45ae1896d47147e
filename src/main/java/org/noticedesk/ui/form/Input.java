package org.noticedesk.ui.form;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Severity;
import org.noticedesk.spec.Key;
import org.noticedesk.syntax.Line;
import org.noticedesk.ui.kit.Pointer;
import org.noticedesk.ui.kit.Scroller;
import org.noticedesk.ui.kit.Ui;

/** The control in which an item is edited, kept in step with the document without disturbing the caret. */
abstract class Input {
    /** The key under which a control carries its row, for the help line and F1. */
    static final String ROW = "row";

    private static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");

    final Item item;
    private final StringProperty text;
    private boolean showing;
    private @Nullable Severity marked;

    Input(Item item, StringProperty text) {
        this.item = item;
        this.text = text;
        text.addListener((property, old, typed) -> {
            if (!showing) {
                entered(requireNonNullElse(typed, ""));
            }
        });
    }

    /** A list where the item has codes, else a text field. */
    static Input of(Item item, StringProperty text, boolean inGrid) {
        Input input = item.row.type().codes().isEmpty()
                ? new TextInput(item, text, inGrid)
                : item.row.key() == Key.PROTECTION_RATIO
                        ? new ButtonsInput(item, text)
                        : new CodeInput(item, text, inGrid);
        Control control = input.control();
        control.setId(item.id());
        control.getProperties().put(ROW, item);
        control.focusedProperty().addListener((property, old, focused) -> {
            // Neither another program nor a sheet that covers the form in the middle of a word leaves the field.
            if (!focused
                    && !control.isDisabled()
                    && control.getScene() != null
                    && !control.equals(control.getScene().getFocusOwner())) {
                Scene scene = control.getScene();
                // What leaving brings to light is shown after the click, and then moves the other fields, not the
                // clicked one.
                if (Pointer.isDown(scene)) {
                    item.document.quietly(item::leave);
                } else {
                    item.leave();
                }
                Pointer.afterRelease(
                        scene, () -> Scroller.keepingInPlace(scene.getFocusOwner(), item.document::announce));
            }
        });
        return input;
    }

    /** What takes the focus. */
    abstract Control control();

    abstract void entered(String typed);

    /** Brings the control's list or the like up to date, before its value is shown. */
    void prepare() {}

    /** Shows the document's value, and returns the findings that mark it. */
    final List<Finding> refresh() {
        showing = true;
        try {
            prepare();
            String shown = requireNonNullElse(text.get(), "");
            if (!(item.isBeingTyped() ? Line.trim(shown) : shown).equals(item.shown())) {
                text.set(item.shown());
            }
        } finally {
            showing = false;
        }
        control().pseudoClassStateChanged(CHANGED, !item.recordedInstead().isEmpty());
        List<Finding> findings = item.findings();
        Severity severity = findings.isEmpty() ? null : Ui.worst(findings);
        if (severity != null || marked != null) {
            marked = severity;
            Ui.mark(control(), severity);
            control()
                    .setAccessibleHelp(findings.stream()
                            .map(finding -> finding.severity().label().text() + ": "
                                    + finding.message().text())
                            .collect(Collectors.joining(" ")));
        }
        return findings;
    }

    final boolean isShowing() {
        return showing;
    }

    final void focus() {
        item.document.memo().markLeft(item.spot(), item.row.key());
        item.document.announce();
        control().requestFocus();
        Scroller.reveal(control());
    }
}
