package org.noticedesk.geo;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;

/** The outline of one area, cut at 180 degrees. */
public final class Border {
    /** A straight edge of the map is not a great circle, so long ones are measured in pieces. */
    private static final double LONGEST_EDGE_DEGREES = 0.5;

    /** A closed line round land, or round a hole in it. */
    public static final class Ring {
        private static final int EDGES_OF_A_BAND = 48;

        private final Coordinate[] points;
        private final Envelope[] bands;
        private final Envelope box = new Envelope();

        Ring(Coordinate[] points) {
            this.points = points;
            this.bands = new Envelope[(points.length + EDGES_OF_A_BAND - 2) / EDGES_OF_A_BAND];
            for (int band = 0; band < bands.length; band++) {
                bands[band] = new Envelope();
                for (int point = band * EDGES_OF_A_BAND;
                        point <= (band + 1) * EDGES_OF_A_BAND && point < points.length;
                        point++) {
                    bands[band].expandToInclude(points[point]);
                }
                box.expandToInclude(bands[band]);
            }
        }

        /** Only the edges at the point's latitude can count, and passing over the others here is many times quicker. */
        private boolean holds(Coordinate point) {
            RayCrossingCounter counter = new RayCrossingCounter(point);
            for (int start = 0; start < points.length - 1; start += EDGES_OF_A_BAND) {
                Envelope band = bands[start / EDGES_OF_A_BAND];
                boolean isAtItsLatitude = band.getMinY() <= point.y && point.y <= band.getMaxY();
                for (int end = start + 1;
                        isAtItsLatitude && end <= start + EDGES_OF_A_BAND && end < points.length;
                        end++) {
                    if ((points[end - 1].y - point.y) * (points[end].y - point.y) <= 0) {
                        counter.countSegment(points[end], points[end - 1]);
                    }
                }
            }
            return counter.getLocation() != Location.EXTERIOR;
        }

        public int size() {
            return points.length;
        }

        public double longitude(int point) {
            return points[point].x;
        }

        public double latitude(int point) {
            return points[point].y;
        }

        public Extent extent() {
            return new Extent(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
        }
    }

    private final List<Ring> rings;
    private volatile @Nullable List<double[][]> onSphere;

    Border(List<Ring> rings) {
        this.rings = List.copyOf(rings);
    }

    public List<Ring> rings() {
        return rings;
    }

    public boolean contains(Position position) {
        Coordinate point = new Coordinate(position.longitude(), position.latitude());
        boolean inside = false;
        for (Ring ring : rings) {
            if (ring.box.contains(point)) {
                inside ^= ring.holds(point);
            }
        }
        return inside;
    }

    /** How far a position lies outside, along the Earth's surface; zero inside. */
    public double distanceKm(Position position) {
        if (contains(position)) {
            return 0;
        }
        double[] point = position.toVector();
        double least = 4;
        for (double[][] ring : vectors()) {
            for (int i = 1; i < ring.length; i++) {
                least = Math.min(least, squaredDistance(point, ring[i - 1], ring[i]));
            }
        }
        return 2 * Math.asin(Math.min(1, Math.sqrt(least) / 2)) * Position.EARTH_RADIUS_KM;
    }

    private List<double[][]> vectors() {
        List<double[][]> vectors = onSphere;
        if (vectors == null) {
            vectors = rings.stream().map(ring -> toVectors(ring.points)).toList();
            onSphere = vectors;
        }
        return vectors;
    }

    private static double[][] toVectors(Coordinate[] points) {
        List<double[]> vectors = new ArrayList<>();
        for (int i = 1; i < points.length; i++) {
            Coordinate from = points[i - 1];
            Coordinate to = points[i];
            int pieces = (int) Math.ceil(from.distance(to) / LONGEST_EDGE_DEGREES);
            for (int piece = 0; piece < pieces; piece++) {
                double share = (double) piece / pieces;
                vectors.add(
                        new Position(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)).toVector());
            }
        }
        vectors.add(new Position(points[0].x, points[0].y).toVector());
        return vectors.toArray(new double[0][]);
    }

    private static double squaredDistance(double[] point, double[] from, double[] to) {
        double along = 0;
        double length = 0;
        for (int axis = 0; axis < 3; axis++) {
            along += (point[axis] - from[axis]) * (to[axis] - from[axis]);
            length += (to[axis] - from[axis]) * (to[axis] - from[axis]);
        }
        double share = length == 0 ? 0 : Math.max(0, Math.min(1, along / length));
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            double gap = point[axis] - from[axis] - share * (to[axis] - from[axis]);
            squared += gap * gap;
        }
        return squared;
    }
}
