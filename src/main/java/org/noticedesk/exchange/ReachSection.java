package org.noticedesk.exchange;

import static org.noticedesk.exchange.HtmlReport.tagged;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Border;
import org.noticedesk.geo.Borders;
import org.noticedesk.geo.Extent;
import org.noticedesk.geo.Position;
import org.noticedesk.geo.Sphere;
import org.noticedesk.geo.Town;
import org.noticedesk.geo.TownLabel;
import org.noticedesk.geo.Towns;
import org.noticedesk.model.Notice;
import org.noticedesk.propagation.AreaSignal;
import org.noticedesk.propagation.Contour;
import org.noticedesk.propagation.Ground;
import org.noticedesk.propagation.Partner;
import org.noticedesk.propagation.Reach;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;

/** A station's contours and the administrations that it reaches, for the report. */
final class ReachSection {
    private static final double SIDE = 400;
    private static final double TEXT_SIZE = 11;
    private static final double KM_PER_DEGREE = Math.toRadians(Sphere.RADIUS_KM);

    private ReachSection() {}

    static String of(Notice.Station station, String sender, @Nullable Ground land, Progress progress) {
        StringBuilder html =
                new StringBuilder(tagged("h3", Message.of("reach.title").text()));
        try {
            List<Reach> periods = Reach.ofPeriods(station, land);
            List<Partner> partners = Partner.of(station, sender, periods, progress);
            html.append("<div class=\"reach\">");
            periods.forEach(reach ->
                    html.append(figure(station.area(), reach, reach.contours(Contour.USUAL_LEVELS, progress))));
            html.append("</div>");
            boolean isUnverified =
                    periods.stream().anyMatch(reach -> reach.transmitter().hasUnverifiedSkyWave());
            html.append(tagged(
                    "p",
                    Message.of("reach.ground", periods.get(0).land()).text() + " "
                            + Message.of("reach.method").text() + " "
                            + Message.of("ui.map.disclaimer").text()
                            + (isUnverified ? " " + Message.of("reach.lf").text() : "")));
            html.append("<details>")
                    .append(tagged("summary", Message.of("reach.ranking").text()))
                    .append(table(station, partners))
                    .append("</details>");
        } catch (Refusal lacking) {
            html.append(
                    tagged("p", Message.of("reach.lacking", lacking.reason()).text()));
        }
        return html.toString();
    }

    private static String table(Notice station, List<Partner> partners) {
        StringBuilder html = new StringBuilder("<table class=\"grid partners\">")
                .append(tagged(
                        "caption",
                        Message.of("reach.partners", AreaSignal.LOWEST_LISTED).text()));
        html.append(row(
                "th",
                Message.of("reach.administration").text(),
                "km",
                Period.HJ.label().text(),
                Period.HN.label().text(),
                Message.of("reach.agreed").text()));
        for (Partner partner : partners) {
            html.append(row(
                    "td",
                    partner.title(),
                    Words.decimal(partner.km(), 0),
                    partner.fieldBy(Period.HJ, station),
                    partner.fieldBy(Period.HN, station),
                    station.coordination().has(partner.symbol()) ? "✓" : ""));
        }
        return html.append("</table>\n").toString();
    }

    private static String figure(@Nullable Area area, Reach reach, List<Contour> contours) {
        Position site = reach.transmitter().site();
        double halfKm = Math.max(10, 1.15 * contours.get(contours.size() - 1).farthestKm());
        double halfHeight = halfKm / KM_PER_DEGREE;
        double halfWidth = halfHeight / Math.max(0.15, Math.cos(Math.toRadians(site.latitude())));
        Extent view = new Extent(
                site.longitude() - halfWidth,
                site.latitude() - halfHeight,
                site.longitude() + halfWidth,
                site.latitude() + halfHeight);
        String period = reach.transmitter().period().label().text();
        StringBuilder svg =
                new StringBuilder("<figure><svg viewBox=\"0 0 400 400\" role=\"img\">").append(tagged("title", period));
        Borders.within(view).forEach(border -> svg.append(path("land", land(border, view))));
        Optional.ofNullable(area)
                .flatMap(Borders::of)
                .ifPresent(border -> svg.append(path("area", land(border, view))));
        svg.append(towns(view));
        for (int index = 0; index < contours.size(); index++) {
            List<Position> outline = contours.get(index).outline();
            double turn = 360 * Math.rint((site.longitude() - outline.get(0).longitude()) / 360);
            svg.append(path("level" + index, trace(outline.stream(), turn, view)));
        }
        svg.append("<circle class=\"site\" cx=\"200\" cy=\"200\" r=\"3\"/></svg><figcaption>")
                .append(tagged(
                        "b",
                        Message.of("reach.mapWidth", period, Words.decimal(2 * halfKm, 0))
                                .text()));
        for (int index = 0; index < contours.size(); index++) {
            svg.append("<span class=\"level")
                    .append(index)
                    .append("\">")
                    .append(contours.get(index).label())
                    .append("</span>");
        }
        return svg.append("</figcaption></figure>\n").toString();
    }

