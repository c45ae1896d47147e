package org.noticedesk.ui.picture;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import javafx.event.Event;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.agreement.Trial;
import org.noticedesk.exchange.ContourFile;
import org.noticedesk.geo.Position;
import org.noticedesk.geo.Sphere;
import org.noticedesk.model.Notice;
import org.noticedesk.propagation.Contour;
import org.noticedesk.propagation.Ground;
import org.noticedesk.propagation.Reach;
import org.noticedesk.propagation.Signal;
import org.noticedesk.propagation.Transmitter;
import org.noticedesk.records.Assignment;
import org.noticedesk.spec.Period;
import org.noticedesk.storage.Disk;
import org.noticedesk.syntax.Section;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.document.ReachQuestion;
import org.noticedesk.ui.kit.Latest;
import org.noticedesk.ui.kit.Scroller;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;

/** A station on the map with its ground-wave contours, which are worked out in the background as it is typed. */
public final class ReachPane extends PicturePane {
    private static final List<Ground> GROUNDS = DoubleStream.of(30, 15, 10, 8, 5, 4, 3, 2, 1, 0.5, 0.3, 0.1, 0.03, 0.01)
            .mapToObj(Ground::of)
            .toList();

    /** The highest that the sky wave reaches is drawn. */
    private static final List<Double> SKY_LEVELS = List.of(40.0, 30.0, 20.0);

    private record Answer(Reach reach, ContourLayer layer) {}

    private final Desk desk;
    private final Document document;
    private final SiteMap map;
    private final Latest calculations;
    private final Latest readings;

    private final @Nullable Period fixedPeriod;
    private final @Nullable AgreementFocus focus;
    private final ComboBox<Period> period = Ui.choice(
            "reach.period", List.of(Period.values()), choice -> choice.label().text());
    private final ComboBox<Ground> ground = Ui.choice("reach.land", GROUNDS, land -> Ui.text("reach.landOf", land));
    private final Label readout = Ui.label("", "small-text");
    private final Label caption = Ui.label("", "muted", "small-text");
    private final Button save = Ui.iconButton("reach.save", Feather.DOWNLOAD, this::save);
    private final HBox beneath = new HBox();
    private final HBox choices = Ui.row(period, ground);
    private List<Object> asked = List.of();
    private @Nullable Answer answer;
    private int selection = Document.HEADER;
    private boolean refreshing;

    private ReachPane(Desk desk, @Nullable Period fixedPeriod, @Nullable AgreementFocus focus) {
        this.focus = focus;
        this.desk = desk;
        this.document = desk.document();
        this.fixedPeriod = fixedPeriod;

        calculations = new Latest(desk.jobs());
        readings = new Latest(desk.jobs());
        map = Ui.growing(new SiteMap(desk));
        map.setOnMouseMoved(event -> readOff(map.positionAt(event.getX(), event.getY())));
        map.setOnMouseExited(event -> readOff(null));
        caption.setId("map-caption");
        readout.setId("reach-readout");
        // Room for two lines, so that the map stays still under the pointer.

        Region twoLines = new Region();
        twoLines.setMinHeight(2.4 * desk.em());
        beneath.getChildren().addAll(twoLines, readout);
        period.setOnAction(event -> refresh());
        ground.setOnAction(event -> chooseGround());
        ground.setPromptText(Ui.text("reach.land"));
        HBox tools = MapPane.tools(desk, map);
        tools.setSpacing(0);
        tools.getChildren().add(save);
        FlowPane top = Ui.styled(Ui.flow(choices, tools), "map-choices");
        VBox parts = Ui.styled(new VBox(top, map, beneath, caption), "inner-picture");
        // With large text in a small window the words would leave the map no room.
        map.setMinHeight(12 * desk.em());
        map.addEventHandler(ScrollEvent.SCROLL, Event::consume);
        Scroller scroller = Ui.growing(new Scroller(parts));
        scroller.setFitToHeight(true);
        scroller.setPrefSize(0, 0);
        getChildren().add(scroller);
    }

    /** The contours of the period that the user chooses. */
    public static ReachPane ofSite(Desk desk) {
        return ofContours(desk, null);
    }

    /** Keeps the contours in view. Without a period, the user chooses it. */
    public static ReachPane ofContours(Desk desk, @Nullable Period period) {
        return new ReachPane(desk, period, null);
    }

    /** The same with the known stations, and by night the sky wave. */
    public static ReachPane ofAgreement(Desk desk, AgreementFocus focus) {
        ReachPane pane = new ReachPane(desk, null, focus);
        focus.listen(pane::followChoice);
        return pane;
    }

    private void followChoice() {
        Trial chosen = requireNonNull(focus).chosen();
        if (chosen != null) {
            period.setValue(chosen.subject().period());
        }
        showLayers();
    }

    private void showLayers() {
        map.showContours(
                answer == null ? ContourLayer.NONE : answer.layer,
                focus == null ? KnownLayer.NONE : KnownLayer.of(focus, period.getValue()));
    }

