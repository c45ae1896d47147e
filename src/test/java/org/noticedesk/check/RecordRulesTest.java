package org.noticedesk.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noticedesk.Example;
import org.noticedesk.model.Edits;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.records.Annotations;
import org.noticedesk.records.Records;
import org.noticedesk.records.Sent;
import org.noticedesk.spec.Key;
import org.noticedesk.storage.Disk;
import org.noticedesk.storage.RecordsFolder;
import org.noticedesk.text.Progress;

class RecordRulesTest {
    /** The rules that only records can raise. */
    static final List<Rule> RULES = List.of(
            Rule.TARGET_NOT_ON_RECORD,
            Rule.TARGET_CONFLICT,
            Rule.ALREADY_ON_RECORD,
            Rule.IDENTIFIER_ON_RECORD,
            Rule.MODIFY_CHANGES_NOTHING,
            Rule.CLASS_A_POWER_RAISED,
            Rule.SAME_AS_PLAN,
            Rule.REGISTER_TARGET_MISSING,
            Rule.PART_B_WINDOW,
            Rule.TARGET_IN_PROCESS,
            Rule.TARGET_NOT_IN_PROCESS,
            Rule.SECOND_ADD,
            Rule.PART_B_OBJECTION);

    private static final Path CASES = Path.of("src/test/resources/records");
    private static final LocalDate TODAY = LocalDate.of(2026, 1, 1);
    private static final Records NORTH = Sent.records(Sent.add(954, "t_adm_ref_id = North 1\n"));

    private static Report check(Records records, Example file) {
        return Checker.against(records, TODAY).check(file.file());
    }

    private static Report checkCase(String folder, String name) {
        Records records = new RecordsFolder(CASES.resolve(folder), null).read().records();
        return Checker.against(records, TODAY).check(NoticeFile.read(Disk.read(CASES.resolve(name + ".txt"))));
    }

    private static Report afterFix(Report report, int choice) {
        return report.after(
                report.file().apply(report.findings().get(0).fixes().get(choice).edits()), Progress.UNWATCHED);
    }

    @ParameterizedTest
    @CsvSource({
        "algeria,target-found",
        "algeria,target-after-moves",
        "algeria,another-sender",
        "algeria,day-only-station",
        "algeria,differs-from-plan",
        "algeria,first-in-the-register",
        "mexico,class-a-lowered"
    })
    void whatAgreesWithTheRecordsHasNoFinding(String folder, String name) {
        assertThat(checkCase(folder, name).findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "algeria,near,target-not-on-record,z-first.txt,1",
        "algeria,target-old-identifier,target-not-on-record,2020/identifier.txt,0",
        "algeria,target-suppressed,target-not-on-record,a-later.txt,1",
        "algeria,target-in-another-list,target-not-on-record,z-first.txt,1",
        "algeria,target-conflict,target-conflict,z-first.txt,2",
        "algeria,added-again,already-on-record,z-first.txt,1",
        "algeria,identifier-taken,identifier-on-record,2020/identifier.txt,0",
        "algeria,night-dropped,modify-drops-operation,z-first.txt,1",
        "algeria,nothing-changed,modify-changes-nothing,z-first.txt,0",
        "algeria,same-as-plan,same-as-plan,z-first.txt,1",
        "algeria,register-target-missing,register-target-missing,b-register.txt,1",
        "mexico,class-a-raised,class-a-power-raised,plan.txt,1"
    })
    void eachWarningNamesItsFileAndEachOfferResolvesIt(
            String folder, String name, String rule, String file, int offers) {
        Report report = checkCase(folder, name);
        Finding finding = report.findings().get(0);
        assertThat(report.findings()).map(each -> each.rule().id()).containsExactly(rule);
        assertThat(finding.fullText()).contains(file);
        assertThat(finding.fixes()).hasSize(offers).noneMatch(Fix::safe);
        for (int choice = 0; choice < offers; choice++) {
            assertThat(afterFix(report, choice).findings())
                    .noneMatch(after -> after.isError() || after.rule() == finding.rule());
        }
    }

    @ParameterizedTest
    @CsvSource({"954,161,1", "954,162,0", "963,0,1", "963,1,0"})
    void aNearMissHasTheFrequencyWithinFiveKilometresOrTheSameSite(int kilohertz, int seconds, int offers) {
        Report report =
                check(NORTH, Sent.file("", Sent.pointer("SUPPRESS", "GE75", Sent.place("trg_", kilohertz, seconds))));
        assertThat(report.findings().get(0).fixes()).hasSize(offers);
    }

    @Test
    void anIdentifierThatMissesIsFoundAlsoBesideARightPlace() {
        for (String place : List.of("", Sent.place("trg_", 954, 0))) {
            Report report = check(
                    NORTH, Sent.file("", Sent.pointer("SUPPRESS", "GE75", place + "t_trg_adm_ref_id = NORTH1\n")));
            assertThat(report.findings())
                    .map(Finding::toString)
                    .singleElement()
                    .asString()
                    .endsWith("target-not-on-record t_trg_adm_ref_id");
            assertThat(afterFix(report, 0).findings()).isEmpty();
        }
    }

    @Test
    void aListInWhichTheSenderHasNothingRaisesNothing() {
        assertThat(check(NORTH, Sent.file("", Sent.pointer("SUPPRESS", "NTFD_RR", Sent.place("trg_", 963, 0))))
                        .findings())
                .isEmpty();
    }

    @Test
    void changingTheSenderChecksEveryNoticeAgain() {
        Example file = Sent.file("", Sent.pointer("SUPPRESS", "GE75", Sent.place("trg_", 963, 9)));
        Report report = check(NORTH, file);
        NoticeFile tunisian = report.file().applyAt(0, Edits.set(report.file().head(), Key.ADMINISTRATION, "TUN"));
        assertThat(List.of(
                        report.warnings(),
                        report.after(tunisian, Progress.UNWATCHED).warnings()))
                .containsExactly(1, 0);
    }

    @ParameterizedTest
    @CsvSource({"2010-06-20,1", "2010-06-21,0", "2011-03-01,0", "2011-03-02,1", "'',1"})
    void partBIsAskedForFromSixteenWeeksUntilTwelveMonthsAfterPartA(String sent, int warnings) {
        Records dated =
                Records.of(NORTH.files(), Annotations.NONE.withPartA(NORTH.assignments(), LocalDate.of(2010, 3, 1)));
        Example request = Sent.file(sent, Sent.pointer("PARTB", "GE75", Sent.place("trg_", 954, 0)));
        assertThat(check(dated, request).findings())
                .hasSize(warnings)
                .allMatch(finding -> finding.rule() == Rule.PART_B_WINDOW
                        && finding.fullText().contains("sent.txt"));
        assertThat(Checker.forSending(dated, TODAY).check(request.file()).warnings())
                .isOne();
    }

    @Test
    void spellingAndDefaultsAreNoChangeButADecimalIs() {
        Example same = Sent.file(
                "",
                Sent.station(
                        "GE75",
                        "MODIFY",
                        954,
                        0,
                        "t_adm_ref_id = North 1\nt_remarks = NEW\n" + Sent.place("trg_", 954, 0)));
        assertThat(check(NORTH, same.with("t_pwr_kw", "50.00").without("t_tran_sys"))
                        .findings())
                .map(Finding::rule)
                .containsExactly(Rule.MODIFY_CHANGES_NOTHING);
        assertThat(check(NORTH, same.with("t_pwr_kw", "50.01")).findings()).isEmpty();
        assertThat(check(NORTH, same.without("t_adm_ref_id")).findings()).isEmpty();
    }
}
