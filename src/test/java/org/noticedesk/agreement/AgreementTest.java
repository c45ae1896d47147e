package org.noticedesk.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.noticedesk.agreement.Stations.ours;
import static org.noticedesk.agreement.Stations.theirs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noticedesk.Example;
import org.noticedesk.antenna.Patch;
import org.noticedesk.antenna.RadiationPattern;
import org.noticedesk.antenna.TowerArray;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Rule;
import org.noticedesk.geo.NoiseZone;
import org.noticedesk.geo.Position;
import org.noticedesk.geo.Sphere;
import org.noticedesk.model.Notice;
import org.noticedesk.propagation.KirkeWave;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;

class AgreementTest {
    private static final Conditions PRAIRIE = new Conditions(10, true, UsableFields.RECALLED);

    private static Answer answer(Example ours, Example entry, String... known) {
        return Stations.answer(
                entry == null ? ours : ours.with("t_action", "MODIFY"),
                entry,
                new KnownStations(List.of(Stations.file("USA", known).file())),
                PRAIRIE);
    }

    private static List<String> rows(Answer answer) {
        return answer.trials().stream()
                .map(trial -> trial.subject().kind() + " " + trial.subject().period() + " " + trial.result())
                .toList();
    }

    private static Example moved(Example station, double north) {
        return station.with("t_lat", CoordinateType.LATITUDE.format(Math.round(3600 * north)));
    }

    /** What our station of so many kW gives at a distance over the prairie. */
    private static double field(int kilohertz, double kilowatts, double km) {
        return 20 * Math.log10(309.57 * Math.sqrt(kilowatts))
                + new KirkeWave(new Position(0, 0), kilohertz, 10, false)
                        .toward(0)
                        .field(km);
    }

    @Test
    void theExcessIsTakenWhereTheProtectedContourComesNearest() {
        Trial trial = answer(ours(5), null, theirs("FAR", 1000, 47)).trials().get(0);
        Position worst = trial.worstPoint();
        assertThat(field(1000, 1, Sphere.km(new Position(-105, 47), worst))).isCloseTo(53.98, within(0.02));
        assertThat(worst.longitude()).isCloseTo(-105, within(0.01));
        assertThat(trial.excess().getAsDouble())
                .isCloseTo(field(1000, 5, Sphere.km(new Position(-105, 49.2), worst)) + 26 - 53.98, within(0.03));
        assertThat(trial.words().text()).contains("FAR, 1000 kHz, 245 km away", "0.5 mV/m");
    }

