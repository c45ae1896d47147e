package org.noticedesk.ui.task;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.check.Report;
import org.noticedesk.exchange.Column;
import org.noticedesk.exchange.sheet.Mapping;
import org.noticedesk.exchange.sheet.StationSheet;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.spec.Key;
import org.noticedesk.storage.Disk;
import org.noticedesk.storage.RememberedMappings;
import org.noticedesk.storage.Settings;
import org.noticedesk.text.Message;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Session;
import org.noticedesk.ui.kit.Latest;
import org.noticedesk.ui.kit.Scroller;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.stations.Holdings;

/**
 * The mapping step: shows how a list is read, asks what is open, takes what it lacks, and previews the result.
 */
public final class SheetImport {
    private final Desk desk;
    private final Session session;
    private final String name;
    private final Supplier<byte[]> content;
    private final Latest latest;
    private final ColumnReadings readings = new ColumnReadings(this::change);
    private final CommonValues common = new CommonValues(this::change);
    private final ImportPreview preview;
    private final ImportSource source = new ImportSource(this::useSheet, this::useEncoding);
    private final Label leftOut = Ui.label("", "muted");
    /** Whether the list is of other administrations' stations, which are remembered and not opened. */
    private final boolean isAbroad;

    private StationSheet sheet;
    private Mapping mapping = Mapping.NONE;
    private @Nullable Charset encoding;
    private final CheckBox onlyReady = Ui.checkBox("import.onlyReady");
    private final Hyperlink saveLeftOut = Ui.link(Ui.text("import.saveLeftOut"), this::saveLeftOut);
    private final Label unconfirmed = Ui.word(Ui.text("import.confirmFirst"), "muted");
    private Mapping untouched = Mapping.NONE;
    private @Nullable ImportOutcome outcome;
    private @Nullable Button run;

    /** A list as first read, with what is known of its layout. */
    private record First(StationSheet sheet, Optional<Mapping> remembered) {}

    private SheetImport(
            Desk desk, Session session, String name, Supplier<byte[]> content, StationSheet sheet, boolean isAbroad) {
        this.isAbroad = isAbroad;
        this.desk = desk;
        this.session = session;
        this.name = name;
        this.content = content;
        this.sheet = sheet;
        this.latest = new Latest(desk.jobs());
        this.preview = new ImportPreview(desk);
    }

    public static void choose(Desk desk, Session session) {
        choose(desk, session, false);
    }

    public static void chooseKnownStations(Desk desk, Session session) {
        choose(desk, session, true);
    }

    private static void choose(Desk desk, Session session, boolean isAbroad) {
        desk.picker()
                .open(Ui.text("import.title"), "xlsx", "xls", "ods", "fods", "csv", "tsv", "txt")
                .ifPresent(path -> start(desk, session, Disk.name(path), () -> Disk.read(path), isAbroad));
    }

    public static boolean isSheet(String fileName) {
        return fileName.matches("(?i).*\\.(xlsx|xlsm|xls|f?ods|csv|tsv)");
    }

    public static void start(Desk desk, Session session, String name, Supplier<byte[]> content) {
        start(desk, session, name, content, false);
    }

    private static void start(Desk desk, Session session, String name, Supplier<byte[]> content, boolean isAbroad) {
        desk.jobs()
                .run(
                        Ui.text("opening", name),
                        progress -> {
                            StationSheet sheet = StationSheet.read(content.get(), Mapping.NONE, progress);
                            return new First(sheet, new RememberedMappings(desk.settings()).recall(sheet.headings()));
                        },
                        first -> new SheetImport(desk, session, name, content, first.sheet, isAbroad)
                                .show(first.remembered));
    }

    private void show(Optional<Mapping> remembered) {
        VBox settings = Ui.styled(
                Ui.column(source, readings.questions, common, readings.assumed, readings.settled, leftOut),
                "import-settings");
        remembered.ifPresent(known -> settings.getChildren()
                .add(0, Ui.button("import.remembered", Feather.ROTATE_CCW, () -> use(known), "small")));
        Scroller left = Ui.growing(new Scroller(settings));
        left.setPrefWidth(0);
        HBox body = Ui.growing(new HBox(desk.em(), left, preview));
        preview.prefWidthProperty().bind(body.widthProperty().multiply(0.47));
        preview.setMinWidth(Region.USE_PREF_SIZE);
        body.setMinHeight(0);
        Sheet dialog = new Sheet(Ui.text("import.of", name), body).large();
        dialog.getStyleClass().add("widest");
        dialog.dismissAsking("cancel", () -> leave(dialog)).aside(more(dialog), onlyReady, saveLeftOut, unconfirmed);
        run = dialog.stay(
                "import.run", isAbroad ? () -> remember(dialog) : () -> session.confirmLeaving(() -> run(dialog)));
        run.disableProperty().bind(readings.confirmed.selectedProperty().not());
        readings.confirmed.selectedProperty().addListener(changed -> showChoices());
        onlyReady.selectedProperty().addListener(changed -> showChoices());
        saveLeftOut.setId("import-saveLeftOut");
        showChoices();
        change(first -> isAbroad ? first.withOption(Mapping.Option.CALCULATE, true) : withUsualSender(first));
        untouched = mapping;
        desk.sheets().show(dialog.focusing(dialog).whenClosed(latest::cancel));
    }

