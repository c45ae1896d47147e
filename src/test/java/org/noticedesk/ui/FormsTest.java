package org.noticedesk.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javax.imageio.ImageIO;
import org.controlsfx.control.SegmentedButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.noticedesk.Example;
import org.noticedesk.model.Spots;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.SectionSpec;
import org.noticedesk.spec.Tables;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.document.Step;

class FormsTest extends WindowTest {
    /** Items that the place in the forms sets, rather than a field: the page, and the grid's column. */
    private static final Set<Key> BY_PLACE = Set.of(Key.PERIOD, Key.ELEVATION);

    private static Example withEveryItem(NoticeType type) {
        return switch (type) {
            case T03 ->
                Example.of("t03-directional").with("t_action", "MODIFY").after("t_adj_ratio", "t_ant_hgt_m = 5");
            case T04 ->
                Example.of("t04-three-towers")
                        .with("t_action", "MODIFY")
                        .with("t_ptrn_type", "M")
                        .after("t_ptrn_type", "t_hgt_elec = 5\n<AUGMENTATION>\nt_aug_no = 1\n</AUGMENTATION>");
            default ->
                Example.of(Example.VALID.stream()
                        .filter(name -> name.startsWith(type.name().toLowerCase(Locale.ROOT)))
                        .findFirst()
                        .orElseThrow());
        };
    }

    @ParameterizedTest
    @EnumSource(NoticeType.class)
    void everyItemOfTheSpecificationCanBeEditedInItsForm(NoticeType type) throws IOException {
        user.open(withEveryItem(type));
        Set<String> edited = new HashSet<>();
        for (Step step : user.ask(() -> Step.of(user.window.desk().document().notice()))) {
            user.click("step-" + step);
            editAll(edited);
        }
        user.click("File header");
        editAll(edited);
        List<SectionSpec> specs = Stream.concat(Stream.of(Tables.HEAD), type.spec().withDescendants().stream())
                .toList();
        assertThat(edited)
                .containsAll(specs.stream()
                        .flatMap(spec -> spec.rows().stream()
                                .filter(row -> !BY_PLACE.contains(row.key()))
                                .map(row -> spec.kind() + " " + row.key()))
                        .toList());
    }

    /** Changes each control in sight, notes which line of which section changed, and takes the change back. */
    private void editAll(Set<String> edited) {
        List<Node> controls = user.ask(() -> Pilot.shown(user.stage.getScene().getRoot())
                .filter(node ->
                        node.getProperties().containsKey("row") && !node.getId().matches("gain-[1-9].*"))
                .toList());
        Document document = user.window.desk().document();
        for (Node control : controls) {
            String before = user.text();
            Set<String> values = user.ask(() -> values(document));
            user.act(() -> {
                if (control instanceof ComboBox<?> box) {
                    box.getSelectionModel()
                            .select((box.getSelectionModel().getSelectedIndex() + 1)
                                    % box.getItems().size());
                } else if (control instanceof SegmentedButton buttons) {
                    buttons.getButtons().stream()
                            .filter(button -> !button.isSelected())
                            .findFirst()
                            .orElseThrow()
                            .fire();
                } else {
                    ((TextField) control).setText("777");
                }
            });
            Set<String> after = user.ask(() -> values(document));
            Stream.concat(
                            values.stream().filter(value -> !after.contains(value)),
                            after.stream().filter(value -> !values.contains(value)))
                    .map(value -> value.substring(0, value.indexOf('=')))
                    .filter(item -> control.getId().startsWith("gain")
                            || control.getId().contains(item.substring(item.indexOf(' ') + 1)))
                    .forEach(edited::add);
            if (control instanceof ComboBox<?> box && box.getItems().size() == 1) {
                edited.add("NOTICE " + control.getId()); // there is no other value to choose
            }
            user.act(document::undo);
            assertThat(user.text()).isEqualTo(before);
        }
    }

    private static Set<String> values(Document document) {
        Set<String> values = new HashSet<>();
        Spots.of(document.root())
                .forEach((spot, part) -> part.fields()
                        .forEach(field -> values.add(part.kind() + " " + field.key() + "=" + field.typed() + spot)));
        return values;
    }

