package org.noticedesk.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.noticedesk.Example;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Progress;

class FixesTest {
    private static final Example T03 = Example.of("t03-single-tower");
    private static final Example T04 = Example.of("t04-augmented");
    private static final Example TB7 = Example.of("tb7-register");
    private static final Example TB8 = Example.of("tb8-part-b");

    record Case(Example before, Example after) {}

    static Stream<Case> safe() {
        return Stream.of(
                new Case(T03.swap("t_ctry = ALG", "\tT_ETRY = alg"), T03),
                new Case(T03.swap("t_bdwidth = 9.00", "t_bdwidth\u00a0=\t9,00 kHz"), T03),
                new Case(T03.swap("</OPERATION>\n", "").swap("</COORD>\n</NOTICE>\n", ""), T03),
                new Case(TB7.swap("</OPERATION>\n", ""), TB7),
                new Case(T03.swap("<HEAD>", "Title\n< head >").after("</TAIL>", "Regards"), T03),
                new Case(
                        T03.after("t_gnd_cond", "t_gnd_cond = 1.0\nt_call_sign =\nt_d_inuse =\nt_trg_adm_ref_id ="),
                        T03),
                new Case(T03.with("t_num_notices", "many").with("t_char_set", "UTF-8"), T03),
                new Case(TB8.swap("VEN\nt_adm = TRD", "ven; TRD"), TB8));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("safe")
    void safeFixesGiveTheCleanFile(Case fix) {
        assertThat(fix.before.findings()).isNotEmpty();
        assertThat(fix.before.repaired().text()).isEqualTo(fix.after.text());
    }

    static Stream<Case> suggested() {
        return Stream.of(
                new Case(T03.swap("t_remarks", "t_remaks"), T03),
                new Case(T03.swap("t_pwr_kw = ", "t_pwr_kw: "), T03),
                new Case(T03.swap("<OPERATION>\n", ""), T03),
                new Case(T03.swap("</OPERATION>", "</COORD>"), T03),
                new Case(T03.swap("(?s)<COORD>(.*)</COORD>", "<CORD>$1</CORD>"), T03),
                new Case(T03.swap("(?s)<TAIL>.*", ""), T03),
                new Case(T03.after("t_gnd_cond", "t_gnd_cond = 3"), T03),
                new Case(T03.after("t_gnd_cond", "t_sync_net ="), T03),
                new Case(TB7.after("t_action", "t_trg_adm_ref_id ="), TB7),
                new Case(T03.with("t_notice_type", "TO3"), T03),
                new Case(T03.with("t_site_name", "ŁÓDŹ"), T03.with("t_site_name", "LÓDZ")),
                new Case(T03.after("t_adm ", "t_gnd_cond = 1"), T03),
                new Case(T04.with("t_long", "1230348"), T04),
                new Case(T04.with("t_long", "+1230348"), T04),
                new Case(T03.with("t_long", "+0344327").with("t_lat", "+001512"), T03),
                new Case(T04.with("t_twr_no", "2"), T04));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("suggested")
    void aSuggestionIsNeverAppliedUnaskedAndTheBestComesFirst(Case fix) {
        assertThat(fix.before.repaired()).isEqualTo(fix.before);
        assertThat(fix.before.afterFirstFix().text()).isEqualTo(fix.after.text());
    }

    @Test
    void aWrappedValueCanBeJoinedAndAMisplacedKeyMoved() {
        assertThat(T03.after("t_remarks", "AND MORE").fixLabels()).contains("Join to \"SAMPLE ONLY AND MORE\"");
        assertThat(T03.after("t_pwr_kw", "t_call_sign = 7XA").afterFirstFix())
                .isEqualTo(T03.after("t_gnd_cond", "t_call_sign = 7XA"));
    }

    @Test
    void aDeclinedChangeIsLeftOut() {
        Report report = new Example(T03.text().replace("9.00", "9,00")).report();
        Change day = Repair.of(report, Progress.UNWATCHED).changes().get(0);
        assertThat(Repair.of(report, Set.of(day.identity()), Progress.UNWATCHED)
                        .result()
                        .file()
                        .tree()
                        .text())
                .isEqualTo(T03.with("t_bdwidth", "9,00").text());
    }

    @Provide
    Arbitrary<Example> mutated() {
        List<UnaryOperator<String>> slips = List.of(
                line -> "",
                line -> line + "\n" + line,
                line -> " " + line,
                line -> line + "\t",
                line -> line.toUpperCase(Locale.ROOT),
                line -> line.toLowerCase(Locale.ROOT),
                line -> line.replace('.', ','),
                line -> line.replace("=", ""),
                line -> line.replace("/", ""),
                line -> line.replaceAll("=.*", "="),
                line -> line.replace('-', '–'),
                line -> line + "9",
                line -> line.substring(0, line.length() / 2),
                line -> line.replaceAll("\\d", "0"),
                line -> line + "\n<X>",
                line -> line.replace("= ", "= -"));
        return Combinators.combine(
                        Arbitraries.of(Example.VALID),
                        Arbitraries.longs(),
                        Arbitraries.integers().between(1, 6))
                .as((name, seed, count) -> {
                    List<String> lines =
                            new ArrayList<>(Example.of(name).text().lines().toList());
                    Random random = new Random(seed);
                    for (int i = 0; i < count; i++) {
                        int at = random.nextInt(Math.min(lines.size(), 100));
                        lines.set(at, slips.get(random.nextInt(slips.size())).apply(lines.get(at)));
                    }
                    return new Example(String.join("\n", lines) + "\n");
                });
    }

    @Property(seed = "4", tries = 3000)
    void checkingNeverThrowsAndEveryFixCanBeApplied(@ForAll("mutated") Example example) {
        assertThat(example.findings()).noneMatch(finding -> finding.startsWith("not-checked"));
        for (Finding finding : example.report().findings()) {
            assertThat(finding.line()).isBetween(1, example.file().tree().lineCount());
            finding.fixes()
                    .forEach(fix -> assertThat(
                                    example.file().apply(fix.edits()).tree().text())
                            .as(finding.toString())
                            .isNotEqualTo(example.text()));
        }
    }

    @Property(seed = "5", tries = 3000)
    void aSafeFixRemovesItsFindingAddsNoErrorAndTouchesNoOtherLine(@ForAll("mutated") Example example) {
        Report before = example.report();
        for (Finding finding :
                before.findings().stream().filter(Finding::hasSafeFix).toList()) {
            Report after = Checker.STANDARD.check(
                    before.file().apply(finding.fixes().get(0).edits()));
            assertThat(count(after, finding.rule())).as(finding.toString()).isLessThan(count(before, finding.rule()));
            // Removing a repeat or an empty line can only bring to light what was there already.
            boolean mayReveal = Set.of(Rule.REPEATED_KEY, Rule.EMPTY_VALUE).contains(finding.rule());
            assertThat(after.errors())
                    .as(finding.toString())
                    .isLessThanOrEqualTo(before.errors() - (finding.isError() && !mayReveal ? 1 : 0));
            List<Line> untouched = new ArrayList<>(before.file().tree().lines());
            untouched.remove(finding.line() - 1);
            assertThat(after.file().tree().lines())
                    .containsSubsequence(untouched)
                    .hasSizeLessThanOrEqualTo(untouched.size() + 2);
        }
    }

    @Property(seed = "6", tries = 2000)
    void fixingTwiceChangesNothingMore(@ForAll("mutated") Example example) {
        Example once = example.repaired();
        assertThat(once.report().safeFixes()).isZero();
        assertThat(once.repaired()).isEqualTo(once);
    }

    private static long count(Report report, Rule rule) {
        return report.findings().stream()
                .filter(finding -> finding.rule() == rule)
                .count();
    }
}
