package org.noticedesk.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.noticedesk.Example;
import org.noticedesk.records.Annotations;
import org.noticedesk.records.Records;
import org.noticedesk.records.SentFile;
import org.noticedesk.text.Progress;

class ChangeRulesTest {
    private static final Example T04 = Example.of("t04-augmented");

    private static Report modified(Example station, UnaryOperator<Example> change) {
        Example recorded = station.without("t_d_sent").after("t_lat", "t_adm_ref_id = X");
        Records records = Records.of(List.of(SentFile.of("plan.txt", recorded.file())), Annotations.NONE);
        return Checker.against(records, LocalDate.of(2020, 1, 1))
                .check(change.apply(recorded.with("t_action", "MODIFY").after("t_lat", "t_trg_adm_ref_id = X"))
                        .file());
    }

    private static String fixed(Report report) {
        Report after = report.after(
                report.file().apply(report.findings().get(0).fixes().get(0).edits()), Progress.UNWATCHED);
        assertThat(after.findings()).isEmpty();
        return after.file().tree().text();
    }

    @Test
    void aPowerChangedByMoreThanTwoPercentWantsItsRadiationInProportion() {
        assertThat(modified(T04, file -> file.with("t_pwr_kw", "5.1")).findings())
                .isEmpty();
        Report report = modified(T04, file -> file.with("t_pwr_kw", "5.11"));
        assertThat(report.findings()).map(Finding::rule).containsExactly(Rule.RADIATION_NOT_UPDATED);
        assertThat(fixed(report)).contains("t_e_rms = 720.32");
        assertThat(modified(T04, file -> file.with("t_pwr_kw", "5.11").with("t_hgt_elec", "100"))
                        .findings())
                .isEmpty();
        assertThat(fixed(modified(
                        Example.of("t03-single-tower").without("t_adm_ref_id"), file -> file.with("t_pwr_kw", "60"))))
                .contains("t_e_max = 17.8");
    }

    @Test
    void aFrequencyChangedByMoreThanTwoPercentAtOneSiteWantsOtherDegrees() {
        assertThat(modified(T04, file -> file.with("t_freq_assgn", "1.57")).findings())
                .isEmpty();
        Report report = modified(T04, file -> file.with("t_freq_assgn", "1.56"));
        assertThat(report.findings()).map(Finding::rule).containsExactly(Rule.HEIGHT_NOT_UPDATED);
        assertThat(fixed(report))
                .contains("t_hgt_elec = 105.0", "t_spacing = 87.75")
                .doesNotContain("107.7");
        assertThat(modified(T04, file -> file.with("t_freq_assgn", "1.56").with("t_lat", "+440306"))
                        .findings())
                .isEmpty();
    }

    @Test
    void aTowerIsImplausibleAboveThreeQuartersOfAWavelength() {
        Example mast = Example.of("t03-single-tower");
        assertThat(mast.with("t_ant_hgt_m", "235.6").findings())
                .noneMatch(finding -> finding.startsWith("implausible"));
        assertThat(mast.with("t_ant_hgt_m", "235.7").afterFirstFix().text()).contains("t_ant_hgt_m = 71.8");
        assertThat(T04.with("t_hgt_elec", "270").findings()).doesNotContain("implausible-height t_hgt_elec");
        assertThat(T04.with("t_hgt_elec", "270.1").findings()).contains("implausible-height t_hgt_elec");
    }

    @Test
    void towersShareASpotWhateverTheBearingOfNoDistance() {
        assertThat(T04.swap("t_spacing = 90.00", "t_spacing = 0").findings()).contains("towers-on-one-spot t_spacing");
        assertThat(T04.swap("t_spacing = 90.00", "t_spacing = 0.01").findings())
                .doesNotContain("towers-on-one-spot t_spacing");
    }
}
