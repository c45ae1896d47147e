package org.noticedesk.exchange;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.noticedesk.geo.Position;
import org.noticedesk.propagation.Contour;

/** A contour as map files want it: closed anticlockwise rings, cut at 180 degrees. */
final class ContourShape {
    private static final GeometryFactory SHAPES = new GeometryFactory();

    private static final PrecisionModel AS_WRITTEN = new PrecisionModel(100_000);

    private ContourShape() {}

    static List<List<Position>> of(Contour contour) {
        List<Position> outline = contour.outline();
        Polygon whole = SHAPES.createPolygon(outline.stream()
                .map(point -> new Coordinate(point.longitude(), point.latitude()))
                .toArray(Coordinate[]::new));
        if (outline.stream().allMatch(point -> Math.abs(point.longitude()) <= 180)) {
            return List.of(ring(whole));
        }
        Geometry sound = GeometryFixer.fix(whole);
        List<Geometry> pieces = new ArrayList<>();
        for (int turn = -360; turn <= 360; turn += 360) {
            Geometry piece = sound.intersection(SHAPES.toGeometry(new Envelope(turn - 180, turn + 180, -90, 90)));
            pieces.add(AffineTransformation.translationInstance(-turn, 0).transform(piece.buffer(0)));
        }
        // Round a pole, two pieces meet along the meridian where the line began.
        Geometry joined = UnaryUnionNG.union(pieces, SHAPES, AS_WRITTEN);
        return IntStream.range(0, joined.getNumGeometries())
                .mapToObj(index -> ring((Polygon) joined.getGeometryN(index)))
                .toList();
    }

    private static List<Position> ring(Polygon polygon) {
        Coordinate[] points = polygon.getExteriorRing().getCoordinates();
        List<Position> ring = new ArrayList<>(
                Stream.of(points).map(point -> new Position(point.x, point.y)).toList());
        if (!Orientation.isCCWArea(points)) {
            Collections.reverse(ring);
        }
        return ring;
    }
}
