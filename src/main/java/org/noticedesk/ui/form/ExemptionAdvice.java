package org.noticedesk.ui.form;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.jspecify.annotations.Nullable;
import org.noticedesk.agreement.Exemption;
import org.noticedesk.agreement.PowerChange;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Operation;
import org.noticedesk.model.RadiationOrigin;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.kit.Ui;

/** What would make a change exempt, or what an exempt one must say, with the clicks that do it. */
final class ExemptionAdvice {
    private static final String GE75_CLAUSE = "3.2.9";

    /** For the Bureau, and so not translated. */
    private static final String GE75_REMARK = "Modification within the limits of GE75 " + GE75_CLAUSE;

    private ExemptionAdvice() {}

    static List<Node> of(Document document, Exemption exemption) {
        List<Node> nodes = new ArrayList<>();
        exemption.advice().ifPresent(advice -> nodes.add(Ui.label(advice.text())));
        if (!exemption.powers().isEmpty()) {
            nodes.add(Ui.flow(exemption.powers().entrySet().stream()
                    .map(power -> powerOffer(document, "exempt", power.getKey(), power.getValue()))
                    .toArray(Node[]::new)));
        }
        if (exemption.result() == Exemption.Result.EXEMPT && lacksRemark(document.notice())) {
            nodes.add(Ui.label(Ui.text("known.mustCite")));
            nodes.add(Ui.button(
                    "known.cite",
                    () -> document.edit(
                            Edits.set(requireNonNull(document.root()), Key.REMARKS, null, GE75_REMARK), null),
                    "small"));
        }
        return nodes;
    }

    static boolean lacksRemark(@Nullable Notice notice) {
        return notice instanceof Notice.T03
                && notice.part().fields(Key.REMARKS).stream()
                        .noneMatch(remark -> remark.typed().contains(GE75_CLAUSE));
    }

    static Button powerOffer(Document document, String id, Period period, BigDecimal kilowatts) {
        Button offer = Ui.styled(
                Ui.rigid(
                        new Button(Ui.text("known.use", Words.plain(kilowatts), Message.of("agreement.by." + period)))),
                "small");
        offer.setId(id + "-power-" + period);
        offer.setOnAction(event -> {
            Operation operation = document.operation(period);
            if (operation != null && operation.part().number(Key.POWER) != null) {
                document.edit(
                        PowerChange.edits(
                                operation,
                                kilowatts,
                                !RadiationOrigin.of(operation).isCalculated()),
                        null);
            }
        });
        return offer;
    }
}
