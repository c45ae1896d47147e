package org.noticedesk.agreement;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Position;
import org.noticedesk.model.Coordinate;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** One test of our station against a known one, in one period. */
public final class Trial {
    /** The names are those of the command's output. */
    public enum Kind {
        CO_CHANNEL,
        ADJACENT,
        OVERLAP
    }

    /** In the order of their weight. */
    public enum Result {
        AFFECTED,
        NOT_EXAMINED,
        CLEAR
    }

    /** What is tested. */
    public record Subject(KnownStation station, Period period, Kind kind, double km) {}

    private final Subject subject;
    private final Result result;
    private final double figure;
    private final @Nullable Protection protection;
    private final @Nullable Position worst;
    private final @Nullable Message obstacle;

    private Trial(
            Subject subject,
            Result result,
            double figure,
            @Nullable Protection protection,
            @Nullable Position worst,
            @Nullable Message obstacle) {
        this.subject = subject;
        this.result = result;
        this.figure = figure;
        this.protection = protection;
        this.worst = worst;
        this.obstacle = obstacle;
    }

    static Trial examined(Subject subject, Protection protection, Protection.Excess excess) {
        return new Trial(
                subject,
                excess.isAllowed() ? Result.CLEAR : Result.AFFECTED,
                excess.decibels(),
                protection,
                excess.where().position(),
                null);
    }

    static Trial outOfReach(Subject subject) {
        return new Trial(subject, Result.CLEAR, Double.NEGATIVE_INFINITY, null, null, null);
    }

    /** The obstacle is what the station lacks, or null where we lack the method. */
    static Trial notExamined(Subject subject, double ourField, @Nullable Message obstacle) {
        return new Trial(subject, Result.NOT_EXAMINED, ourField, null, null, obstacle);
    }

    public Subject subject() {
        return subject;
    }

    public Result result() {
        return result;
    }

    /** In dB; none for an overlap, or where nothing was examined. */
    public OptionalDouble excess() {
        boolean hasOne = protection != null && subject.kind != Kind.OVERLAP && Double.isFinite(figure);
        return hasOne ? OptionalDouble.of(figure) : OptionalDouble.empty();
    }

    /** The excess, or where nothing was examined our field at the station's site. */
    double rank() {
        return figure;
    }

    public @Nullable Position worstPoint() {
        return worst;
    }

    /** The points at which it was tested. */
    public List<Position> contour() {
        TestPoints points = protection == null ? null : protection.points();
        return points == null
                ? List.of()
                : IntStream.range(0, points.size())
                        .mapToObj(index -> points.point(index).position())
                        .toList();
    }

    @Nullable
    Protection protection() {
        return protection;
    }

    @Nullable
    Message obstacle() {
        return obstacle;
    }

    /** The station, and what was found. */
    public Message words() {
        Message station = Message.of(
                "agreement.station",
                subject.station.title(),
                subject.station.place().kilohertz(),
                Words.decimal(subject.km, 0));
        Message period = Message.of("agreement.by." + subject.period);
        if (protection == null || worst == null) {
            return obstacle != null
                    ? Message.of("file.named", station, obstacle)
                    : Message.of(
                            "agreement.ourField",
                            station,
                            period,
                            Double.isFinite(figure) ? Words.decimal(figure, 0) : "–");
        }
        String millivolts = Words.plain(BigDecimal.valueOf(protection.microvolts(), 3));
        return subject.kind == Kind.OVERLAP
                ? Message.of("agreement.overlap", station, period, millivolts)
                : Message.of(
                        "agreement.excess",
                        station,
                        period,
                        Words.decimal(Math.max(0.1, figure), 1),
                        millivolts,
                        coordinates(worst));
    }

    private static String coordinates(Position point) {
        return new Coordinate(CoordinateType.LATITUDE, (int) Math.round(3600 * point.latitude())) + " "
                + new Coordinate(CoordinateType.LONGITUDE, (int) Math.round(3600 * point.longitude()));
    }
}
