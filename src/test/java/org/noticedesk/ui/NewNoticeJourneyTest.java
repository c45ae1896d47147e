package org.noticedesk.ui;

import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.PAGE_DOWN;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.TAB;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noticedesk.Example;
import org.noticedesk.exchange.Purpose;
import org.noticedesk.model.Gain;
import org.noticedesk.model.Notice;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.ui.document.OnAir;

class NewNoticeJourneyTest extends WindowTest {
    private void begin(String area, Purpose purpose) {
        user.click("welcome-new").type(area).click("purpose-" + purpose).click("new-create");
    }

    private void assertExports(String sample) throws IOException {
        user.click("File header").fill("t_email_addr", "notices@example.org");
        assertThat(user.export()).isEqualTo(Example.of(sample).exported());
    }

    @Test
    void theTwoTowerStationIsTypedInAndExported() throws IOException {
        begin("USA", Purpose.ADD_TO_PLAN);
        user.enter(TAB, "EUGENE OR", "44°03'05\"N", "123 03 48 W", "1600", "B")
                .fill("t_call_sign", "KOPB")
                .click("next");
        user.click("onAir-DIFFERENT")
                .type("5")
                .fill("t_hgt_elec", "107.7")
                .fill("t_e_rms", "712.52")
                .click("next")
                .click("operation-copy-HJ");
        user.fill("t_pwr_kw", "1")
                .fill("t_ant_type", "B")
                .fill("t_ptrn_type", "M")
                .fill("t_q_fact", "10,80");
        user.fill("TOWER-1-t_hgt_elec", "107.7").click("add-TOWER").enter(TAB, "0.700", "161.30", "90.00", "90.00");
        user.click("AUGMENTATION-1-t_aug_e")
                .paste("426.4\t86\t10\n344.5\t124\t10\n156.0\t157\t10\n117.5\t168\t10\n241.4\t192\t48\n");
        user.fill("t_e_rms", "329.11");
        assertThat(user.screenText()).contains("Calculated: 337.16. Yours differs by -2.4%");
        assertExports("t04-augmented");
    }

    @Test
    void aDirectionalT03IsTypedPastedAndExported() throws IOException {
        Notice sample = Example.of("t03-directional").file().notice(0);
        Function<Gain, List<String>> values =
                gain -> Key.GAINS.stream().map(gain.part()::typed).toList();
        begin("F", Purpose.RECORD);
        user.enter(TAB, "1 Jan 2011", "001", "A")
                .click("next")
                .type("SAINT-GOUÉNO")
                .press(TAB)
                .paste("48.283333, -2.55");
        user.fill("t_freq_assgn", "1593").fill("t_gnd_cond", "3").click("next");
        user.click("onAir-DIFFERENT")
                .type("100")
                .fill("t_emi_cls", "A3E")
                .fill("t_adj_ratio", "5")
                .fill("t_ant_type", "B")
                .click("gain-0-0");
        user.enter(
                ENTER, values.apply(sample.operation(Period.HJ).pattern().at(0)).toArray(String[]::new));
        user.click("next").click("operation-copy-HJ").fill("t_pwr_kw", "50").click("gain-30-50");
        user.paste(sample.operation(Period.HN).pattern().gains().stream()
                .map(gain -> String.join("\t", values.apply(gain)))
                .collect(Collectors.joining("\r\n")));
        user.fill("t_e_max", "20.7");
        assertExports("t03-directional");
    }

    @Test
    void gainsAreFilledFromTowers() {
        user.click("sample-t03-single-tower")
                .click("step-NIGHT")
                .fill("t_ant_type", "B")
                .click("gains-fromTowers");
        assertThat(user.screenText()).contains("lossless");
        user.fill("TOWER-1-t_hgt_elec", "180").click("Write the 360 gains");
        assertThat(List.of(user.value("gain-0-120"), user.value("gain-90-0"))).containsExactly("2.1", "-20.0");
    }

    @Test
    void aTb6IsMadeByKeyboardAlone() throws IOException {
        user.press(SHORTCUT, KeyCode.N).type("GRD").press(TAB).press(TAB);
        user.press(TAB).press(KeyCode.SPACE);
        IntStream.range(0, 4).forEach(step -> user.press(KeyCode.DOWN));
        user.press(ENTER)
                .press(SHORTCUT, PAGE_DOWN)
                .fill("t_trg_lat", "12N0120")
                .press(TAB)
                .enter(TAB, "061W4604", "540")
                .press(TAB)
                .type("NEWREFID1");
        Path file = user.answer("tb6.txt");
        user.press(SHORTCUT, KeyCode.E).press(ENTER);
        assertThat(Files.readString(file))
                .isEqualTo(
                        Example.of("tb6-new-identifier").without("t_email_addr").exported());
    }

