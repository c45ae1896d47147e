package org.noticedesk.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.noticedesk.Example;
import org.noticedesk.model.Edits;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.spec.Key;
import org.noticedesk.text.Refusal;

class ReaderTest {
    private static final Example T03 = Example.of("t03-single-tower");

    @Provide
    Arbitrary<List<String>> damagedLines() {
        List<String> pieces = new ArrayList<>(
                Example.of("t04-three-towers").text().lines().distinct().toList());
        pieces.addAll(List.of(
                "", " \t", "<FOO>", "</FOO>", "<notice>", "OPERATION>", "text", "=", "<COORD>", "</COORD>", "é = ’"));
        pieces.addAll(Collections.nCopies(4, T03.noticeText().strip()));
        return Arbitraries.of(pieces).list().ofMaxSize(25);
    }

    @Property(seed = "1", tries = 2000)
    void anyBytesAreWrittenBackUnchangedOrRefused(
            @ForAll @Size(max = 60) byte[] start, @ForAll @IntRange(max = 4) int mark) {
        byte[] prefix = HexFormat.of()
                .parseHex(List.of("", "efbbbf", "fffe", "feff", "3c0048003e00").get(mark));
        byte[] bytes = ByteBuffer.allocate(prefix.length + start.length)
                .put(prefix)
                .put(start)
                .array();
        try {
            assertThat(NoticeFile.read(bytes).tree().bytes()).isEqualTo(bytes);
        } catch (Refusal refusal) {
            assertThat(refusal.reason().key()).isIn("file.binary", "file.brokenUtf16", "file.utf32");
        }
    }

    @Test
    void everySingleByteSurvivesInAValue() {
        for (int b = 0; b < 256; b++) {
            byte[] bytes = T03.with("t_site_name", "A" + (char) b + "B").text().getBytes(ISO_8859_1);
            assertThat(NoticeFile.read(bytes).tree().bytes()).isEqualTo(bytes);
        }
    }

    @Property(seed = "2", tries = 1500)
    void anEditedTreeIsTheTreeThatItsTextWouldGive(
            @ForAll("damagedLines") List<String> lines,
            @ForAll("damagedLines") List<String> added,
            @ForAll @IntRange(max = 999) int where,
            @ForAll @IntRange(max = 3) int removed) {
        Tree tree = new Example(lines.stream().map(line -> line + "\n").collect(Collectors.joining()))
                .file()
                .tree();
        int line = 1 + where % (tree.lineCount() + 1);
        List<Line> inserted =
                added.stream().limit(2).flatMap(String::lines).map(Line::of).toList();
        Tree edited =
                tree.apply(List.of(new Edit.Splice(line, Math.min(removed, tree.lineCount() + 1 - line), inserted)));
        assertThat(shape(edited.nodes()))
                .isEqualTo(shape(new Example(edited.text()).file().tree().nodes()));
    }

    private static String shape(List<Node> nodes) {
        return nodes.stream()
                .map(node -> node instanceof Section section
                        ? section.name() + section.isCutShort() + section.lineCount() + shape(section.children())
                        : node.toString())
                .toList()
                .toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void anEditChangesItsOwnLinesOnlyInTheFilesLineEnds(String ending) {
        String text = T03.text().replace("t_gnd_cond = 1", "t_gnd_cond=1  ").replace("\n", ending);
        NoticeFile file = new Example(text).file();
        NoticeFile edited = file.applyAt(
                file.nodeOf(0), Edits.set(file.notice(0).part(), Map.of(Key.CONDUCTIVITY, "3", Key.CALL_SIGN, "7XA")));
        assertThat(edited.tree().text())
                .isEqualTo(text.replace("t_gnd_cond=1  ", "t_gnd_cond=3  " + ending + "t_call_sign = 7XA"));
    }

    @Test
    void anEditSharesTheOtherNotices() {
        NoticeFile file = T03.plus(T03).file();
        NoticeFile edited =
                file.applyAt(file.nodeOf(0), Edits.set(file.notice(0).part(), Key.SITE_NAME, "X"));
        assertThat(edited.sectionAt(edited.nodeOf(1))).isSameAs(file.sectionAt(file.nodeOf(1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ŁÓDŹ", "L’ÎLE", "موقع"})
    void aLetterOutsideTheCharsetIsNeverSavedAsAQuestionMark(String name) {
        byte[] saved = T03.with("t_site_name", name).file().tree().bytes();
        assertThat(NoticeFile.read(saved).notice(0).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "windows-1252,false"
    })
    void resavedSamplesExportToTheCleanBytes(String charset, boolean marked) {
        List<UnaryOperator<String>> habits = List.of(
                text -> text,
                text -> text.replace("\n", "\r"),
                text -> text.replace(" = ", "=").replace("\n", " \r\n\r\n"),
                text -> text.replace(" = ", "\u00a0=\t")
                        .replace("\nt_", "\n\tT_")
                        .replace("NOTICE>", "Notice>"),
                text -> "A title\n" + text.strip() + "\u001a");
        for (String name : Example.VALID) {
            for (UnaryOperator<String> habit : habits) {
                byte[] bytes = ((marked ? "\ufeff" : "")
                                + habit.apply(Example.of(name).text()))
                        .getBytes(Charset.forName(charset));
                assertThat(Example.export(NoticeFile.read(bytes)))
                        .isEqualTo(Example.of(name).exported());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "255044462d312e37,PDF",
        "504b03041400,zip",
        "d0cf11e0a1b11ae1,Word",
        "7b5c72746631,RTF",
        "000102030405060708000102,binary",
        "fffe3c0048,UTF-16"
    })
    void aFileThatIsNoTextIsNamedForWhatItIs(String hex, String cause) {
        assertThatThrownBy(() -> NoticeFile.read(HexFormat.of().parseHex(hex)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theLimitsHoldExactly() {
        assertThat(new Example("a\n" + "x".repeat(65_536)).file().tree().lineCount())
                .isEqualTo(2);
        assertThatThrownBy(() -> new Example("a\n" + "x".repeat(65_537)).file())
                .hasMessage("Line 2 is longer than the limit of 64 KB.");
        assertThat(new Example("<A>\n".repeat(16)).file().tree().lineCount()).isEqualTo(16);
        assertThatThrownBy(() -> new Example("<A>\n".repeat(17)).file())
                .hasMessageContaining("line 17")
                .hasMessageContaining("16 levels");
        assertThatThrownBy(() -> NoticeFile.read(new byte[Limits.FILE_BYTES + 1]))
                .hasMessageContaining("64 MB");
    }
}
