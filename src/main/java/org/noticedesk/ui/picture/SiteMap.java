package org.noticedesk.ui.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyCode;
import javafx.scene.shape.FillRule;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Border;
import org.noticedesk.geo.Borders;
import org.noticedesk.geo.Extent;
import org.noticedesk.geo.Position;
import org.noticedesk.geo.TownLabel;
import org.noticedesk.geo.Towns;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Daemons;
import org.noticedesk.ui.kit.Theme;
import org.noticedesk.ui.kit.Ui;

/** Plain land, one area, and the points of a notice. It draws no political borders. */
final class SiteMap extends Drawing {
    private static final double KM_PER_DEGREE = Math.toRadians(Position.EARTH_RADIUS_KM);
    private static final double ZOOM_STEP = 1.5;
    private static final PseudoClass LOADING = PseudoClass.getPseudoClass("loading");
    /** Parses borders, so that neither the start nor a keystroke waits for them. */
    private static final ExecutorService LOADER = Executors.newSingleThreadExecutor(Daemons.named("borders"));

    /** A point with its name. The first is the notice's own. */
    record Marker(String name, Position position) {}

    private @Nullable Area area;
    private @Nullable Border highlighted;
    private List<Marker> markers = List.of();
    private List<Position> dots = List.of();
    private List<Border> land = List.of();
    private TownLayer towns = TownLayer.NONE;
    private Viewport view = Viewport.WORLD;
    private @Nullable Extent loaded;
    private ContourLayer contours = ContourLayer.NONE;
    private KnownLayer known = KnownLayer.NONE;

    /** What the view is to hold instead of the area, if anything. */
    private List<Position> framed = List.of();

    private boolean movedByUser;
    private boolean fitted;
    /** The view was widened for a site far outside its area, and should close in again once that is corrected. */
    private boolean strayed;

    private int pending;
    private volatile int requests;
    private Point2D dragged = Point2D.ZERO;

    SiteMap(Desk desk) {
        super(desk);
        setFocusTraversable(true);
        Ui.styled(Ui.named(this, "map"), "map");
        setOnScroll(event -> steer(view.zoomed(Math.pow(ZOOM_STEP, -Math.signum(event.getDeltaY()) / 2))));
        setOnMousePressed(event -> dragged = new Point2D(event.getX(), event.getY()));
        setOnMouseDragged(event -> {
            steer(view.panned((dragged.getX() - event.getX()) / side(), (event.getY() - dragged.getY()) / side()));
            dragged = new Point2D(event.getX(), event.getY());
        });
        setOnKeyPressed(event -> {
            KeyCode code = event.getCode();
            if (code.isArrowKey()) {
                event.consume();
                steer(view.panned(
                        code == KeyCode.RIGHT ? 0.2 : code == KeyCode.LEFT ? -0.2 : 0,
                        code == KeyCode.UP ? 0.2 : code == KeyCode.DOWN ? -0.2 : 0));
            }
        });
    }

    void show(@Nullable Area newArea, List<Marker> newMarkers) {
        boolean newPlace = !fitted
                || !Objects.equals(area, newArea)
                || (newArea == null && markers.isEmpty() && !newMarkers.isEmpty());
        if (newPlace || !markers.equals(newMarkers)) {
            highlighted = newPlace ? null : highlighted;
            area = newArea;
            markers = newMarkers;
            fitted = true;
            // A site that moves within the view leaves the view, and the user's zoom, as they are.
            boolean inSight =
                    markers.stream().allMatch(marker -> contains(x(marker.position), y(marker.position.latitude())));
            if (newPlace || !inSight || strayed) {
                redraw();
                fit();
            } else {
                redrawOverlay();
            }
        }
    }

    void showDots(List<Position> sites) {
        if (!sites.equals(dots)) {
            dots = sites;
            fitted = false;
        }
    }

