package org.noticedesk.ui.list;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.check.Report;
import org.noticedesk.check.Summary;
import org.noticedesk.model.Part;
import org.noticedesk.model.Spot;
import org.noticedesk.model.Spots;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.Tables;
import org.noticedesk.text.Words;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.document.Navigation;
import org.noticedesk.ui.kit.Badge;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.kit.WrappingCell;

/** The header and the notices, each with its count of problems. */
public final class NoticeList extends VBox {
    private final Document document;
    private final TextField search = Ui.searchField("list.search");
    private final ToggleButton onlyProblems = Ui.styled(
            Ui.named(new ToggleButton("", Ui.icon(Feather.ALERT_TRIANGLE)), "list.onlyProblems"), "button-icon");
    private final ListView<Integer> list = Ui.growing(Ui.named(new ListView<>(), "list"));
    private final Set<WrappingCell<Integer>> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private final VBox fields = Ui.styled(new VBox(), "list-match");
    private final Navigation navigation;
    private int listedSize = -1;
    private int listedVisit;
    private boolean following;

    public NoticeList(Desk desk, Node tools, ContextMenu menu) {
        document = desk.document();
        navigation = desk.navigation();
        search.setOnAction(event -> goToFirstMatch());
        onlyProblems.setTooltip(new Tooltip(onlyProblems.getAccessibleText()));
        HBox.setHgrow(search, Priority.ALWAYS);
        getStyleClass().add("notice-list");
        getChildren().addAll(Ui.styled(Ui.row(search, onlyProblems), "list-bar"), fields, list, tools);
        list.setContextMenu(menu);
        list.setCellFactory(view -> {
            WrappingCell<Integer> cell = new WrappingCell<>(new NoticeRow()::showing);
            cells.add(cell);
            return cell;
        });
        list.setPrefHeight(0);
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        list.getSelectionModel().getSelectedItems().addListener((ListChangeListener<Integer>) change -> chosen());
        search.textProperty().addListener((property, old, text) -> relist());
        onlyProblems.selectedProperty().addListener((property, old, on) -> relist());
        document.onChange(this::refresh);
        refresh();
    }

    public ListView<Integer> view() {
        return list;
    }

    public void focusSearch() {
        search.requestFocus();
    }

    private void chosen() {
        List<Integer> chosen =
                following ? List.of() : List.copyOf(list.getSelectionModel().getSelectedItems());
        if (!chosen.isEmpty()) {
            following = true;
            try {
                document.select(
                        chosen.contains(document.selection()) ? document.selection() : chosen.get(chosen.size() - 1),
                        chosen);
            } finally {
                following = false;
            }
        }
    }

    private void refresh() {
        boolean filtered = !search.getText().isBlank() || onlyProblems.isSelected();
        if (!following && (listedSize != document.file().size() || (filtered && listedVisit != document.visit()))) {
            relist();
        }
        listedVisit = document.visit();
        cells.forEach(WrappingCell::refresh);
        followSelection();
    }

    /** The selected notice stays listed although it no longer fits, so that it does not vanish while it is edited. */
    private void relist() {
        Report report = document.report();
        ListSearch wanted = new ListSearch(search.getText());
        listFields(wanted.key());
        List<Integer> indexes = new ArrayList<>(List.of(Document.HEADER));
        for (int index = 0; index < report.file().size(); index++) {
            Summary summary = report.summary(index);
            boolean fits = (!onlyProblems.isSelected() || report.errorsOf(index) + report.warningsOf(index) > 0)
                    && wanted.fits(
                            index,
                            () -> String.join(
                                    " ",
                                    document.names().name(summary),
                                    summary.details(),
                                    summary.area(),
                                    summary.identifier()));
            if (fits || (index == document.selection() && !search.isFocused())) {
                indexes.add(index);
            }
        }
        listedSize = report.file().size();
        boolean was = following;
        following = true;
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(indexes);
        following = was;
        followSelection();
    }

    /** A key's fields in the selected notice, or else its field in the header. */
    private void listFields(@Nullable Key key) {
        fields.getChildren().clear();
        Part root = document.root();
        if (key != null && root != null) {
            Spots.of(root).forEach((spot, part) -> {
                if (part.spec().holds(key) && (part.need(key).applies() || part.has(key))) {
                    String period =
                            spot.period() == null ? "" : spot.period().label().text() + " › ";
                    String section = part.kind().serialKey() == null
                            ? ""
                            : part.kind().label().text() + " " + (spot.index() + 1) + " › ";
                    fields.getChildren()
                            .add(Ui.link(
                                    period
                                            + section
                                            + part.spec().row(key).labelIn(part).text(),
                                    () -> navigation.showField(spot, key)));
                }
            });
        }
        if (key != null && fields.getChildren().isEmpty()) {
            fields.getChildren()
                    .add(
                            Tables.HEAD.holds(key)
                                    ? Ui.link(key.label().text(), () -> showInHeader(key))
                                    : Ui.label(Ui.text("list.noField"), "muted"));
        }
        Ui.show(fields, key != null);
    }

    private void showInHeader(Key key) {
        document.select(Document.HEADER);
        navigation.showField(Spot.HEAD, key);
    }

    private void goToFirstMatch() {
        int numbered = new ListSearch(search.getText()).index();
        if (fields.isVisible()) {
            if (fields.getChildren().get(0) instanceof Hyperlink first) {
                first.fire();
            }
        } else if (list.getItems().size() > 1) {
            document.select(
                    numbered >= 0 && list.getItems().contains(numbered)
                            ? numbered
                            : list.getItems().get(1));
        }
    }

    private void followSelection() {
        MultipleSelectionModel<Integer> model = list.getSelectionModel();
        int row = Collections.binarySearch(list.getItems(), document.selection());
        boolean agrees = row >= 0
                && model.isSelected(row)
                && (document.selected().size() > 1 || model.getSelectedIndices().size() == 1);
        if (!following && !agrees) {
            following = true;
            model.clearSelection();
            if (row >= 0) {
                model.select(row);
                list.scrollTo(Math.max(0, row - 3));
            }
            following = false;
        }
    }

    private final class NoticeRow {
        private final Label name = Ui.label("", "strong");
        private final Label details = Ui.label("", "muted", "small-text");
        private final Badge badge = new Badge();
        private final VBox words = Ui.growing(new VBox(name, details));
        private final HBox row = Ui.row(words, badge);

        Region showing(int index) {
            Report report = document.report();
            words.setPrefWidth(0);
            if (index == Document.HEADER) {
                Part head = report.file().head();
                String sender = head == null || !head.has(Key.ADMINISTRATION)
                        ? ""
                        : Words.quote(head.typed(Key.ADMINISTRATION)) + " · ";
                name.setText(SectionKind.HEAD.label().text());
                details.setText(sender + Ui.text("list.count", report.file().size()));
                badge.show(report.outsideNotices(), document.memos().stillToFill(index));
            } else if (index < report.file().size()) {
                name.setText((index + 1) + " · " + document.titleOf(index));
                details.setText(report.summary(index).details());
                int stillToFill = document.memos().stillToFill(index);
                badge.show(report.errorsOf(index) - stillToFill, report.warningsOf(index), stillToFill);
            }
            row.setAccessibleText(name.getText() + ", " + details.getText() + ", " + badge.getAccessibleText());
            return row;
        }
    }
}
