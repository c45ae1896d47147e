package org.noticedesk.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Semaphore;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.noticedesk.Example;
import org.noticedesk.check.Report;
import org.noticedesk.ui.document.Desk;

/** Each of these orders of actions once lost or changed a value. */
class OrderOfActionsTest extends WindowTest {
    private static final Example T04 = Example.of("t04-augmented");
    private static final Example TWO = T04.plus(T04.with("t_site_name", "OTHER").with("t_freq_assgn", "1.5"));

    @Test
    void aDeletedTowersHeightGoesToNoOther() throws IOException {
        user.open(T04);
        user.click("step-NIGHT")
                .fill("TOWER-2-t_structure", "1")
                .fill("TOWER-1-t_hgt_elec", "55")
                .fill("TOWER-1-t_structure", "1");
        user.click("remove-TOWER-1").fill("TOWER-1-t_structure", "0");
        assertThat(user.text()).doesNotContain("= 55\n");
    }

    @Test
    void towersReturnAfterAMove() throws IOException {
        user.open(TWO);
        user.click("step-NIGHT")
                .fill("t_ant_type", "A")
                .click("moveDown")
                .fill("t_ant_type", "B")
                .click("moveUp");
        assertThat(user.text()).isEqualTo(TWO.text());
    }

    @Test
    void towersDoNotReturnIntoAnotherStationAfterAReload() throws IOException {
        Path file = user.open(T04);
        user.click("step-NIGHT").fill("t_ant_type", "A").press(KeyCode.SHORTCUT, KeyCode.S);
        Files.writeString(file, user.text().replace("EUGENE OR", "ANOTHER"));
        user.await(() -> user.window.desk().document().notice().name().equals("ANOTHER"));
        assertThat(user.fill("t_ant_type", "B").text()).doesNotContain("t_phase_diff");
    }

    @Test
    void aWordTypedAtTheEndOfTheSourceStaysOneWord() throws IOException {
        user.open(T04);
        assertThat(user.click("view-SOURCE")
                        .press(KeyCode.SHORTCUT, KeyCode.END)
                        .type("hello")
                        .text())
                .isEqualTo(T04.text() + "hello");
    }

    @Test
    void keysTypedWhileAJobRunsArriveInOrder() throws IOException {
        user.open(T04);
        user.fill("t_site_name", "A");
        Semaphore job = user.stall();
        user.hurry("B C").hurry("44.0512", KeyCode.TAB);
        job.release();
        user.settle();
        assertThat(user.text())
                .isEqualTo(
                        T04.with("t_site_name", "AB C").with("t_lat", "+440304").text());
    }

    @Test
    void aSafeFixDoesNotTakeBackWhatWasJustTidied() throws IOException {
        user.open(T04.with("t_action", "add"));
        user.fill("t_lat", "44.0512")
                .press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.F)
                .click("preview-apply");
        assertThat(user.text()).isEqualTo(T04.with("t_lat", "+440304").text());
    }

    @Test
    void saveAsWritesTheFieldTidied() throws IOException {
        user.open(T04);
        Path copy = user.fill("t_lat", "44.0512").answer("copy.txt");
        user.press(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);
        assertThat(copy).content().contains("t_lat = +440304");
    }

    @Test
    void aFileThatWasDeletedIsNoLongerSaved() throws IOException {
        Path file = user.open(T04);
        Files.delete(file);
        assertThat(user.menu("do-closeFile").sees("unsaved-save")).isTrue();
        user.click("unsaved-save");
        assertThat(file).hasContent(T04.text());
    }

    @Test
    void aJobThatNeverEndsCanBeGivenUpAndDoesNotBarQuitting() throws IOException {
        user.open(T04);
        user.fill("t_site_name", "KEPT");
        Semaphore job = user.stall();
        user.robot.clickOn(user.node("stop"));
        assertThat(user.type("!").value("t_site_name")).endsWith("!");
        Semaphore other = user.stall();
        user.act(() -> user.stage.fireEvent(new WindowEvent(user.stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        assertThat(user.sees("unsaved-save")).isTrue();
        job.release();
        other.release();
    }

    /** Opening a named pipe waits for ever, as a stalled drive does. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void recoveryCopiesGoOnWhileTheFileStalls() throws Exception {
        Path file = user.open(T04);
        Path pipe = home.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Files.move(pipe, file, StandardCopyOption.ATOMIC_MOVE);
        for (String name : List.of("FIRST", "SECOND")) {
            user.fill("t_site_name", name).await(() -> {
                user.window.guardian().look();
                return recoveryCopies().contains(name);
            });
        }
        user.robot.push(KeyCode.SHORTCUT, KeyCode.S).clickOn(user.node("stop"));
        Path elsewhere = user.answer("elsewhere.txt");
        user.settle();
        user.menu("do-saveAs");
        assertThat(elsewhere).content().contains("SECOND");
    }

    private String recoveryCopies() throws IOException {
        StringBuilder copies = new StringBuilder();
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(Files.createDirectories(home.resolve("recovery")), "*.copy")) {
            for (Path file : files) {
                copies.append(Files.readString(file));
            }
        }
        return copies.toString();
    }

    @Test
    void realKeystrokesAnywhereInTheSourceGiveWhatAStringGives() throws IOException {
        StringBuilder model = new StringBuilder(Example.of("tb9-suppress").text());
        user.open(new Example(model.toString()));
        CodeArea area = (CodeArea) user.click("view-SOURCE").node("source");
        Random random = new Random(41);
        for (int round = 0; round < 25; round++) {
            int start = random.nextBoolean() ? model.length() : random.nextInt(model.length() + 1);
            int caret = start;
            user.act(() -> area.moveTo(start));
            for (int key = random.nextInt(6); key >= 0; key--) {
                int kind = random.nextInt(7);
                if (kind == 0) {
                    user.robot.push(KeyCode.BACK_SPACE);
                    model.delete(Math.max(0, caret - 1), caret);
                    caret = Math.max(0, caret - 1);
                } else if (kind == 1) {
                    user.robot.push(KeyCode.DELETE);
                    model.delete(caret, caret + 1);
                } else {
                    String letter = "\na =<".substring(kind - 2, kind - 1);
                    user.hurry(letter);
                    model.insert(caret++, letter);
                }
            }
            user.settle();
            assertThat(user.text()).as("round " + round).isEqualTo(model.toString());
            assertThat(user.<String>ask(area::getText)).isEqualTo(model.toString());
        }
    }

    @Test
    void aJobThatStartedFromAnOlderVersionChangesNothing() throws IOException {
        user.open(T04);
        Desk desk = user.window.desk();
        Report older = user.ask(desk::settled);
        user.fill("t_site_name", "NEWER").act(() -> desk.commit("Late", older, progress -> TWO.report(), 0, () -> {}));
        assertThat(user.screenText()).contains("changed in the meantime");
        assertThat(user.text()).isEqualTo(T04.with("t_site_name", "NEWER").text());
    }

    @Test
    void heldKeysAnswerNoDialogAndHalfAValueIsNotTidiedUnderTheProgressSheet() throws IOException {
        user.open(T04);
        user.fill("t_lat", "44.0");
        Semaphore job = user.stall();
        user.node("stop");
        user.hurry("512 ");
        user.ask(() -> {
            user.window.desk().sheets().tell("Title", "A question");
            return null;
        });
        job.release();
        user.settle();
        assertThat(user.screenText()).contains("A question");
        user.click("close");
        assertThat(user.value("t_lat")).isEqualTo("44.0512 ");
    }
}
