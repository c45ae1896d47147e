package org.noticedesk.ui.form;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Rule;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Part;
import org.noticedesk.model.Spot;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Message;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.document.OnAir;
import org.noticedesk.ui.document.Step;
import org.noticedesk.ui.kit.Offers;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;

/** The forms of the selected notice. A page is built when first shown, and then serves every notice of its type. */
public final class Wizard extends BorderPane {
    private final Desk desk;
    private final Document document;
    private final Map<String, Page> pages = new HashMap<>();
    private final StepBar stepBar = new StepBar(this::go);
    private final StackPane stack = new StackPane();
    private final Label help = Ui.growing(Ui.label("", "help"));
    private final Button back = Ui.button("back", Feather.ARROW_LEFT, () -> turn(-1));
    private final Button next = Ui.button("next", Feather.ARROW_RIGHT, () -> turn(1));
    private final Button export;
    private @Nullable Page page;

    public Wizard(Desk desk, Runnable onExport) {
        this.desk = desk;
        this.document = desk.document();
        this.export = Ui.button("review.export", Feather.UPLOAD, onExport, "accent");
        next.setContentDisplay(ContentDisplay.RIGHT);
        help.setPrefWidth(0);
        stack.setMinSize(0, 0);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (Offers.KEY.match(event) && page != null) {
                event.consume();
                document.settle();
                document.announce();
                Node focused = getScene().getFocusOwner();
                Offers.take(focused, Ui.holdsFocus(page) ? page : this);
            }
        });
        setTop(stepBar);
        setCenter(stack);
        setBottom(Ui.styled(Ui.row(help, back, next, export), "wizard-footer"));
    }

    public void refresh() {
        Notice notice = document.notice();
        List<Step> steps = Step.of(notice);
        Step step = step();
        NoticeType type = notice == null ? null : notice.part().type();
        Page wanted = pages.computeIfAbsent(type + " " + step, key -> Pages.of(desk, step, type));
        if (!wanted.equals(page)) {
            // Pages stay in the scene, since styling hundreds of cells anew would make each change of notice slow.
            if (page != null) {
                Ui.show(page, false);
            }
            if (wanted.getParent() == null) {
                stack.getChildren().add(wanted);
            }
            Ui.show(wanted, true);
            page = wanted;
            help.setText(Ui.text("helpLine"));
        }
        document.memo().markVisited(step);
        wanted.refresh();
        stepBar.show(steps, step, document);
        back.setDisable(steps.indexOf(step) == 0);
        next.setDisable(step == Step.HEADER && document.file().size() == 0);
        Ui.show(next, step != Step.REVIEW);
        Ui.show(export, step == Step.REVIEW);
    }

    /** The step that was chosen, or its nearest like in this type of notice. */
    private Step step() {
        List<Step> steps = Step.of(document.notice());
        return steps.contains(desk.navigation().step())
                ? desk.navigation().step()
                : steps.get(steps.size() > 2 ? 1 : 0);
    }

    public void turn(int by) {
        List<Step> steps = Step.of(document.notice());
        if (step() == Step.HEADER && by > 0 && document.file().size() > 0) {
            document.select(0);
            go(Step.PURPOSE);
        } else {
            int to = Math.max(0, Math.min(steps.size() - 1, steps.indexOf(step()) + by));
            go(steps.get(isSettled(steps.get(to)) ? to + Integer.signum(by) : to));
        }
    }

    /** The night needs no visit where the answer on hours has left nothing to do in it. */
    private boolean isSettled(Step step) {
        Notice notice = document.notice();
        OnAir onAir = step == Step.NIGHT && notice instanceof Notice.Station ? OnAir.of(notice) : null;
        if (onAir != OnAir.ALIKE && onAir != OnAir.DAY_ONLY) {
            return false;
        }
        boolean needsUpperGains = onAir == OnAir.ALIKE
                && Codes.COMPLEX_ANTENNA.equals(
                        requireNonNull(document.operation(Period.HN)).part().code(Key.ANTENNA_TYPE))
                && notice instanceof Notice.T03;
        return !needsUpperGains;
    }

    /** Goes to an item of the selected notice, or without one to its section. */
    public void reveal(Spot spot, @Nullable Key key) {
        Notice notice = document.notice();
        go(notice == null ? Step.HEADER : Step.of(spot, key, notice));
        requireNonNull(page)
                .inputs()
                .filter(input ->
                        input.item.row.key() == key && input.item.spot().equals(spot))
                .findFirst()
                .ifPresent(input -> input.control().requestFocus());
    }

    private void go(Step step) {
        next.requestFocus();
        desk.navigation().setStep(step);
        refresh();
        focusFirst();
    }

    public void focusFirst() {
        if (!requireNonNull(page).focusFirst()) {
            (export.isVisible() ? export : next).requestFocus();
        }
    }

    /** Goes to a finding of the selected notice, and says whether the forms are the place to resolve it. */
    public boolean reveal(Finding finding) {
        desk.navigation().setStep(Step.of(finding, document.notice()));
        refresh();
        Optional<Input> input = requireNonNull(page).inputFor(finding);
        page.applyCss(); // a page that was just built has no skins yet, and its fields cannot take the focus
        input.ifPresent(Input::focus);
        boolean aboutSections = EnumSet.of(
                        Rule.MISSING_SECTION, Rule.FORBIDDEN_SECTION, Rule.GAIN_ELEVATIONS, Rule.MODIFY_DROPS_OPERATION)
                .contains(finding.rule());
        if (input.isEmpty() && aboutSections) {
            page.showBanner();
        }
        return input.isPresent() || aboutSections;
    }

    /** Keeps the help line on the focused field. */
    public void focusMoved(Node focused) {
        help.setText(
                focused.getProperties().get(Input.ROW) instanceof Item item
                        ? (item.label().text() + ": " + item.help().text() + " " + item.recordedInstead()).strip()
                        : Ui.text("helpLine"));
    }

    /** Explains a field in full, and says whether the node is one. */
    public static boolean explain(Desk desk, @Nullable Node focused) {
        if (focused == null || !(focused.getProperties().get(Input.ROW) instanceof Item item)) {
            return false;
        }
        Part part = item.part();
        String source = item.row.key() + " · "
                + Rule.MISSING_ITEM.clause(part == null ? null : part.type()).text();
        String rules = item.type().allowed().text() + " "
                + Message.of(item.row.condition().reason()).text();
        desk.sheets()
                .show(new Sheet(
                                item.label().text(),
                                Ui.label(item.help().text()),
                                Ui.label(rules),
                                Ui.label(source, "muted"))
                        .dismiss("close"));
        return true;
    }

    /** Tidies the field that has the focus, as leaving it would. */
    public static void settle(@Nullable Node focused) {
        if (focused != null && focused.getProperties().get(Input.ROW) instanceof Item item) {
            item.document.settle();
        }
    }
}
