package org.noticedesk.exchange.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noticedesk.Example;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;

/** What an import assumes, and what a mapping settles. In the tables, "/" ends a row. */
class GroundsTest {
    private static Mapping mapping(String lines) {
        return Mapping.read(("mapping.format=3\n" + lines.replace(" / ", "\n")).getBytes(UTF_8));
    }

    private static byte[] list(String rows) {
        return rows.replace(" / ", "\n").getBytes(UTF_8);
    }

    private static Importer importer(byte[] bytes, Mapping mapping) {
        return new Importer(StationSheet.read(bytes, mapping, Progress.UNWATCHED), mapping);
    }

    private static String told(byte[] bytes, Mapping mapping) {
        Importer.Result result = importer(bytes, mapping).run(Integer.MAX_VALUE, Progress.UNWATCHED);
        return result.file().tree().text().replace("\r\n", " ").replace(" = ", "=")
                + result.notes().stream().map(Message::text).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Site;Day power / A;50 | unit.day\\ power=kW
    Site;Day EMRP / A;3 | unit.day\\ emrp=dB(kW)
    Site;Start / A;06:00 | zone.start=+00:00
    Name;kHz / A;954 | column.name=t_site_name
    Site;Height (m) / A;90 | column.height\\ (m)=t_ant_hgt_m
    Site;Power (kW) / A;50 | column.power\\ (kw)=t_pwr_kw
    Site;Comments / A;owes us money | column.comments=t_remarks
    Site;Sched / A;Daytime only | column.sched=t_op_prd_cde
    """)
    void anAssumptionNamesTheLineThatSettlesIt(String rows, String line) {
        assertThat(importer(list(rows), Mapping.NONE).assumptions())
                .extracting(Assumption::mappingLine)
                .containsExactly(line);
        assertThat(importer(list(rows), mapping(line)).assumptions()).isEmpty();
        assertThat(told(list(rows), mapping(line))).isEqualTo(told(list(rows), Mapping.NONE));
    }

    @Test
    void aSavedMappingStatesOnlyWhatWasConfirmed() {
        byte[] bytes = list("Name;Power;Start / A;50;06:00");
        StationSheet sheet = StationSheet.read(bytes, Mapping.NONE, Progress.UNWATCHED);
        assertThat(importer(
                                bytes,
                                Mapping.read(
                                        sheet.spelledOut(Mapping.NONE, true).bytes()))
                        .assumptions())
                .isEmpty();
        assertThat(importer(
                                bytes,
                                Mapping.read(
                                        sheet.spelledOut(Mapping.NONE, false).bytes()))
                        .assumptions())
                .hasSize(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
    Site;Longitude;Q / A;1.5;W / B;1.5;E # common.t_ctry=G # t_long=-0013000
    Site;Longitude;Q / A;+1.5;W # common.t_ctry=G # +1.5 W
    Site;Day power;Night power;Sched / A;5;1;Daytime only # common.t_ctry=G # The period is HJ, but a power is given for HN
    Site;Day power;Night power;Sched / A;5;0;Daytime only # common.t_ctry=G # t_pwr_kw=5 </OPERATION> </NOTICE>
    Site;Longitude;Q / A;1.5;W # column.q= # t_long=+0013000
    Site;Mode;Sched;kW / A;;jour;1 # common.t_ctry=G # <OPERATION> t_op_prd_cde=HJ t_pwr_kw=1 </OPERATION> </NOTICE>
    Site;Xq / A;DA # common.t_ant_type=A # t_ant_type=B
    Sitio;Longitud / A;70°39'20" O / B;70°39'20" Oeste # common.t_ctry=CHL # t_site_name=A t_long=-0703920
    Standort;Länge / A;10°43'37" O # common.t_ctry=D # t_long=+0104337
    Site;Longitude / A;1°30'00" O # common.t_ctry=G # letter_o.longitude
    Site;Longitude / A;1°30'00" O # letter_o.longitude=W # t_long=-0013000
    Site;Lat deg;Lat min;Lat sec / A;0;-30;0 # common.t_ctry=EQA # t_lat=-003000
    Site;Country / A;GBR # sheet= # t_ctry=G
    Site;Status / A;APP # omit.status=APP. # no row has under Status: app.
    Site;Latitude / A;5.27125E+01 # common.t_ctry=G # t_lat=+524245
    Site;kHz;Latitude / A;954;52.7 / B;963;52.8 / Total;1917;105.5 # common.t_ctry=G # t_num_notices=2
    Site;Power (kW) / A;0.854 # common.t_ctry=CAN # 0.854
    Site;Class / A;D # column.class=t_rj81_cls / replace.class=D=B|NIG=HN # t_rj81_cls=B
    Site;Status / A;LIC / B;APP # keep.status=LIC # t_num_notices=1
    Site;Status / A;LIC / B;APP / C;cri # omit.status=CRI|APP # t_num_notices=1
    Site;kHz;Band / A;954;AM / B;99.5;FM # option.omit_other_services=true # t_num_notices=1
    Site;kHz;Latitude;Longitude;kW / A;954;52.7;1.7;1 / A;954;52.7;1.7;1 # common.t_ctry=G # t_num_notices=1
    Site;kHz;Latitude;Longitude;kW / A;954;52.7;1.7;1 / A;954;52.7;1.7;2 # common.t_ctry=G # is given as 1 and as 2
    Site;Latitude;Longitude / Nome;64.49;-165.31 # common.t_ctry=USA / option.territories=true # t_ctry=ALS
    """)
    void aListIsReadWithItsMapping(String rows, String lines, String expected) {
        Mapping mapping = mapping(lines);
        assertThat(told(list(rows), mapping))
                .contains(expected)
                .isEqualTo(told(list(rows), Mapping.read(mapping.bytes())));
    }

