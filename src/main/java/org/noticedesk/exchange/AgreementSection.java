package org.noticedesk.exchange;

import static org.noticedesk.exchange.HtmlReport.tagged;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.noticedesk.agreement.Answer;
import org.noticedesk.agreement.Neighbour;
import org.noticedesk.model.Coordination;
import org.noticedesk.text.Message;

/** The answer on agreement, for the report. */
final class AgreementSection {
    private static final int STRONGEST_SHOWN = 5;

    private AgreementSection() {}

    static String of(Answer answer, Coordination agreed) {
        StringBuilder html =
                new StringBuilder(tagged("h3", Message.of("agreement.title").text()));
        html.append("<p>").append(tagged("b", answer.verdict().text())).append("</p>");
        html.append(list(answer.exemption().advice().stream().map(Message::text)));
        if (answer.isExempt()) {
            return html.toString();
        }
        html.append(tagged("p", answer.finding().text()));
        answer.affectedAdministrations()
                .forEach((symbol, trials) -> html.append(tagged("p", Neighbour.title(symbol) + tick(symbol, agreed)))
                        .append(list(trials.stream().map(trial -> trial.words().text()))));
        answer.clearingPowers()
                .keySet()
                .forEach(period ->
                        html.append(tagged("p", answer.clearing(period).text())));
        html.append(list(answer.nearest().stream()
                .map(neighbour ->
                        neighbour.words() + tick(neighbour.administration().symbol(), agreed))));
        html.append(tagged(
                "p",
                Message.of("agreement.notExamined").text() + ": "
                        + answer.gaps().stream().map(Message::text).collect(Collectors.joining(" "))));
        html.append(list(answer.notExamined().stream()
                .limit(STRONGEST_SHOWN)
                .map(trial -> trial.words().text())));
        answer.basis().ifPresent(basis -> html.append(tagged("p", basis.text())));
        return html.toString();
    }

    private static String tick(String symbol, Coordination agreed) {
        return agreed.has(symbol) ? " · ✓ " + Message.of("reach.agreed").text() : "";
    }

    private static String list(Stream<String> items) {
        String all = items.map(item -> tagged("li", item)).collect(Collectors.joining());
        return all.isEmpty() ? "" : "<ul>" + all + "</ul>\n";
    }
}
