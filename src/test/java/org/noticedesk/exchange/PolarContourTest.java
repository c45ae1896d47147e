package org.noticedesk.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.noticedesk.geo.Position;
import org.noticedesk.geo.Sphere;
import org.noticedesk.propagation.Contour;

class PolarContourTest {
    @ParameterizedTest
    @CsvSource({"15.6,78.2,1500", "-60,-85,900", "179.5,-17,300", "180,89,300"})
    void aContourRoundAPoleOrOver180DegreesIsValidGeometry(double east, double north, double km) {
        Contour contour = new Contour(
                20,
                IntStream.range(0, 360)
                        .mapToObj(azimuth -> Sphere.toward(new Position(east, north), azimuth, km))
                        .toList(),
                km);
        GeometryFactory shapes = new GeometryFactory();
        Polygon[] parts = ContourShape.of(contour).stream()
                .map(ring -> shapes.createPolygon(ring.stream()
                        .map(point -> new Coordinate(point.longitude(), point.latitude()))
                        .toArray(Coordinate[]::new)))
                .toArray(Polygon[]::new);
        assertThat(parts).hasSize(Math.abs(north) > 70 ? 1 : 2);
        assertThat(shapes.createMultiPolygon(parts).isValid()).isTrue();
    }
}
