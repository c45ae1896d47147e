package org.noticedesk.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Finding;
import org.noticedesk.model.Notice;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.document.Step;
import org.noticedesk.ui.kit.Scroller;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.picture.PicturePane;
import org.noticedesk.ui.problems.FindingsView;

/** One step of the wizard for one type of notice: its blocks, and beside them its picture. */
final class Page extends HBox {
    private static final double PICTURE_SHARE = 0.37;

    private final Document document;
    private final Step step;
    private final List<Block> blocks = new ArrayList<>();
    private final FindingsView banner;
    private final VBox content = Ui.styled(new VBox(), "page");
    private @Nullable PicturePane picture;

    Page(Desk desk, Step step) {
        this.document = desk.document();
        this.step = step;
        this.banner = new FindingsView(desk, true);
        content.getChildren().add(banner);
        Scroller scroller = Ui.growing(new Scroller(content));

        scroller.setPrefWidth(0);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        content.setMinWidth(0);
        getChildren().add(scroller);
        setMinSize(0, 0);
    }

    void add(Block block) {
        blocks.add(block);
        content.getChildren().add(block.node());
    }

    void illustrate(PicturePane pane) {
        illustrate(pane, PICTURE_SHARE);
    }

    void illustrate(PicturePane pane, double share) {
        picture = pane;
        pane.prefWidthProperty().bind(widthProperty().multiply(share).map(width -> Math.floor(width.doubleValue())));
        pane.setMinWidth(USE_PREF_SIZE);
        getChildren().add(pane);
    }

    /** A finding that no field shows stands at the top of the page. */
    void refresh() {
        blocks.forEach(Block::refresh);
        Notice notice = document.notice();
        banner.show(document.findings().stream()
                .limit(200)
                .filter(finding -> !document.memos().isStillToFill(finding))
                .filter(finding -> step == Step.REVIEW
                        || (Step.of(finding, notice) == step
                                && inputFor(finding).isEmpty()))
                .toList());
        if (picture != null) {
            picture.refresh();
        }
    }

    Optional<Input> inputFor(Finding finding) {
        return inputs().filter(input -> input.item.isConcernedBy(finding)).findFirst();
    }

    Stream<Input> inputs() {
        return blocks.stream().flatMap(Block::inputs);
    }

    /** Puts the caret where there is work to do, or else in the first field. False if the page has no field. */
    boolean focusFirst() {
        applyCss();
        Optional<Input> field = inputs().filter(
                        input -> input.item.isMandatory() && input.item.value().isEmpty())
                .findFirst()
                .or(() -> inputs().findFirst());
        Optional<Control> first = blocks.stream()
                .flatMap(block -> block.lead().stream())
                .findFirst()
                .or(() -> field.map(Input::control))
                .or(() -> Stream.of(".toggle-button", ".button")
                        .flatMap(kind -> content.lookupAll(kind).stream())
                        .filter(button -> step != Step.REVIEW && isInSight(button))
                        .map(Control.class::cast)
                        .findFirst());
        first.ifPresent(Control::requestFocus);
        return first.isPresent();
    }

    private static boolean isInSight(Node node) {
        return node.isVisible() && (node.getParent() == null || isInSight(node.getParent()));
    }

    void showBanner() {
        Scroller.reveal(banner);
    }
}