    @Test
    void aChoiceSetsAsideWhatNoLongerAppliesAndBringsItBack() {
        user.click("sample-t04-augmented").click("step-NIGHT").fill("t_ant_type", "A");
        assertThat(user.text()).doesNotContain("TOWER", "AUGMENTATION", "t_q_fact", "t_ptrn_type");
        assertThat(user.sees("t_q_fact")).isFalse();
        assertThat(user.fill("t_ant_type", "B").text())
                .isEqualTo(Example.of("t04-augmented").text());
    }

    @Test
    void aTowersColumnsFollowItsStructure() {
        user.click("sample-t04-augmented").click("step-NIGHT").fill("TOWER-2-t_structure", "2");
        assertThat(List.of(user.sees("TOWER-2-t_tls_d"), user.sees("TOWER-2-t_hgt_elec"), user.sees("TOWER-1-t_tls_d")))
                .containsExactly(true, false, false);
        assertThat(user.sees("plot")).as("no stale picture").isFalse();
        assertThat(user.screenText()).contains("It needs a valid value for: A: height (Tower 2)");
    }

    @Test
    void aCrossFieldProblemStandsBeneathItsFieldAsItIsTypedAndIsExposedToScreenReaders() {
        user.click("sample-t04-augmented").click("step-DAY").type("60");
        assertThat(user.node("t_pwr_kw").getAccessibleHelp())
                .isEqualTo("Error: Class B allows at most 50 kW by day; this is 60.");
        assertThat(user.click("Use 50").value("t_pwr_kw")).isEqualTo("50");
    }

    @Test
    void heightCanBeTypedInMetresAndTheRmsTakenFromTheCalculation() {
        user.click("sample-t04-augmented")
                .click("step-DAY")
                .fill("t_hgt_elec", "46.84 m")
                .press(KeyCode.TAB)
                .click("Keep 712.52")
                .click("use-t_e_rms");
        assertThat(user.text()).contains("t_hgt_elec = 90.0", "t_e_rms = 692.23");
    }

    @Test
    void gainsAreFilledDownAndAnInvalidOneIsExplained() {
        user.click("sample-t03-directional")
                .click("step-DAY")
                .fill("gain-0-340", "1,5")
                .press(KeyCode.SHORTCUT, KeyCode.D);
        assertThat(user.value("gain-0-350")).isEqualTo("1.5");
        assertThat(user.fill("gain-0-30", "x").screenText()).contains("Gain at 30°: \"x\" cannot be used here");
    }

    @Test
    void aDateIsPickedFromTheCalendarByKeyboard() {
        user.click("sample-t03-single-tower")
                .click("step-PURPOSE")
                .click("t_d_adm_ntc")
                .press(KeyCode.ALT, KeyCode.DOWN)
                .press(KeyCode.RIGHT)
                .press(KeyCode.ENTER);
        assertThat(user.text()).contains("t_d_adm_ntc = 2013-04-25");
    }

    @Test
    void f1ExplainsTheFocusedField() {
        assertThat(user.click("sample-t04-augmented")
                        .click("t_freq_assgn")
                        .press(KeyCode.F1)
                        .screenText())
                .contains("540–1600 kHz (0.54 to 1.6 MHz) in steps of 10 kHz", "Table 6");
    }

    @Test
    void aPictureIsSavedAsPng() throws IOException {
        for (String step : List.of("step-STATION", "step-NIGHT")) {
            Path file = user.answer(step + ".png");
            (user.sees("sample-t04-augmented") ? user.click("sample-t04-augmented") : user)
                    .click(step)
                    .click("savePicture");
            assertThat(ImageIO.read(file.toFile()).getWidth()).isGreaterThan(500);
        }
    }

