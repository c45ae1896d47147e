package org.noticedesk.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.noticedesk.exchange.FollowUp;
import org.noticedesk.records.Sent;
import org.noticedesk.storage.RecordsFolder;
import org.noticedesk.storage.Settings;

class RecordsJourneyTest extends WindowTest {
    private Path chooseFolder(String... notices) throws IOException {
        Path folder = Files.createDirectories(user.answer("sent"));
        if (notices.length > 0) {
            Files.writeString(
                    folder.resolve("plan.txt"), Sent.file("2012-01-01", notices).text());
        }
        user.menu("do-stations").click("records-choose");
        return folder;
    }

    private void restart() {
        user.close();
        user = new Pilot(home);
    }

    private void make(FollowUp kind) {
        user.menu("do-stations").click("stations-do-" + kind);
    }

    private String exportAndClose() throws IOException {
        assertThat(user.ask(() -> user.window.desk().document().report().findings()))
                .isEmpty();
        String exported = user.export();
        assertThat(user.ask(() -> user.window.desk().document().report().findings()))
                .as("it is not held against its own copy")
                .isEmpty();
        user.menu("do-closeFile");
        return exported;
    }

    @Test
    void aStationLivesItsWholeLifeWithoutATargetBeingTyped() throws IOException {
        Path folder = chooseFolder();
        user.click("close").click("welcome-new").type("ALG").click("new-create");
        user.enter(KeyCode.TAB, "ORAN", "34.7242, 0.2533")
                .fill("t_freq_assgn", "954")
                .fill("t_gnd_cond", "3")
                .click("next");
        user.click("onAir-ALIKE").type("50").fill("t_adj_ratio", "9").fill("t_ant_hgt_m", "75");
        exportAndClose();

        user.menu("do-stations").click("stations-partA").type("2013-04-25");
        assertThat(user.screenText()).contains("was sent only on 2013-04-26");
        user.fill("partB-date", "2013-04-26").press(KeyCode.ENTER).click("close");
        user.close();
        user = new Pilot(home, 1280, 695, Clock.offset(Pilot.CLOCK, Duration.ofDays(350)));
        assertThat(user.screenText()).contains("ORAN, 954 kHz: closes on 2014-04-26, in 15 days");
        Path calendar = user.answer("part-b.ics");
        user.click("due-calendar").click("due-954");
        assertThat(calendar).content().contains("DTSTART;VALUE=DATE:20140426");
        assertThat(user.value("partB-date")).isEqualTo("2013-04-26");
        assertThat(exportAndClose()).contains("TB8", "t_trg_lat = +344327");
        assertThat(user.sees("due-954")).isFalse();

        make(FollowUp.RECORD_AS_PLANNED);
        user.type("1.4.2014")
                .fill("value-t_d_inuse", "2014-04-01")
                .fill("value-t_addr_code", "A")
                .click("followUp-newFile");
        assertThat(exportAndClose()).contains("TB7", "t_plan_lat = +344327", "t_d_inuse = 2014-04-01");

        user.click("welcome-new")
                .click("purpose-CHANGE_IN_PLAN")
                .click("new-create")
                .click("stations-use");
        user.click("step-DAY").fill("t_pwr_kw", "49");
        assertThat(user.screenText()).contains("Your record: 50 kW");
        assertThat(user.click("step-REVIEW").screenText())
                .contains("Day › Power to the antenna: 50 kW → 49 kW", "2013-04-26-001-exported.txt");
        assertThat(exportAndClose()).contains("MODIFY", "t_trg_freq_assgn = 0.954");

        make(FollowUp.SUPPRESS);
        user.pick("stations-lists", "In both").click("followUp-newFile");
        assertThat(exportAndClose()).contains("t_fragment = GE75", "t_fragment = NTFD_RR");
        user.menu("do-stations");
        assertThat(user.screenText()).contains("Nothing yet");
        assertThat(new RecordsFolder(folder, null).read().records().files()).hasSize(5);
    }

