package org.noticedesk.ui.problems;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Fix;
import org.noticedesk.model.Wording;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.TargetKeys;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.spec.value.FrequencyType;
import org.noticedesk.spec.value.ValueType;
import org.noticedesk.text.Message;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Navigation;
import org.noticedesk.ui.kit.Offers;
import org.noticedesk.ui.kit.Ui;

/** Findings with their fixes, where the user is working. */
public final class FindingsView extends VBox {
    private static final int MOST_SHOWN = 8;

    private final Desk desk;
    private final boolean withPlace;
    private List<Finding> findings = List.of();
    private List<String> shown = List.of();

    /** Beneath a field the place is plain to see; elsewhere it is named. */
    public FindingsView(Desk desk, boolean withPlace) {
        this.desk = desk;
        this.withPlace = withPlace;
        getStyleClass().add(withPlace ? "banner" : "findings");
        Ui.show(this, false);
    }

    /** Keeps its controls while the words stay the same, so that a click on a fix is not lost to a redraw. */
    public void show(List<Finding> all) {
        findings = all.subList(0, Math.min(all.size(), MOST_SHOWN));
        List<String> wording = all.isEmpty() ? List.of() : wording(all.size());
        if (!wording.equals(shown)) {
            shown = wording;
            getChildren()
                    .setAll(IntStream.range(0, findings.size())
                            .mapToObj(this::row)
                            .toList());
            if (all.size() > findings.size()) {
                getChildren().add(Ui.label(Ui.text("problems.more", all.size() - findings.size()), "muted"));
            }
            Ui.show(this, !all.isEmpty());
            Ui.mark(this, Ui.worst(findings));
        }
    }

    private List<String> wording(int count) {
        List<String> wording = new ArrayList<>(List.of(Integer.toString(count)));
        for (Finding finding : findings) {
            wording.add(text(finding) + finding.severity());
            finding.fixes().forEach(fix -> wording.add(fix.label().text()));
        }
        return wording;
    }

    private String text(Finding finding) {
        String place = withPlace ? finding.path() : "";
        return (place.isEmpty() ? "" : place + ": ") + finding.message().text();
    }

    private Node row(int index) {
        Finding finding = findings.get(index);
        Label message = Ui.label(text(finding), "message");
        message.setGraphic(Ui.icon(finding.severity()));
        message.setAccessibleText(finding.severity().label().text() + ": " + message.getText());
        Ui.mark(message, finding.severity());
        FlowPane links = fixLinks(desk, () -> findings.get(index), Offers::link);
        if (!finding.fixes().isEmpty()) {
            links.getChildren().add(Offers.keyHint());
        }
        if (withPlace
                && !finding.isAbsence()
                && desk.navigation().view().get() == Navigation.View.FORM
                && desk.navigation().isServed()) {
            links.getChildren()
                    .add(Ui.sideLink(
                            Ui.text("problems.showLine"),
                            () -> desk.navigation().showLine(findings.get(index).line())));
        }
        Ui.show(links, !links.getChildren().isEmpty());
        return new VBox(message, links);
    }

    /** A link for each fix. The finding is asked for at the click, since its lines may have moved by then. */
    static FlowPane fixLinks(Desk desk, Supplier<Finding> finding) {
        return fixLinks(desk, finding, Ui::link);
    }

    private static FlowPane fixLinks(
            Desk desk, Supplier<Finding> finding, BiFunction<String, Runnable, Hyperlink> makeLink) {
        FlowPane links = Ui.styled(new FlowPane(), "fixes");
        List<Fix> fixes = finding.get().fixes();
        for (int i = 0; i < fixes.size(); i++) {
            int choice = i;
            Hyperlink link = makeLink.apply(label(finding.get(), fixes.get(i)), () -> {
                desk.document().fix(finding.get().fixes().get(choice).edits());
                desk.document().settle();
                desk.document().announce();
            });
            link.maxWidthProperty()
                    .bind(links.widthProperty()
                            .map(width -> Math.max(width.doubleValue() - 2 * desk.em(), 12 * desk.em())));
            links.getChildren().add(link);
        }
        return links;
    }

    /** Frequencies and coordinates are offered as their fields show them. */
    private static String label(Finding finding, Fix fix) {
        Message label = fix.label();
        Key key = finding.key() == null ? null : Key.of(requireNonNull(finding.key()));
        TargetKeys keys = key == null ? null : TargetKeys.holding(key);
        if (keys == null || key == keys.identifier()) {
            return label.text();
        }
        List<ValueType> types = key == keys.frequency()
                ? List.of(FrequencyType.ANY_REGION)
                : List.of(CoordinateType.LATITUDE, CoordinateType.LONGITUDE);
        List<Object> spoken = label.arguments().stream()
                .map(argument -> types.stream()
                        .<Object>map(type -> Wording.spoken(type, argument.toString()))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(argument))
                .toList();
        return new Message(label.key(), spoken).text();
    }
}
