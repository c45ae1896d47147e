package org.noticedesk.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.noticedesk.Example;
import org.noticedesk.geo.Areas;
import org.noticedesk.geo.Border;
import org.noticedesk.geo.Borders;
import org.noticedesk.geo.Extent;
import org.noticedesk.geo.Position;
import org.noticedesk.model.GainPattern;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.records.Records;
import org.noticedesk.records.Sent;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;

class ReachTest {
    private static final Example BRITTANY = Example.of("t03-directional");
    private static final Example TOWER = Example.of("t03-single-tower");

    private static Notice.Station station(Example example) {
        return (Notice.Station) example.file().notice(0);
    }

    private static Reach reach(Example example, Period period) {
        return Reach.of(station(example), period, null, true);
    }

    @Test
    void eachKindOfAntennaRadiatesAsItsNoticeSays() {
        assertThat(reach(TOWER, Period.HJ).transmitter().decibels(77, 0))
                .isCloseTo(20 * Math.log10(300) + 17, within(1e-9));
        assertThat(reach(TOWER, Period.HN).transmitter().decibels(0, 60))
                .isBetween(20 * Math.log10(300) + 13 - 8, 20 * Math.log10(300) + 13 - 7);
        assertThat(reach(Example.of("t04-augmented"), Period.HJ).transmitter().decibels(5, 0))
                .isCloseTo(20 * Math.log10(712.52), within(1e-6));
        assertThat(reach(Example.of("t04-augmented"), Period.HN).transmitter().decibels(86, 0))
                .isCloseTo(20 * Math.log10(426.4), within(1e-6));
        GainPattern gains = station(BRITTANY).operation(Period.HN).pattern();
        double between = Stream.of(10, 20)
                        .mapToDouble(elevation -> gains.at(elevation).decibels()[35]
                                + gains.at(elevation).decibels()[0])
                        .sum()
                / 4;
        assertThat(reach(BRITTANY, Period.HN).transmitter().decibels(355, 15))
                .isCloseTo(20 * Math.log10(300 * Math.sqrt(50)) + between, within(1e-9));
    }

    @Test
    void aNoticeThatLacksSomethingSaysWhat() {
        Map<Example, String> lacking = Map.of(
                TOWER.without("t_lat"), "Latitude",
                TOWER.without("t_gnd_cond"), "onductivity",
                TOWER.with("t_e_max", "much"), Key.EMRP.label().text(),
                TOWER.with("t_ant_type", "B"), "gains at elevation 0",
                BRITTANY.with("t_pwr_kw", "2,500"), Key.POWER.label().text());
        lacking.forEach((example, what) -> assertThatThrownBy(() -> reach(example, Period.HJ))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(what));
        assertThatThrownBy(() -> reach(Example.of("t04-augmented").without("t_ptrn_type"), Period.HN))
                .hasMessageContaining(Key.PATTERN_TYPE.label().text());
    }

    @Test
    void theSeasConductivityIsNotTakenForTheLands() {
        assertThat(Stream.of(TOWER, TOWER.with("t_gnd_cond", "4000"))
                        .map(example -> reach(example, Period.HJ).land().conductivity()))
                .containsExactly(1.0, 3.0);
    }

    @Property(tries = 300, seed = "17")
    void theIndexedCoastAgreesWithTheBorders(@ForAll long seed) {
        Random random = new Random(seed);
        Position point = new Position(5 + 25 * random.nextDouble(), 35 + 30 * random.nextDouble());
        Extent there = new Extent(point.longitude(), point.latitude(), point.longitude(), point.latitude());
        assertThat(Coast.WORLD.isLand(point))
                .isEqualTo(Borders.within(there).stream().anyMatch(border -> border.contains(point)));
    }

    @Test
    void theFieldOnAContourIsItsLevel() {
        Reach reach = reach(BRITTANY, Period.HJ);
        for (Contour contour : reach.contours(Contour.USUAL_LEVELS, Progress.UNWATCHED)) {
            assertThat(contour.points())
                    .hasSize(360)
                    .allSatisfy(point -> assertThat(reach.at(point).groundWave().orElseThrow())
                            .isCloseTo(contour.level(), within(0.1)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"G", "IRL", "E", "BEL"})
    void noPointOfAnAreasOutlineHasMoreThanItsStrongestFields(String symbol) {
        Reach reach = reach(BRITTANY, Period.HN);
        Border border = Borders.of(Areas.of(symbol)).orElseThrow();
        Signal found = new AreaSurvey(reach).survey(border, 0).orElseThrow();
        List<Signal> corners = border.rings().stream()
                .flatMap(ring -> IntStream.range(0, ring.size())
                        .mapToObj(point -> reach.at(new Position(ring.longitude(point), ring.latitude(point)))))
                .toList();
        assertThat(found.groundWave().orElseThrow())
                .isCloseTo(
                        corners.stream()
                                .mapToDouble(signal -> signal.groundWave().orElseThrow())
                                .max()
                                .orElseThrow(),
                        within(1.0));
        assertThat(found.skyWave().orElseThrow())
                .isCloseTo(
                        corners.stream()
                                .mapToDouble(signal -> signal.skyWave().orElseThrow())
                                .max()
                                .orElseThrow(),
                        within(0.3));
    }

    @Test
    void partnersAreAdministrationsOfTheAgreementsRegionsWithoutTheSender() {
        List<Partner> partners =
                Partner.of(station(BRITTANY), "F", Reach.ofPeriods(station(BRITTANY), null), Progress.UNWATCHED);
        assertThat(partners)
                .map(Partner::symbol)
                .startsWith("G")
                .contains("E", "ALG")
                .doesNotContain("F", "CNR", "CAN");
    }

    @Test
    void aStationIsNotItsOwnNeighbourAndEachOtherCountsOnce() {
        Records records = Sent.records(
                Sent.add(954, ""),
                Sent.pointer("CONFORM", "GE75", Sent.place("plan_", 954, 0)),
                Sent.station("GE75", "ADD", 963, 5, ""),
                Sent.pointer("CONFORM", "GE75", Sent.place("plan_", 963, 5)),
                Sent.station("GE75", "ADD", 972, 6, ""),
                Sent.station("GE75", "ADD", 954, 7, ""));
        NoticeFile file = Sent.file("", Sent.station("GE75", "MODIFY", 954, 1, Sent.place("trg_", 954, 0)))
                .file();
        ChannelMates mates =
                new ChannelMates(file.notice(0)).add(file, Progress.UNWATCHED).add(records, null);
        assertThat(mates.all())
                .map(mate -> mate.kind() + " " + mate.place().latitudeText())
                .containsExactly("co-channel +340007", "adjacent +340005");
    }

    @Test
    void twoOperationsOfOnePeriodGiveNoFigure() {
        Example twoDays = TOWER.swap("t_op_prd_cde = HN", "t_op_prd_cde = HJ");
        assertThatThrownBy(() -> reach(twoDays, Period.HJ))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(Key.PERIOD.label().text());
    }

    @Test
    void theSkyContourLiesWhereTheFieldLastFallsBelowItsLevel() {
        Reach night = Reach.of(Example.of("t03-directional").file().notice(0), Period.HN, null, true);
        assertThat(night.at(night.skyContour(30).orElseThrow().points().get(90))
                        .skyWave()
                        .getAsDouble())
                .isCloseTo(30, within(0.05));
        assertThat(night.skyContour(90)).isEmpty();
    }
}
