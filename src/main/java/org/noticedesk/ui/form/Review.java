package org.noticedesk.ui.form;

import static java.util.Objects.requireNonNull;

import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.noticedesk.check.Checker;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Severity;
import org.noticedesk.exchange.Canonical;
import org.noticedesk.syntax.Line;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.kit.Ui;

/** The notice as it will be sent. */
final class Review implements Block {
    private final Document document;
    private final TextArea text = Ui.growing(Ui.listing("review.text"));
    private final Label verdict = Ui.label("");
    private final VBox box = Ui.growing(Ui.column(verdict, text));

    Review(Desk desk) {
        this.document = desk.document();
        text.setMinHeight(12 * desk.em());
        text.setPrefRowCount(8);
    }

    @Override
    public Region node() {
        return box;
    }

    @Override
    public void refresh() {
        boolean hasErrors = document.findings().stream().anyMatch(Finding::isError);
        verdict.setText(Ui.text(hasErrors ? "review.errors" : "review.fine"));
        verdict.setGraphic(Ui.icon(hasErrors ? Severity.ERROR : null));
        text.setText(Canonical.of(requireNonNull(document.notice())).stream()
                .limit(Checker.MOST_LISTED)
                .map(Line::text)
                .collect(Collectors.joining("\n")));
    }
}
