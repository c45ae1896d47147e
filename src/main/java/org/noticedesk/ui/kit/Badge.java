package org.noticedesk.ui.kit;

import java.util.List;
import javafx.scene.control.Label;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Severity;

/** A count of problems, told by shape and number as well as by colour. */
public final class Badge extends Label {
    private int shownErrors = -1;
    private int shownWarnings = -1;

    public Badge() {
        Ui.rigid(this).getStyleClass().add("badge");
    }

    public void show(int errors, int warnings) {
        if (errors != shownErrors || warnings != shownWarnings) {
            shownErrors = errors;
            shownWarnings = warnings;
            Severity severity = errors > 0 ? Severity.ERROR : warnings > 0 ? Severity.WARNING : null;
            setGraphic(Ui.icon(severity));
            setText(severity == null ? "" : Integer.toString(errors > 0 ? errors : warnings));
            setAccessibleText(Ui.text("problems.count", errors, warnings));
            Ui.mark(this, severity);
        }
    }

    public void show(List<Finding> findings) {
        int errors = (int) findings.stream().filter(Finding::isError).count();
        show(errors, findings.size() - errors);
    }
}
