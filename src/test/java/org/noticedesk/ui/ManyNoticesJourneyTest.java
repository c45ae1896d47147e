package org.noticedesk.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noticedesk.Example;
import org.noticedesk.exchange.Column;
import org.noticedesk.exchange.FollowUp;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;

class ManyNoticesJourneyTest extends WindowTest {
    private static final Example T03 = Example.of("t03-single-tower");

    private List<String> names() {
        NoticeFile file = new Example(user.text()).file();
        return IntStream.range(0, file.size())
                .mapToObj(index -> file.notice(index).name())
                .toList();
    }

    @Test
    void aSheetIsImportedWithACorrectedMappingAndExported() throws IOException {
        user.click("sample-stations");
        assertThat(user.screenText()).contains("Engineer | (not used) · West");
        user.click("change-18").pick("column-18", "Remarks");
        Path mapping = user.answer("mine.mapping");
        user.confirmAssumed().menuOf("import-more", "import-save").click("import-run");
        assertThat(mapping).content().contains("column.engineer=t_remarks");
        assertThat(user.export()).contains("t_remarks = West", "GHARDAÏA", "t_num_notices = 4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MODIFY | | t_trg_lat = +344327 | t_op_prd_cde = HN
            RECORD_AS_PLANNED | 2013-05-01;;A | t_plan_freq_assgn = 0.954 | t_op_hh_to = 17:59
            RECORD_WITH_CHANGES | 2013-05-01;;A | t_fragment = NTFD_RR | t_action = ADD
            PART_B | | t_action = PARTB | t_adm = MRC
            NEW_IDENTIFIER | NEW | t_adm_ref_id = NEW | t_trg_long = +0001512
            WITHDRAW | | t_action = WITHDRAW | t_fragment = GE75
            SUPPRESS | | t_action = SUPPRESS | t_trg_freq_assgn = 0.954
            """)
    void aFollowUpAsksOnlyForWhatIsNew(FollowUp kind, String typed, String line, String otherLine) throws IOException {
        user.click("sample-t03-single-tower").menu("do-followUp-" + kind).click("followUp-newFile");
        user.enter(KeyCode.TAB, typed == null ? new String[0] : typed.split(";", -1));
        assertThat(new Example(user.text()).findings()).isEmpty();
        assertThat(user.export()).contains(line, otherLine, "t_num_notices = 1");
    }

    @Test
    void manySelectedNoticesGetAFieldAndFollowUpsAndAreExportedByType() throws IOException {
        user.click("sample-stations")
                .confirmAssumed()
                .click("import-run")
                .click("view-TABLE")
                .click("BÉCHAR")
                .click("view-TABLE")
                .press(KeyCode.SHORTCUT, KeyCode.A)
                .click("setField");
        ComboBox<?> item = (ComboBox<?>) user.node("setField-item");
        user.act(() -> item.getSelectionModel().select(item.getItems().indexOf(Column.of(Key.BANDWIDTH, Period.HN))));
        assertThat(user.fill("value-t_bdwidth", "4,5")
                        .click("setField-apply")
                        .text()
                        .lines())
                .filteredOn("t_bdwidth = 4.5"::equals)
                .hasSize(3);
        user.menu("do-followUp-PART_B").click("followUp-here");
        Path folder = Files.createDirectory(user.answer("out"));
        user.click("export").click("export-write");
        assertThat(folder.resolve("stations-2013-04-26-TB8.txt")).content().contains("t_num_notices = 4");
    }

    @Test
    void noticesAreDuplicatedMovedSearchedCopiedAddedAndDeleted() throws IOException {
        user.click("sample-t03-single-tower")
                .click("duplicate")
                .fill("t_site_name", "COPY")
                .click("moveUp");
        assertThat(names()).containsExactly("COPY", "AIN EL HADJAR");
        Files.write(user.answer("other.txt"), Example.sampleBytes("t04-augmented"));
        user.menu("do-copyNotices")
                .menu("do-addFile")
                .menu("do-pasteNotices")
                .fill("list-search", "eugene")
                .click("3 · EUGENE OR")
                .press(KeyCode.DELETE);
        assertThat(names()).containsExactly("COPY", "AIN EL HADJAR", "COPY");
        assertThat(user.text()).contains("t_num_notices = 3");
    }

    @Test
    void aComparisonWarnsOfALostOperationAndASheetAndAReportAreWritten() throws IOException {
        user.click("sample-t03-single-tower")
                .click("step-NIGHT")
                .click("onAir-DAY_ONLY")
                .click("step-DAY")
                .type("40");
        Files.writeString(user.answer("old.txt"), T03.text());
        assertThat(user.menu("do-compare").screenText())
                .contains("(HN) would be lost", "Day › Power to the antenna | 50 | 40");
        Path sheet = user.click("close").answer("a.csv");
        Path report = user.menu("do-table-csv").answer("a.html");
        user.menu("do-report");
        assertThat(sheet).content(UTF_8).contains("HJ t_pwr_kw");
        assertThat(report).content(UTF_8).contains("AIN EL HADJAR", "only one operation");
    }

    @Test
    void aModifyAsksWhatStillHolds() {
        user.click("sample-t03-single-tower")
                .menu("do-followUp-MODIFY")
                .click("followUp-keep-REMARKS")
                .click("followUp-newFile");
        assertThat(user.text()).contains("SAMPLE ONLY").doesNotContain("COORD");
        assertThat(user.menu("do-followUp-WITHDRAW")
                        .click("followUp-here")
                        .click("step-ASSIGNMENT")
                        .screenText())
                .contains("Latitude as sent")
                .doesNotContain("on record");
    }

    @Test
    void anAwkwardListReachesACleanExportAndIsRemembered() throws IOException {
        user.click("sample-national-list");
        assertThat(user.screenText())
                .contains(
                        "Longitude, west positive, decimal degrees: 8,4167 is 8°25′00″W",
                        "In which time zone",
                        "(Total)");
        user.pick("answer-12-ZONE", "UTC+01:00").fill("value-t_adm", "POR").fill("value-t_ctry", "POR");

        user.click("import-usual")
                .pick("value-t_gnd_cond", "3 ")
                .pick("value-t_adj_ratio", "9")
                .click("import-CALCULATE");
        assertThat(user.screenText()).contains("4 notices · 4 ready");
        String exported = user.confirmAssumed().click("import-run").export();
        assertThat(exported)
                .contains(
                        "t_long = -0082500\r\nt_lat = +413300",
                        "t_pwr_kw = 10\r\nt_e_max = 10.3",
                        "t_ant_hgt_m = 97.5",
                        "t_op_hh_fr = 06:00",
                        "t_lat = +383400");
        user.menu("do-closeFile")
                .click("sample-national-list")
                .click("import-remembered")
                .click("import-run");
        assertThat(user.export()).isEqualTo(exported);
    }

    @Test
    void whatIsAssumedIsConfirmedAndFaultyRowsAreSetAside() throws IOException {
        Files.writeString(user.answer("list.csv"), """
                Site,kHz,Latitude,Longitude,Day power,Antenna height (m),Conductivity (mS/m),Protection ratio
                Alderby,954,52.71,-1.72,5,90,10,9
                Brackwell,963,52.81,-1.82,many,90,10,9
                """);
        user.menu("do-import");
        assertThat(user.screenText()).contains("52°42′36″N", "Assumed");
        user.fill("value-t_ctry", "G")
                .fill("value-t_adm", "G")
                .click("import-usual")
                .click("import-CALCULATE");
        assertThat(user.node("import-run").isDisabled()).isTrue();
        assertThat(user.press(KeyCode.ESCAPE).click("import-stay").value("value-t_adm"))
                .isEqualTo("G");
        user.confirmAssumed().click("import-onlyReady");
        Path leftOut = user.answer("left-out.csv");
        user.click("import-saveLeftOut").click("import-run");
        assertThat(leftOut).content().contains("Brackwell,963").doesNotContain("Alderby");
        assertThat(user.export()).contains("Alderby", "t_num_notices = 1");
    }
}
