package org.noticedesk.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.noticedesk.text.Refusal;

/** Text, and the encoding that it was found in. */
public record Decoded(
        String text, Encoding encoding, @Nullable CodePage codePage) {
    private static final int SAMPLE = 4096;
    private static final String[][] SIGNATURES = {
        {"%PDF-", "file.pdf"},
        {"PK\3\4", "file.zip"},
        {"PK\5\6", "file.zip"},
        {"ÐÏ\21à", "file.office"},
        {"{\\rtf", "file.rtf"},
        {"\37\213", "file.zip"},
        {"7z¼¯", "file.zip"},
        {"Rar!\32", "file.zip"},
        {"\211PNG", "file.binary"},
        {"ÿØÿ", "file.binary"},
        {"ÿþ\0\0", "file.utf32"},
        {"\0\0þÿ", "file.utf32"}
    };

    public Decoded(String text, Encoding encoding) {
        this(text, encoding, null);
    }

    /** Reads what the user names, or else what the text declares, unless the bytes prove that wrong. */
    public static Decoded of(byte[] bytes, Grammar grammar, @Nullable Charset named) {
        boolean isAscii = isAscii(bytes);
        Decoded found = recognised(bytes, isAscii);
        boolean isOpenToDoubt = found.encoding == Encoding.SINGLE_BYTE || found.encoding == Encoding.UTF8;
        if (!isOpenToDoubt || isAscii) {
            return found;
        }
        Charset charset = named != null ? named : charsetCalled(grammar.declaredCharset(found.text));
        if (charset == null || (found.encoding == Encoding.UTF8 && disproves(found.text, charset))) {
            return found;
        }
        CodePage page = keepsAscii(charset) ? CodePage.reading(bytes, charset, named != null) : null;
        if (page == null && named != null) {
            String before = new String(bytes, 0, Math.max(0, CodePage.firstWrongByte(bytes, named)), ISO_8859_1);
            throw new Refusal(
                    "file.notInEncoding", named.name(), (before + ".").lines().count());
        }
        if (page == null || (named == null && CodePage.isWestern(charset))) {
            return found;
        }
        return new Decoded(page.text(), CodePage.isWestern(charset) ? Encoding.SINGLE_BYTE : Encoding.CODE_PAGE, page);
    }

    /** Other text is valid UTF-8 only by chance, as a Chinese name of one or two characters can be. */
    private static boolean disproves(String asUtf8, Charset charset) {
        boolean hasTwoByteLetters = !charset.equals(UTF_8)
                && charset.canEncode()
                && charset.newEncoder().maxBytesPerChar() > 1;
        return !hasTwoByteLetters
                || Pattern.compile("[A-Za-z]\\P{ASCII}|\\P{ASCII}[A-Za-z]|\\P{ASCII}{3}|[\\u0800-\\uffff]")
                        .matcher(asUtf8)
                        .find();
    }

    private static boolean keepsAscii(Charset charset) {
        return new String("<a=1>\n".getBytes(ISO_8859_1), charset).equals("<a=1>\n");
    }

    /** The character set of a name as people write it, such as "ISO 8859-2" or "Win1251"; null if there is none. */
    public static @Nullable Charset charsetCalled(String name) {
        String bare = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        String usual = bare.replaceFirst("^(?:iso)?8859(\\d+)$", "iso-8859-$1")
                .replaceFirst("^(?:windows|win|ansi)?(125\\d)$", "windows-$1");
        for (String spelling : List.of(name, usual)) {
            if (spelling.matches("[A-Za-z0-9][\\w.:+-]*") && Charset.isSupported(spelling)) {
                return Charset.forName(spelling);
            }
        }
        return null;
    }

    /** Recognises the encodings that show in the bytes, and refuses what is not text. */
    public static Decoded of(byte[] bytes) {
        return recognised(bytes, isAscii(bytes));
    }

    private static Decoded recognised(byte[] bytes, boolean isAscii) {
        if (bytes.length > Limits.FILE_BYTES) {
            throw new Refusal("file.tooLarge", Limits.FILE_MEGABYTES);
        }
        String start = new String(bytes, 0, Math.min(bytes.length, SAMPLE), ISO_8859_1);
        for (String[] signature : SIGNATURES) {
            if (start.startsWith(signature[0])) {
                throw new Refusal(signature[1]);
            }
        }
        if (isAscii && start.indexOf(0) < 0) {
            return asText(new String(bytes, ISO_8859_1), Encoding.SINGLE_BYTE);
        }
        for (Encoding encoding : candidates(start)) {
            String text = encoding.decode(bytes);
            if (text != null) {
                boolean plain = encoding == Encoding.UTF8 && text.length() == bytes.length;
                return asText(text, plain ? Encoding.SINGLE_BYTE : encoding);
            }
        }
        throw new Refusal("file.brokenUtf16");
    }

    private static List<Encoding> candidates(String start) {
        if (start.startsWith("ï»¿")) {
            return List.of(Encoding.UTF8_MARKED, Encoding.SINGLE_BYTE_MARKED);
        }
        if (start.startsWith("ÿþ")) {
            return List.of(Encoding.UTF16LE_MARKED);
        }
        if (start.startsWith("þÿ")) {
            return List.of(Encoding.UTF16BE_MARKED);
        }
        // Without a mark, UTF-16 shows in the zero that is half of every Latin letter.
        int[] zeros = new int[2];
        for (int i = 0; i < start.length(); i++) {
            zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 3 > start.length()) {
            return List.of(zeros[1] > zeros[0] ? Encoding.UTF16LE : Encoding.UTF16BE);
        }
        return List.of(Encoding.UTF8, Encoding.SINGLE_BYTE);
    }

    static boolean isAscii(byte[] bytes) {
        int signs = 0;
        for (byte b : bytes) {
            signs |= b;
        }
        return signs >= 0;
    }

    private static Decoded asText(String text, Encoding encoding) {
        int sampled = Math.min(text.length(), SAMPLE);
        int controls = 0;
        for (int i = 0; i < sampled; i++) {
            char c = text.charAt(i);
            controls += c < ' ' && c != '\t' && c != '\r' && c != '\n' ? 1 : 0;
        }
        if (controls > 8 && controls * 16 > sampled) {
            throw new Refusal("file.binary");
        }
        return new Decoded(text, encoding);
    }
}