    @Test
    void aFirstRowThatIsAStationIsKept() {
        String numbered = "column.#2=t_site_name / column.#3=t_freq_assgn";
        assertThat(told(list(";A;954;5 / ;B;963;5"), mapping(numbered)))
                .contains("t_site_name=A t_freq_assgn=0.954", "t_num_notices=2");
        assertThat(told(list(";Site;954 / ;B;963"), mapping(numbered + " / headings=none")))
                .contains("t_site_name=Site");
    }

    @Test
    void aRuleForAColumnThatIsGoneIsRefused() {
        assertThatThrownBy(() -> told(list("Site;kHz / A;954"), mapping("keep.status=LIC")))
                .hasMessageContaining("status");
    }

    @Test
    void aVisibleColumnBeatsAHiddenOneAndAnUncalculatedFormulaIsAnError() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("List");
            List<String> headings = List.of("Site", "Power (kW)", "kW", "Longitude");
            IntStream.range(0, headings.size()).forEach(column -> sheet.value(0, column, headings.get(column)));
            sheet.value(1, 0, "A");
            sheet.value(1, 1, 7);
            sheet.value(1, 2, 50);
            sheet.formula(1, 3, "-1-30/60");
            sheet.hideColumn(1);
        }
        assertThat(told(bytes.toByteArray(), Mapping.NONE)).contains("t_pwr_kw=50", "t_long=#NO VALUE!");
    }

    @Test
    void aPageSavedAsAWorkbookIsRefusedByItsTrueName() {
        assertThatThrownBy(() -> told(list("<html><table><tr><td>Site"), Mapping.NONE))
                .hasMessageContaining("HTML");
    }

    @Test
    void ourOwnWorkbookGivesBackATextThatLooksLikeAnEscape() {
        NoticeFile file =
                Example.of("t03-single-tower").with("t_remarks", "MF_x0954_A").file();
        assertThat(told(
                        Table.of(file, Progress.UNWATCHED)
                                .write("a.xlsx", Progress.UNWATCHED)
                                .bytes(),
                        Mapping.NONE))
                .contains("t_remarks=MF_x0954_A");
    }

    @Test
    void ourOwnCsvSavedAsAWorkbookImportsAsItDid() {
        byte[] csv = Table.of(Example.of("t03-single-tower").file(), Progress.UNWATCHED)
                .write("a.csv", Progress.UNWATCHED)
                .bytes();
        List<List<String>> rows = new ArrayList<>();
        CsvReader.builder().ofCsvRecord(new String(csv, UTF_8).substring(1)).forEach(row -> rows.add(row.getFields()));
        byte[] workbook = new TextTable(rows.get(0), rows.subList(1, rows.size())).bytes("a.xlsx");
        assertThat(told(workbook, Mapping.NONE)).isEqualTo(told(csv, Mapping.NONE));
    }
}
