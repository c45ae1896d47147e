package org.noticedesk.ui.form;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.FlowPane;
import org.noticedesk.check.Finding;
import org.noticedesk.model.Notice;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.document.Step;
import org.noticedesk.ui.kit.Badge;
import org.noticedesk.ui.kit.Ui;

/** The steps of the selected notice, each with its count of problems. Any can be reached at any time. */
final class StepBar extends FlowPane {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final Map<Step, Button> buttons = new EnumMap<>(Step.class);
    private final Consumer<Step> onChoice;
    private List<Step> shown = List.of();

    StepBar(Consumer<Step> onChoice) {
        this.onChoice = onChoice;
        getStyleClass().add("steps");
    }

    void show(List<Step> steps, Step current, Document document) {
        if (!steps.equals(shown)) {
            shown = steps;
            getChildren()
                    .setAll(steps.stream()
                            .map(step -> buttons.computeIfAbsent(step, this::button))
                            .toList());
            Ui.show(this, steps.size() > 1);
        }
        Notice notice = document.notice();
        Map<Step, List<Finding>> findings =
                document.findings().stream().collect(Collectors.groupingBy(finding -> Step.of(finding, notice)));
        for (Step step : steps) {
            Button button = requireNonNull(buttons.get(step));
            button.setText((steps.indexOf(step) + 1) + "  " + step.title());
            button.pseudoClassStateChanged(CURRENT, step == current);
            if (button.getGraphic() instanceof Badge badge) {
                badge.show(findings.getOrDefault(step, List.of()));
                button.setAccessibleText(step.title() + ", " + badge.getAccessibleText());
            }
        }
    }

    private Button button(Step step) {
        Button button = Ui.button("step." + step, () -> onChoice.accept(step), "step");
        button.setGraphic(step == Step.REVIEW ? null : new Badge());
        button.setContentDisplay(ContentDisplay.RIGHT);
        return button;
    }
}