    @Test
    void anAnswerOnHoursCanBeTakenBackAndAlikeHoldsForTowersToo() {
        String before = user.click("sample-t04-augmented").click("step-DAY").text();
        assertThat(user.click("onAir-DAY_ONLY").text()).doesNotContain("HN");
        assertThat(user.click("onAir-DIFFERENT").text()).isEqualTo(before);
        user.click("onAir-ALIKE")
                .fill("t_ant_type", "B")
                .fill("TOWER-1-t_hgt_elec", "88")
                .fill("t_op_hh_fr", "06:00");
        assertThat(user.text().lines()).filteredOn("t_hgt_elec = 88"::equals).hasSize(2);
        assertThat(user.text()).containsOnlyOnce("06:00");
        assertThat(user.click("onAir-DIFFERENT").text()).contains("t_aug_span = 48");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1\t0\t0\t0\t90\n0,5\t-90\t80\t45\t90\n1\t5\t160\t45\t90",
                "Tower\tHeight (m)\tPhase\tRatio\tSpacing\tBearing\n1\t46.84\t0\t1\t0\t0\n2\t46.84\t270\t0.5\t80\t45\n3\t46.84\t5\t1\t160\t45"
            })
    void towersArePastedWithOrWithoutHeadings(String rows) {
        user.click("sample-t04-augmented")
                .click("step-DAY")
                .fill("t_ant_type", "B")
                .click("TOWER-1-t_hgt_elec")
                .paste(rows);
        assertThat(user.text())
                .contains(
                        "t_twr_no = 2\nt_structure = 0\nt_fld_ratio = 0.5\nt_phase_diff = 270\nt_spacing = 80\nt_orient = 45\nt_hgt_elec = 90",
                        "t_spacing = 160");
        assertThat(user.paste("Colour\tRatio\nred\t1").screenText()).contains("not of this table: Colour");
    }

    @Test
    void anEmissionIsChosenByNameAndSetsItsSystem() {
        MenuButton list = (MenuButton)
                user.click("sample-t03-single-tower").click("step-DAY").node("emission-list");
        user.act(list.getItems().get(1)::fire);
        assertThat(user.text()).contains("t_tran_sys = DRM_A2\nt_emi_cls = X7EWX");
    }

    @Test
    void aMessageDoesNotMoveTheFieldThatIsBeingClicked() {
        Node target =
                user.click("sample-t04-augmented").fill("t_long", "123.06").node("t_freq_assgn");
        Callable<Double> place = () -> target.localToScene(0, 0).getY();
        double before = user.ask(place);
        user.robot.moveTo(target).press(MouseButton.PRIMARY);
        user.settle();
        assertThat(user.ask(place)).isEqualTo(before);
        user.robot.release(MouseButton.PRIMARY);
        user.await(() -> user.find(
                        node -> node instanceof Label label && label.getText().contains("km outside"))
                .isPresent());
        user.settle();
        assertThat(user.ask(place)).isCloseTo(before, within(2.0));
    }

    @Test
    void aLineOfTheReviewAndAWarningOfTheExportLeadToTheirField() {
        assertThat(user.click("sample-t04-augmented")
                        .click("step-REVIEW")
                        .click("review-HN-t_pwr_kw")
                        .value("t_pwr_kw"))
                .isEqualTo("1");
        assertThat(user.click("step-STATION")
                        .fill("t_freq_assgn", "1590")
                        .click("step-REVIEW")
                        .click("export")
                        .click("export-warning")
                        .focused())
                .isEqualTo("t_freq_assgn");
        assertThat(user.click("export").click("review-raw").screenText()).contains("<HEAD>");
    }

    @Test
    void aFollowUpIsNamedAfterItsStation() {
        user.click("sample-t04-augmented").menu("do-followUp-SUPPRESS").click("followUp-newFile");
        assertThat(user.click("step-REVIEW").screenText()).contains("remove EUGENE OR (1600 kHz) from the RJ81 Plan");
    }

    @Test
    void viewsAndStepsAreReachedOnAnyKeyboardAndFromTheList() {
        user.click("sample-t04-augmented").click("list").press(KeyCode.SHORTCUT, KeyCode.PAGE_DOWN);
        assertThat(user.focused()).isEqualTo("t_pwr_kw");
        BiConsumer<String, Boolean> control = (text, alt) -> user.act(() -> user.stage
                .getScene()
                .getFocusOwner()
                .fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED,
                        "",
                        text,
                        KeyCode.UNDEFINED,
                        false,
                        true,
                        alt,
                        System.getProperty("os.name").startsWith("Mac"))));
        control.accept("é", true);
        assertThat(user.sees("source")).as("AltGr").isFalse();
        control.accept("é", false);
        assertThat(user.sees("source")).isTrue();
    }
}
