package org.noticedesk.ui.task;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.noticedesk.exchange.Column;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.value.SymbolType;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Message;
import org.noticedesk.ui.kit.AreaSearch;
import org.noticedesk.ui.kit.Ui;

/** A value that is to go into many notices, with what is allowed said beneath it until it is valid. */
final class ValueField extends VBox {
    ValueField(Column column, Consumer<String> onChange, String initial) {
        TextField field = Ui.styled(new TextField(initial), "own-undo");
        field.setId("value-" + column.key());
        field.setAccessibleText(column.label());
        field.setPromptText(column.codes().size() > 4 ? "" : String.join(" / ", column.codes()));
        Label allowed = Ui.label("", "hint");
        if (column.anyRow().type() instanceof SymbolType) {
            AreaSearch.attach(field, area -> true);
        }
        field.textProperty().addListener((property, old, text) -> {
            String typed = Line.trim(text);
            Optional<String> understood = Stream.of(NoticeType.values())
                    .map(column::row)
                    .filter(Objects::nonNull)
                    .map(row -> row.type().read(typed).text())
                    .filter(Objects::nonNull)
                    .findFirst();
            Ui.show(allowed, !typed.isEmpty() && understood.isEmpty());
            onChange.accept(understood.orElse(typed));
        });
        allowed.setText((column.codes().isEmpty()
                        ? column.anyRow().type().allowed()
                        : Message.of("value.allowed", column.codes()))
                .text());
        Ui.show(allowed, false);
        getStyleClass().add("value-field");
        getChildren().addAll(field, allowed);
    }
}
