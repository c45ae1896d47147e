package org.noticedesk.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import org.noticedesk.text.Refusal;

/** Text, and the encoding that it was found in. */
public record Decoded(String text, Encoding encoding) {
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

    /** Recognises the encoding, and refuses what is not text. */
    public static Decoded of(byte[] bytes) {
        if (bytes.length > Limits.FILE_BYTES) {
            throw new Refusal("file.tooLarge", Limits.FILE_MEGABYTES);
        }
        String start = new String(bytes, 0, Math.min(bytes.length, SAMPLE), ISO_8859_1);
        for (String[] signature : SIGNATURES) {
            if (start.startsWith(signature[0])) {
                throw new Refusal(signature[1]);
            }
        }
        if (isAscii(bytes) && start.indexOf(0) < 0) {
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

    private static boolean isAscii(byte[] bytes) {
        for (byte b : bytes) {
            if (b < 0) {
                return false;
            }
        }
        return true;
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
