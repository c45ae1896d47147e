package org.noticedesk.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.noticedesk.Example;
import org.noticedesk.antenna.Mast;
import org.noticedesk.antenna.Radiator;
import org.noticedesk.antenna.TowerArray;
import org.noticedesk.exchange.Submission;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.NoticeListEdits;
import org.noticedesk.spec.Key;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;

class RulesTest {
    private static final Example T03 = Example.of("t03-single-tower");
    private static final Example GAINS = Example.of("t03-directional");
    private static final Example T04 = Example.of("t04-augmented");
    private static final Example TOWERS = Example.of("t04-three-towers");
    private static final Example TB6 = Example.of("tb6-new-identifier");
    private static final Example TB7 = Example.of("tb7-register");
    private static final Example TB8 = Example.of("tb8-part-b");
    private static final Example TB9 = Example.of("tb9-suppress");
    private static final Example OTHER =
            new Example("<NOTICE>\nt_notice_type = T12\n<ANTENNA>\nt_x = 1\n</ANTENNA>\n</NOTICE>\n<TAIL>");

    private static Arguments one(Example example, String... findings) {
        return Arguments.of(List.of(findings), example);
    }

    /** One tower of 107.7 degrees by day, whose one-ohm r.m.s. is 318.09 for 1 kW. */
    private static Example day(String stationClass, double kilowatts, double share) {
        return T04.with("t_rj81_cls", stationClass)
                .with("t_pwr_kw", Words.decimal(kilowatts, 2))
                .with("t_e_rms", Words.decimal(318.09 * Math.sqrt(kilowatts) * share, 2));
    }