    private static String towns(Extent view) {
        double middle = (view.west() + view.east()) / 2;
        List<TownLabel> candidates = new ArrayList<>();
        for (Town town : Towns.within(view, TownLabel.CANDIDATES)) {
            double x = SIDE / 2
                    + SIDE
                            * Math.IEEEremainder(town.position().longitude() - middle, 360)
                            / (view.east() - view.west());
            double y = SIDE * (view.north() - town.position().latitude()) / (view.north() - view.south());
            candidates.add(TownLabel.of(town.name(), x, y, TEXT_SIZE));
        }
        StringBuilder svg = new StringBuilder();
        for (TownLabel label : TownLabel.placed(
                candidates, List.of(TownLabel.of("", SIDE / 2 - TEXT_SIZE / 2, SIDE / 2, TEXT_SIZE)), SIDE, SIDE)) {
            svg.append("<g transform=\"translate(" + Math.round(label.x() + 4) + " " + Math.round(label.y()) + ")\">")
                    .append("<circle class=\"town\" cx=\"-4\" r=\"1.5\"/>")
                    .append(tagged("text", label.name()))
                    .append("</g>");
        }
        return svg.toString();
    }

    private static String land(Border border, Extent view) {
        StringBuilder steps = new StringBuilder();
        for (Border.Ring ring : border.rings()) {
            for (int turn = -360; turn <= 360; turn += 360) {
                if (ring.extent().shifted(turn).meets(view)) {
                    steps.append(trace(
                            IntStream.range(0, ring.size())
                                    .mapToObj(point -> new Position(ring.longitude(point), ring.latitude(point))),
                            turn,
                            view));
                }
            }
        }
        return steps.toString();
    }

    /** Leaves out a point that falls on the one before it, or that lies beyond the same edge as both its neighbours. */
    private static String trace(Stream<Position> ring, double turn, Extent view) {
        List<long[]> points = ring.map(point -> new long[] {
                    Math.round(SIDE * (point.longitude() + turn - view.west()) / (view.east() - view.west())),
                    Math.round(SIDE * (view.north() - point.latitude()) / (view.north() - view.south()))
                })
                .toList();
        StringJoiner steps = new StringJoiner(" ", "M", "Z");
        long[] kept = points.get(0);
        steps.add(kept[0] + "," + kept[1]);
        for (int index = 1; index < points.size(); index++) {
            long[] point = points.get(index);
            boolean isOutOfSight =
                    (edgesPassed(kept) & edgesPassed(point) & edgesPassed(points.get((index + 1) % points.size())))
                            != 0;
            if (!isOutOfSight && !Arrays.equals(kept, point)) {
                steps.add(point[0] + "," + point[1]);
                kept = point;
            }
        }
        return steps.toString();
    }

    private static int edgesPassed(long[] point) {
        return (point[0] < 0 ? 1 : 0) | (point[0] > SIDE ? 2 : 0) | (point[1] < 0 ? 4 : 0) | (point[1] > SIDE ? 8 : 0);
    }

    private static String path(String style, String steps) {
        return steps.isEmpty() ? "" : "<path class=\"" + style + "\" d=\"" + steps + "\"/>";
    }

    private static String row(String cell, String... values) {
        return Stream.of(values).map(value -> tagged(cell, value)).collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }
}
