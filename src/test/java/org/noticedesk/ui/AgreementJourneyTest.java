package org.noticedesk.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.noticedesk.Example;
import org.noticedesk.agreement.Stations;

class AgreementJourneyTest extends WindowTest {
    private void keepRecordsOf(Example sent) throws IOException {
        Path folder = Files.createDirectory(home.resolve("sent"));
        Files.writeString(folder.resolve("held.txt"), sent.text().replaceFirst("t_d_sent.*\n", ""));
        user.act(() -> user.window.desk().archive().choose(folder));
    }

    @Test
    void aStationNearTheBorderIsLoweredUntilItIsClearByDay() throws IOException {
        user.open(Stations.ours(50));
        assertThat(user.screenText()).contains("The site is in noise zone 1");
        Files.writeString(
                user.answer("usa.txt"),
                Stations.file("USA", Stations.theirs("GLENDIVE", 1000, 47.5)).text());
        user.click("step-COORDINATION").click("known-addFile");
        assertThat(user.screenText())
                .contains(
                        "Seek the agreement of USA at least",
                        "GLENDIVE, 1000 kHz, 189 km away",
                        "too strong by day",
                        "recalled, not read");
        Path report = user.answer("report.html");
        user.click("agreed-USA").menu("do-reportWithReach");
        assertThat(report).content().contains("Seek the agreement of USA at least", "GLENDIVE", "✓ Has agreed");
        user.click("clearing-power-HJ");
        assertThat(user.screenText())
                .contains("found no excess at the 1 known station", "The same channel by night")
                .doesNotContain("too strong");
        assertThat(user.export()).contains("<COORD>\r\nt_adm = USA").doesNotContain("HJ\r\nt_pwr_kw = 50");

        user.close();
        user = new Pilot(home);
        user.open(Stations.ours(50));
        assertThat(user.click("step-COORDINATION").screenText()).contains("GLENDIVE");
        user.click("agreement-fields").fill("usable-6", "90000").click("known-apply");
        assertThat(user.screenText()).contains("are your own").doesNotContain("too strong");
        assertThat(user.menuOf("known-files", "known-forget-0").screenText()).contains("You have added no station");
    }

    @Test
    void stationsAbroadComeFromASpreadsheetAndTheOpenFileStays() throws IOException {
        user.open(Stations.ours(50));
        Files.writeString(user.answer("usa.csv"), """
                Site,t_ctry,kHz,Latitude,Longitude,Day power (kW),t_rj81_cls,t_ant_type,t_hgt_elec
                Glendive,USA,1000,47.71,-104.71,1,B,A,90
                """);
        user.click("step-COORDINATION").click("known-addList").confirmAssumed().click("import-run");
        assertThat(user.screenText()).contains("Glendive, 1000 kHz", "too strong by day");
        assertThat(user.text()).isEqualTo(Stations.ours(50).text());
    }

    @Test
    void aChangeSaysAsItIsTypedWhetherItIsExempt() throws IOException {
        Example entry = Example.of("t03-single-tower");
        keepRecordsOf(entry.with("t_action", "ADD").swap("(?m)(^t_trg.*\n)+", ""));
        user.open(entry);
        assertThat(user.click("step-DAY").screenText()).contains("No agreement is needed");
        user.fill("t_pwr_kw", "").hurry("500").settle();
        assertThat(user.screenText()).contains("We cannot tell", "its power has risen");
        assertThat(user.fill("t_e_max", "27").screenText())
                .contains("by day it radiates 10.0 dB more in every direction", "use at most 50 kW by day");
        user.click("step-COORDINATION").click("exempt-power-HJ").click("known-cite");
        assertThat(user.screenText()).contains("No agreement is needed").doesNotContain("must then cite");
        assertThat(user.export()).contains("t_remarks = Modification within the limits of GE75 3.2.9");
    }
}
