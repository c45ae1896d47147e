package org.noticedesk.agreement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Border;
import org.noticedesk.geo.Borders;
import org.noticedesk.geo.Position;
import org.noticedesk.geo.Sphere;

/** An area's land, with its outline at each kilometre. */
final class Territory {
    private static final Map<Area, Optional<Territory>> KNOWN = new ConcurrentHashMap<>();
    private static final double KM_PER_DEGREE = Math.toRadians(Sphere.RADIUS_KM);

    private final IndexedPointInAreaLocator locator;

    /** By whole degrees of latitude and longitude. */
    private final Map<Integer, List<Compass.Point>> outline = new HashMap<>();

    private Territory(Border border) {
        GeometryFactory shapes = new GeometryFactory();
        Polygon[] rings = border.rings().stream()
                .map(ring -> shapes.createPolygon(IntStream.range(0, ring.size())
                        .mapToObj(point -> new Coordinate(ring.longitude(point), ring.latitude(point)))
                        .toArray(Coordinate[]::new)))
                .toArray(Polygon[]::new);
        // The locator counts crossings, so a ring within another is a hole.
        locator = new IndexedPointInAreaLocator(shapes.createMultiPolygon(rings));
        border.rings().forEach(this::trace);
    }

    static Optional<Territory> of(Area area) {
        return KNOWN.computeIfAbsent(area, unused -> Borders.of(area).map(Territory::new));
    }

    private void trace(Border.Ring ring) {
        for (int corner = 1; corner < ring.size(); corner++) {
            double east = ring.longitude(corner) - ring.longitude(corner - 1);
            double north = ring.latitude(corner) - ring.latitude(corner - 1);
            int steps = (int) Math.ceil(
                    KM_PER_DEGREE * Math.hypot(east * Math.cos(Math.toRadians(ring.latitude(corner))), north));
            for (int step = 0; step < steps; step++) {
                Position point = new Position(
                        ring.longitude(corner - 1) + east * step / steps,
                        ring.latitude(corner - 1) + north * step / steps);
                outline.computeIfAbsent(
                                cell((int) Math.floor(point.longitude()), (int) Math.floor(point.latitude())),
                                unused -> new ArrayList<>())
                        .add(Compass.Point.of(point));
            }
        }
    }

    private static int cell(int longitude, int latitude) {
        return 360 * latitude + Math.floorMod(longitude, 360);
    }

    boolean contains(Position position) {
        return locator.locate(new Coordinate(position.longitude(), position.latitude())) != Location.EXTERIOR;
    }

    /** At least the points of the outline within some kilometres of a site. */
    List<Compass.Point> outlineNear(Position site, double km) {
        double up = km / KM_PER_DEGREE;
        double across = Math.min(179, up / Math.cos(Math.toRadians(Math.min(89, Math.abs(site.latitude()) + up))));
        List<Compass.Point> points = new ArrayList<>();
        for (int latitude = (int) Math.floor(site.latitude() - up); latitude <= site.latitude() + up; latitude++) {
            for (int longitude = (int) Math.floor(site.longitude() - across);
                    longitude <= site.longitude() + across;
                    longitude++) {
                points.addAll(outline.getOrDefault(cell(longitude, latitude), List.of()));
            }
        }
        return points;
    }
}
