package org.noticedesk.check;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.noticedesk.letters.CodePages;
import org.noticedesk.letters.Rereading;
import org.noticedesk.letters.WesternSpelling;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Tables;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** Letters that read badly as ISO-8859-1, and are probably the bytes of another character set. */
final class ScrambledLettersRule {
    private static final int MOST_READINGS = 4;

    private ScrambledLettersRule() {}

    /** Runs before the rules on lines, so that none of their fixes touches the letters in doubt. */
    static void check(Part part, Findings out) {
        if (part.section().isTidy()) {
            return;
        }
        String area = requireNonNullElse(part.code(Key.AREA), "");
        List<Line> lines = part.section().lines();
        Set<Line> scrambled = lines.stream()
                .filter(ScrambledLettersRule::holdsFreeText)
                .filter(line -> isScrambled(line, area))
                .collect(Collectors.toSet());
        for (int at = 0; at < lines.size() && !scrambled.isEmpty(); at++) {
            Line line = lines.get(at);
            // Next to scrambled letters, a space after a letter may be one too.
            if (scrambled.contains(line)
                    || (holdsFreeText(line) && letters(line).matches(".*\\p{L}\\u00a0"))) {
                out.doubt(line);
                out.add(scrambled(line, at, area, out));
            }
        }
    }

    private static boolean holdsFreeText(Line line) {
        if (line.isTidy() || line.kind() != Line.Kind.ENTRY) {
            return false;
        }
        Key key = Key.of(line.name());
        return key == null || Tables.isText(key);
    }

    private static boolean isScrambled(Line line, String area) {
        return WesternSpelling.readsBadly(letters(line)) || CodePages.readsOtherwiseIn(area, line.value());
    }

    private static String letters(Line line) {
        return line.text().substring(line.text().indexOf('=') + 1).strip();
    }

    private static Finding scrambled(Line line, int at, String area, Findings out) {
        String letters = letters(line);
        List<Rereading> readings = out.wantsReadings() ? Rereading.likeliest(letters, area, MOST_READINGS) : List.of();
        List<Message> worded = readings.stream()
                .limit(2)
                .map(reading -> Message.of(
                        "finding.readAs",
                        Words.quote(reading.text()),
                        reading.charset().name()))
                .toList();
        Finding finding = Finding.at(
                Rule.SCRAMBLED_LETTERS,
                at,
                line,
                readings.isEmpty() ? "finding.scrambled" : "finding.scrambledMayBe",
                Words.quote(letters),
                worded);
        for (Rereading reading : readings) {
            Message label = Message.of(
                    "fix.readAs", Words.quote(reading.text()), reading.charset().name());
            finding.offering(Fix.suggest(
                    label, List.of(Edit.replace(at, Line.entry(line.writtenName(), reading.text())))));
        }
        return finding;
    }
}
