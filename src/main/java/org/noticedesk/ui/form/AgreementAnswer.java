package org.noticedesk.ui.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.noticedesk.agreement.Answer;
import org.noticedesk.agreement.Neighbour;
import org.noticedesk.agreement.Question;
import org.noticedesk.agreement.Trial;
import org.noticedesk.storage.KnownFiles;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.ui.document.AgreementQuestion;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.kit.Latest;
import org.noticedesk.ui.kit.Ui;
import org.noticedesk.ui.picture.AgreementFocus;

/** The Coordination step's answer: whether agreement is needed, whose, and what was not examined. */
final class AgreementAnswer implements Block {
    private static final int FIRST_REASONS = 3;
    private static final int FURTHER_REASONS = 30;

    private record Found(Answer answer, KnownFiles.Contents files) {}

    private final Desk desk;
    private final Document document;
    private final AgreementFocus focus;
    private final Latest calculations;
    private final AgreedTicks ticks;
    private final Label verdict = Ui.label("", "group-title");
    private final VBox details = Ui.styled(new VBox(), "group");
    private final VBox box = Ui.styled(new VBox(verdict, details), "group");
    private List<Object> asked = List.of();
    private int selection = Document.HEADER;
    private int reasonsShown;

    AgreementAnswer(Desk desk, AgreementFocus focus) {
        this.desk = desk;
        this.document = desk.document();
        this.focus = focus;
        this.calculations = new Latest(desk.jobs());
        this.ticks = new AgreedTicks(document);
        verdict.setId("agreement-verdict");
    }

    @Override
    public Region node() {
        return box;
    }

    @Override
    public Optional<Control> lead() {
        return Optional.of(verdict);
    }

    @Override
    public void refresh() {
        AgreementQuestion question = AgreementQuestion.of(desk);
        List<Object> asking = List.of(question, document.selection(), ExemptionAdvice.lacksRemark(document.notice()));
        if (!asking.equals(asked)) {
            asked = asking;
            await();
            Function<Progress, Question> put = question.put(desk);
            calculations.requestAfterTyping(
                    progress -> new Found(
                            new Answer(put.apply(progress), progress),
                            desk.archive().abroad().read(progress)),
                    this::show,
                    refusal -> verdict.setText(refusal.getMessage()));
        }
        ticks.refresh();
    }

    /** The old answer keeps its room, but must neither be believed nor acted on. */
    private void await() {
        if (Ui.holdsFocus(details)) {
            verdict.requestFocus();
        }
        verdict.setText(Ui.text("reach.working"));
        details.setDisable(true);
        if (selection != document.selection()) {
            selection = document.selection();
            details.getChildren().clear();
            focus.show(List.of(), null);
        }
    }

    private void show(Found found) {
        Answer answer = found.answer;
        ticks.clear();
        reasonsShown = 0;
        verdict.setText(answer.verdict().text());
        details.setDisable(false);
        details.getChildren().setAll(ExemptionAdvice.of(document, answer.exemption()));
        if (!answer.isExempt()) {
            showFindings(answer);
        }
        found.files.problems().forEach(problem -> add(Ui.label(problem.text(), "message")));
        add(KnownFilesBar.of(desk, found.files.names()));
        if (!answer.isExempt()) {
            add(Ui.label(Message.of("agreement.notExamined").text(), "strong"));
            add(Ui.label(answer.gaps().stream().map(Message::text).collect(Collectors.joining(" ")), "advice"));
            add(reasons(answer.notExamined()));
        }
        FlowPane links = Ui.flow(
                link("agreement-ranking", Message.of("reach.ranking").text() + "…", () -> ReachRanking.show(desk)));
        answer.basis().ifPresent(basis -> {
            add(Ui.label(basis.text(), "muted", "small-text"));
            links.getChildren()
                    .add(
                            0,
                            link(
                                    "agreement-fields",
                                    Ui.text("known.fields") + "…",
                                    () -> UsableFieldsTable.show(desk)));
        });
        add(links);
        focus.show(answer.trials(), stillChosen(answer));
    }

    private void showFindings(Answer answer) {
        add(Ui.label(answer.finding().text()));
        answer.affectedAdministrations().forEach((symbol, trials) -> {
            add(ticks.of(symbol, Ui.text("known.hasAgreed", Neighbour.title(symbol))));
            add(reasons(trials));
        });
        answer.clearingPowers().forEach((period, power) -> {
            FlowPane line = Ui.flow(Ui.label(answer.clearing(period).text()));
            power.ifPresent(kilowatts ->
                    line.getChildren().add(ExemptionAdvice.powerOffer(document, "clearing", period, kilowatts)));
            add(power.isPresent() ? line : line.getChildren().get(0));
        });
        if (!answer.nearest().isEmpty()) {
            add(Ui.label(Ui.text("known.nearest"), "advice"));
        }
        answer.nearest()
                .forEach(neighbour -> add(ticks.of(neighbour.administration().symbol(), neighbour.words())));
    }

    /** The map stays with its station while the user changes ours, and else shows the worst. */
    private @Nullable Trial stillChosen(Answer answer) {
        Trial before = focus.chosen();
        Stream<Trial> same = answer.trials().stream()
                .filter(trial -> before != null && trial.subject().equals(before.subject()));
        return Stream.concat(
                        same, answer.affectedAdministrations().values().stream().flatMap(List::stream))
                .findFirst()
                .orElse(null);
    }

    private VBox reasons(List<Trial> trials) {
        VBox list = Ui.styled(new VBox(), "reasons");
        addReasons(list, trials, FIRST_REASONS);
        return list;
    }

    private void addReasons(VBox list, List<Trial> trials, int count) {
        trials.stream()
                .limit(count)
                .forEach(trial -> list.getChildren()
                        .add(link("reason-" + ++reasonsShown, trial.words().text(), () -> focus.choose(trial))));
        if (trials.size() > count) {
            list.getChildren().add(link("reasons-more", Ui.text("due.more", trials.size() - count), () -> {
                int place = list.getChildren().size() - 1;
                list.getChildren().remove(place);
                addReasons(list, trials.subList(count, trials.size()), FURTHER_REASONS);
                list.getChildren().get(place).requestFocus();
            }));
        }
    }

    private static Hyperlink link(String id, String words, Runnable action) {
        Hyperlink link = Ui.link(words, action);
        link.setId(id);
        link.setMnemonicParsing(false);
        link.setWrapText(true);
        link.setMinHeight(Region.USE_PREF_SIZE);
        return link;
    }

    private void add(Node node) {
        details.getChildren().add(node);
    }
}
