package org.noticedesk.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.noticedesk.Example;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.syntax.Limits;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Tree;
import org.noticedesk.text.Progress;
import org.noticedesk.tools.Plans;

/** The short ways of a large file give what the plain ones do. */
class LargeFileTest {
    private static List<String> told(Report report) {
        return report.findings().stream()
                .map(finding -> finding.line() + " " + finding.fullText())
                .toList();
    }

    @Test
    void checkingFromBothEndsFindsTheSameInTheSameOrder() {
        Random random = new Random(22);
        String spoiled = new String(Plans.of(2500), ISO_8859_1)
                .lines()
                .map(line -> line.contains(" = ") && random.nextInt(400) == 0
                        ? line + (random.nextBoolean() ? "x" : "\n" + line + "1")
                        : line)
                .collect(Collectors.joining("\n"));
        NoticeFile file = new Example(spoiled).file();
        // Given an earlier report, the check keeps to one thread.
        Report plain = Checker.STANDARD.check(file, Example.of("tb9-suppress").report(), Progress.UNWATCHED);
        assertThat(told(Checker.STANDARD.check(file))).hasSizeGreaterThan(200).isEqualTo(told(plain));
    }

    @Test
    void aLineThatWasSoundElsewhereIsJudgedAnewInAnotherType() {
        Example t03 = Example.of("t03-single-tower").with("t_pwr_kw", "1.234").with("t_ctry", "ALG");
        Example t04 = Example.of("t04-augmented").with("t_pwr_kw", "1.234").with("t_ctry", "ALG");
        List<String> alone = t04.findings().stream()
                .filter(finding -> finding.startsWith("area-outside") || finding.startsWith("too-many-digits"))
                .toList();
        assertThat(t03.plus(t03).plus(t04).findings()).containsAll(alone).contains("area-outside-region t_ctry");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void linesAreCutRightWhereverTheyFallInALongText(String ending) {
        Random random = new Random(22);
        List<String> lines = random.ints(60, 0, 4)
                .mapToObj(kind -> "x".repeat(kind == 0 ? Limits.LINE_LENGTH : 1 + random.nextInt(40_000)))
                .toList();
        Tree tree = new Example(String.join(ending, lines) + ending).file().tree();
        assertThat(tree.lines()).extracting(Line::text).isEqualTo(lines);
        assertThat(tree.lines()).extracting(Line::ending).containsOnly(ending);
    }
}