    @Test
    void manyStationsGetTheirNoticesAtOnceAndTheTableIsWritten() throws IOException {
        chooseFolder(
                Sent.add(531, "t_site_name = ORAN EST\n"),
                Sent.add(540, "t_site_name = ALGER\n"),
                Sent.add(549, "t_site_name = ORAN OUEST\n"));
        Path sheet = user.answer("stations.csv");
        user.fill("stations-search", "oran")
                .press(KeyCode.DOWN)
                .press(KeyCode.SHORTCUT, KeyCode.A)
                .click("stations-spreadsheet");
        assertThat(Files.readAllLines(sheet))
                .hasSize(3)
                .last()
                .asString()
                .startsWith("ALG,GE75,ORAN OUEST,549,'+340000,");
        user.click("stations-do-PART_B").click("followUp-newFile");
        assertThat(user.text()).contains("t_trg_freq_assgn = 0.531", "t_trg_freq_assgn = 0.549", "t_num_notices = 2");
        assertThat(user.screenText()).contains("ORAN EST", "ORAN OUEST");
    }

    @Test
    void aReturnedFileNoLongerCountsAndTheOpenFileIsCheckedAgain() throws IOException {
        user.open(Sent.file("", Sent.add(531, "")));
        chooseFolder(Sent.add(531, ""));
        assertThat(user.click("close").screenText()).contains("1 warning");
        user.fill("t_site_name", "EDITED")
                .menu("do-stations")
                .click("records-files")
                .click("returned-plan.txt")
                .click("close")
                .click("close");
        assertThat(user.screenText()).doesNotContain("1 warning");
        user.menu("do-undo");
        assertThat(user.screenText()).contains("NORTH").doesNotContain("1 warning");
    }

    @Test
    void aFileOfTheFolderIsNotHeldAgainstItself() throws IOException {
        chooseFolder(Sent.add(531, ""));
        user.click("close").answer("sent/plan.txt");
        assertThat(user.menu("do-open").screenText()).contains("counts as sent").doesNotContain("1 warning");
    }

    @Test
    void aTargetCanStillBeTypedAndANearMissIsOffered() throws IOException {
        chooseFolder(Sent.add(531, ""));
        user.click("close")
                .click("welcome-new")
                .type("ALG")
                .click("purpose-SUPPRESS")
                .click("new-create")
                .click("stations-byHand")
                .click("next");
        user.fill("t_trg_lat", "+340001")
                .press(KeyCode.TAB)
                .enter(KeyCode.TAB, "+0001512", "531")
                .click("Point at NORTH (531 kHz, 34°00′00″N 0°15′12″E) in GE75");
        assertThat(user.value("t_trg_lat")).isEqualTo("34°00′00″N");
    }

    @Test
    void aMissingFolderIsSaidAndTheExportGoesThrough() throws IOException {
        Files.delete(chooseFolder());
        restart();
        assertThat(user.screenText()).contains("does not exist", "works on without");
        Path exported = user.answer("out.txt");
        user.click("sample-tb9-suppress").click("export").click("export-write");
        assertThat(user.screenText()).contains("your records have no copy");
        assertThat(exported).isNotEmptyFile();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aStalledFolderIsSaidAndHoldsUpNothing() throws Exception {
        Path pipe = chooseFolder().resolve("noticedesk-records.txt");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        restart();
        assertThat(user.screenText()).contains("slow to answer");
        user.click("sample-t03-single-tower").fill("t_site_name", "TYPED");
        assertThat(user.text()).contains("t_site_name = TYPED");
    }

    @Test
    void theSampleHasAStationInBothListsAndLeavesTheSettingsAlone() {
        user.click("sample-records").type("faro");
        assertThat(user.screenText()).contains("T03 MODIFY · GE75", "TB7 CONFORM · NTFD_RR", "sample records");
        assertThat(user.click("close").screenText()).contains("BRAGANCA, 1287 kHz: open until");
        assertThat(user.window.desk().settings().get(Settings.Name.RECORDS)).isEmpty();
    }

    @Test
    void eachFileOfASplitExportGetsItsOwnDatedCopy() throws IOException {
        user.open(Sent.file("", Sent.add(531, ""), Sent.pointer("SUPPRESS", "GE75", Sent.place("trg_", 540, 0))));
        Path folder = chooseFolder();
        Files.createDirectories(user.answer("out"));
        user.click("close").click("export").click("export-dated").click("export-write");
        assertThat(folder.resolve("2013-04-26-001-opened-T03.txt"))
                .content()
                .contains("t_d_sent = 2013-04-26", "T03")
                .doesNotContain("TB9");
        assertThat(folder.resolve("2013-04-26-002-opened-TB9.txt")).content().contains("t_d_sent = 2013-04-26", "TB9");
    }
}