    private static Example modify(Example example) {
        return example.with("t_action", "MODIFY").after("t_lat", "t_trg_adm_ref_id = X");
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                one(T03.with("t_site_name", "ŁÓDŹ"), "character-not-allowed t_site_name"),
                one(T03.with("t_site_name", "A\7B"), "character-not-allowed t_site_name"),
                one(T03.with("t_site_name", "CAFÃ©"), "scrambled-letters t_site_name"),
                one(T03.with("t_site_name", "A = <B>")),
                one(T03.with("t_site_name", "X".repeat(30))),
                one(T03.with("t_site_name", "X".repeat(31)), "text-too-long t_site_name"),
                one(T03.with("t_site_name", ""), "empty-value t_site_name"),
                one(T03.with("t_gnd_cond", "1\t"), "odd-space t_gnd_cond"),
                one(T03.swap("t_lat", "  t_lat"), "indented-line t_lat"),
                one(T03.swap("<COORD>", "<Coord>"), "letter-case COORD"),
                one(T03.swap("<COORD>", "<COORD"), "malformed-tag COORD"),
                one(T03.swap("t_pwr_kw =", "t_pwr_kw"), "stray-text t_pwr_kw"),
                one(T03.swap("</OPERATION>\n", ""), "missing-closing-tag OPERATION"),
                one(T03.swap("</HEAD>\n", ""), "missing-closing-tag HEAD"),
                one(T04.swap("</TOWER>\n", ""), "missing-closing-tag TOWER"),
                one(TB7.swap("</OPERATION>\n", ""), "missing-closing-tag OPERATION"),
                one(T03.swap("<OPERATION>\n", ""), "unmatched-tag OPERATION"),
                one(T03.swap("<NOTICE>\n", ""), "unmatched-tag NOTICE"),
                one(T04.swap("<TOWER>\n", ""), "unmatched-tag TOWER"),
                one(T03.swap("</OPERATION>", "<OPERATION>"), "unmatched-tag OPERATION"),
                one(T03.swap("</OPERATION>", "</OPERATON>"), "unmatched-tag OPERATION"),
                one(T03.swap("<OPERATION>", "<OPERATON>"), "unmatched-tag OPERATION"),
                one(T04.swap("</TOWER>", "</OPERATION>"), "unmatched-tag TOWER"),
                one(T04.after("t_hgt_elec", "</TOWER>"), "unmatched-tag TOWER"),
                one(T03.after("</COORD>", "</COORD>"), "unmatched-tag COORD"),
                one(T03.swap("(?s)t_e_max.*", ""), "file-cut-short NOTICE"),
                one(T03.swap("(?s)<TAIL>.*", ""), "file-cut-short TAIL"),
                one(T03.swap("(?s)(<HEAD>.*</HEAD>\n)(.*)(<TAIL>)", "$2$1$3"), "section-order HEAD"),
                one(T03.swap("(?s)<HEAD>.*</HEAD>\n", ""), "missing-section HEAD"),
                one(T03.with("t_num_notices", "2"), "notice-count t_num_notices"),
                one(T03.with("t_num_notices", "01")),
                one(T03.swap("t_site_name", "t_site_nam"), "unknown-key t_site_nam"),
                one(T04.swap("t_fld_ratio", "t fld_ratio"), "misspelt-key t_fld_ratio"),
                one(T03.after("t_lat", "t_rj81_cls = B"), "misplaced-key t_rj81_cls"),
                one(T03.after("t_lat", "ref = 7"), "own-key ref"),
                one(T03.after("t_lat", "t_gnd_cond = 3"), "repeated-key t_gnd_cond"),
                one(T03.swap("(?s)<COORD>(.*)</COORD>", "<CORD>$1</CORD>"), "unknown-section CORD"),
                one(T03.after("t_adj_ratio", "<COORD>\nt_adm = TUN\n</COORD>"), "misplaced-section COORD"),
                one(T03.after("</COORD>", "<COORD>\nt_adm = TUN\n</COORD>"), "too-many-sections COORD"),
                one(T03.without("t_gnd_cond"), "missing-item t_gnd_cond"),
                one(T03.with("t_notice_type", "T30"), "invalid-value t_notice_type"),
                one(T03.with("t_fragment", "RJ81"), "invalid-value t_fragment"),
                one(T03.with("t_action", "modify"), "value-spelling t_action"),
                one(T03.with("t_d_sent", "04/05/2013"), "ambiguous-value t_d_sent"),
                one(T03.with("t_pwr_kw", "2001"), "value-out-of-range t_pwr_kw"),
                one(T03.with("t_ant_hgt_m", "75.25"), "too-many-digits t_ant_hgt_m"),
                one(T03.with("t_ctry", "DZA"), "unknown-symbol t_ctry"),
                one(T03.with("t_ctry", "GRD"), "area-outside-region t_ctry"),
                one(T03.after("t_lat", "t_addr_code = A"), "forbidden-item t_addr_code"),
                one(T03.with("t_action", "ADD"), "needless-item t_trg_freq_assgn"),
                one(T03.without("t_trg_lat"), "missing-item t_trg_lat"),
                one(T03.without("t_trg_lat").after("t_lat", "t_trg_adm_ref_id = X"), "partial-target t_trg_freq_assgn"),
                one(TB9.without("t_trg_adm_ref_id"), "missing-item t_trg_adm_ref_id"),
                one(T03.with("t_op_prd_cde", "HN"), "repeated-period t_op_prd_cde"),
                one(T03.swap("(?s)<OPERATION>.*?</OPERATION>\n", ""), "modify-drops-operation OPERATION"),
                one(T03.without("t_op_hh_to"), "one-operating-hour t_op_hh_to"),
                one(T03.with("t_emi_cls", "X7EWX"), "digital-emission t_tran_sys"),
                one(T04.with("t_emi_cls", "D9WWX"), "digital-emission t_tran_sys"),
                one(T03.without("t_tran_sys").after("t_emi_cls", "t_tran_sys = DRM_A2"), "analogue-emission t_emi_cls"),
                one(T03.without("t_tran_sys").with("t_emi_cls", "X7EWX").after("t_emi_cls", "t_tran_sys = DRM_A2")),
                one(
                        TOWERS.swap("(?s)(t_twr_no = 2.*?t_fld_ratio = )[\\d.]+", "$10")
                                .with("t_e_rms", "720"),
                        "field-ratio-zero t_fld_ratio"),
                one(TB8.swap("VEN", "ALG"), "coordinated-outside-regions t_adm"),
                one(TB8.swap("VEN", "F")),
                one(T03.swap("MRC", "MEX"), "coordinated-outside-regions t_adm"),
                one(T03.swap("MRC", "F e I"), "ambiguous-value t_adm"),
                one(T03.swap("MRC", "MRC et TUN"), "ambiguous-value t_adm"),
                one(TB9.plus(TB9), "repeated-target t_trg_adm_ref_id"),
                one(TB9.plus(TB9.with("t_action", "WITHDRAW"))),
                one(TB9.plus(TB9.with("t_fragment", "NTFD_RR"))),
                one(TB7.plus(TB7), "repeated-target t_plan_freq_assgn"),
                one(
                        day("A", 100.1, 1)
                                .with("t_fragment", "NTFD_RR")
                                .after("t_lat", "t_d_inuse = 2011-01-01\nt_addr_code = A"),
                        "power-needs-exception t_pwr_kw"),
                one(T03.with("t_d_sent", "0013-04-26"), "value-out-of-range t_d_sent"),
                one(T04.with("t_freq_assgn", "0.54")),
                one(T04.with("t_freq_assgn", "0.53"), "frequency-off-raster t_freq_assgn"),
                one(TOWERS.with("t_freq_assgn", "1.70")),
                one(TOWERS.with("t_freq_assgn", "1.71"), "frequency-off-raster t_freq_assgn"),
                one(TB7.after("t_action", "t_trg_freq_assgn = 1.7\nt_trg_long = -0614604\nt_trg_lat = +120120")),
                one(TB7.with("t_plan_freq_assgn", "1.61"), "frequency-off-raster t_plan_freq_assgn"),
                one(TB6.with("t_trg_freq_assgn", "0.153"), "frequency-off-raster t_trg_freq_assgn"),
                one(TB6.with("t_trg_freq_assgn", "0.153").with("t_fragment", "NTFD_RR")),
                one(
                        GAINS.with("t_adm", "J")
                                .with("t_ctry", "J")
                                .with("t_long", "+1394100")
                                .with("t_lat", "+354100")
                                .with("t_freq_assgn", "0.153"),
                        "frequency-off-raster t_freq_assgn"),
                one(day("B", 50, 1)),
                one(day("B", 50.01, 1), "power-above-class-limit t_pwr_kw"),
                one(day("A", 100, 1)),
                one(day("A", 100.1, 1), "power-above-class-limit t_pwr_kw"),
                one(modify(day("A", 100.1, 1)), "power-needs-exception t_pwr_kw"),
                one(day("C", 1, 1)),
                one(day("C", 5, 1), "power-needs-exception t_pwr_kw"),
                one(day("C", 5.01, 1), "power-above-class-limit t_pwr_kw"),
                one(day("B", 1, 1.0995)),
                one(day("B", 1, 0.9005)),
                one(day("B", 1, 1.1005), "rms-doubtful t_e_rms"),
                one(day("B", 1, 0.8905), "rms-doubtful t_e_rms"),
                one(day("B", 1, 1.1105), "rms-out-of-tolerance t_e_rms"),
                one(day("B", 1, 0.8895), "rms-out-of-tolerance t_e_rms"),
                one(TOWERS.with("t_e_rms", "685"), "rms-doubtful t_e_rms"),
                one(T04.with("t_hgt_elec", "360"), "pattern-not-calculable t_e_rms", "implausible-height t_hgt_elec"),
                one(T04.with("t_aug_e", "100"), "augmentation-below-theoretical t_aug_e"),
                one(T04.with("t_aug_azm", "130").with("t_aug_e", "400"), "augmentation-order t_aug_no"),
                one(T04.with("t_twr_no", "2"), "repeated-number t_twr_no"),
                one(T04.with("t_twr_no", "3"), "numbers-not-in-sequence t_twr_no"),
                one(T04.with("t_ptrn_type", "E"), "forbidden-section AUGMENTATION"),
                one(
                        TOWERS.swap("(?s)(</TOWER>\n).*</TOWER>\n", "$1").with("t_e_rms", "726"),
                        "forbidden-item t_fld_ratio"),
                one(TOWERS.with("t_tls_c", "120"), "tower-below-lower-section t_tls_c"),
                one(GAINS.with("t_elev", "10"), "gain-elevations t_elev"),
                one(GAINS.swap("(?s)<GAIN>\nt_elev = 90.*?</GAIN>\n", ""), "gain-elevations GAIN"),
                one(GAINS.swap("(?s)t_gain@azm100.*?</GAIN>", "</GAIN>"), "missing-item t_gain@azm100"),
                one(GAINS.with("t_e_max", "24.7")),
                one(GAINS.with("t_e_max", "24.8"), "emrp-mismatch t_e_max"),
                one(T03.with("t_e_max", "16.0")),
                one(T03.with("t_e_max", "15.9"), "emrp-mismatch t_e_max"),
                one(
                        T03.with("t_freq_assgn", "1.485").with("t_pwr_kw", "1").with("t_e_max", "0"),
                        "low-power-channel t_e_max"),
                one(T04.with("t_long", "+1230348"), "site-outside-area t_long"),
                one(T04.with("t_lat", "-440305"), "site-outside-area t_lat"),
                one(T04.with("t_adm", "CAN"), "area-of-other-administration t_ctry"),
                one(TB8.swap("VEN", "GRD"), "coordinated-with-sender t_adm"),
                one(TB8.swap("VEN", "TRD"), "coordinated-twice t_adm"),
                one(
                        T03.plus(T03.with("t_freq_assgn", "0.963").with("t_trg_freq_assgn", "0.963")),
                        "repeated-identifier t_adm_ref_id"),
                one(
                        T03.plus(TB6.with("t_fragment", "GE75").with("t_adm_ref_id", "AIN EL HADJAR 954")),
                        "mixed-notice-types t_notice_type",
                        "identifier-given-and-modified t_adm_ref_id"),
                one(T04.plus(T04), "repeated-assignment t_freq_assgn"),
                one(
                        T04.after("t_lat", "t_sync_net = N")
                                .plus(T04.with("t_freq_assgn", "1.59").after("t_lat", "t_sync_net = N")),
                        "network-frequencies t_sync_net"),
                one(T03.plus(OTHER), "other-notice-type t_notice_type"));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("mistakes")
    void oneMistakeGivesOneFinding(List<String> expected, Example example) {
        assertThat(example.findings()).isEqualTo(expected);
    }