    private Mapping withUsualSender(Mapping first) {
        boolean namesSender =
                sheet.headings().stream().anyMatch(heading -> heading.equalsIgnoreCase(Key.ADMINISTRATION.name()));
        return namesSender
                ? first
                : first.withCommon(
                        requireNonNull(Column.of(Key.ADMINISTRATION, null)),
                        desk.settings().get(Settings.Name.SENDER));
    }

    private MenuButton more(Sheet dialog) {
        MenuButton more = Ui.rigid(Ui.named(new MenuButton(Ui.text("stations.more")), "import.more"));
        more.setPopupSide(Side.TOP);
        MenuItem hold = Ui.menuItem(
                "holdings.add",
                () -> Holdings.add(desk, name, progress -> list().run(progress).file(), dialog::close));
        hold.setVisible(!isAbroad);
        hold.disableProperty().bind(readings.confirmed.selectedProperty().not());
        more.getItems()
                .addAll(
                        Ui.menuItem("import.load", this::loadMapping),
                        Ui.menuItem("import.save", this::saveMapping),
                        hold);
        return more;
    }

    private void leave(Sheet dialog) {
        if (mapping.equals(untouched)) {
            dialog.close();
            return;
        }
        Sheet question =
                new Sheet(Ui.text("import.leave"), Ui.label(Ui.text("import.leave.text"))).dismiss("import.stay");
        question.action("unsaved.discard", dialog::close);
        desk.sheets().show(question);
    }

    private void showChoices() {
        int size = outcome == null ? 0 : outcome.size();
        int ready = outcome == null ? 0 : outcome.ready();
        Ui.show(unconfirmed, outcome != null && !readings.confirmed.isSelected());
        // A known station with a fault is still worth naming as not examined.
        Ui.show(onlyReady, !isAbroad && ready > 0 && ready < size && !unconfirmed.isVisible());
        onlyReady.setText(Ui.text("import.onlyReady.count", size - ready));
        Ui.show(saveLeftOut, omitsFaulty());
        requireNonNull(run)
                .setText(
                        size == 0
                                ? Ui.text("import.run")
                                : Ui.text(isAbroad ? "known.addRows" : "import.rows", omitsFaulty() ? ready : size));
    }

    private boolean omitsFaulty() {
        return onlyReady.isVisible() && onlyReady.isSelected();
    }

    private void change(UnaryOperator<Mapping> change) {
        Mapping changed = change.apply(mapping);
        StationSheet read = sheet;
        boolean movesHeadings = changed.options().contains(Mapping.Option.NO_HEADINGS)
                != mapping.options().contains(Mapping.Option.NO_HEADINGS);
        mapping = changed;
        if (movesHeadings) {
            use(changed);
            return;
        }
        latest.request(
                progress -> ImportOutcome.of(read, changed, progress),
                this::show,
                refusal -> desk.sheets().tell(Ui.text("notDone"), refusal.getMessage()));
    }

    private void show(ImportOutcome shown) {
        outcome = shown;
        readings.show(shown, mapping);
        common.show(shown, mapping);
        preview.show(shown);
        leftOut.setText(shown.notes().stream().map(Message::text).collect(Collectors.joining("\n")));
        showChoices();
        source.offer(sheet.sheetNames(), shown.report());
    }

    private void useSheet(String chosen) {
        use(mapping.withSheet(chosen));
    }

    private void useEncoding(Charset chosen) {
        encoding = chosen;
        use(mapping);
    }

    private MappedList list() {
        return new MappedList(sheet, mapping);
    }

    /** Another mapping may name another sheet, or find the headings in another row. */
    private void use(Mapping other) {
        desk.jobs()
                .run(
                        Ui.text("opening", name),
                        progress -> StationSheet.read(content.get(), other, encoding, progress),
                        read -> {
                            sheet = read;
                            common.startAfresh();
                            change(old -> isAbroad ? other.withOption(Mapping.Option.CALCULATE, true) : other);
                        });
    }

    private void loadMapping() {
        desk.picker()
                .open(Ui.text("import.load"), "mapping", "properties")
                .ifPresent(path -> desk.jobs()
                        .run(
                                Ui.text("opening", Disk.name(path)),
                                progress -> Mapping.read(Disk.read(path)),
                                this::use));
    }

    private void saveMapping() {
        boolean isConfirmed = readings.confirmed.isSelected();
        desk.writeOut(
                Ui.text("import.save"),
                Disk.stem(name) + ".mapping",
                (path, progress) -> sheet.spelledOut(mapping, isConfirmed).bytes(),
                () -> {});
    }

    private void saveLeftOut() {
        desk.writeOut(
                Ui.text("import.saveLeftOut"),
                Disk.stem(name) + "-left-out.xlsx",
                (path, progress) -> list().faultyRows(progress).bytes(Disk.name(path)),
                () -> {});
    }

    private void remember(Sheet dialog) {
        desk.addKnownStations(
                name,
                progress -> {
                    NoticeFile stations = list().run(progress).file();
                    list().remember(desk.settings());
                    return stations;
                },
                dialog::close);
    }

    /** The step stays until the import has worked, so that a refusal costs none of the answers. */
    private void run(Sheet dialog) {
        boolean onlyTheReady = omitsFaulty();
        desk.jobs()
                .run(
                        Ui.text("import.title"),
                        progress -> {
                            Report report = list().checked(onlyTheReady, progress);
                            list().remember(desk.settings());
                            return report;
                        },
                        report -> {
                            dialog.close();
                            session.start(Disk.stem(name) + ".txt", report, false);
                        });
    }
}
