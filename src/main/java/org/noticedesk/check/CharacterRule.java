package org.noticedesk.check;

import com.anyascii.AnyAscii;
import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Words;

/** A file may hold only the printable characters of ISO-8859-1. */
final class CharacterRule {
    private static final Pattern DASHED_NUMBER = Pattern.compile("[\\p{Pd}−]\\d+(\\.\\d+)?");

    private CharacterRule() {}

    /** Reports an entry's value, and says whether it has an error. */
    static boolean check(Line entry, int at, Findings out) {
        OptionalInt foreign = entry.isTidy() ? OptionalInt.empty() : firstForeign(entry.value());
        if (foreign.isEmpty()) {
            return false;
        }
        String joined = Normalizer.normalize(entry.value(), Normalizer.Form.NFC);
        int c = firstForeign(joined).orElse(foreign.getAsInt());
        String code = "U+" + Words.padded(Integer.toHexString(c).toUpperCase(Locale.ROOT), 4);
        Finding finding = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT
                ? Finding.at(Rule.CHARACTER_NOT_ALLOWED, at, entry, "finding.invisible", code)
                : Finding.at(Rule.CHARACTER_NOT_ALLOWED, at, entry, "finding.character", Character.toString(c), code);
        // The transliteration of misread letters would be nonsense.
        if (!out.isInDoubt(entry)) {
            String spelling = transliterate(joined);
            boolean meansTheSame = firstForeign(joined).isEmpty()
                    || DASHED_NUMBER.matcher(joined).matches();
            finding.offering((spelling.isEmpty() ? Fix.removeLine(at) : Fix.use(at, spelling)).certainIf(meansTheSame));
        }
        out.add(finding);
        return true;
    }

    private static OptionalInt firstForeign(String text) {
        return text.codePoints().filter(c -> !isAllowed(c)).findFirst();
    }

    private static boolean isAllowed(int c) {
        return (c >= ' ' && c <= '~') || (c >= 0xa0 && c <= 0xff);
    }

    private static String transliterate(String text) {
        StringBuilder plain = new StringBuilder();
        boolean capitals = text.equals(text.toUpperCase(Locale.ROOT));
        text.codePoints().forEach(c -> {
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

    static boolean remainsIn(Findings findings) {
        return findings.leaves(Rule.CHARACTER_NOT_ALLOWED);
    }
}