    @Test
    void everyRuleHasAnExample() {
        Set<String> shown = mistakes()
                .flatMap(mistake -> ((Example) mistake.get()[1]).findings().stream())
                .map(finding -> finding.substring(0, finding.indexOf(' ')))
                .collect(Collectors.toSet());
        assertThat(Stream.of(Rule.values())
                        .filter(rule -> !shown.contains(rule.id()) && !RecordRulesTest.RULES.contains(rule)))
                .as("the others have tests of their own")
                .containsExactly(
                        Rule.FILE_ENCODING,
                        Rule.NOT_CHECKED,
                        Rule.TOWERS_ON_ONE_SPOT,
                        Rule.RADIATION_NOT_UPDATED,
                        Rule.HEIGHT_NOT_UPDATED);
    }

    @Test
    void aFindingCitesItsOwnTypesClauseOrSaysThatItIsOurs() {
        Function<Example, String> source =
                example -> example.report().findings().get(0).clause().text();
        assertThat(source.apply(modify(T04).swap("(?s)<OPERATION>.*?</OPERATION>\n", "")))
                .isEqualTo("Guideline, 2.2.5");
        assertThat(source.apply(T03.swap("(?s)<OPERATION>.*?</OPERATION>\n", "")))
                .isEqualTo("Guideline, 2.1.4");
        assertThat(source.apply(T03.with("t_pwr_kw", "2001"))).isEqualTo("Guideline, Table 5");
        for (Example ours : List.of(T04.with("t_long", "+1230348"), T04.plus(T04), T03.with("t_ant_hgt_m", "0"))) {
            assertThat(source.apply(ours)).isEqualTo("Notice Desk's own check");
        }
    }

