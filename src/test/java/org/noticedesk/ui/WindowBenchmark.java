package org.noticedesk.ui;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.noticedesk.Example;
import org.noticedesk.agreement.AgreementBenchmark;
import org.noticedesk.agreement.Stations;
import org.noticedesk.check.Report;
import org.noticedesk.tools.Plans;
import org.noticedesk.ui.document.Document;

/** Times the UI thread's work for an action: the edit, the check, every pane's refresh, styling and layout. */
class WindowBenchmark extends WindowTest {
    private static final int WARM_UP = 300;
    private static final int SAMPLES = 200;

    private void measure(String name, int warmUp, int samples, IntConsumer action) {
        double[] times = new double[warmUp + samples];
        for (int round = 0; round < times.length; round++) {
            times[round] = time(action, round);
        }
        double[] sorted = Arrays.stream(times).skip(warmUp).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%s: median %.1f ms, 95th percentile %.1f ms%n",
                name,
                sorted[samples / 2],
                sorted[samples * 95 / 100]);
    }

    /** The action, and the styling and layout of the frame that shows it, without the wait for that frame. */
    private double time(IntConsumer action, int round) {
        CompletableFuture<Long> total = new CompletableFuture<>();
        AtomicLong spent = new AtomicLong();
        Runnable before = () -> spent.addAndGet(-System.nanoTime());
        Runnable after = () -> total.complete(spent.addAndGet(System.nanoTime()));
        Scene scene = user.stage.getScene();
        Platform.runLater(() -> {
            before.run();
            action.accept(round);
            spent.addAndGet(System.nanoTime());
            scene.addPreLayoutPulseListener(before);
            scene.addPostLayoutPulseListener(after);
            Platform.requestNextPulse();
        });
        long nanos = total.orTimeout(1, TimeUnit.MINUTES).join();
        Platform.runLater(() -> {
            scene.removePreLayoutPulseListener(before);
            scene.removePostLayoutPulseListener(after);
        });
        return nanos / 1e6;
    }

    private void keystrokes(String name, String id) {
        TextField field = (TextField) user.click(id).node(id);
        assertThat(user.focused()).isEqualTo(id);
        String before = user.text();
        measure(name, WARM_UP, SAMPLES, round -> {
            if (round % 2 == 0) {
                field.deleteText(field.getLength() - 1, field.getLength());
            } else {
                field.appendText(Integer.toString(1 + round / 2 % 9));
            }
        });
        assertThat(user.text().equals(before))
                .as("the keystrokes reached the document")
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {1_000, 1, 10_000})
    void editing(int notices) throws IOException {
        Files.write(user.answer("plan.txt"), Plans.of(notices));
        user.menu("do-open")
                .act(() -> user.window.desk().navigation().problemsOpen().set(true));
        keystrokes(notices + " notices, keystroke in the latitude", "t_lat");
        user.click("step-NIGHT");
        keystrokes(notices + " notices, keystroke in a tower", "TOWER-2-t_phase_diff");
        Document document = user.window.desk().document();
        if (notices > 1) {
            measure(notices + " notices, selecting another", 100, 100, round -> document.select(round * 37 % notices));
        }
        CodeArea source = (CodeArea) user.click("view-SOURCE").node("source");
        measure(notices + " notices, keystroke in the source", 100, 100, round -> {
            source.insertText(source.getCaretPosition(), " ");
            user.window.workspace().refreshSource();
        });
    }

    @Test
    void manyFindings() throws IOException {
        String plan = new String(Plans.of(10_000), ISO_8859_1)
                .replaceAll("(t_notice_type = \\w+\r\n)", "$1t_d_sent = 2013-04-26\r\nref = 7\r\n");
        Files.writeString(user.answer("plan.txt"), plan, ISO_8859_1);
        Report report = user.menu("do-open").ask(user.window.desk().document()::report);
        String name = "10000 notices with " + (report.errors() + report.warnings()) + " findings, keystroke in ";
        keystrokes(name + "the latitude", "t_lat");
        user.click("step-NIGHT");
        keystrokes(name + "a tower", "TOWER-2-t_phase_diff");
    }

    @Test
    void withContours() {
        user.click("sample-t03-directional")
                .click("step-DAY")
                .menu("do-show-reach")
                .fill("t_pwr_kw", "51");
        keystrokes("keystroke in the power, with contours", "t_pwr_kw");
    }

    @Test
    void withRecords() throws IOException {
        Plans.records(user.answer("records"), 10_000);
        user.menu("do-stations")
                .click("records-choose")
                .await(() -> user.window.desk().archive().records() != null);
        user.fill("stations-search", "1020 ID")
                .fill("stations-search", "rj81")
                .press(KeyCode.DOWN)
                .click("stations-change")
                .click("followUp-newFile")
                .click("step-NIGHT");
        assertThat(user.ask(user.window.desk().document()::recorded)).isNotNull();
        keystrokes("a MODIFY with 10000 notices on record, keystroke in the power", "t_pwr_kw");
        Files.write(user.answer("plan.txt"), Plans.of(10_000));
        user.menu("do-open").click("unsaved-discard");
        keystrokes("10000 notices against 10000 on record, keystroke in the latitude", "t_lat");
    }

    @Test
    void largestArray() throws IOException {
        String towers = IntStream.rangeClosed(1, 12)
                .mapToObj(
                        n -> "<TOWER>\nt_twr_no = " + n + "\nt_structure = 0\nt_fld_ratio = 1\nt_phase_diff = " + 25 * n
                                + "\nt_spacing = " + 80 * n + "\nt_orient = " + 9 * n + "\nt_hgt_elec = 95\n</TOWER>\n")
                .collect(Collectors.joining());
        String augmentations = IntStream.rangeClosed(1, 20)
                .mapToObj(n -> "<AUGMENTATION>\nt_aug_no = " + n + "\nt_aug_e = 900\nt_aug_azm = " + 17 * n
                        + "\nt_aug_span = 20\n</AUGMENTATION>\n")
                .collect(Collectors.joining());
        user.open(Example.of("t04-augmented").swap("(?s)<TOWER>.*</AUGMENTATION>\n", towers + augmentations));
        user.click("step-NIGHT");
        keystrokes("12 towers and 20 augmentations, keystroke with r.m.s. and plot", "TOWER-2-t_phase_diff");
        assertThat(user.sees("plot")).isTrue();
    }

    @Test
    void withTheAnswerOnAgreement() throws IOException {
        Example entry = Stations.ours(5);
        Path records = Files.createDirectory(home.resolve("records"));
        Files.writeString(records.resolve("held.txt"), entry.text());
        user.act(() -> user.window.desk().archive().choose(records));

        user.open(entry.with("t_action", "MODIFY")
                .after("t_lat", "t_trg_freq_assgn = 1\nt_trg_long = -1050000\nt_trg_lat = +491200"));
        Files.write(
                user.answer("abroad.txt"),
                AgreementBenchmark.generated(2800).tree().bytes());
        user.click("step-COORDINATION").click("known-addFile").click("step-STATION");
        assertThat(user.screenText()).contains("No agreement is needed");
        keystrokes("a MODIFY with 2800 known stations, keystroke in the latitude", "t_lat");
        keystrokes(
                "the same, keystroke in the power",
                user.click("step-DAY").fill("t_pwr_kw", "41").focused());
    }
}
