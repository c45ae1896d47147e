package org.noticedesk.exchange;

import java.util.List;
import java.util.StringJoiner;
import org.noticedesk.model.Curve;
import org.noticedesk.model.PolarScale;
import org.noticedesk.text.Words;

/** The horizontal pattern as a drawing for the report: north up, clockwise. */
final class PatternSvg {
    private static final double RADIUS = 120;

    private PatternSvg() {}

    static String of(List<Curve> curves) {
        PolarScale scale = PolarScale.fitting(curves, false);
        StringBuilder svg = new StringBuilder("<svg viewBox=\"-150 -145 300 335\" role=\"img\"><title>");
        svg.append(HtmlReport.escape(curves.get(curves.size() - 1).name().text()))
                .append("</title>");
        for (int ring = 1; ring <= scale.rings(); ring++) {
            double radius = RADIUS * ring / scale.rings();
            svg.append("<circle r=\"").append(Words.decimal(radius, 1)).append("\"/>");
            text(svg, 15, radius, scale.ringLabel(ring));
        }
        for (int azimuth = 0; azimuth < 360; azimuth += 30) {
            svg.append("<path class=\"spoke\" d=\"M0 0L")
                    .append(point(azimuth, RADIUS))
                    .append("\"/>");
            text(svg, azimuth, RADIUS + 14, azimuth + "°");
        }
        for (int i = 0; i < curves.size(); i++) {
            Curve curve = curves.get(i);
            String style = "curve" + (curves.size() - 1 - i);
            StringJoiner points = new StringJoiner(" ");
            for (int azimuth = 0; azimuth < 360; azimuth += curve.step()) {
                points.add(point(azimuth, RADIUS * scale.radius(curve.at(azimuth))));
            }
            svg.append("<polygon class=\"")
                    .append(style)
                    .append("\" points=\"")
                    .append(points)
                    .append("\"/>");
            int y = 152 + 14 * i;
            svg.append("<path class=\"")
                    .append(style)
                    .append("\" d=\"M-120 ")
                    .append(y)
                    .append("h24\"/>");
            svg.append("<text class=\"legend\" x=\"-90\" y=\"").append(y).append("\">");
            svg.append(HtmlReport.escape(curve.name().text() + ", " + scale.unit()))
                    .append("</text>");
        }
        return svg.append("</svg>\n").toString();
    }

    private static void text(StringBuilder svg, double azimuth, double radius, String text) {
        svg.append("<text transform=\"translate(")
                .append(point(azimuth, radius))
                .append(")\">")
                .append(text)
                .append("</text>");
    }

    private static String point(double azimuth, double radius) {
        double angle = Math.toRadians(azimuth);
        return Words.decimal(radius * Math.sin(angle), 1) + "," + Words.decimal(-radius * Math.cos(angle), 1);
    }
}