    @Test
    void aTargetIsCalledWhatItIs() {
        Function<Example, String> place = example ->
                example.without("t_trg_adm_ref_id").report().findings().get(0).path();
        assertThat(place.apply(TB9)).isEqualTo("Identifier on record");
        assertThat(place.apply(TB9.with("t_action", "WITHDRAW"))).isEqualTo("Identifier as sent");
        assertThat(TB8.after("t_action", "t_trg_adm_ref_id = " + "X".repeat(21))
                        .report()
                        .findings()
                        .get(0)
                        .path())
                .isEqualTo("Identifier in Part A");
    }

    @Test
    void aSiteInATerritoryIsOfferedItsSymbol() {
        assertThat(T04.with("t_long", "-1652400").with("t_lat", "+643000").fixLabels())
                .first()
                .asString()
                .startsWith("Use ALS");
    }

    @Test
    void aFranklinTowerIsCalculatedAndTowersWithoutAnyFieldAreNot() {
        assertThat(TowerArray.of(List.of(Radiator.alone(new Mast(180, 0, 360, 0))))
                        .oneOhmRms(1))
                .isCloseTo(511.7, within(0.1));
        assertThat(new Example(T04.text().replaceAll("t_fld_ratio = .*", "t_fld_ratio = 0")).findings())
                .contains("pattern-not-calculable t_e_rms");
    }

