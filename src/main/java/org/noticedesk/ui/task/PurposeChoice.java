package org.noticedesk.ui.task;

import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.exchange.Purpose;
import org.noticedesk.ui.kit.Ui;

/** What a new notice is to do. The two usual answers are in sight, and the others one click away. */
final class PurposeChoice extends VBox {
    private final ToggleGroup purposes = new ToggleGroup();

    PurposeChoice(Runnable onChoice) {
        getStyleClass().add("group");
        getChildren().addAll(choice(Purpose.ADD_TO_PLAN), choice(Purpose.CHANGE_IN_PLAN));
        Button more = Ui.button("new.more", Feather.CHEVRON_DOWN, this::showOthers, "flat", "small");
        getChildren().add(more);
        purposes.selectToggle(purposes.getToggles().get(0));
        purposes.selectedToggleProperty().addListener((property, old, now) -> onChoice.run());
    }

    private void showOthers() {
        getChildren().set(getChildren().size() - 1, choice(Purpose.PART_B));
        getChildren().get(getChildren().size() - 1).requestFocus();
        addGroup("new.register", Purpose.RECORD_AS_PLANNED, Purpose.RECORD, Purpose.CHANGE_IN_REGISTER);
        addGroup("new.either", Purpose.NEW_IDENTIFIER, Purpose.WITHDRAW, Purpose.SUPPRESS);
    }

    private void addGroup(String heading, Purpose... members) {
        getChildren().add(Ui.label(Ui.text(heading), "muted"));
        Stream.of(members).map(this::choice).forEach(getChildren()::add);
    }

    private RadioButton choice(Purpose purpose) {
        RadioButton choice = new RadioButton(Ui.text("purpose." + purpose));
        choice.setId("purpose-" + purpose);
        choice.setUserData(purpose);
        choice.setToggleGroup(purposes);
        return choice;
    }

    Purpose chosen() {
        return (Purpose) purposes.getSelectedToggle().getUserData();
    }
}
