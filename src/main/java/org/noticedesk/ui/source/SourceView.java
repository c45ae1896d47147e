package org.noticedesk.ui.source;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.syntax.Line;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.Offers;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.problems.FindingsView;

/** The file as text, with find and go to line. The findings of the caret's line stand beneath it with their fixes. */
public final class SourceView extends VBox {
    private final Desk desk;
    private final Excerpt excerpt;
    private final TextField find = Ui.searchField("source.find");
    private final TextField line = Ui.searchField("source.line");
    private final Label range = Ui.word("", "muted");
    private final Button earlier;
    private final Button later;
    private final FindingsView findings;

    public SourceView(Desk desk) {
        this.desk = desk;
        excerpt = new Excerpt(desk.document());
        findings = new FindingsView(desk, true);
        earlier = Ui.iconButton("source.earlier", Feather.CHEVRONS_UP, () -> turn(false));
        later = Ui.iconButton("source.later", Feather.CHEVRONS_DOWN, () -> turn(true));
        CodeArea area = Ui.styled(Ui.named(excerpt.area(), "source"), "code");
        area.currentParagraphProperty().addListener((property, old, now) -> Platform.runLater(this::showFindings));
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean isEdgeKey = event.getCode() == KeyCode.END || event.getCode() == KeyCode.HOME;
            if (isEdgeKey && event.isShortcutDown() && !event.isShiftDown()) {
                event.consume();
                excerpt.goToEdge(event.getCode() == KeyCode.END);
                showRange();
            } else if (event.getCode() == KeyCode.TAB) {
                event.consume(); // a tab is an error in a notice file, so the key moves on as it does elsewhere
                (event.isShiftDown() ? line : getScene().lookup("#problems-toggle")).requestFocus();
            } else if (Offers.KEY.match(event)) {
                event.consume();
                Offers.take(findings, findings);
            }
        });
        line.setPrefColumnCount(8);
        find.setOnAction(event -> findNext());
        line.setOnAction(event -> {
            if (line.getText().strip().matches("\\d{1,9}")) {
                showLine(Integer.parseInt(line.getText().strip()));
            }
        });
        getStyleClass().add("source");
        setMinHeight(0);
        getChildren()
                .addAll(
                        Ui.styled(
                                Ui.row(
                                        find,
                                        Ui.button("source.findNext", this::findNext),
                                        line,
                                        Ui.spacer(),
                                        range,
                                        earlier,
                                        later),
                                "source-bar"),
                        Ui.growing(new VirtualizedScrollPane<>(area)),
                        findings);
    }

    public void refresh() {
        excerpt.refresh();
        showRange();
        showFindings();
    }

    private void turn(boolean forward) {
        excerpt.turn(forward);
        showRange();
    }

    private void showRange() {
        int total = desk.document().file().tree().lineCount();
        boolean partial = excerpt.first() > 1 || excerpt.last() < total;
        range.setText(
                partial
                        ? Ui.text("source.range", excerpt.first(), excerpt.last(), total)
                        : Ui.text("source.lines", total));
        Ui.show(earlier, partial);
        Ui.show(later, partial);
        earlier.setDisable(excerpt.first() == 1);
        later.setDisable(excerpt.last() >= total);
    }

    private void showFindings() {
        findings.show(excerpt.findings(excerpt.caretLine(), excerpt.caretLine()));
    }

    public int caretLine() {
        return excerpt.caretLine();
    }

    public void showLine(int number) {
        scrollTo(number);
        excerpt.area().requestFocus();
    }

    public void scrollTo(int number) {
        select(number, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    private void select(int number, int from, int to) {
        excerpt.goTo(number, from, to);
        showRange();
        showFindings();
    }

    public void focusFind() {
        find.requestFocus();
    }

    public void focusGoTo() {
        line.requestFocus();
    }

    /** Searches the whole file from the line after the caret, and round to it again. */
    private void findNext() {
        Matcher wanted = Pattern.compile(
                        find.getText(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher("");
        List<Line> lines = desk.document().file().tree().lines();
        for (int step = 0; step < lines.size() && !find.getText().isEmpty(); step++) {
            int index = (excerpt.caretLine() + step) % lines.size();
            if (wanted.reset(lines.get(index).text()).find()) {
                select(index + 1, wanted.start(), wanted.end());
                return;
            }
        }
        desk.sheets().toast(Ui.text("source.notFound", find.getText()));
    }
}
