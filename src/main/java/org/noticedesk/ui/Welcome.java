package org.noticedesk.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.check.Checker;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.storage.AppFolders;
import org.noticedesk.storage.Disk;
import org.noticedesk.text.Message;
import org.noticedesk.text.Resources;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Session;
import org.noticedesk.ui.kit.Scroller;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.stations.RecordsNews;
import org.noticedesk.ui.stations.SampleRecords;
import org.noticedesk.ui.task.MyStations;
import org.noticedesk.ui.task.SheetImport;

/** The first view: start a notice, open a file, or try a sample. */
final class Welcome {
    private static final int MOST_RECENT = 6;
    private static final List<String> FIRST_SAMPLES = List.of("t04-augmented.txt", "rejected.txt", "national-list.csv");
    private static final List<String> MORE_SAMPLES = List.of(
            "t03-single-tower.txt",
            "t03-directional.txt",
            "t04-three-towers.txt",
            "stations.csv",
            "tb6-new-identifier.txt",
            "tb7-register.txt",
            "tb8-part-b.txt",
            "tb9-suppress.txt");

    private Welcome() {}

    static Region of(WindowActions window, Desk desk, Session session, AppFolders folders) {
        Runnable stations = () -> MyStations.show(desk, session, window.focusForm());
        HBox cards = Ui.styled(
                Ui.columns(
                        card("new", Feather.FILE_PLUS, window.newNotice()),
                        card("open", Feather.FOLDER, session::chooseAndOpen),
                        card("import", Feather.GRID, () -> SheetImport.choose(desk, session)),
                        card("stations", Feather.RADIO, stations)),
                "cards");
        VBox recent = list("recent");
        for (Path path :
                desk.settings().recentFiles().stream().limit(MOST_RECENT).toList()) {
            Hyperlink link = Ui.link(Disk.name(path), () -> session.open(path));
            link.setTooltip(new Tooltip(path.toString()));
            recent.getChildren().add(link);
        }
        if (recent.getChildren().size() == 1) {
            recent.getChildren().add(Ui.label(Ui.text("welcome.noRecent"), "muted"));
        }
        VBox samples = list("welcome.samples");
        VBox moreSamples = Ui.styled(new VBox(), "links");
        FIRST_SAMPLES.forEach(name -> samples.getChildren().add(sampleLink(name, desk, session)));
        Hyperlink more = Ui.link(Ui.text("welcome.moreSamples"), () -> {
            Hyperlink records = Ui.link(Ui.text("sample.records"), () -> SampleRecords.open(desk, folders, stations));
            records.setId("sample-records");
            samples.getChildren().set(FIRST_SAMPLES.size() + 1, records);
            records.requestFocus();
            for (String name : MORE_SAMPLES) {
                (MORE_SAMPLES.indexOf(name) < 2 ? samples : moreSamples)
                        .getChildren()
                        .add(sampleLink(name, desk, session));
            }
            moreSamples.getChildren().add(0, Ui.label(" ", "group-title"));
        });
        more.setId("welcome-moreSamples");
        samples.getChildren().add(more);
        VBox news = Ui.column();
        HBox lists = Ui.styled(Ui.columns(recent, samples, moreSamples), "cards");
        VBox page = Ui.styled(
                new VBox(
                        Ui.label("Notice Desk", "brand"),
                        Ui.label(Ui.text("welcome.tagline"), "tagline"),
                        news,
                        cards,
                        lists,
                        Ui.label(Message.of("app.notAffiliated").text(), "muted", "small-text")),
                "welcome");
        StackPane view = new StackPane();
        Runnable refresh = () -> {
            // Without records, none of their classes is loaded.
            boolean hasRecords = desk.archive().view().get().contents() != null
                    || desk.archive().view().get().obstacle() != null;
            news.getChildren()
                    .setAll(
                            hasRecords
                                    ? RecordsNews.withSteps(
                                            desk,
                                            stations,
                                            step -> MyStations.take(desk, session, step, window.focusForm()))
                                    : List.of());
            Ui.show(news, !news.getChildren().isEmpty());
            // The plain page fits the smallest window, and a scroll pane would slow the start.
            boolean needsScrolling = desk.isCramped() || news.isVisible();
            if (view.getChildren().isEmpty()
                    || (needsScrolling && view.getChildren().contains(page))) {
                view.getChildren().setAll(needsScrolling ? scrolling(page) : page);
            }
        };
        desk.navigation().watch(desk.archive().view(), refresh);
        refresh.run();
        view.setMinSize(0, 0);
        return view;
    }

    private static Hyperlink sampleLink(String name, Desk desk, Session session) {
        Hyperlink link = Ui.link(Ui.text("sample." + Disk.stem(name)), () -> openSample(name, desk, session));
        link.setId("sample-" + Disk.stem(name));
        return link;
    }

    private static Region scrolling(VBox page) {
        Scroller scroller = new Scroller(new StackPane(page));
        scroller.setFitToHeight(true);
        return scroller;
    }

    private static VBox list(String titleKey) {
        return Ui.styled(new VBox(Ui.label(Ui.text(titleKey), "group-title")), "links");
    }

    private static Region card(String key, Feather icon, Runnable action) {
        Button button = Ui.growing(Ui.button("welcome." + key, icon, action, "start"));
        button.setWrapText(true);
        button.setMinSize(0, Region.USE_PREF_SIZE);
        button.setContentDisplay(ContentDisplay.TOP);
        VBox.setVgrow(button, Priority.NEVER);
        return Ui.column(button, Ui.label(Ui.text("welcome." + key + ".text"), "muted"));
    }

    private static void openSample(String name, Desk desk, Session session) {
        Supplier<byte[]> content = () -> Resources.bytes("samples/" + name);
        if (SheetImport.isSheet(name)) {
            SheetImport.start(desk, session, name, content);
        } else {
            desk.jobs()
                    .run(
                            Ui.text("opening", name),
                            progress -> Checker.STANDARD.check(NoticeFile.read(content.get())),
                            report -> session.start(name, report, true));
        }
    }
}