    @Test
    void aTb7IsMade() throws IOException {
        begin("GRD", Purpose.RECORD_AS_PLANNED);
        user.enter(TAB, "24/01/2011", "001", "a")
                .click("next")
                .fill("t_plan_lat", "+120120")
                .press(TAB)
                .enter(TAB, "-0614604", "0.54");
        user.fill("t_remarks-1", "Test only")
                .click("next")
                .click("operation-add-HJ")
                .enter(TAB, "6h00", "1759");
        assertExports("tb7-register");
    }

    @Test
    void aTb8IsMadeAndKnowsItsWindow() throws IOException {
        begin("GRD", Purpose.PART_B);
        user.fill("partB-date", "2013-01-15");
        assertThat(user.screenText()).contains("from 2013-03-16 until 2013-07-14", "Today is within");
        user.click("next").click("t_trg_lat").paste("12°01'20\"N 61°46'04\"W").fill("t_trg_freq_assgn", "540 kHz");
        user.click("next").enter(TAB, "VEN", "TRD");
        assertExports("tb8-part-b");
    }

    @Test
    void aTb9IsMadeAndItsSenderRemembered() throws IOException {
        begin("GRD", Purpose.SUPPRESS);
        user.click("next").type("PLANADMREFID1");
        assertExports("tb9-suppress");
        user.press(SHORTCUT, KeyCode.W).click("welcome-new").click("new-create");

        assertThat(user.text()).contains("t_adm = GRD\nt_email_addr = notices@example.org");
    }

    @Test
    void aNewNoticeHasThingsToFillInAndNoErrorsUntilExportLeadsToOne() {
        begin("ALG", Purpose.ADD_TO_PLAN);
        assertThat(user.press(TAB).screenText())
                .contains("6 still to fill in")
                .doesNotContain("This is mandatory", "error");
        assertThat(user.node("step-NIGHT").getAccessibleText()).isEqualTo("Night, not yet visited");
        user.click("export").click("export-goToError");
        assertThat(user.focused()).isEqualTo("t_site_name");
    }

    @ParameterizedTest
    @CsvSource({
        "ALIKE,50,50,by day and by night",
        "DIFFERENT,50,10,by day and by night",
        "DAY_ONLY,50,,by day only",
        "NIGHT_ONLY,,50,by night only"
    })
    void eachAnswerOnHoursGivesItsOperations(OnAir answer, BigDecimal day, BigDecimal night, String said)
            throws IOException {
        begin("ALG", Purpose.ADD_TO_PLAN);
        user.enter(TAB, "ORAN", "34.7242, 0.2533")
                .fill("t_freq_assgn", "954")
                .fill("t_gnd_cond", "3")
                .click("next")
                .click("onAir-" + answer);
        if (answer == OnAir.NIGHT_ONLY) {
            user.click("next");
        }
        user.type("50").fill("t_adj_ratio", "9").fill("t_ant_hgt_m", "75");
        if (answer == OnAir.DIFFERENT) {
            user.click("next").click("operation-copy-HJ").fill("t_pwr_kw", "10");
        }
        assertThat(user.node("step-NIGHT").getAccessibleText())
                .isEqualTo(night == null ? "Night, none" : "Night, 0 errors, 0 warnings");
        assertThat(user.click("step-REVIEW").screenText())
                .contains(
                        "You ask the Bureau to add ORAN (954 kHz) to the GE75 Plan. It is on the air " + said,
                        "0°15′12″E");
        Notice sent = new Example(user.export()).file().notice(0);
        assertThat(Stream.of(Period.values())
                        .map(sent::operation)
                        .map(operation ->
                                operation == null ? null : operation.part().number(Key.POWER)))
                .containsExactly(day, night);
    }

    @Test
    void aNoticeBegunWithoutACountryHasNoErrorInItsHeaderEither() {
        user.click("welcome-new").click("new-create");
        assertThat(user.screenText()).contains("8 still to fill in").doesNotContain("error");
    }

    @Test
    void aStepThatIsTurnedToFromAFieldShowsItsTop() {
        user.click("sample-t04-augmented")
                .click("t_site_name")
                .press(SHORTCUT, PAGE_DOWN)
                .press(SHORTCUT, PAGE_DOWN);
        Node question = user.node("onAir-ALIKE");
        Node steps = user.node("step-NIGHT");
        assertThat(user.ask(() -> question.localToScene(0, 0).getY()
                        - steps.localToScene(0, steps.getLayoutBounds().getHeight())
                                .getY()))
                .isPositive();
    }
}
