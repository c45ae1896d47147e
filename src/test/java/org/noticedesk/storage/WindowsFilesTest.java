package org.noticedesk.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noticedesk.records.Annotations;
import org.noticedesk.text.Message;

class WindowsFilesTest {
    private static final byte[] NEW = "new".getBytes(UTF_8);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "aux.txt,_aux.txt",
        "COM1,_COM1",
        "COM10.txt,COM10.txt",
        "console.txt,console.txt",
        "A/B: C?.png,A_B_ C_.png",
        "a.,a",
        "Иван.txt,Иван.txt"
    })
    void aNameThatWeMakeServesOnEverySystem(String name, String portable) {
        assertThat(FileNames.portable(name)).isEqualTo(portable);
    }

    @ParameterizedTest
    @CsvSource({"~$a.xlsx,Microsoft Office", ".~lock.a.xlsx#,LibreOffice", "other,virus scanner"})
    void aFileThatStaysHeldIsToldWithItsLikelyHolder(String note, String holder) throws IOException {
        Files.createFile(folder.resolve(note));
        Path file = Files.writeString(folder.resolve("a.xlsx"), "old");
        SafeWriter refused = new SafeWriter() {
            @Override
            void rename(Path from, Path to) throws IOException {
                throw new AccessDeniedException(to.toString());
            }
        };
        assertThatThrownBy(() -> refused.write(file, NEW)).hasMessageContaining(holder);
        assertThat(file).hasContent("old");
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void aFileThatIsReallyHeldIsKeptUntilItIsLetGo() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        try (InputStream held = new FileInputStream(file.toFile())) {
            assertThatThrownBy(() -> new SafeWriter().write(file, NEW)).hasMessageContaining("may hold it open");
            assertThat(held).hasContent("old");
        }
        new SafeWriter().write(file, NEW);
        assertThat(file).hasContent("new");
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void aDeviceIsNoFileButOutputCanBeThrownAway() {
        assertThatThrownBy(() -> Disk.path("out\\Con.txt")).hasMessageContaining("device");
        new SafeWriter().write(Disk.path("nul"), NEW);
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void aNameInOtherCapitalsIsTheSameFile() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("Sent")).resolve("First.txt"), "old");
        new SafeWriter().write(folder.resolve("SENT/FIRST.TXT"), NEW);
        assertThat(folder.resolve("Sent").toFile().list()).containsExactly("First.txt");
        assertThat(new RecordsFolder(folder.resolve("sent"), null).nameOf(folder.resolve("SENT/FIRST.TXT")))
                .isEqualTo("First.txt");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void whereCapitalsCountTheSmallFileInOthersIsNamed() throws IOException {
        Files.writeString(folder.resolve("NoticeDesk-Records.txt"), Annotations.NONE.text());
        assertThat(new RecordsFolder(folder, null).read().problems())
                .singleElement()
                .extracting(Message::text)
                .asString()
                .contains("NoticeDesk-Records.txt");
    }
}
