package org.noticedesk.ui;

import static javafx.scene.input.KeyCode.S;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.noticedesk.Example;
import org.noticedesk.model.NoticeFile;

/** What users of other editors have lost work to. */
class MishapsTest extends WindowTest {
    private static final Example T04 = Example.of("t04-augmented");
    private static final Example TWO = T04.plus(T04.with("t_site_name", "OTHER").with("t_freq_assgn", "1.5"));

    private void letTheGuardianLookUntil(Callable<Boolean> condition) {
        user.await(() -> {
            user.window.guardian().look();
            return condition.call();
        });
        user.settle();
    }

    @Test
    void anUneditedFileSavesByteForByte() throws IOException {
        Path copy = user.click("sample-rejected")
                .click("step-DAY")
                .click("step-STATION")
                .answer("copy.txt");
        user.press(SHORTCUT, S);
        assertThat(copy).hasBinaryContent(Example.sampleBytes("rejected"));
    }

    @Test
    void savingTakesTheFieldBeingTypedInAndItsLettersOutsideTheCharset() throws IOException {
        Path file = user.open(T04);
        user.fill("t_site_name", "ŁÓDŹ").press(SHORTCUT, S);
        assertThat(NoticeFile.read(Files.readAllBytes(file)).tree().text())
                .isEqualTo(T04.with("t_site_name", "ŁÓDŹ").text());
    }

    @Test
    void aFailedSaveLeavesTheEditsInTheWindow() throws IOException {
        user.open(T04);
        user.fill("t_site_name", "NEW").answer("gone/a.txt");
        assertThat(user.menu("do-saveAs").screenText()).contains("cannot be written");
        assertThat(user.click("close").value("t_site_name")).isEqualTo("NEW");
        assertThat(user.ask(user.window.session()::hasUnsavedWork)).isTrue();
    }

    @Test
    void anInvalidValueSurvivesSwitchingAndNoEditLandsInTheNextNotice() throws IOException {
        user.open(TWO);
        user.fill("t_lat", "north").fill("t_freq_assgn", "1400");
        user.act(() -> user.window.desk().document().select(1));
        user.press(KeyCode.TAB).click("1 · EUGENE OR");
        assertThat(user.value("t_lat")).isEqualTo("north");
        assertThat(user.text())
                .isEqualTo(
                        TWO.with("t_lat", "north").with("t_freq_assgn", "1.4").text());
    }

    @Test
    void textIsTidiedWhenTheFieldIsLeftNeverUnderTheCaret() throws IOException {
        user.open(T04);
        assertThat(user.fill("t_site_name", " A ").type("B ").value("t_site_name"))
                .isEqualTo(" A B ");
        assertThat(user.press(KeyCode.TAB).value("t_site_name")).isEqualTo("A B");
    }

    @Test
    void keyboardAndMenuShareOneUndoHistory() throws IOException {
        user.open(T04);
        user.fill("t_site_name", "ONE").fill("t_call_sign", "TWO").press(SHORTCUT, KeyCode.Z);
        assertThat(user.text()).isEqualTo(T04.with("t_site_name", "ONE").text());
        assertThat(user.menu("do-undo").ask(user.window.session()::hasUnsavedWork))
                .isFalse();
        assertThat(user.press(SHORTCUT, KeyCode.Y).value("t_site_name")).isEqualTo("ONE");
    }

    @Test
    void ourOwnSaveIsNoChangeOnDiskAndAnotherProgramsIsLoaded() throws IOException {
        Path file = user.open(T04);
        user.fill("t_site_name", "MINE").press(SHORTCUT, S).type("!").act(user.window.guardian()::look);
        assertThat(user.press(SHORTCUT, S).screenText()).doesNotContain("another program");
        Files.writeString(file, T04.with("t_site_name", "THEIRS").text());
        letTheGuardianLookUntil(
                () -> user.window.desk().document().notice().name().equals("THEIRS"));
        assertThat(user.value("t_site_name")).isEqualTo("THEIRS");
    }