    /** A view that follows the contours changes only once they outgrow it or have become small, so that a change shows. */
    void showContours(ContourLayer layer, KnownLayer abroad) {
        boolean isOtherStation = !abroad.name().equals(known.name());
        if (!layer.equals(contours) || !abroad.equals(known)) {
            contours = layer;
            known = abroad;
            redraw();
        }
        boolean wasFramed = !framed.isEmpty() && !isOtherStation;
        // Beside the sky wave's reach, a protected contour would be a speck.
        List<Position> sky = abroad.contour().isEmpty() ? layer.skyPoints() : List.of();
        framed = Stream.of(layer.outermost(), abroad.extent(), sky)
                .flatMap(List::stream)
                .toList();
        if (!framed.isEmpty()) {
            boolean inSight = framed.stream().allMatch(point -> contains(x(point), y(point.latitude())));
            boolean isTiny = Viewport.framing(framed).span() < view.span() / 3;
            if (!wasFramed || (!movedByUser && (!inSight || isTiny))) {
                fit();
            }
        }
    }

    /** The place under a point of the picture; null beyond the poles. */
    @Nullable
    Position positionAt(double x, double y) {
        double latitude = view.latitude() - (y - getHeight() / 2) * view.span() / side();
        double longitude = view.longitude() + (x - getWidth() / 2) * view.span() / side() / view.squeeze();
        return Math.abs(latitude) > 90 ? null : new Position(Math.IEEEremainder(longitude, 360), latitude);
    }

    void fit() {
        movedByUser = false;
        Area wanted = area;
        List<Position> points = Stream.concat(markers.stream().map(Marker::position), dots.stream())
                .toList();
        inBackground(() -> wanted == null ? Optional.<Border>empty() : Borders.of(wanted), border -> {
            highlighted = Objects.equals(wanted, area) ? border.orElse(null) : null;
            move(framed.isEmpty() ? Viewport.fitting(border.orElse(null), points) : Viewport.framing(framed));
            strayed = dots.isEmpty()
                    && framed.isEmpty()
                    && border.isPresent()
                    && view.span()
                            > 1.5 * Viewport.fitting(border.get(), List.of()).span();
            layout();
        });
    }

    void zoom(boolean in) {
        steer(view.zoomed(in ? 1 / ZOOM_STEP : ZOOM_STEP));
    }

    private void steer(Viewport to) {
        movedByUser = true;
        move(to);
    }

    private void move(Viewport to) {
        view = to;
        redraw();
    }

    private double side() {
        return Math.min(getWidth(), getHeight());
    }

    double x(double longitude) {
        return getWidth() / 2 + (longitude - view.longitude()) * view.squeeze() * side() / view.span();
    }

    double y(double latitude) {
        return getHeight() / 2 - (latitude - view.latitude()) * side() / view.span();
    }

    @Override
    void draw(GraphicsContext pen, double width, double height) {
        double halfWidth = view.span() * width / side() / view.squeeze() / 2;
        double halfHeight = view.span() * height / side() / 2;
        Extent visible = new Extent(
                view.longitude() - halfWidth,
                view.latitude() - halfHeight,
                view.longitude() + halfWidth,
                view.latitude() + halfHeight);
        // Until an area's own view is known, the whole world would be parsed for nothing.
        if (!view.equals(Viewport.WORLD) || (area == null && markers.isEmpty())) {
            load(visible);
        }
        pen.setFill(colour(Theme.Ink.SEA));
        pen.fillRect(0, 0, width, height);
        pen.setFillRule(FillRule.EVEN_ODD);
        for (Border border : land) {
            paint(pen, border, visible, Theme.Ink.LAND, Theme.Ink.LAND);
        }
        if (highlighted != null) {
            paint(pen, highlighted, visible, framed.isEmpty() ? Theme.Ink.AREA : Theme.Ink.LAND, Theme.Ink.THIRD);
        }
        pen.setFill(colour(Theme.Ink.MAIN));
        dots.forEach(site -> dot(pen, x(site), y(site.latitude()), dots.size() > 500 ? 1.5 : 3));
        known.draw(this, pen);
        contours.draw(this, pen);
        scaleBar(pen, KM_PER_DEGREE * view.span() / side(), 8 * em, " km");
    }

    @Override
    void drawOver(GraphicsContext pen) {
        towns.draw(this, pen, takenRoom(pen.getFont().getSize()));
        known.drawOver(this, pen);

        for (int i = markers.size() - 1; i >= 0; i--) {
            drawMarker(pen, markers.get(i), i == 0);
        }
    }

