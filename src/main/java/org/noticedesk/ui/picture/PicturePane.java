package org.noticedesk.ui.picture;

import javafx.scene.layout.VBox;

/** A picture beside a page of the wizard. */
public abstract class PicturePane extends VBox {
    PicturePane() {
        getStyleClass().add("picture");
        setMinHeight(0);
    }

    /** Shows the document as it now is. */
    public abstract void refresh();
}
