package org.noticedesk.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.noticedesk.Example;
import org.noticedesk.exchange.Comparison;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.text.Progress;

/** The acceptance cases, judged in one process. */
class CasesTest {
    private static NoticeFile read(String name) throws IOException {
        return NoticeFile.read(Files.readAllBytes(Path.of("src/test/resources/cases/files", name)));
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/cases/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
    void aCaseGetsItsVerdict(String file, String group, String verdict, String keys, Integer line, String export)
            throws IOException {
        Report report = Checker.STANDARD.check(read(file));
        if (verdict.equals("clean")) {
            assertThat(report.findings()).isEmpty();
        } else {
            assertThat(report.findings())
                    .anyMatch(finding -> finding.severity().id().equals(verdict)
                            && (keys.equals("*")
                                    || List.of(keys.split("\\|", -1)).contains(String.valueOf(finding.key())))
                            && (line == null || line == finding.line()));
            assertThat(report.errors()).isLessThanOrEqualTo(verdict.equals("warning") ? 0 : keys.equals("*") ? 99 : 2);
        }
        if ("refuse".equals(export)) {
            assertThat(Repair.of(report, Progress.UNWATCHED).result().errors()).isPositive();
        } else if (export != null) {
            NoticeFile exported = new Example(Example.export(report.file())).file();
            assertThat(Comparison.of(read(export), exported, Progress.UNWATCHED).entries())
                    .isEmpty();
        }
    }
}
