package org.noticedesk.ui.form;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Part;
import org.noticedesk.model.Spot;
import org.noticedesk.model.Wording;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.SectionSpec;
import org.noticedesk.text.Message;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.document.Recorded;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.picture.SiteLine;

/** The selected notice in plain words: what it asks, and its values, each of which leads to its field. */
public final class NoticeSummary extends VBox {
    private static final Set<Key> SAID_IN_THE_REQUEST =
            Set.of(Key.NOTICE_TYPE, Key.FRAGMENT, Key.PLAN, Key.ACTION, Key.PERIOD);

    private final Desk desk;
    private final BiConsumer<Spot, @Nullable Key> goTo;
    private final SiteLine siteLine;
    private @Nullable Part shown;

    public NoticeSummary(Desk desk, BiConsumer<Spot, @Nullable Key> goTo) {
        this.desk = desk;
        this.goTo = goTo;
        this.siteLine = new SiteLine(desk);
        getStyleClass().add("column");
    }

    public void refresh() {
        Document document = desk.document();
        Notice notice = requireNonNull(document.notice());
        if (notice.part().equals(shown)) {
            return;
        }
        shown = notice.part();
        Label request = Ui.label(
                Request.of(notice, document.names().name(document.report().summary(document.selection()))), "request");
        request.setId("request");
        GridPane lines = Ui.styled(new GridPane(), "summary");
        ColumnConstraints labels = new ColumnConstraints(13 * desk.em());
        lines.getColumnConstraints().add(labels);
        addItems(lines, List.of(Spot.NOTICE), notice.part().spec());
        SectionSpec.Slot operations = notice.part().spec().slot(SectionKind.OPERATION);
        if (operations != null && !notice.operations().isEmpty()) {
            addOperations(lines, operations.spec(), notice);
        }
        if (notice.part().spec().slot(SectionKind.COORD) != null) {
            List<String> partners = notice.coordination().administrations().stream()
                    .map(field -> Wording.of(requireNonNull(document.part(Spot.COORD)), field))
                    .toList();
            addLine(
                    lines,
                    Message.of("label.coordinated").text(),
                    link(
                            partners.isEmpty() ? Ui.text("review.nobody") : String.join(", ", partners),
                            Spot.COORD,
                            null));
        }
        siteLine.show(notice.subject().position(), document.area());
        getChildren().setAll(request, siteLine, lines);
        Recorded recorded = document.recorded();
        if (recorded != null && notice instanceof Notice.Station) {
            getChildren().add(1, RecordedChanges.of(recorded, notice, goTo));
        }
    }

    private void addOperations(GridPane lines, SectionSpec spec, Notice notice) {
        List<Spot> periods = Stream.of(Period.values()).map(Spot::of).toList();
        addLine(
                lines,
                "",
                Stream.of(Period.values())
                        .map(period -> Ui.label(period.label().text(), "strong"))
                        .toArray(Node[]::new));
        if (notice instanceof Notice.Station && notice.operations().size() < 2) {
            addLine(
                    lines,
                    Ui.text("review.onAir"),
                    periods.stream()
                            .map(spot -> link(
                                    Ui.text(desk.document().part(spot) == null ? "review.no" : "review.yes"),
                                    spot,
                                    null))
                            .toArray(Node[]::new));
        }
        addItems(lines, periods, spec);
        for (SectionKind kind : List.of(SectionKind.TOWER, SectionKind.AUGMENTATION, SectionKind.GAIN)) {
            List<Long> counts = periods.stream()
                    .map(desk.document()::part)
                    .map(part -> part == null
                            ? 0
                            : part.withDescendants().stream()
                                    .filter(inner -> inner.kind() == kind)
                                    .count())
                    .toList();
            if (counts.stream().anyMatch(count -> count > 0)) {
                addLine(
                        lines,
                        Ui.text("review." + kind),
                        IntStream.range(0, 2)
                                .mapToObj(index -> counts.get(index) == 0
                                        ? new Label()
                                        : link(
                                                counts.get(index).toString(),
                                                new Spot(periods.get(index).period(), kind, 0),
                                                kind.serialKey()))
                                .toArray(Node[]::new));
            }
        }
    }

    private void addItems(GridPane lines, List<Spot> spots, SectionSpec spec) {
        for (Row row : spec.rows()) {
            List<Node> values = spots.stream().map(spot -> value(spot, row)).toList();
            if (!SAID_IN_THE_REQUEST.contains(row.key()) && values.stream().anyMatch(Hyperlink.class::isInstance)) {
                addLine(
                        lines,
                        row.labelIn(requireNonNull(desk.document().root())).text(),
                        values.toArray(Node[]::new));
            }
        }
    }

    private Node value(Spot spot, Row row) {
        Part part = desk.document().part(spot);
        if (part == null) {
            return new Label();
        }
        String words = part.fields(row.key()).stream()
                .map(field -> requireNonNullElse(Wording.spoken(row.type(), field.typed()), Wording.of(part, field)))
                .collect(Collectors.joining(" "));
        boolean isLacking = words.isEmpty() && row.condition().in(part).isMandatory();
        return words.isEmpty() && !isLacking
                ? new Label()
                : link(isLacking ? Ui.text("review.toFill") : words, spot, row.key());
    }

    private Hyperlink link(String words, Spot spot, @Nullable Key key) {
        Hyperlink link = Ui.sideLink(words, () -> goTo.accept(spot, key));
        link.setId("review-" + (spot.period() == null ? "" : spot.period() + "-") + (key == null ? spot.kind() : key));
        return link;
    }

    private static void addLine(GridPane lines, String label, Node... values) {
        int row = lines.getRowCount();
        lines.add(Ui.label(label, "muted"), 0, row);
        for (int column = 0; column < values.length; column++) {
            lines.add(values[column], column + 1, row, values.length == 1 ? 2 : 1, 1);
        }
    }
}
