package org.noticedesk.ui.form;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Control;
import javafx.scene.layout.Region;

/** A part of a page that shows items of the selected notice. */
interface Block {
    Region node();

    /** Shows the document as it now is. */
    void refresh();

    /** What is to be read before any field is filled in, and so takes the focus first. */
    default Optional<Control> lead() {
        return Optional.empty();
    }

    /** The inputs that are in sight. */
    default Stream<Input> inputs() {
        return Stream.of();
    }
}
