package org.noticedesk.ui.form;

import static java.util.Objects.requireNonNull;

import com.dlsc.formsfx.model.structure.Field;
import com.dlsc.formsfx.model.structure.StringField;
import com.dlsc.formsfx.view.controls.SimpleControl;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Finding;
import org.noticedesk.model.Operation;
import org.noticedesk.model.RadiationOrigin;
import org.noticedesk.model.Target;
import org.noticedesk.model.Wording;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.TargetKeys;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.spec.value.DateType;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.kit.DateButton;
import org.noticedesk.ui.kit.Offers;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.picture.SiteLine;
import org.noticedesk.ui.problems.FindingsView;

/** A FormsFX field with its label above and its message below. The stock renderer hides messages in tooltips. */
final class FieldControl extends SimpleControl<StringField> {
    private final Item item;
    private final Input input;
    private final Label label = Ui.label("", "field-label");
    private final Label hint = Ui.label("", "hint");
    private final Hyperlink offer;
    private final FindingsView findings;
    private final HBox offerRow;
    private final boolean showsKey;
    private final @Nullable SiteLine siteLine;
    private String offered = "";

    FieldControl(Desk desk, Item item) {
        StringField model = Field.ofStringType("").label(item.row.label().text());
        this.item = item;
        this.input = Input.of(item, model.userInputProperty(), false);
        this.findings = new FindingsView(desk, false);
        this.offer = Offers.link(Ui.text("hint.use"), this::takeCalculation);
        this.offerRow = Ui.row(offer, Offers.keyHint());
        this.showsKey = desk.showsKeys();
        this.siteLine = item.row.type() == CoordinateType.LATITUDE ? new SiteLine(desk) : null;
        model.render(this);
        setField(model);
    }

    @Override
    public void layoutParts() {
        Control control = input.control();
        label.setLabelFor(control);
        control.accessibleTextProperty()
                .bind(field.labelProperty()
                        .concat(item.row.type().unit().isEmpty() ? "" : ", " + Wording.userUnit(item.row.type())));
        offer.setId("use-" + item.id());
        HBox heading = Ui.styled(new HBox(label), "field-heading");
        if (showsKey) {
            heading.getChildren().addAll(Ui.spacer(), Ui.word(item.row.key().name(), "key"));
        }
        Node editor = item.row.type() instanceof DateType
                ? DateButton.beside((TextField) control, item::set)
                : item.row.key() == Key.EMISSION ? EmissionList.beside((TextField) control, item) : control;
        VBox parts = Ui.styled(new VBox(heading, editor, findings, hint, offerRow), "field");
        if (siteLine != null) {
            parts.getChildren().add(siteLine);
        }
        setHgrow(parts, Priority.ALWAYS);
        parts.setMinWidth(0);
        add(parts, 0, 0);
    }

    @Override
    public void setupBindings() {
        label.textProperty()
                .bind(Bindings.when(field.requiredProperty())
                        .then(field.labelProperty().concat("\u00a0*"))
                        .otherwise(field.labelProperty()));
    }

    /** How far the control stands below the top, so that neighbours can line up although one label wraps. */
    double headingHeight(double width) {
        return label.getParent().prefHeight(width);
    }

    Input input() {
        return input;
    }

    void refresh() {
        List<Finding> found = input.refresh();
        // The period follows from the page, so it is shown only when something is wrong with it.
        Ui.show(this, item.isShown() && (item.row.key() != Key.PERIOD || !found.isEmpty()));
        if (isVisible()) {
            field.required(item.isMandatory());
            field.label(item.label().text());
            findings.show(found);
            Hint current = Hint.of(item);
            offered = current.offer();
            String recorded = item.recordedInstead();
            hint.setText(
                    recorded.isEmpty() || current.text().isEmpty()
                            ? recorded + current.text()
                            : recorded + " · " + current.text());
            if (siteLine != null) {
                siteLine.show(
                        new Target(requireNonNull(item.part()), requireNonNull(TargetKeys.holding(item.row.key())))
                                .position(),
                        item.document.area());
            }
            boolean givesWay = siteLine != null && hint.getText().isEmpty() && siteLine.isVisible();
            Ui.show(hint, !givesWay && (found.isEmpty() || !current.offer().isEmpty() || !recorded.isEmpty()));
            Ui.show(
                    offerRow,
                    !offered.isEmpty()
                            && found.stream()
                                    .allMatch(finding -> finding.fixes().isEmpty()));
        }
    }

    private void takeCalculation() {
        String value = offered;
        item.document.settle();
        Operation operation = new Operation(requireNonNull(item.part()));
        item.document.edit(
                new RadiationOrigin(value, RadiationOrigin.calculate(operation), true).writeTo(operation), null);
    }
}
