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

    private void restartAfter(int days) {
        user.close();
        user = new Pilot(home, 1280, 695, Clock.offset(Pilot.CLOCK, Duration.ofDays(days)));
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
    void aStationLivesItsWholeLifeWithoutATargetOrAnActionBeingChosen() throws IOException {
        Path folder = chooseFolder();
        user.click("close").click("welcome-new").type("ALG").click("new-create");
        user.enter(KeyCode.TAB, "ORAN", "34.7242, 0.2533")
                .fill("t_freq_assgn", "954")
                .fill("t_gnd_cond", "3")
                .click("next");
        user.click("onAir-ALIKE").type("40").fill("t_adj_ratio", "9").fill("t_ant_hgt_m", "75");
        exportAndClose();
        assertThat(user.menu("do-stations").click("stations-cancel").screenText())
                .contains("only proposed", "WITHDRAW");
        assertThat(user.click("cancel").click("stations-change").screenText())
                .contains("sent again whole, with the action ADD");
        user.click("followUp-newFile").click("step-DAY").type("50");
        assertThat(exportAndClose()).contains("t_action = ADD", "t_e_max = 17.3");

        restartAfter(100);
        user.click("ORAN, 954 kHz: Give the date of Part A, from 2013-07-26").type("2013-04-25");
        assertThat(user.screenText()).contains("was sent only on 2013-04-26");
        user.fill("partB-date", "2013-06-04")
                .fill("answers-listed", "mrc e tun")
                .pick("answer-E", "Objects")
                .pick("answer-TUN", "Has agreed")
                .click("partB-keep");

        restartAfter(350);
        Path calendar = user.answer("part-b.ics");
        user.click("due-calendar")
                .click("ORAN, 954 kHz: Ask for Part B by 2014-06-04")
                .click("followUp-newFile");
        assertThat(calendar).content().contains("DTSTART;VALUE=DATE:20140604");
        assertThat(user.screenText()).contains("an objection from E");
        assertThat(user.text()).contains("<COORD>\nt_adm = MRC\nt_adm = TUN\n</COORD>");
        user.menu("do-closeFile")
                .click("unsaved-discard")
                .menu("do-stations")
                .menuOf("stations-more", "stations-answers")
                .pick("answer-E", "Has agreed")
                .click("partB-keep");
        user.click("Ask for Part B").click("followUp-newFile");
        assertThat(exportAndClose()).contains("TB8", "t_trg_lat = +344327", "t_adm = E\r\n");

        user.click("due-954").type("2014-04-01").fill("value-t_addr_code", "A").click("followUp-newFile");
        assertThat(exportAndClose()).contains("TB7", "t_plan_lat = +344327", "t_d_inuse = 2014-04-01");
        assertThat(user.sees("due-954")).isFalse();

        user.click("welcome-new")
                .click("purpose-CHANGE_IN_PLAN")
                .click("new-create")
                .click("stations-use")
                .click("step-DAY")
                .fill("t_pwr_kw", "49");
        assertThat(user.screenText()).contains("Your record: 50 kW");
        assertThat(user.click("step-REVIEW").screenText())
                .contains("Day › Power to the antenna: 50 kW → 49 kW", "2013-04-26-002-exported.txt");
        assertThat(exportAndClose()).contains("MODIFY", "t_trg_freq_assgn = 0.954");
        user.menu("do-stations").click("stations-cancel").click("followUp-newFile");
        assertThat(exportAndClose()).contains("WITHDRAW");
        user.menu("do-stations")
                .click("stations-cancel")
                .pick("stations-lists", "In both")
                .click("followUp-newFile");
        assertThat(exportAndClose()).contains("SUPPRESS", "t_fragment = GE75", "t_fragment = NTFD_RR");
        assertThat(user.menu("do-stations").screenText()).contains("Nothing yet");
        assertThat(new RecordsFolder(folder, null).read().problems()).isEmpty();
    }

    @Test
    void aSentFileCannotBeOverwrittenAndADraftIsNoStation() throws IOException {
        Path sent = chooseFolder(Sent.add(531, "")).resolve("plan.txt");
        String before = Files.readString(sent);
        user.click("close").answer("sent/plan.txt");
        user.menu("do-open").fill("t_site_name", "A B").click("close").press(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(user.text()).isEqualTo(before);
        user.click("records-correct").fill("t_freq_assgn", "540").answer("sent/plan.txt");
        assertThat(user.menu("do-save").screenText()).contains("never overwritten");
        user.click("close").answer("sent/plan.txt");
        assertThat(user.click("export").click("export-write").screenText()).contains("never overwritten");
        Path draft = user.click("close").answer("sent/draft.txt");
        user.menu("do-save")
                .click("records-door-draft")
                .fill("t_site_name", "DRAFT")
                .menu("do-save");
        assertThat(draft).content().contains("DRAFT");
        assertThat(sent).hasContent(before);
        assertThat(user.menu("do-stations").screenText()).contains("NORTH").doesNotContain("DRAFT");
    }

    @Test
    void anImportedListBecomesTheStationsHeldAndALapseCanBeTakenBack() throws IOException {
        Files.writeString(
                chooseFolder().resolve("old.txt"),
                Sent.file("2001-01-01", Sent.add(531, "")).text());
        user.click("close")
                .click("sample-national-list")
                .fill("value-t_ctry", "POR")
                .fill("value-t_adm", "POR")
                .confirmAssumed()
                .menuOf("import-more", "holdings-add");
        assertThat(user.click("due-531")
                        .click("ended-LAPSED")
                        .menu("do-stations")
                        .screenText())
                .contains("In the Plan")
                .doesNotContain("NORTH");
        assertThat(user.click("records-files")
                        .click("ended-forget")
                        .click("close")
                        .screenText())
                .contains("NORTH");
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
        user.menuOf("stations-more", "stations-do-PART_B").click("followUp-newFile");
        assertThat(user.text()).contains("t_trg_freq_assgn = 0.531", "t_trg_freq_assgn = 0.549", "t_num_notices = 2");
        assertThat(user.screenText()).contains("ORAN EST", "ORAN OUEST");
    }

    @Test
    void aReturnedFileNoLongerCountsAndTheOpenFileIsCheckedAgain() throws IOException {
        user.open(Sent.file("", Sent.add(531, "")));
        chooseFolder(Sent.add(531, ""), Sent.pointer("PARTB", "GE75", Sent.place("trg_", 531, 0)));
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
        assertThat(user.menu("do-open").screenText())
                .contains("cannot be changed")
                .doesNotContain("1 warning");
    }

    @Test
    void aTargetCanStillBeTypedAndANearMissIsOffered() throws IOException {
        chooseFolder(Sent.add(531, ""));
        user.click("close")
                .click("welcome-new")
                .type("ALG")
                .click("purpose-WITHDRAW")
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
        assertThat(user.click("close").screenText()).contains("BRAGANCA, 1287 kHz: Ask for Part B by");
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
