package org.noticedesk.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.noticedesk.Jvm;
import org.noticedesk.exchange.Opened;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.records.Annotations;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.PartBDue;
import org.noticedesk.records.Sent;
import org.noticedesk.text.Message;
import org.noticedesk.text.Refusal;

class RecordsFolderTest {
    private static final LocalDate DAY = LocalDate.of(2013, 4, 26);

    @TempDir
    Path folder;

    private static byte[] adding(int kilohertz) {
        return Sent.file("2010-01-01", Sent.add(kilohertz, "")).text().getBytes(ISO_8859_1);
    }

    private RecordsFolder.Contents read() {
        return new RecordsFolder(folder, null).read();
    }

    @Test
    void noticeFilesCountInAnyFormOthersArePassedOverAndDamagedOnesAreNamed() throws IOException {
        Files.write(Files.createDirectory(folder.resolve("2010")).resolve("plan.itu"), adding(531));
        Files.write(folder.resolve("plan.xml"), Opened.bytesFor("plan.xml", NoticeFile.read(adding(540))));
        Files.writeString(
                folder.resolve("wide.txt"), "\ufeff" + new String(adding(549), ISO_8859_1), StandardCharsets.UTF_16LE);
        Files.write(folder.resolve("plan.txt.bak"), adding(558));
        Files.writeString(folder.resolve("readme.txt"), "What we sent.");
        Files.writeString(folder.resolve("report.html"), "<html><head></head></html>");
        Files.write(folder.resolve("letter.pdf"), new byte[] {1, 2, 3});
        Files.write(folder.resolve("zeros.txt"), new byte[512]);
        Files.writeString(folder.resolve("broken.xml"), "<ENOTICE><NOTICE>");
        Files.write(folder.resolve("cut.txt"), Arrays.copyOf(adding(567), 300));
        assertThat(read().records().assignments())
                .map(entry -> entry.place().kilohertz())
                .containsExactly(531, 540, 549, 567);
        assertThat(read().problems())
                .map(problem -> problem.arguments().get(0))
                .containsExactly("broken.xml", "cut.txt", "zeros.txt");
    }

    @Test
    void aSecondReadingGivesTheSameRecordsUntilAFileChanges() throws IOException {
        Files.write(folder.resolve("a.txt"), adding(531));
        RecordsFolder reader = new RecordsFolder(folder, null);
        assertThat(reader.read().records()).isSameAs(reader.read().records());
        Files.write(folder.resolve("b.txt"), adding(540));
        assertThat(reader.read().records().assignments()).hasSize(2);
        new AnnotationsFile(folder).change(old -> old.withReturned("a.txt", true));
        assertThat(reader.read().records().assignments()).map(Assignment::file).containsExactly("b.txt");
    }

    @Test
    void twoEditorsLoseNothingOfEachOthers() throws IOException {
        Function<Integer, Runnable> editor =
                first -> () -> IntStream.range(first, first + 10).forEach(number -> {
                    new AnnotationsFile(folder).change(old -> old.withReturned(number + ".txt", true));
                    DatedCopies.put(folder, DAY, Map.of("sent.txt", adding(531 + 9 * number)));
                });
        CompletableFuture<Void> colleague = CompletableFuture.runAsync(editor.apply(10));
        editor.apply(0).run();
        colleague.join();
        assertThat(read().records().annotations().returned()).hasSize(20);
        assertThat(read().records().assignments()).hasSize(20);
    }