    /** What no town's name may cover: the markers with their names, the scale and the legend. */
    private List<TownLabel> takenRoom(double textSize) {
        List<TownLabel> taken = new ArrayList<>(contours.legendRoom(this));
        taken.addAll(known.room(this, textSize));
        taken.add(new TownLabel("", 0, getHeight() - 1.3 * em, 10 * em, 2.4 * em));
        for (Marker marker : markers) {
            double x = x(marker.position);
            double width = TownLabel.of(marker.name, 0, 0, textSize).width() + em;
            taken.add(new TownLabel(
                    "",
                    x > getWidth() / 2 ? x - width : x - em / 2,
                    y(marker.position.latitude()),
                    width + em / 2,
                    2.4 * em));
        }
        return taken;
    }

    double x(Position position) {
        return x(view.longitude() + Math.IEEEremainder(position.longitude() - view.longitude(), 360));
    }

    private void load(Extent visible) {
        if (!visible.equals(loaded)) {
            loaded = visible;
            int request = requests + 1;
            requests = request;
            inBackground(() -> request == requests ? Borders.within(visible) : List.<Border>of(), borders -> {
                if (request == requests && !borders.equals(land)) {
                    land = borders;
                    redraw();
                }
            });
            inBackground(
                    () -> request == requests
                            ? new TownLayer(Towns.within(visible, TownLabel.CANDIDATES))
                            : TownLayer.NONE,
                    layer -> {
                        if (request == requests) {
                            towns = layer;
                            redrawOverlay();
                        }
                    });
        }
    }

    private <T> void inBackground(Supplier<T> work, Consumer<T> then) {
        pseudoClassStateChanged(LOADING, ++pending > 0);
        LOADER.execute(() -> {
            T result = work.get();
            Platform.runLater(() -> {
                then.accept(result);
                pseudoClassStateChanged(LOADING, --pending > 0);
            });
        });
    }

    private void paint(GraphicsContext pen, Border border, Extent visible, Theme.Ink fill, Theme.Ink outline) {
        pen.beginPath();
        for (Border.Ring ring : border.rings()) {
            for (int turn = -360; turn <= 360; turn += 360) {
                if (ring.extent().shifted(turn).meets(visible)) {
                    trace(pen, ring, turn);
                }
            }
        }
        pen.setFill(colour(fill));
        pen.setStroke(colour(outline));
        pen.setLineWidth(outline == fill ? 1.6 : 1);
        pen.fill();
        pen.stroke();
    }

    /** Leaves out points that fall on the same pixel. */
    private void trace(GraphicsContext pen, Border.Ring ring, int turn) {
        double lastX = x(ring.longitude(0) + turn);
        double lastY = y(ring.latitude(0));
        pen.moveTo(lastX, lastY);
        for (int i = 1; i < ring.size(); i++) {
            double x = x(ring.longitude(i) + turn);
            double y = y(ring.latitude(i));
            if (Math.abs(x - lastX) + Math.abs(y - lastY) > 1.2) {
                pen.lineTo(x, y);
                lastX = x;
                lastY = y;
            }
        }
        pen.closePath();
    }

    private void drawMarker(GraphicsContext pen, Marker marker, boolean own) {
        double x = x(marker.position);
        double y = y(marker.position.latitude());
        pen.setFill(colour(Theme.Ink.MARK));
        pen.setStroke(colour(own ? Theme.Ink.PAPER : Theme.Ink.OTHER));
        pen.setLineWidth(2);
        double radius = contours.contours().isEmpty() ? 5 : 3.5;
        if (own) {
            dot(pen, x, y, radius);
        }
        ring(pen, x, y, own ? radius + 0.5 : 9);
        boolean left = x > getWidth() / 2;
        // The site's name would cover its innermost contours.
        write(
                pen,
                own && !contours.contours().isEmpty() ? "" : marker.name,
                x + (left ? -em : em),
                y + (own ? -0.6 : 0.8) * em,
                Theme.Ink.TEXT,
                left ? TextAlignment.RIGHT : TextAlignment.LEFT);
    }
}
