package org.noticedesk.ui.form;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.noticedesk.model.Edits;
import org.noticedesk.spec.Period;
import org.noticedesk.syntax.Line;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.document.OnAir;
import org.noticedesk.ui.kit.Ui;

/** Asks when the station is on the air, which decides its operations. */
final class OnAirChoice implements Block {
    private final Document document;
    private final Period period;
    private final Map<OnAir, ToggleButton> answers = new EnumMap<>(OnAir.class);
    private final Label consequence = Ui.label("", "advice");
    private final Button copy;
    private final VBox box;

    OnAirChoice(Desk desk, Period period, Runnable onAnswered) {
        this.document = desk.document();
        this.period = period;
        FlowPane buttons = Ui.styled(Ui.flow(), "answers");
        for (OnAir answer : OnAir.values()) {
            ToggleButton button = Ui.rigid(Ui.named(new ToggleButton(Ui.text("onAir." + answer)), "onAir." + answer));
            button.setOnAction(event -> {
                answer.applyTo(document);
                refresh();
                onAnswered.run();
            });
            answers.put(answer, button);
            buttons.getChildren().add(button);
        }
        copy = Ui.button(
                "operation.copy." + period.other(),
                Feather.COPY,
                () -> {
                    List<Line> lines =
                            requireNonNull(document.operation(period.other())).copiedAs(period);
                    document.edit(List.of(Edits.putOperation(requireNonNull(document.root()), period, lines)), null);
                    onAnswered.run();
                },
                "small");
        box = Ui.styled(new VBox(Ui.label(Ui.text("onAir"), "group-title"), buttons, consequence, copy), "group");
    }

    @Override
    public Region node() {
        return box;
    }

    @Override
    public void refresh() {
        OnAir onAir = OnAir.of(requireNonNull(document.notice()));
        answers.forEach((answer, button) -> {
            button.setSelected(answer == onAir);
            Ui.tick(button);
        });
        String key = onAir == null
                ? "onAir.unanswered"
                : onAir == OnAir.ALIKE ? "onAir.alike" : onAir.includes(period) ? "" : "onAir.off." + period;
        consequence.setText(key.isEmpty() ? "" : Ui.text(key));
        Ui.show(consequence, !key.isEmpty());
        Ui.show(copy, onAir == OnAir.DIFFERENT);
    }
}