    @Test
    void copiesSortInTheOrderOfTheirMakingAndTheSameExportIsKeptOnce() {
        List<String> names = Stream.of(
                        Map.of("z.txt", adding(531)),
                        Map.of("a.txt", adding(540)),
                        Map.of("b.txt", adding(540)),
                        Map.of("z.txt", adding(531)))
                .flatMap(files -> DatedCopies.put(folder, DAY, files).stream())
                .toList();
        assertThat(names)
                .containsExactly(
                        "2013-04-26-001-z.txt", "2013-04-26-002-a.txt", "2013-04-26-002-a.txt", "2013-04-26-003-z.txt");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "rubbish",
                "NOTICE-DESK-RECORDS 1\nreturned a.t",
                "NOTICE-DESK-RECORDS 1\npart-a 2010-13-45 ALG\nend"
            })
    void aDamagedSmallFileIsNamedAndKeptAside(String damaged) throws IOException {
        Files.writeString(folder.resolve("noticedesk-records.txt"), damaged);
        assertThat(read().problems())
                .singleElement()
                .extracting(Message::text)
                .asString()
                .contains("noticedesk-records.txt", "damaged at line");
        String aside = new AnnotationsFile(folder)
                .change(old -> old.withReturned("a.txt", true))
                .orElseThrow();
        Files.write(folder.resolve("a.txt"), adding(531));
        assertThat(folder.resolve(aside)).hasContent(damaged);
        assertThat(read().problems()).isEmpty();
    }

    @Test
    void formatOneIsReadAndALaterOneIsLeftAlone() throws IOException {
        Files.write(folder.resolve("a.txt"), adding(954));
        String first =
                "NOTICE-DESK-RECORDS 1\r\nreturned 2009/old file.txt\r\npart-a 2010-03-01 ALG GE75 954 +340000 +0001512 ADD 2010-01-01\r\nend\r\n";
        Path file = Files.writeString(folder.resolve("noticedesk-records.txt"), first);
        assertThat(read().records().partBDue()).map(PartBDue::partA).containsExactly(LocalDate.of(2010, 3, 1));
        assertThat(read().records().annotations().text()).isEqualTo(first);
        Files.writeString(file, "NOTICE-DESK-RECORDS 3\n");
        assertThatThrownBy(() -> new AnnotationsFile(folder).change(old -> old)).hasMessageContaining("later release");
        assertThat(file).hasContent("NOTICE-DESK-RECORDS 3\n");
    }

    @Test
    void aFolderThatCannotBeWrittenIsRefusedByName() throws IOException {
        Files.createDirectory(folder.resolve(".noticedesk-records.lock"));
        assertThatThrownBy(() -> DatedCopies.put(folder, DAY, Map.of("a.txt", adding(531))))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(folder.toString());
    }

    @Test
    void namesInSubfoldersAreTheSameOnWindows() throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            Path root = windows.getPath("C:\\sent");
            Files.write(Files.createDirectories(root.resolve("2010")).resolve("a.txt"), adding(531));
            new AnnotationsFile(root).change(old -> old.withReturned("2010/a.txt", true));
            RecordsFolder reader = new RecordsFolder(root, null);
            assertThat(reader.read().records().assignments()).isEmpty();
            assertThat(reader.nameOf(windows.getPath("C:\\SENT\\2010\\A.TXT"))).isEqualTo("2010/a.txt");
        }
    }

    @Test
    void anArchiveAndASecondSmallFileAreNamedAndBinsAreNot() throws IOException {
        Files.write(folder.resolve("a.txt"), adding(531));
        Files.write(folder.resolve("~$a.txt"), adding(540));
        Files.write(Files.createDirectory(folder.resolve("$RECYCLE.BIN")).resolve("b.txt"), adding(549));
        Files.write(folder.resolve("old.ZIP"), new byte[] {1});
        Files.writeString(
                folder.resolve("noticedesk-records-PC7.txt"),
                Annotations.NONE.withReturned("a.txt", true).text());
        assertThat(read().records().assignments()).hasSize(1);
        assertThat(read().problems())
                .map(problem -> problem.arguments().get(0))
                .containsExactly("noticedesk-records-PC7.txt", "old.ZIP");
        new AnnotationsFile(folder).merge(read().rivals().get(0));
        assertThat(read().records().assignments()).isEmpty();
        assertThat(read().problems()).hasSize(1);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theSmallFilesNamesMatchWithoutALocale() throws Exception {
        Files.write(folder.resolve("plain.txt"), adding(531));
        Files.writeString(
                folder.resolve("noticedesk-records.txt"),
                Annotations.NONE.withReturned("béchar.txt", true).text());
        ProcessBuilder process = new ProcessBuilder(
                        "sh",
                        "-c",
                        "mv plain.txt \"$(printf 'b\\303\\251char.txt')\" && \"$0\" -cp \"$1\" org.noticedesk.Launcher records .; rm b*",
                        Jvm.JAVA,
                        System.getProperty("java.class.path"))
                .directory(folder.toFile())
                .redirectErrorStream(true);
        process.environment().put("LC_ALL", "C");
        assertThat(new String(Jvm.read(process.start().getInputStream()), UTF_8))
                .contains("list,administration")
                .doesNotContain("NORTH", "matches no");
    }
}