    @Test
    void aRealChangeIsNeverOverwrittenUnasked() throws IOException {
        Path file = user.open(T04);
        user.fill("t_site_name", "MINE");
        Files.writeString(file, "theirs");
        letTheGuardianLookUntil(user.window.desk().sheets()::isOpen);
        assertThat(user.click("changed-keep").press(SHORTCUT, S).screenText()).contains("would overwrite");
        assertThat(file).hasContent("theirs");
        user.click("changed-overwrite");
        assertThat(file).content().contains("MINE");
    }

    @Test
    void workIsOfferedBackAfterACrashAndTheOriginalStaysWhole(@TempDir Path afterCrash) throws IOException {
        Path file = user.open(T04);
        user.fill("t_site_name", "UNSAVED");
        Path copies = home.resolve("recovery");
        letTheGuardianLookUntil(() ->
                copy(copies).isPresent() && Files.readString(copy(copies).get()).contains("UNSAVED"));
        Files.copy(
                copy(copies).orElseThrow(),
                Files.createDirectory(afterCrash.resolve("recovery")).resolve("left.copy"));
        try (Pilot next = new Pilot(afterCrash)) {
            assertThat(next.click("recovery-restore").value("t_site_name")).isEqualTo("UNSAVED");
            assertThat(next.ask(next.window.session()::hasUnsavedWork)).isTrue();
        }
        assertThat(file).hasContent(T04.text());
    }

    private static Optional<Path> copy(Path folder) throws IOException {
        try (Stream<Path> files = Files.exists(folder) ? Files.list(folder) : Stream.of()) {
            return files.filter(file -> file.toString().endsWith(".copy")).findFirst();
        }
    }

    @Test
    void closingUnsavedWorkAsksFirst() throws IOException {
        Path file = user.open(T04);
        user.fill("t_site_name", "NEW")
                .menu("do-quit")
                .click("cancel")
                .menu("do-closeFile")
                .click("unsaved-save");
        assertThat(file).content().contains("NEW");
        assertThat(user.click("opened.txt").value("t_site_name"))
                .as("from the recent files")
                .isEqualTo("NEW");
    }

    @Test
    void anUnreadableFileAndAFaultGetCalmMessagesAndTheWorkSurvives() throws IOException {
        user.click("sample-t04-augmented");
        user.open(new Example("%PDF-1.7"));
        assertThat(user.screenText()).contains("This is a PDF document");
        user.click("close").act(() -> user.window.reportFault(new IllegalStateException("boom")));
        assertThat(user.screenText()).contains("Your work is still here").doesNotContain("boom");
        assertThat(user.click("close").text()).isEqualTo(T04.text());
        assertThat(home.resolve("noticedesk.log")).content().contains("boom");
        Files.delete(home.resolve("noticedesk.log"));
    }

    @Test
    void aLongJobCanBeCancelled() {
        AtomicBoolean finished = new AtomicBoolean();
        user.ask(() -> {
            user.window
                    .desk()
                    .jobs()
                    .run(
                            "Endless",
                            progress -> Stream.generate(() -> 1)
                                    .peek(step -> progress.step(step, 2))
                                    .anyMatch(step -> step > 1),
                            result -> finished.set(true));
            return null;
        });
        user.robot.clickOn(user.node("stop"));
        user.settle();
        assertThat(user.screenText()).contains("Cancelled");
        assertThat(finished).isFalse();
    }

    @Test
    void aCharacterTypedWithAltGrIsNoShortcut() throws IOException {
        user.open(T04);
        user.fill("t_site_name", "A");
        // Windows gives AltGr as Ctrl and Alt together. On Polish and German keyboards these keys give letters and
        // signs.
        for (KeyCode key : List.of(
                KeyCode.E,
                KeyCode.Z,
                KeyCode.S,
                KeyCode.O,
                KeyCode.N,
                KeyCode.Q,
                KeyCode.W,
                KeyCode.DIGIT2,
                KeyCode.DIGIT3)) {
            user.press(KeyCode.CONTROL, KeyCode.ALT, key);
        }
        assertThat(user.focused()).isEqualTo("t_site_name");
        assertThat(user.value("t_site_name")).startsWith("A");
    }
}