    @Test
    void aContourIsProtectedOnlyAsFarAsItsBorder() {
        Trial trial = answer(ours(1), null, theirs("NEAR", 1000, 48.7)).trials().get(0);
        assertThat(trial.contour()).allMatch(point -> point.latitude() < 49.01);
        assertThat(trial.excess().getAsDouble()).isCloseTo(field(1000, 1, 23) + 26 - field(1000, 1, 32.5), within(0.6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    1000 | 47 | CO_CHANNEL HJ AFFECTED, CO_CHANNEL HN NOT_EXAMINED
    1000 | 40 | CO_CHANNEL HN NOT_EXAMINED, CO_CHANNEL HJ CLEAR
    1010 | 48.5 | OVERLAP HJ AFFECTED, OVERLAP HN AFFECTED, ADJACENT HJ AFFECTED, ADJACENT HN AFFECTED
    1020 | 48 | ADJACENT HJ CLEAR, ADJACENT HN CLEAR, OVERLAP HJ CLEAR, OVERLAP HN CLEAR
    970 | 48.97 | OVERLAP HJ AFFECTED, OVERLAP HN AFFECTED
    970 | 48.8 | OVERLAP HJ CLEAR, OVERLAP HN CLEAR
    1040 | 48.97 |
    """)
    void eachSeparationHasItsTests(int kilohertz, double north, String expected) {
        assertThat(rows(answer(ours(5), null, theirs("X", kilohertz, north))))
                .containsExactlyInAnyOrder(expected == null ? new String[0] : expected.split(", ", 0));
    }

    @Test
    void theHighestPowerClearsThemAllAndALittleMoreDoesNot() {
        String[] known = {theirs("SAME", 1000, 46.5), theirs("NEXT", 1010, 47.9)};
        double highest = answer(ours(50), null, known)
                .clearingPowers()
                .get(Period.HJ)
                .orElseThrow()
                .doubleValue();
        assertThat(answer(ours(highest), null, known).clearingPowers()).doesNotContainKey(Period.HJ);
        assertThat(answer(ours(Math.ceil(102 * highest + 1) / 100), null, known).clearingPowers())
                .containsKey(Period.HJ);
    }

    @Test
    void noPowerClearsASiteWithinTheOthersContour() {
        assertThat(answer(ours(1), null, theirs("NEXT", 1010, 48.98))
                        .clearing(Period.HJ)
                        .text())
                .startsWith("No power");
    }

    @Test
    void whatTheEntryGaveAlreadyIsAccepted() {
        String known = theirs("SAME", 1000, 47);
        assertThat(rows(answer(ours(5), ours(5), known))).contains("CO_CHANNEL HJ CLEAR");
        assertThat(answer(ours(20), ours(5), known)
                        .clearingPowers()
                        .get(Period.HJ)
                        .orElseThrow())
                .isBetween(new BigDecimal("5"), new BigDecimal("5.06"));
        assertThat(rows(answer(ours(5.1), ours(5), known))).contains("CO_CHANNEL HJ AFFECTED");
        assertThat(rows(answer(ours(5), ours(5).with("t_freq_assgn", "1.01"), known)))
                .contains("CO_CHANNEL HJ AFFECTED");
    }

    @Test
    void whatCannotBeExaminedIsNeverClear() {
        String[] known = {
            theirs("NO POWER", 1000, 42).replaceFirst("(?s)<OPERATION>.*</OPERATION>\n", ""),
            theirs("NO CLASS", 1000, 40).replace("t_rj81_cls = B\n", ""),
            theirs("NO TOWERS", 1000, 41).replace("t_ant_type = A", "t_ant_type = B"),
            Stations.station("USA", "IN CANADA", 1000, 51, -105, 0.1),
            Stations.station("CAN", "OUR OWN", 1000, 50, -105, 1)
        };
        Answer answer = answer(ours(1), null, known);
        assertThat(answer.trials()).hasSize(8).allMatch(trial -> trial.result() == Trial.Result.NOT_EXAMINED);
        assertThat(answer.gaps()).extracting(Message::text).contains("4 known stations with incomplete data.");
        assertThat(answer.nearest())
                .hasSize(5)
                .first()
                .extracting(Neighbour::words)
                .asString()
                .startsWith("USA · United States · 2");
    }

    @Test
    void theUsersOwnTableMovesTheContour() {
        Conditions corrected =
                new Conditions(10, true, UsableFields.parse("100,250,500,500,500,1250,9000,1250,500,1250,500,1250"));
        Answer answer = Stations.answer(
                ours(5),
                null,
                new KnownStations(
                        List.of(Stations.file("USA", theirs("SAME", 1000, 47)).file())),
                corrected);
        assertThat(rows(answer)).contains("CO_CHANNEL HJ CLEAR");
        assertThat(answer.basis().orElseThrow().text()).contains("your own");
    }

    @ParameterizedTest
    @CsvSource({"10.11,EXEMPT", "10.13,NOT_EXEMPT", "5,EXEMPT"})
    void aTwentiethOfADecibelIsNoIncrease(double kilowatts, Exemption.Result result) {
        assertThat(answer(ours(kilowatts), ours(10)).exemption().result()).isEqualTo(result);
    }

    @Test
    void anIncreaseIsToldWithItsDirectionAndThePowerThatEndsIt() {
        Exemption stronger = answer(ours(20), ours(10)).exemption();
        assertThat(stronger.verdict().text()).contains("by day it radiates 3.0 dB more in every direction");
        Example array =
                Example.of("t04-three-towers").with("t_fragment", "RJ81").with("t_freq_assgn", "1.55");
        assertThat(answer(array.with("t_phase_diff", "200"), array)
                        .exemption()
                        .verdict()
                        .text())
                .containsPattern("more toward \\d+°");
        assertThat(stronger.advice().orElseThrow().text()).contains("at most 10 kW by day", "at most 10 kW by night");
        Example shorter = new Example(ours(10).text().replace("t_hgt_elec = 90", "t_hgt_elec = 60"));
        assertThat(answer(shorter, ours(10)).exemption().verdict().text())
                .contains("by night", "of elevation")
                .doesNotContain("by day");
    }

    /** The border is at 49°: 22 km from the first site, 111 km from the second and 445 km from the third. */
    @ParameterizedTest
    @CsvSource({
        "49.2,2.9,EXEMPT",
        "49.2,3.1,NOT_EXEMPT",
        "50,5.4,EXEMPT",
        "50,5.7,NOT_EXEMPT",
        "53,9.9,EXEMPT",
        "53,10.1,NOT_EXEMPT"
    })
    void aMoveIsAllowedByItsDistanceFromTheBorder(double north, double km, Exemption.Result result) {
        assertThat(answer(moved(ours(1), north + km / 111.18), moved(ours(1), north))
                        .exemption()
                        .result())
                .isEqualTo(result);
    }

    @Test
    void aMoveMustMakeNoBarredOverlap() {
        String known = theirs("NEXT", 1010, 48.6);
        assertThat(answer(moved(ours(1), 49.18), ours(1), known)
                        .exemption()
                        .verdict()
                        .text())
                .contains("barred overlap with NEXT");
        assertThat(answer(moved(ours(1), 49.22), ours(1), known).isExempt()).isTrue();
    }

    @Test
    void whatWeCannotTellIsUnknown() {
        Example t03 = Example.of("t03-single-tower");
        assertThat(answer(t03.with("t_lat", "+344328"), t03)
                        .exemption()
                        .verdict()
                        .text())
                .startsWith("We cannot tell")
                .contains("Annex 2");
        Example lowPower = t03.with("t_freq_assgn", "1.485");
        assertThat(answer(lowPower, lowPower).exemption().result()).isEqualTo(Exemption.Result.UNKNOWN);
        assertThat(answer(ours(1).with("t_action", "MODIFY"), null).exemption().result())
                .isEqualTo(Exemption.Result.UNKNOWN);
        assertThat(answer(ours(1).with("t_pwr_kw", "2"), ours(1))
                        .exemption()
                        .verdict()
                        .text())
                .contains("its power has risen");
        assertThat(answer(ours(1).without("t_e_rms"), ours(1)).exemption().result())
                .isEqualTo(Exemption.Result.UNKNOWN);
        assertThat(answer(t03.with("t_freq_assgn", "1.485").with("t_action", "ADD"), null)
                        .verdict()
                        .text())
                .contains("low-power channel");
    }

    @ParameterizedTest
    @CsvSource({
        "VEN,10.5,-66.9,TWO",
        "B,-19.7,-50,TWO",
        "B,-19.9,-50,UNSURE",
        "B,-20.1,-50,UNSURE",
        "B,-20.3,-50,ONE",
        "B,-8,-35,ONE",
        "BOL,-21.5,-64.7,TWO",
        "CHL,-18.5,-70.3,ONE",
        "PRG,-19.6,-60,ONE",
        "PNR,8.1,-77.7,ONE",
        "EQA,-0.9,-89.6,TWO",
        "DOM,18.5,-69.9,TWO",
        "PTR,18.4,-66.1,ONE",
        "JMC,18,-76.8,ONE",
        "GRD,12,-61.7,TWO"
    })
    void classCMayHaveFiveKilowattsByDayOnlyInZoneTwo(String area, double north, double east, NoiseZone zone) {
        Example station = Stations.file("CAN", Stations.station(area, "X", 1000, north, east, 5))
                .with("t_rj81_cls", "C");
        assertThat(NoiseZone.of(area, new Position(east, north), true)).isEqualTo(zone);
        assertThat(station.report().findings().stream()
                        .filter(finding -> finding.rule() == Rule.POWER_NEEDS_EXCEPTION)
                        .map(Finding::fullText)
                        .collect(Collectors.joining()))
                .matches(
                        zone == NoiseZone.TWO
                                ? ""
                                : zone == NoiseZone.ONE ? ".*is in noise zone 1.*" : ".*cannot tell.*");
        assertThat(NoiseZone.of(area, new Position(east, north), false))
                .isEqualTo(area.equals("GRD") ? NoiseZone.ONE : zone);
    }

    @Test
    void leavingOutWhatIsOutOfReachChangesNoResult() {
        Random random = new Random(21);
        KnownStations known = new KnownStations(List.of(Stations.file(
                        "USA",
                        IntStream.range(0, 40)
                                .mapToObj(number -> Stations.station(
                                        "USA",
                                        "S" + number,
                                        980 + 10 * random.nextInt(5),
                                        random.nextDouble(38, 48),
                                        random.nextDouble(-123, -121),
                                        5))
                                .toArray(String[]::new))
                .file()));
        Question question = new Question(
                (Notice.Station) Stations.file("CAN", Stations.station("CAN", "OURS", 1000, 48.45, -123.4, 50))
                        .file()
                        .notice(0),
                "CAN",
                null,
                known,
                PRAIRIE);
        Function<Answer, List<Trial.Subject>> affected = answer -> answer.affectedAdministrations().get("USA").stream()
                .map(Trial::subject)
                .toList();
        Answer quick = new Answer(question, Progress.UNWATCHED);
        assertThat(affected.apply(quick))
                .isEqualTo(affected.apply(Answer.withEveryFigure(question, Progress.UNWATCHED)));
        assertThat(quick.trials())
                .anyMatch(trial -> trial.subject().kind() == Trial.Kind.ADJACENT
                        && trial.excess().isEmpty());
    }

    @Test
    void ofTwoAugmentationsAlikeInPlaceTheGreaterEffectComesLast() {
        TowerArray array =
                Stations.ours(1).file().notice(0).operation(Period.HJ).array();
        List<Patch> patches = List.of(new Patch(90, 20, 900), new Patch(90, 20, 400));
        assertThat(new RadiationPattern(array, 1, 300, null, patches).augmented(90, 0))
                .isCloseTo(900, within(0.01));
    }
}
