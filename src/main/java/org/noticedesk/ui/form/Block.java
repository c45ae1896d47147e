package org.noticedesk.ui.form;

import java.util.stream.Stream;
import javafx.scene.layout.Region;

/** A part of a page that shows items of the selected notice. */
interface Block {
    Region node();

    /** Shows the document as it now is. */
    void refresh();

    /** The inputs that are in sight. */
    default Stream<Input> inputs() {
        return Stream.of();
    }
}
