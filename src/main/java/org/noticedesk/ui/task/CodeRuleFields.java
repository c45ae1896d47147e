package org.noticedesk.ui.task;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.noticedesk.exchange.sheet.CodeRule;
import org.noticedesk.text.Refusal;
import org.noticedesk.ui.kit.Ui;

/** The fields in which a column's own codes are replaced, and rows are chosen by them. */
final class CodeRuleFields {
    private CodeRuleFields() {}

    /** A field counts when it is left, since half a code would leave out every row. */
    static Node of(int number, CodeRule rule, Consumer<UnaryOperator<CodeRule>> change) {
        GridPane fields = Ui.styled(new GridPane(), "mapping");
        Label complaint = Ui.label("", "message");
        for (CodeRule.Kind kind : CodeRule.Kind.values()) {
            TextField field = Ui.searchField("import." + kind);
            field.setId("rule-" + number + "-" + kind);
            field.setPromptText(kind == CodeRule.Kind.REPLACE ? "D=B|NIG=HN" : "LIC|APP");
            field.setText(rule.text(kind));
            Runnable take = () -> {
                try {
                    if (!rule.with(kind, field.getText()).equals(rule)) {
                        change.accept(old -> old.with(kind, field.getText()));
                    }
                } catch (Refusal refusal) {
                    complaint.setText(Ui.text("import.badReplacement"));
                }
            };
            field.setOnAction(event -> take.run());
            field.focusedProperty().addListener((property, old, focused) -> {
                if (!focused) {
                    take.run();
                }
            });
            fields.addRow(fields.getRowCount(), Ui.label(Ui.text("import." + kind)), field);
        }
        fields.add(complaint, 0, fields.getRowCount(), 2, 1);
        return fields;
    }
}
