package org.noticedesk.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.noticedesk.agreement.UsableFields;
import org.noticedesk.text.Refusal;
import org.noticedesk.ui.document.Abroad;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;

/** Lets the user correct RJ81's nominal usable fields from their own copy. */
final class UsableFieldsTable {
    private UsableFieldsTable() {}

    static void show(Desk desk) {
        Abroad abroad = desk.archive().abroad();
        GridPane grid = Ui.styled(new GridPane(), "ranking");
        grid.addRow(
                0,
                new Region(),
                Ui.word(Ui.text("known.zone", 1), "muted"),
                Ui.word(Ui.text("known.zone", 2), "muted"));
        List<TextField> fields = new ArrayList<>();
        for (String classes : List.of("A", "B, C")) {
            for (UsableFields.Use use : UsableFields.Use.values()) {
                String words = Ui.text("known.use." + use, classes);
                grid.addRow(grid.getRowCount(), Ui.word(words), field(fields, words, 1), field(fields, words, 2));
            }
        }
        fill(fields, abroad.usableFields());
        Sheet sheet = new Sheet(Ui.text("known.fields"), Ui.label(Ui.text("known.fields.text"), "muted"), grid)
                .dismiss("cancel");
        sheet.aside(Ui.button("known.recalled", () -> fill(fields, UsableFields.RECALLED)));
        sheet.stay("known.apply", () -> {
            try {
                abroad.correct(UsableFields.parse(
                        fields.stream().map(TextField::getText).collect(Collectors.joining(","))));
                sheet.close();
                desk.document().announce();
            } catch (Refusal refusal) {
                desk.sheets().tell(Ui.text("notDone"), Ui.text("known.fields.bad"));
            }
        });
        desk.sheets().show(sheet);
    }

    private static TextField field(List<TextField> fields, String words, int zone) {
        TextField field = new TextField();
        field.setId("usable-" + fields.size());
        field.setPrefColumnCount(5);
        field.setAccessibleText(words + ", " + Ui.text("known.zone", zone));
        fields.add(field);
        return field;
    }

    private static void fill(List<TextField> fields, UsableFields table) {
        IntStream.range(0, fields.size())
                .forEach(index ->
                        fields.get(index).setText(table.microvolts().get(index).toString()));
    }
}
