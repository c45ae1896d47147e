package org.noticedesk.ui.form;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.noticedesk.antenna.TowerArray;
import org.noticedesk.check.Checker;
import org.noticedesk.model.Draft;
import org.noticedesk.model.GainPattern;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.Tables;
import org.noticedesk.text.Words;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.kit.Scroller;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.picture.AntennaFocus;
import org.noticedesk.ui.picture.AntennaPane;

/** "Fill from towers": the user describes an array in a scratch T04, sees its pattern, and has the gains written. */
final class TowerFill {
    private TowerFill() {}

    static void open(Desk desk, Period period, Consumer<Map<Integer, Map<Key, String>>> write) {
        int kilohertz = desk.document().kilohertz();
        Document scratch = new Document(refusal -> {});
        scratch.load(Checker.STANDARD.check(quarterWaveTower()), true);
        scratch.memo().markFresh();
        Supplier<TowerArray> array =
                () -> requireNonNull(scratch.operation(Period.HN)).array();
        AntennaFocus focus = new AntennaFocus();
        SectionTable towers =
                new SectionTable(desk.with(scratch), Period.HN, Tables.TOWER, () -> kilohertz, focus::onTower);
        AntennaPane picture = AntennaPane.ofArray(desk, focus, array);
        picture.setPrefWidth(25 * desk.em());
        Label note = Ui.label(Ui.text("fromTowers.note", Words.decimal(GainPattern.FLOOR_DB, 1)), "advice");
        HBox body = Ui.growing(new HBox(desk.em(), Ui.growing(new Scroller(towers.node())), picture));
        body.setMinHeight(0);
        Sheet sheet = new Sheet(Ui.text("fromTowers.title"), note, body).large().dismiss("cancel");
        Button fill = sheet.main("fromTowers.write", () -> write.accept(GainPattern.calculate(array.get(), period)));
        fill.setText(Ui.text(
                "fromTowers.count", Key.GAINS.size() * period.elevations().size()));
        fill.setDefaultButton(false);
        scratch.onChange(() -> {
            towers.refresh();
            picture.refresh();
            fill.setDisable(!picture.hasPattern());
        });
        scratch.announce();
        desk.sheets()
                .show(sheet.focusing(towers.inputs()
                        .reduce((first, last) -> last)
                        .orElseThrow()
                        .control()));
    }

    private static NoticeFile quarterWaveTower() {
        Draft tower = new Draft(SectionKind.TOWER)
                .put(Key.TOWER_NUMBER, "1")
                .put(Key.STRUCTURE, Codes.SIMPLE_TOWER)
                .put(Key.HEIGHT_DEGREES, "90");
        Draft operation = new Draft(SectionKind.OPERATION)
                .put(Key.PERIOD, Period.HN.name())
                .put(Key.ANTENNA_TYPE, Codes.COMPLEX_ANTENNA)
                .add(tower);
        return NoticeFile.of(new Draft(SectionKind.NOTICE)
                .put(Key.NOTICE_TYPE, NoticeType.T04.name())
                .add(operation)
                .lines());
    }
}
