package org.noticedesk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.noticedesk.exchange.Opened;
import org.noticedesk.exchange.sheet.Importer;
import org.noticedesk.exchange.sheet.Mapping;
import org.noticedesk.exchange.sheet.StationSheet;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.storage.AppFolders;
import org.noticedesk.storage.Disk;
import org.noticedesk.storage.RecordsFolder;
import org.noticedesk.storage.Recovery;
import org.noticedesk.storage.Settings;
import org.noticedesk.text.Progress;

/** Files that the first release wrote. They must open in every later one. */
class ReleasedFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/released");

    private static byte[] bytes(String name) {
        return Disk.read(FOLDER.resolve(name));
    }

    private static String imported(String sheet, Mapping mapping) {
        return new Importer(StationSheet.read(bytes(sheet), mapping, Progress.UNWATCHED), mapping)
                .run(Integer.MAX_VALUE, Progress.UNWATCHED)
                .file()
                .tree()
                .text();
    }

    @ParameterizedTest
    @ValueSource(strings = {"table.csv", "table.xlsx"})
    void aTableGivesTheNoticesOfItsXml(String name) {
        assertThat(new Example(imported(name, Mapping.NONE)).exported())
                .contains("EUGENE OR")
                .isEqualTo(Example.export(
                        Opened.of(bytes("notices.xml"), Progress.UNWATCHED).file()));
    }

    @Test
    void aMappingReadsItsSheet() {
        assertThat(imported("own.csv", Mapping.read(bytes("mapping.properties"))))
                .contains("BÉCHAR", "t_long = -0022100", "HN\r\nt_pwr_kw = 50")
                .doesNotContain("t_remarks");
    }

    @Test
    void settingsAndARecoveryCopyAreRead(@TempDir Path home) throws IOException {
        Files.write(home.resolve("settings.properties"), bytes("settings.properties"));
        Files.write(Files.createDirectory(home.resolve("recovery")).resolve("1.copy"), bytes("recovery.copy"));
        assertThat(new Settings(AppFolders.under(home)).get(Settings.Name.SENDER))
                .isEqualTo("POR");
        assertThat(NoticeFile.read(new Recovery(AppFolders.under(home))
                                .orphans()
                                .get(0)
                                .content())
                        .notice(1)
                        .name())
                .isEqualTo("Los Mochis");
    }

    @Test
    void theRecordsFirstSmallFileOpensWhole() {
        RecordsFolder.Contents contents = new RecordsFolder(FOLDER.resolve("records"), null).read();
        assertThat(contents.problems()).isEmpty();
        assertThat(contents.records().partBDue())
                .map(due -> due.partA().toString())
                .containsExactly("2026-01-12", "2026-12-23");
        assertThat(contents.records().annotations().text())
                .isEqualTo(new String(bytes("records/noticedesk-records.txt"), UTF_8));
    }
}