    @Test
    void theHundredthTowerIsAFinding() {
        Function<Integer, Example> towers = count -> TOWERS.swap(
                "(?s)<TOWER>.*</TOWER>\n",
                IntStream.rangeClosed(1, count)
                        .mapToObj(n -> "<TOWER>\nt_twr_no = " + n + "\n</TOWER>\n")
                        .collect(Collectors.joining()));
        assertThat(towers.apply(99).findings()).doesNotContain("too-many-sections TOWER");
        assertThat(towers.apply(100).findings()).contains("too-many-sections TOWER");
    }

    @Test
    void anRmsForOneKilowattIsRecognised() {
        assertThat(T04.with("t_e_rms", "318.65")
                        .report()
                        .findings()
                        .get(0)
                        .message()
                        .text())
                .contains("55.2% below", "value for 1 kW");
    }

    @Test
    void aRuleThatThrowsBlocksExportWhileTheOthersRun() {
        NoticeRule broken = (notice, out) -> {
            throw new IllegalStateException();
        };
        Report report = new Checker(List.of(broken, new SiteRule()))
                .check(T04.with("t_long", "+1230348").file());
        assertThat(report.findings())
                .extracting(Finding::rule)
                .containsExactly(Rule.NOT_CHECKED, Rule.SITE_OUTSIDE_AREA);
        assertThatThrownBy(() -> Submission.of(report, Progress.UNWATCHED)).isInstanceOf(Refusal.class);
    }

    @Test
    void anEditChecksOneNoticeAndMovesTheOthersFindings() {
        List<Notice> checked = new ArrayList<>();
        Report before = new Checker(List.of((notice, out) -> checked.add(notice)))
                .check(TB9.plus(TB9.with("t_action", "x")).file());
        NoticeFile file = before.file();
        Report after = before.after(
                file.applyAt(file.nodeOf(0), Edits.set(file.notice(0).part(), Key.REMARKS, "new")), Progress.UNWATCHED);
        assertThat(checked).hasSize(3);
        assertThat(after.findings().get(0).line())
                .isEqualTo(before.findings().get(0).line() + 1);
    }

    @Property(seed = "12", tries = 200)
    void aReportKeptUpToDateIsTheReportMadeAfresh(@ForAll long seed) {
        Random random = new Random(seed);
        Map<Key, List<String>> values = Map.of(
                Key.FREQUENCY,
                List.of("1.6", "1.5", "x"),
                Key.IDENTIFIER,
                List.of("A", "B", ""),
                Key.NETWORK,
                List.of("N", ""),
                Key.FRAGMENT,
                List.of("RJ81", "NTFD_RR"));
        List<Key> keys = List.of(Key.FREQUENCY, Key.IDENTIFIER, Key.NETWORK, Key.FRAGMENT);
        Report report = T04.plus(T04.with("t_freq_assgn", "1.5")).plus(T04).report();
        for (int round = 0; round < 20; round++) {
            Key key = keys.get(random.nextInt(keys.size()));
            String value = values.get(key).get(random.nextInt(values.get(key).size()));
            report = report.after(
                    NoticeListEdits.setOnAll(report.file(), List.of(random.nextInt(3)), key, Set.of(), value),
                    Progress.UNWATCHED);
            assertThat(report.errors() + report.warnings())
                    .isEqualTo(report.findings().size());
            assertThat(report.findings().toString())
                    .isEqualTo(Checker.STANDARD.check(report.file()).findings().toString());
        }
    }

    @Test
    void aFloodOfWarningsIsCountedAndHidesNoError() {
        Report report = TB9.after("t_action", " t_remarks = x\n".repeat(20_000).stripTrailing())
                .plus(TB9.with("t_action", "x"))
                .report();
        assertThat(report.warnings()).isEqualTo(20_000);
        assertThat(report.findings()).hasSize(Checker.MOST_LISTED + 1).last().matches(Finding::isError);
    }
}
