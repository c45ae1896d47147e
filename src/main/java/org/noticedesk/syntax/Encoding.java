package org.noticedesk.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The ways in which people save text. Each decodes without loss, so that the same bytes can be written back. */
public enum Encoding {
    /** ISO-8859-1, with the letters that Windows-1252 puts in its gaps. */
    SINGLE_BYTE("ISO-8859-1", ""),
    /** What results when a tool puts a mark before text that is not UTF-8. */
    SINGLE_BYTE_MARKED("ISO-8859-1", "efbbbf"),
    UTF8("UTF-8", ""),
    UTF8_MARKED("UTF-8", "efbbbf"),
    UTF16LE("UTF-16LE", ""),
    UTF16LE_MARKED("UTF-16LE", "fffe"),
    UTF16BE("UTF-16BE", ""),
    UTF16BE_MARKED("UTF-16BE", "feff"),

    /** Another character set, which the file declares or the user names. The tree knows which. */
    CODE_PAGE("UTF-8", "");

    /** Bytes 80 to 9F. The JDK's Windows-1252 loses the five that have no letter. */
    private static final String WINDOWS_LETTERS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

    private final String charsetName;
    private final String mark;

    Encoding(String charsetName, String mark) {
        this.charsetName = charsetName;
        this.mark = mark;
    }

    public String label() {
        return mark.isEmpty() ? charsetName : charsetName + " + BOM";
    }

    byte[] mark() {
        return HexFormat.of().parseHex(mark);
    }

    private boolean isSingleByte() {
        return this == SINGLE_BYTE || this == SINGLE_BYTE_MARKED;
    }

    /** The text, or null if the bytes are not in this encoding. */
    @Nullable
    String decode(byte[] bytes) {
        int start = mark.length() / 2;
        if (isSingleByte()) {
            return western(bytes, start);
        }
        Charset charset = Charset.forName(charsetName);
        return CodePage.firstWrongByte(bytes, charset) >= 0
                ? null
                : new String(bytes, start, bytes.length - start, charset);
    }

    /** Each byte as the letter that it is in ISO-8859-1 or Windows-1252. */
    public static String asWestern(byte[] bytes) {
        return western(bytes, 0);
    }

    private static String western(byte[] bytes, int start) {
        String latin = new String(bytes, start, bytes.length - start, ISO_8859_1);
        char[] letters = null;
        for (int i = start; i < bytes.length; i++) {
            // Bytes have a sign, so that 80 to 9F are the lowest.
            if (bytes[i] < (byte) 0xa0) {
                letters = letters == null ? latin.toCharArray() : letters;
                letters[i - start] = WINDOWS_LETTERS.charAt(bytes[i] - Byte.MIN_VALUE);
            }
        }
        return letters == null ? latin : new String(letters);
    }

    /** The bytes. Text that this encoding cannot hold is written as UTF-8, since a "?" would lose it. */
    byte[] encode(String text) {
        byte[] body = isSingleByte() ? westernBytes(text) : text.getBytes(Charset.forName(charsetName));
        if (body == null) {
            return UTF8.encode(text);
        }
        byte[] bytes = Arrays.copyOf(mark(), mark.length() / 2 + body.length);
        System.arraycopy(body, 0, bytes, mark.length() / 2, body.length);
        return bytes;
    }

    /** The text that results if single-byte letters are really the bytes of UTF-8, as in "MONTRÃ‰AL". */
    public static @Nullable String unscramble(String text) {
        byte[] bytes = westernBytes(text);
        String meant = bytes == null ? null : UTF8.decode(bytes);
        return text.equals(meant) ? null : meant;
    }

    /** The bytes that would be read as this text, or null if it has a letter that no single byte gives. */
    public static byte @Nullable [] westernBytes(String text) {
        // The JDK copies and compares ASCII much faster than a loop can.
        byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
        if (new String(bytes, ISO_8859_1).equals(text)) {
            return bytes;
        }
        bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            int c = text.charAt(i);
            if (c >= 0x80 && (c < 0xa0 || c > 0xff)) {
                c = 0x80 + WINDOWS_LETTERS.indexOf(c);
                if (c < 0x80) {
                    return null;
                }
            }
            bytes[i] = (byte) c;
        }
        return bytes;
    }
}
