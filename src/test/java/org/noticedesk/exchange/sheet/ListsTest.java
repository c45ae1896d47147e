package org.noticedesk.exchange.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.noticedesk.Example;
import org.noticedesk.exchange.Column;
import org.noticedesk.spec.Key;
import org.noticedesk.storage.Disk;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Resources;

/**
 * Lists as regulators keep them. In the tables, "/" ends a row, and an expectation with "!" must not be
 * written.
 */
class ListsTest {
    private static final Path FILES = Path.of("src/test/resources/lists");

    private static Importer.Result read(byte[] bytes, Mapping mapping) {
        return new Importer(StationSheet.read(bytes, mapping, Progress.UNWATCHED), mapping)
                .run(Integer.MAX_VALUE, Progress.UNWATCHED);
    }

    private static Mapping in(String area) {
        return Mapping.NONE.withCommon(Column.of(Key.AREA, null), area);
    }

    private static String told(Importer.Result result) {
        return result.file().tree().text().replace("\r\n", " ").replace(" = ", "=")
                + result.notes().stream().map(Message::text).toList();
    }

    private static void assertTold(Importer.Result result, String expected) {
        for (String piece : expected.split(" & ", -1)) {
            if (piece.startsWith("!")) {
                assertThat(told(result)).doesNotContain(piece.substring(1));
            } else {
                assertThat(told(result)).contains(piece);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
    CAN | CALL_SIGN;FREQUENCY;LATITUDE;LONGITUDE;POWERDAY;POWERNIGHT / CXAA;740;434100;792100;50000;1000 | t_long=0792100 & t_lat=+434100 & t_pwr_kw=50000 kW/W? & sign.longitude
    USA | facility_id;hours_operation;freq (kHz);lat_dir;lat_deg;lat_min;lat_sec;power / 7;D;740;N;44;3;5;5 / 7;N;740;N;44;3;5;1 | t_lat=+440305 & HJ t_pwr_kw=5 & HN t_pwr_kw=1 & t_num_notices=1
    USA | Reference;Period;Latitude;kW / 7;D;44.5;5 / 7;N;44.6;1 | t_lat=+443000 & t_lat=+443600
    USA | Site;kHz;DayPowerKW;NightPowerKW;RMS at 1 kW (mV/m);Height (m) / A;1000;4;0;300;75 | t_e_rms=600.00 & t_hgt_elec=90.1 & !HN & off the air: A
    G | Station;Area;Site;Site Height;In-use EMRP (kW);Height (deg);kHz / R;Leeds;Farnley;120;0.5;90;999 | t_site_name=Farnley & t_e_max=-3.0 & t_ant_hgt_m=75 & not used: Station, Area, Site Height
    G | Site;Power;Power unit;ERP (kW) / A;500;W;2 | t_pwr_kw=0.5 & t_e_max=3.0 (erp?)
    G | Site;Conductivity (S/m);Emission;Hours (UTC+1) / A;0.003;9K00A3E;0600-0100 | t_gnd_cond=3 & t_emi_cls=A3E & fr=05:00 & to=24:00
    G | Site;Hours (UTC+2) / A;00:00-24:00 | fr=00:00 & to=24:00
    G | Site;Power (kW) / A;1,250 / B;2,5 | t_pwr_kw=1.250
    G | Site;Power (kW) / A;1,250 / B;2.5 | t_pwr_kw=1250
    G | Site;Power (kW) / A;1.250 / B;2 | t_pwr_kw=1.250 kW & decimal mark
    G | Site;In use / A;04/05/2013 / B;26/04/2013 | 2013-05-04
    G | Site;Lat (NAD27);Long, lat / A;52.5;-0.9, 52.2 | t_lat=+521200 & t_long=-0005400
    G | Site;Longitude (W) / A;-0.9 | t_long=0005400
    G | Site;Lat deg;Lat min;Lat sec;N/S / A;52;;30;N | t_lat=52 ?
    F | Site;Longitude;E/O / A;1,5;O / B;2;E | t_long=-0013000
    B | Site;Latitude;Longitude / A;23.5;46.6 | t_lat=233000 & t_long=0463600
    G | Site;kHz;Frequency (MHz) / A;999;954 | t_freq_assgn=954 MHz
    G | t_site_name;notice_text;table_format / EDITED;"<NOTICE> / </NOTICE>";1 | were not applied: t_site_name EDITED
    """)
    void aListIsReadOrAskedAbout(String area, String rows, String expected) {
        assertTold(read(rows.replace(" / ", "\n").getBytes(UTF_8), in(area)), expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    merged-cells.xlsx | HJ t_pwr_kw=10 & HN t_pwr_kw=10
    two-header-rows.xlsx | HJ t_pwr_kw=10 t_e_max=10.4 & HN t_pwr_kw=1 t_e_max=0.4
    hidden-sheet.xlsx | t_site_name=Alderby & Sheets not used
    filtered-list.xlsx | Brackwell & 1 hidden row
    formula-date-1904.xlsx | t_d_adm_ntc=2013-04-26
    iso-date-cell.xlsx | t_d_adm_ntc=2013-04-26 & t_site_name=Alderby t_
    error-cell.xlsx | t_site_name=#N/A
    towers-on-a-second-sheet.xlsx | t_twr_no=2 t_structure=0 t_fld_ratio=0.8 t_phase_diff=250 t_spacing=90 t_orient=45
    """)
    void aWorkbookIsReadAsItsAuthorSawIt(String name, String expected) {
        assertTold(read(Disk.read(FILES.resolve(name)), in(name.startsWith("towers") ? "CAN" : "G")), expected);
    }

    /** One workbook, with merged, hidden, dated and failed cells, as LibreOffice 7.4 saves it. */
    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void libreOfficesThreeFormatsGiveTheSame(String extension) {
        byte[] bytes = Disk.read(FILES.resolve("libreoffice." + extension));
        assertTold(
                read(bytes, in("G")),
                "t_freq_assgn=1.152 t_long=-0005400 & t_d_inuse=2013-04-26 & HJ t_pwr_kw=1.25 t_ant_type=B t_op_hh_fr=06:00 & HN t_pwr_kw=1.25 & t_site_name=#N/A & 1 hidden row & Sheets not used: Old & t_gain@azm010=-2.5");
        assertTold(
                read(bytes, in("G").withOption(Mapping.Option.OMIT_HIDDEN_ROWS, true)),
                "!Hidden mast & t_num_notices=2");
    }

    @Test
    void anErrorCellIsAnErrorInAnyLaterCheck() {
        assertThat(Example.of("t03-single-tower").with("t_remarks", "#REF!").findings())
                .containsExactly("invalid-value t_remarks");
    }

    @Test
    void rowsOfAnotherServiceAreRefusedByNameUnlessLeftOut() {
        byte[] bytes = "t_notice_type,t_site_name\nT03,A\nT11,B\n".getBytes(UTF_8);
        assertThatThrownBy(() -> read(bytes, Mapping.NONE)).hasMessageContaining("T11 (first in row 3)");
        assertTold(
                read(bytes, Mapping.NONE.withOption(Mapping.Option.OMIT_OTHER_SERVICES, true)),
                "t_num_notices=1 & left out: T11");
    }

    @Test
    void aSavedMappingStatesEveryReading() {
        byte[] bytes = Resources.bytes("samples/national-list.csv");
        Mapping answered = in("POR")
                .withAnswer("Start (local time)", Aspect.ZONE, "+01:00")
                .withOption(Mapping.Option.CALCULATE, true);
        byte[] saved = StationSheet.read(bytes, answered, Progress.UNWATCHED)
                .spelledOut(answered)
                .bytes();
        assertThat(new String(saved, UTF_8))
                .contains("mapping.format=2", "sign.longitude\\ (w)=W", "unit.power\\ (w)=W", "option.calculate=true");
        assertThat(told(read(bytes, Mapping.read(saved)))).isEqualTo(told(read(bytes, answered)));
        assertThatThrownBy(() -> Mapping.read("mapping.format=4".getBytes(UTF_8)))
                .hasMessageContaining("later release");
        assertThatThrownBy(() -> read(bytes, answered.withAnswer("Power (W)", Aspect.UNIT, "hp")))
                .hasMessageContaining("Power (W) = hp");
    }

    @Test
    void aCellThatIsRepeatedWithoutEndIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write(
                    "<d><table><table-row number-rows-repeated='1000000'><table-cell number-columns-repeated='9999'><p>text that recurs</p></table-cell></table-row></table></d>"
                            .getBytes(UTF_8));
        }
        assertThatThrownBy(() -> read(bytes.toByteArray(), Mapping.NONE)).hasMessageContaining("unpacks to more than");
    }

    @Test
    void aFlatOpenDocumentIsRead() {
        String flat = """
                <?xml version="1.0"?>
                <office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
                 xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
                 office:mimetype="application/vnd.oasis.opendocument.spreadsheet"><office:body><office:spreadsheet><table:table table:name="A">
                <table:table-row><table:table-cell office:value-type="string"><text:p>Day power</text:p></table:table-cell></table:table-row>
                <table:table-row><table:table-cell office:value-type="float" office:value="250"><text:p>250 W</text:p></table:table-cell></table:table-row>
                </table:table></office:spreadsheet></office:body></office:document>
                """;
        assertTold(read(flat.getBytes(UTF_8), in("G")), "t_pwr_kw=0.25");
    }
}
