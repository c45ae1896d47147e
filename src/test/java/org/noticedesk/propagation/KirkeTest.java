package org.noticedesk.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noticedesk.geo.Areas;
import org.noticedesk.geo.Border;
import org.noticedesk.geo.Borders;
import org.noticedesk.geo.Position;
import org.noticedesk.geo.Sphere;

/** The worked examples of RJ81 Annex 2, Appendix 5, which were read off its graphs. They are for 100 mV/m, or 40 dB. */
class KirkeTest {
    private static KirkePath path(double firstKm, GroundCurve first, GroundCurve second) {
        return new KirkePath(new Shores(km -> km < firstKm, km -> 0, true, 0), first, second);
    }

    @ParameterizedTest
    @CsvSource({"40,45.5,45.21", "62,37.3,36.49"})
    void oneGround(double km, double treaty, double formulas) {
        double field =
                40 + new KirkeWave(new Position(0, 0), 1210, 4, false).toward(0).field(km);
        assertThat(field).isCloseTo(treaty, within(1.0)).isCloseTo(formulas, within(0.02));
    }

    @Test
    void twoGrounds() {
        KirkePath path = path(30, KirkeWave.landCurve(1000, 40), KirkeWave.landCurve(1000, 2));
        assertThat(40 + path.field(30)).isCloseTo(69, within(0.5));
        assertThat(path.distanceTo(0)).isCloseTo(66.5, within(1.2)).isCloseTo(65.5, within(0.1));
        assertThat(path.field(path.distanceTo(0))).isCloseTo(0, within(1e-6));
    }

    @Test
    void landAndThenSea() {
        GroundCurve sea = GroundCurve.of(1000, new Ground(5000, 80), 4.0 / 3 * 6370);
        assertThat(40 + path(20, KirkeWave.landCurve(1000, 3), sea).field(120)).isCloseTo(51.55, within(0.03));
    }

    @Test
    void skippingOpenCountryMissesNoCoast() {
        Random random = new Random(21);
        for (int round = 0; round < 3000; round++) {
            Position site = new Position(random.nextDouble(-180, 180), random.nextDouble(-60, 80));
            Position within = Sphere.toward(site, random.nextDouble(360), Coast.WORLD.clearanceKm(site));
            assertThat(Coast.WORLD.isLand(within)).as("%s", site).isEqualTo(Coast.WORLD.isLand(site));
        }
        assertThat(Coast.WORLD.clearanceKm(new Position(-100, 40))).isGreaterThan(500);
    }

    @Test
    void aCellsOwnEdgesTellLandAsTheWholeMapDoes() {
        Random random = new Random(21);
        for (String symbol : List.of("USA", "NOR", "FJI", "CHL")) {
            List<Border.Ring> rings = Borders.of(Areas.of(symbol)).orElseThrow().rings();
            for (int round = 0; round < 3000; round++) {
                Border.Ring ring = rings.get(random.nextInt(rings.size()));
                int corner = random.nextInt(ring.size());
                Position near = Sphere.toward(
                        new Position(ring.longitude(corner), ring.latitude(corner)),
                        random.nextDouble(360),
                        random.nextDouble(0.01, 8));
                assertThat(Coast.WORLD.isLand(near)).as("%s", near).isEqualTo(Coast.WORLD.locate(near));
            }
        }
    }
}
