package org.noticedesk.check;

import com.anyascii.AnyAscii;
import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.noticedesk.syntax.Encoding;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Words;

/** A file may hold only the printable characters of ISO-8859-1. */
final class CharacterRules {
    private static final Pattern DASHED_NUMBER = Pattern.compile("[\\p{Pd}−]\\d+(\\.\\d+)?");

    private CharacterRules() {}

    /** Reports an entry's value, and says whether it has an error. */
    static boolean check(Line entry, int at, Findings out) {
        if (entry.isTidy()) {
            return false;
        }
        String value = entry.value();
        String key = LineRules.keyOf(entry);
        String unscrambled = Encoding.unscramble(value);
        OptionalInt foreign = value.codePoints().filter(c -> !isAllowed(c)).findFirst();
        if (foreign.isEmpty()) {
            if (unscrambled != null) {
                out.add(Finding.at(Rule.SCRAMBLED_LETTERS, at, key, "finding.scrambled", Words.quote(value))
                        .offering(Fix.use(at, unscrambled)));
            }
            return false;
        }
        int c = foreign.getAsInt();
        String code = "U+" + Words.padded(Integer.toHexString(c).toUpperCase(Locale.ROOT), 4);
        Finding finding = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT
                ? Finding.at(Rule.CHARACTER_NOT_ALLOWED, at, key, "finding.invisible", code)
                : Finding.at(Rule.CHARACTER_NOT_ALLOWED, at, key, "finding.character", Character.toString(c), code);
        String spelling = transliterate(unscrambled == null ? value : unscrambled);
        Fix fix = spelling.isEmpty() ? Fix.removeLine(at) : Fix.use(at, spelling);
        out.add(finding.offering(fix.certainIf(DASHED_NUMBER.matcher(value).matches())));
        return true;
    }

    private static boolean isAllowed(int c) {
        return (c >= ' ' && c <= '~') || (c >= 0xa0 && c <= 0xff);
    }

    private static String transliterate(String text) {
        StringBuilder plain = new StringBuilder();
        boolean capitals = text.equals(text.toUpperCase(Locale.ROOT));
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(c -> {
            if (isAllowed(c)) {
                plain.appendCodePoint(c);
            } else if (Character.isWhitespace(c)) {
                plain.append(' ');
            } else if (!Character.isISOControl(c)) {
                String letters = AnyAscii.transliterate(Character.toString(c));
                plain.append(capitals ? letters.toUpperCase(Locale.ROOT) : letters);
            }
        });
        return Line.trim(plain.toString());
    }
}
