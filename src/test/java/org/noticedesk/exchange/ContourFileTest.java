package org.noticedesk.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.noticedesk.Example;
import org.noticedesk.geo.Position;
import org.noticedesk.propagation.Contour;
import org.noticedesk.propagation.Reach;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Progress;

class ContourFileTest {
    private static final String NAME = "<b>\"A&B\"</b>]]>";

    private static Contour contourAt(String longitude, String latitude, double level) {
        return reachAt(longitude, latitude)
                .contours(List.of(level), Progress.UNWATCHED)
                .get(0);
    }

    private static Reach reachAt(String longitude, String latitude) {
        return Reach.of(
                Example.of("t03-single-tower")
                        .with("t_long", longitude)
                        .with("t_lat", latitude)
                        .file()
                        .notice(0),
                Period.HJ,
                null,
                true);
    }

    private static Polygon polygon(List<Position> ring) {
        return new GeometryFactory()
                .createPolygon(ring.stream()
                        .map(point -> new Coordinate(point.longitude(), point.latitude()))
                        .toArray(Coordinate[]::new));
    }

    @ParameterizedTest
    @CsvSource({
        "+0001512,+344327,54,1",
        "+1794000,-300000,54,2",
        "-1794000,-300000,54,2",
        "+1800000,+100000,54,2",
        "+0150000,+870000,40,1"
    })
    void ringsAreValidAnticlockwiseAndCutAt180Degrees(String longitude, String latitude, double level, int pieces) {
        Contour contour = contourAt(longitude, latitude, level);
        List<List<Position>> rings = ContourShape.of(contour);
        assertThat(rings).hasSize(pieces).allSatisfy(ring -> {
            assertThat(ring).allMatch(point -> Math.abs(point.longitude()) <= 180);
            assertThat(polygon(ring).isValid()
                            && Orientation.isCCW(polygon(ring).getCoordinates()))
                    .isTrue();
        });
        assertThat(rings.stream().mapToDouble(ring -> polygon(ring).getArea()).sum())
                .isCloseTo(polygon(contour.outline()).getArea(), within(1e-3));
    }

    @Test
    void aNameStaysTextInBothFormats() throws Exception {
        Reach reach = reachAt("+1794000", "-300000");
        ContourFile file = new ContourFile(NAME, reach, reach.contours(Contour.USUAL_LEVELS, Progress.UNWATCHED));
        var kml = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(file.bytes("a.KML")));
        assertThat(kml.getElementsByTagName("name").item(0).getTextContent()).startsWith(NAME);
        assertThat(kml.getElementsByTagName("Placemark").getLength()).isEqualTo(3);
        List<String> tokens = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(file.bytes("a.geojson"))) {
            while (json.nextToken() != null) {
                tokens.add(json.getText());
            }
        }
        assertThat(tokens).containsSequence("level", "66", "site", NAME).containsSequence("type", "MultiPolygon");
    }
}
