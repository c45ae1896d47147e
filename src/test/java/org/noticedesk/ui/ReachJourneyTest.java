package org.noticedesk.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.control.CheckBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.noticedesk.Example;

class ReachJourneyTest extends WindowTest {
    private int extentKm() {
        Matcher extent = Pattern.compile("for up to (\\d+) km").matcher(user.screenText());
        assertThat(extent.find()).as(user.screenText()).isTrue();
        return Integer.parseInt(extent.group(1));
    }

    @Test
    void aCoastalStationFindsWhomToAskAndRecordsTheAgreement() throws IOException {
        user.click("welcome-new").type("France").click("new-create");
        user.enter(KeyCode.TAB, "CALAIS", "50.93, 1.85")
                .fill("t_freq_assgn", "954")
                .fill("t_gnd_cond", "10")
                .click("next");
        user.click("onAir-ALIKE").type("10").menu("do-show-reach");
        assertThat(user.screenText()).contains("The reach cannot be worked out").doesNotContain("for up to");
        user.fill("t_adj_ratio", "9").fill("t_ant_hgt_m", "75").click("step-COORDINATION");

        assertThat(user.screenText())
                .contains("will list in Part A", "G · United Kingdom · ", "whose Annex 2 we lack")
                .doesNotContain("affected");
        assertThat(user.text()).doesNotContain("<COORD>");
        user.click("agreed-G").click("agreed-BEL").click("agreed-HOL").click("agreed-BEL");
        assertThat(user.export()).contains("<COORD>\r\nt_adm = G\r\nt_adm = HOL\r\n</COORD>");
        user.menu("do-undo");
        assertThat(user.ask(((CheckBox) user.node("agreed-BEL"))::isSelected)).isTrue();
    }

    @Test
    void theContoursFollowThePowerAndTheGroundAndChangeNothingInTheFile() throws IOException {
        user.click("sample-t03-directional").click("step-DAY").menu("do-show-reach");
        int strong = extentKm();
        user.fill("t_pwr_kw", "").hurry("1").settle();
        int weak = extentKm();
        String typed = user.text();
        user.pick("reach-land", "Land: 30");
        assertThat(weak).isLessThan(strong).isLessThan(extentKm());
        assertThat(user.text()).isEqualTo(typed);
        Path report = user.answer("report.html");
        user.menu("do-reportWithReach");
        assertThat(report).content().contains("All land is taken as 30 mS/m");
    }

    @Test
    void pointingReadsTheFieldAndTheContoursAreSaved() {
        user.click("sample-t03-directional").click("step-COORDINATION").pick("reach-period", "Night");
        user.robot.moveTo(user.node("map")).moveBy(120, 90);
        user.settle();
        assertThat(user.screenText()).containsPattern("\\d+ km, \\d+° · ground wave -?\\d+ dB.* · sky wave \\d+ dB");
        Path contours = user.answer("contours.kml");
        user.click("reach-save").click("reach-kml");
        assertThat(contours).content(UTF_8).contains("SAINT-GOUÉNO · 1593 kHz · Night");
    }

    @Test
    void aStationOfAnAddedFileIsListedWithTheFieldEachWay() throws IOException {
        Files.writeString(
                user.answer("abroad.txt"),
                Example.of("t03-single-tower").with("t_freq_assgn", "1.593").text());
        user.click("sample-t03-directional").click("step-COORDINATION").click("known-addFile");
        assertThat(user.screenText())
                .containsPattern("AIN EL HADJAR, 1593 kHz, 15\\d\\d km away: our field there is \\d+ dB.* by night");
        user.click("agreement-ranking");
        assertThat(user.screenText())
                .containsPattern(
                        "AIN EL HADJAR · ALG · co-channel, 1593 kHz \\| 15\\d\\d \\| -?\\d+ / \\d+ \\| -?\\d+ / \\d+");
    }
}