    @Override
    public void refresh() {
        if (refreshing) {
            return;
        }
        refreshing = true;
        Notice notice = requireNonNull(document.notice());
        if (selection != document.selection()) {
            selection = document.selection();
            asked = List.of();
            show(null, "");
        }
        caption.setText(Message.of(focus == null ? "reach.method" : "ui.known.map")
                        .text() + " " + MapPane.showSites(map, document));
        Period shown = showChoices(notice);
        ReachQuestion question = ReachQuestion.of(document);
        if (!asked.equals(List.of(question, shown))) {
            boolean isFirst = asked.isEmpty();
            asked = List.of(question, shown);
            Section section = notice.part().section();
            Function<Progress, Answer> work = progress -> answer(Notice.of(section), shown, question, progress);
            Consumer<Refusal> explain = lacking ->
                    show(null, Message.of("reach.lacking", lacking.reason()).text());
            // A map that has just appeared goes before the slower lists beside it.
            if (isFirst) {
                calculations.request(work, found -> show(found, ""), explain);
            } else {
                calculations.requestAfterTyping(work, found -> show(found, ""), explain);
            }
        }
        refreshing = false;
    }

    private Period showChoices(Notice notice) {
        if (notice.operation(period.getValue()) == null
                && notice.operation(period.getValue().other()) != null) {
            period.setValue(period.getValue().other());
        }
        Ui.show(period, fixedPeriod == null);
        period.setDisable(notice.operations().size() < 2);
        Ground chosen = document.memo().ground();
        ground.setValue(chosen == null ? ownGround(notice) : chosen);
        return requireNonNullElse(fixedPeriod, period.getValue());
    }

    private static @Nullable Ground ownGround(Notice notice) {
        try {
            return Transmitter.groundOf(notice);
        } catch (Refusal notGiven) {
            return null;
        }
    }

    private void chooseGround() {
        if (!refreshing) {
            Ground chosen = ground.getValue();
            document.memo()
                    .chooseGround(Objects.equals(chosen, ownGround(requireNonNull(document.notice()))) ? null : chosen);
            document.announce();
        }
    }

    private Answer answer(Notice notice, Period period, ReachQuestion question, Progress progress) {
        Reach reach = Reach.of(notice, period, question.ground(), true);
        List<Contour> contours = reach.contours(Contour.USUAL_LEVELS, progress);
        Contour sky = focus == null
                ? null
                : SKY_LEVELS.stream()
                        .flatMap(level -> reach.skyContour(level).stream())
                        .findFirst()
                        .orElse(null);
        Assignment recorded = question.recorded();
        try {
            // Over the same land, so that only the station's own change shows.
            List<Contour> old = recorded == null
                    ? List.of()
                    : Reach.of(recorded.notice(), period, reach.land(), true).contours(Contour.USUAL_LEVELS, progress);
            return new Answer(reach, new ContourLayer(contours, old, sky));
        } catch (Refusal notOnRecord) {
            return new Answer(reach, new ContourLayer(contours, List.of(), sky));
        }
    }

    private void show(@Nullable Answer found, String lacking) {
        answer = found;
        readings.cancel();
        save.setDisable(found == null);
        showLayers();
        readout.setText(found == null ? lacking : extent(found));
    }

    private static String extent(Answer found) {
        Contour outermost = found.layer.contours().get(found.layer.contours().size() - 1);
        return Ui.text("reach.extent", Words.decimal(outermost.level(), 0), Words.decimal(outermost.farthestKm(), 0));
    }

    private void readOff(@Nullable Position point) {
        Answer shown = answer;
        readings.cancel();
        if (shown != null && point == null) {
            readout.setText(extent(shown));
        } else if (shown != null && point != null) {
            readings.request(progress -> describe(shown.reach, point), readout::setText, refusal -> {});
        }
    }

    private static String describe(Reach reach, Position point) {
        Signal signal = reach.at(point);
        StringJoiner words = new StringJoiner(" · ")
                .add(Words.decimal(signal.km(), 0) + " km, "
                        + Math.round(Sphere.azimuth(reach.transmitter().site(), point)) % 360 + "°");
        signal.groundWave().ifPresent(field -> words.add(Ui.text("reach.groundWave", Words.decimal(field, 0))));
        signal.skyWave()
                .ifPresent(field -> words.add(Ui.text(
                        reach.transmitter().hasUnverifiedSkyWave() ? "reach.skyWaveLf" : "reach.skyWave",
                        Words.decimal(field, 0))));
        return words.toString();
    }

    /** Works the contours out anew, since those on screen may be a keystroke behind. */
    private void save() {
        document.settle();
        Section section = requireNonNull(document.root()).section();
        Period shown = requireNonNullElse(fixedPeriod, period.getValue());
        Ground land = document.memo().ground();
        Consumer<String> saveAs = name -> desk.writeOut(
                Ui.text("reach.save"),
                name,
                (path, progress) -> {
                    Notice notice = Notice.of(section);
                    Reach reach = Reach.of(notice, shown, land, true);
                    return new ContourFile(notice.name(), reach, reach.contours(Contour.USUAL_LEVELS, progress))
                            .bytes(Disk.name(path));
                },
                () -> {});
        Sheet sheet = new Sheet(
                        Ui.text("reach.save"),
                        Ui.label(Message.of("reach.method").text(), "muted"))
                .dismiss("cancel");
        sheet.action("reach.kml", () -> saveAs.accept("contours.kml"));
        sheet.main("reach.geoJson", () -> saveAs.accept("contours.geojson"));
        desk.sheets().show(sheet);
    }
}
