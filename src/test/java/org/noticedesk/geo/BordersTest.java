package org.noticedesk.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.noticedesk.text.Resources;

class BordersTest {
    private static Border border(String symbol) {
        return Borders.of(Areas.of(symbol)).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "FJI,178.44,-18.1",
        "FJI,-179.95,-16.85",
        "RUS,177.5,64.8",
        "RUS,-175,66.5",
        "ALS,-149.5,61.3",
        "ALS,173.1,52.9",
        "AFS,28.0,-26.2"
    })
    void sitesOnBothSidesOf180DegreesLieInTheirArea(String symbol, double longitude, double latitude) {
        assertThat(border(symbol).distanceKm(new Position(longitude, latitude))).isLessThan(5);
    }

    @Test
    void distancesAreMeasuredAlongTheEarth() {
        assertThat(border("USA").distanceKm(new Position(-110, 50)))
                .as("a degree north of the 49th parallel")
                .isCloseTo(111.2, within(2.0));
        assertThat(border("AFS").distanceKm(new Position(28.2, -29.6)))
                .as("Lesotho is a hole")
                .isGreaterThan(50);
    }

    @Test
    void everyBorderIsWhatJtsReadsAndLiesWithinItsExtent() throws ParseException {
        Map<String, String> extents = Resources.text("geo/extents.tsv")
                .lines()
                .collect(Collectors.toMap(line -> line.substring(0, line.indexOf('\t')), line -> line));
        for (String row : Resources.text("geo/borders.wkt.tsv").lines().toList()) {
            String symbol = row.substring(0, row.indexOf('\t'));
            Geometry geometry = new WKTReader().read(row.substring(symbol.length()));
            Envelope box = geometry.getEnvelopeInternal();
            assertThat(border(symbol).rings().stream()
                            .flatMap(ring -> IntStream.range(0, ring.size())
                                    .mapToObj(i -> new Coordinate(ring.longitude(i), ring.latitude(i))))
                            .toList())
                    .isEqualTo(List.of(geometry.getCoordinates()));
            assertThat(extents.get(symbol))
                    .isEqualTo(symbol + "\t" + (int) Math.floor(box.getMinX()) + "\t" + (int) Math.floor(box.getMinY())
                            + "\t" + (int) Math.ceil(box.getMaxX()) + "\t" + (int) Math.ceil(box.getMaxY()));
        }
    }

    @Test
    void aViewNeedsOnlyTheBordersNearIt() {
        assertThat(Borders.within(new Extent(179, -19, 182, -16)))
                .contains(border("FJI"))
                .doesNotContain(border("AUS"));
    }
}
