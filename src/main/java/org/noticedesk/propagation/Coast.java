package org.noticedesk.propagation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.noticedesk.geo.Border;
import org.noticedesk.geo.Borders;
import org.noticedesk.geo.Extent;
import org.noticedesk.geo.Position;
import org.noticedesk.geo.Sphere;

/** Tells land from sea by the product's own borders. Whatever lies in no area is sea, so lakes are land. */
final class Coast {
    /** Loaded when the sea is first asked for. */
    static final Coast WORLD = new Coast();

    private static final int CELLS_PER_DEGREE = 10;
    private static final int COLUMNS = 360 * CELLS_PER_DEGREE;
    private static final int ROWS = 180 * CELLS_PER_DEGREE;
    private static final int EDGES_OF_A_RUN = 32;
    private static final byte UNKNOWN = 0;
    private static final byte CROSSED = 1;
    private static final byte LAND = 2;
    private static final byte SEA = 3;

    /** A cell that no border crosses is all land or all sea, and is looked up once. Threads that race write the same. */
    private final byte[] cells = new byte[COLUMNS * ROWS];

    private final STRtree pieces = new STRtree();
    private final STRtree runs = new STRtree();
    private final Map<Integer, CoastCell> crossed = new ConcurrentHashMap<>();

    /** A few edges of an area's outline, one after another. */
    private record Run(PointOnGeometryLocator area, List<Coordinate> points) {}

    private Coast() {
        GeometryFactory shapes = new GeometryFactory();
        for (Border border : Borders.within(new Extent(-180, -90, 180, 90))) {
            Polygon[] rings = border.rings().stream()
                    .map(ring -> shapes.createPolygon(pointsOf(ring)))
                    .toArray(Polygon[]::new);
            // The locator counts crossings, so a ring within another is a hole.
            PointOnGeometryLocator locator = new IndexedPointInAreaLocator(shapes.createMultiPolygon(rings));
            for (Polygon ring : rings) {
                pieces.insert(ring.getEnvelopeInternal(), locator);
                addRuns(locator, ring.getExteriorRing().getCoordinates());
            }
            border.rings().forEach(this::mark);
        }
        pieces.build();
        runs.build();
    }

    private void addRuns(PointOnGeometryLocator area, Coordinate[] ring) {
        for (int start = 0; start < ring.length - 1; start += EDGES_OF_A_RUN) {
            Coordinate[] points = Arrays.copyOfRange(ring, start, Math.min(ring.length, start + EDGES_OF_A_RUN + 1));
            runs.insert(CoordinateArrays.envelope(points), new Run(area, List.of(points)));
        }
    }

    private static Coordinate[] pointsOf(Border.Ring ring) {
        return IntStream.range(0, ring.size())
                .mapToObj(point -> new Coordinate(ring.longitude(point), ring.latitude(point)))
                .toArray(Coordinate[]::new);
    }

    private void mark(Border.Ring ring) {
        for (int point = 1; point < ring.size(); point++) {
            int west = column(Math.min(ring.longitude(point - 1), ring.longitude(point)));
            int east = column(Math.max(ring.longitude(point - 1), ring.longitude(point)));
            int north = row(Math.max(ring.latitude(point - 1), ring.latitude(point)));
            for (int row = row(Math.min(ring.latitude(point - 1), ring.latitude(point))); row <= north; row++) {
                Arrays.fill(cells, row * COLUMNS + west, row * COLUMNS + east + 1, CROSSED);
            }
        }
    }

    private static int column(double longitude) {
        return Math.max(0, Math.min(COLUMNS - 1, (int) ((longitude + 180) * CELLS_PER_DEGREE)));
    }

    private static int row(double latitude) {
        return Math.max(0, Math.min(ROWS - 1, (int) ((latitude + 90) * CELLS_PER_DEGREE)));
    }

    boolean isLand(Position position) {
        int cell = row(position.latitude()) * COLUMNS + column(position.longitude());
        byte state = cells[cell];
        if (state == UNKNOWN) {
            state = locate(position) ? LAND : SEA;
            cells[cell] = state;
        }
        return state == CROSSED
                ? crossed.computeIfAbsent(cell, this::survey)
                        .isLand(new Coordinate(position.longitude(), position.latitude()))
                : state == LAND;
    }

    private CoastCell survey(int cell) {
        double side = 1.0 / CELLS_PER_DEGREE;
        double west = (cell % COLUMNS) * side - 180;
        double south = Math.floorDiv(cell, COLUMNS) * side - 90;
        Envelope box = new Envelope(west, west + side, south, south + side);
        box.expandBy(side / 1000);
        // Off the map's round figures, so that it lies on no edge.
        Coordinate origin = new Coordinate(west + side / Math.E, south + side / Math.PI);
        Map<PointOnGeometryLocator, List<Coordinate>> edges = new HashMap<>();
        pieces.query(box, area -> edges.putIfAbsent((PointOnGeometryLocator) area, new ArrayList<>()));
        runs.query(box, found -> {
            Run run = (Run) found;
            for (int end = 1; end < run.points.size(); end++) {
                if (box.intersects(run.points.get(end - 1), run.points.get(end))) {
                    requireNonNull(edges.get(run.area)).addAll(run.points.subList(end - 1, end + 1));
                }
            }
        });
        return new CoastCell(
                origin,
                edges.entrySet().stream()
                        .map(area -> new CoastCell.Outline(
                                area.getValue(), area.getKey().locate(origin) != Location.EXTERIOR))
                        .toList());
    }

    /** No border lies within so many kilometres of a position. It errs on the near side. */
    double clearanceKm(Position position) {
        int cells = Clearances.CELLS[row(position.latitude()) * COLUMNS + column(position.longitude())] - 1;
        double degrees = Math.max(0, cells) / (double) CELLS_PER_DEGREE;
        double narrowest =
                cells <= 0 ? 0 : Math.cos(Math.toRadians(Math.min(90, Math.abs(position.latitude()) + degrees)));
        return Math.toRadians(degrees) * Sphere.RADIUS_KM * narrowest;
    }

    /** For each cell, how many king's moves away the nearest crossed one is. The map's edges count as crossed. */
    private static final class Clearances {
        static final byte[] CELLS = measure();

        private static byte[] measure() {
            byte[] moves = new byte[COLUMNS * ROWS];
            for (int cell = COLUMNS + 1; cell < moves.length - COLUMNS - 1; cell++) {
                boolean isFree = WORLD.cells[cell] != CROSSED && cell % COLUMNS > 0;
                moves[cell] = (byte) (isFree ? Math.min(Byte.MAX_VALUE, 1 + leastPassed(moves, cell, -1)) : 0);
            }
            for (int cell = moves.length - COLUMNS - 2; cell > COLUMNS; cell--) {
                moves[cell] = (byte) Math.min(moves[cell], 1 + leastPassed(moves, cell, 1));
            }
            return moves;
        }

        private static int leastPassed(byte[] moves, int cell, int side) {
            int next = cell + side * COLUMNS;
            return Math.min(Math.min(moves[cell + side], moves[next]), Math.min(moves[next - 1], moves[next + 1]));
        }
    }

    boolean locate(Position position) {
        Coordinate point = new Coordinate(position.longitude(), position.latitude());
        for (Object locator : pieces.query(new Envelope(point))) {
            if (((PointOnGeometryLocator) locator).locate(point) != Location.EXTERIOR) {
                return true;
            }
        }
        return false;
    }
}
