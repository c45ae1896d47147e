package org.noticedesk.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.noticedesk.Example;
import org.noticedesk.records.Sent;

class ChangedStationJourneyTest extends WindowTest {
    private void begin(String place, String... values) {
        user.click("welcome-new").type(place).click("new-create").enter(KeyCode.TAB, values);
    }

    @Test
    void aOneTowerT03TakesFewClicksAndItsRadiationFollowsThePower() throws IOException {
        begin("Oran, ALG", "ORAN", "35 42 N", "0 38 W", "954");
        user.pick("t_gnd_cond", "3 ")
                .click("next")
                .click("onAir-ALIKE")
                .type("50")
                .click("t_adj_ratio-9")
                .fill("t_ant_hgt_m", "75");
        assertThat(user.value("t_e_max")).isEqualTo("17.3");
        assertThat(user.sees("plot")).isFalse();
        assertThat(user.fill("t_pwr_kw", "60").screenText()).contains("Calculated. It follows");
        assertThat(user.export().lines()).filteredOn("t_e_max = 18.1"::equals).hasSize(2);
        assertThat(user.clicks).as("with the one that closes the last message").isEqualTo(10);
        assertThat(user.menu("do-undo").value("t_e_max")).isEqualTo("17.3");
        assertThat(user.menu("do-redo").menu("do-closeFile").screenText())
                .contains("exported.txt")
                .doesNotContain("Save the changes");
    }

    @Test
    void aTwoTowerT04TakesFewClicks() throws IOException {
        begin("Neiva", "NEIVA", "2 59 N", "75 17 W", "1140");
        user.pick("t_rj81_cls", "B")
                .click("next")
                .click("onAir-ALIKE")
                .type("10")
                .pick("t_ant_type", "B")
                .pick("t_ptrn_type", "T");
        user.fill("TOWER-1-t_hgt_elec", "65 m").click("add-TOWER").enter(KeyCode.TAB, "1", "90", "65 m", "45");
        assertThat(user.export().lines())
                .filteredOn(List.of("t_hgt_elec = 89.0", "t_spacing = 88.98")::contains)
                .hasSize(6);
        assertThat(user.clicks).isEqualTo(14);
        assertThat(user.click("step-STATION").fill("t_freq_assgn", "1410").text())
                .contains("t_spacing = 110.06")
                .doesNotContain("89.0");
    }

    @Test
    void aTowerTypedInMetresKeepsThemAtAnotherFrequency() {
        begin("Neiva", "NEIVA", "2 59 N 75 17 O");
        assertThat(user.screenText()).contains("km north of Neiva");
        user.fill("t_freq_assgn", "1140")
                .click("next")
                .click("onAir-ALIKE")
                .type("10")
                .fill("t_hgt_elec", "65 m")
                .press(KeyCode.TAB);
        assertThat(user.value("t_hgt_elec")).isEqualTo("89.0");
        user.click("step-STATION").fill("t_freq_assgn", "1410").press(KeyCode.TAB);
        assertThat(user.text().lines()).filteredOn("t_hgt_elec = 110.1"::equals).hasSize(2);
        assertThat(user.screenText()).doesNotContain("were given for");
    }

    @Test
    void equalOperationsOfAnOpenedFileAreAlikeUntilParted() throws IOException {
        Example equal = Sent.file("", Sent.add(954, "")).with("t_e_max", "17.3");
        String day = equal.text()
                .substring(equal.text().indexOf("<OPERATION>"), equal.text().indexOf("</OPERATION>"));
        Example opened = equal.swap("(?s)<OPERATION>\nt_op_prd_cde = HN.*?(?=</OPERATION>)", day.replace("HJ", "HN"));
        user.open(opened);
        assertThat(user.click("step-DAY").text()).isEqualTo(opened.text());
        assertThat(user.type("60").text().lines())
                .filteredOn(List.of("t_pwr_kw = 60", "t_e_max = 18.1")::contains)
                .hasSize(4);
        assertThat(user.click("onAir-DIFFERENT").fill("t_pwr_kw", "600").text()).containsOnlyOnce("t_pwr_kw = 600");
    }

    @Test
    void tabGoesFromFieldToFieldPastAnyFix() {
        user.click("sample-t04-augmented")
                .click("t_lat")
                .fill("t_lat", "")
                .hurry("44 03 S\t73 38 W\t")
                .settle();
        assertThat(user.focused()).isEqualTo("t_freq_assgn");
        assertThat(List.of(user.value("t_lat"), user.value("t_long"), user.value("t_freq_assgn")))
                .containsExactly("44°03′00″S", "73°38′00″W", "1600");
        user.fill("t_lat", "4 08 N").press(KeyCode.TAB).type("73 38 W").menu("option-fr");
        assertThat(user.text()).contains("t_long = -0733800\nt_lat = +040800");
    }

    @Test
    void aRealStationIsRetunedByKeyboardAndKeepsItsTowers() throws IOException {
        user.click("sample-t04-augmented")
                .fill("t_freq_assgn", "1410")
                .press(KeyCode.ALT, KeyCode.ENTER)
                .press(KeyCode.ENTER);
        assertThat(user.focused()).isEqualTo("t_freq_assgn");
        user.press(KeyCode.SHORTCUT, KeyCode.PAGE_DOWN).type("10");
        assertThat(user.screenText()).contains("have changed since 712.52 was given");
        user.fill("t_e_rms", "").press(KeyCode.ALT, KeyCode.ENTER);
        assertThat(user.export())
                .contains("t_hgt_elec = 94.9", "t_spacing = 79.31", "t_e_rms = 986.")
                .doesNotContain("107.7");
    }

    @Test
    void augmentationsAreOfferedInProportionToThePower() {
        user.click("sample-t04-augmented")
                .click("step-NIGHT")
                .type("4")
                .click("Scale them with the power")
                .click("Use 658.22, in proportion");
        assertThat(user.text()).contains("t_q_fact = 21.60", "t_aug_e = 852.8");
        assertThat(user.screenText()).contains("No problems found");
    }

    @Test
    void searchFindsANoticeByItsNumberAndAFieldByItsKey() throws IOException {
        user.open(Sent.file("", Sent.add(1602, ""), Sent.add(540, "t_site_name = SECOND\n")));
        assertThat(user.screenText()).doesNotContain("t_site_name");
        assertThat(user.fill("list-search", "2").screenText())
                .contains("2 · SECOND")
                .doesNotContain("1 · NORTH");
        assertThat(user.fill("list-search", "notice 2").press(KeyCode.ENTER).value("t_site_name"))
                .isEqualTo("SECOND");
        assertThat(user.fill("list-search", "t_bdwidth").press(KeyCode.ENTER).focused())
                .isEqualTo("t_bdwidth");
        assertThat(user.menu("do-show-keys").screenText()).contains("t_pwr_kw");
    }

    @Test
    void textThatIsNoPlaceChangesNoRegionAndFileNewBeginsAFile() {
        user.click("sample-t03-single-tower").menu("do-newFile").type("Perunopolis");
        assertThat(user.screenText()).contains("This makes a T03", "No town or country");
        assertThat(user.click("new-create").text()).containsOnlyOnce("<NOTICE>").doesNotContain("t_ctry", "t_lat");
    }
}
