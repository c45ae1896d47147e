package org.noticedesk.syntax;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One line exactly as written, with what it appears to be. */
public final class Line implements Node {
    public static final String CRLF = "\r\n";

    private static final Pattern TAG = Pattern.compile("(<?) *+([/\\\\]?) *+([A-Za-z]\\w{0,40}+) *+(/?)(>?)");

    /** What a line appears to be. */
    public enum Kind {
        BLANK,
        ENTRY,
        OPENING,
        CLOSING,
        TEXT
    }

    private final String text;
    private final String ending;
    private final Kind kind;
    private final int nameStart;
    private final int nameEnd;
    private final int valueStart;
    private final int valueEnd;
    private final boolean tidy;
    private final @Nullable Object attachment;
    private @Nullable String keptName;
    private @Nullable String keptValue;
    private @Nullable Object meaning;

    Line(String text, String ending) {
        this(text, ending, null);
    }

    private Line(String text, String ending, @Nullable Object attachment) {
        this.attachment = attachment;
        this.text = text;
        this.ending = ending;
        int equals = text.indexOf('=');
        if (isUsualEntry(text, equals)) {
            kind = Kind.ENTRY;
            nameStart = 0;
            nameEnd = equals - 1;
            valueStart = equals + 2;
            valueEnd = text.length();
            tidy = true;
            return;
        }
        Matcher tag = equals < 0 ? TAG.matcher(trim(text.replace('\32', ' '))) : null;
        String written = "";
        String value = trim(text.substring(equals + 1));
        if (equals >= 0) {
            kind = Kind.ENTRY;
            written = trim(text.substring(0, equals));
        } else if (tag != null && tag.matches() && !(tag.group(1) + tag.group(5)).isEmpty()) {
            kind = (tag.group(2) + tag.group(4)).isEmpty() ? Kind.OPENING : Kind.CLOSING;
            written = tag.group(3);
            value = "";
        } else {
            kind = value.isEmpty() ? Kind.BLANK : Kind.TEXT;
        }
        nameStart = text.indexOf(written);
        nameEnd = nameStart + written.length();
        valueStart = value.isEmpty() ? text.length() : text.indexOf(value, equals + 1);
        valueEnd = valueStart + value.length();
        tidy = isPrintableAscii(text)
                && !isIndented()
                && written.equals(isTag() ? written.toUpperCase(Locale.ROOT) : written.toLowerCase(Locale.ROOT))
                && !isMalformedTag();
    }

    /** "key = value" and nothing odd, which one pass can tell. */
    private static boolean isUsualEntry(String text, int equals) {
        char[] letters = text.toCharArray();
        int last = letters.length - 1;
        boolean isUsual = equals > 1
                && equals + 1 < last
                && letters[equals - 1] == ' '
                && letters[equals + 1] == ' '
                && letters[equals + 2] != ' '
                && letters[last] != ' ';
        for (int i = 0; isUsual && i <= last; i++) {
            char c = letters[i];
            isUsual = c <= '~' && (i < equals - 1 ? c > ' ' && (c < 'A' || c > 'Z') : c >= ' ');
        }
        return isUsual;
    }

    /** Keeps the name and the value at hand. That pays for a line that recurs, and would double the memory of others. */
    void keepParts() {
        if (keptValue == null) {
            keptName = name();
            keptValue = value();
        }
    }

    /** Whether this one object stands in several places, so that what is learnt of it is worth keeping. */
    public boolean recurs() {
        return keptValue != null;
    }

    /** What a reader has worked out from the text alone, if anything. */
    public @Nullable Object meaning() {
        return meaning;
    }

    /** It must be immutable, since other threads may see it at any time. */
    public void keepMeaning(Object learnt) {
        meaning = learnt;
    }

    /** A new line. It takes the line ends of the file that it is put into. */
    public static Line of(String text) {
        return new Line(text.replace('\r', ' ').replace('\n', ' '), CRLF);
    }

    /** The last line of a file that does not end in a line break. */
    public static Line last(String text) {
        return of(text).withEnding("");
    }

    public static Line entry(String key, String value) {
        return of(key + " = " + value);
    }

    /** An entry that is to stand in many places. */
    public static Line recurring(String key, String value) {
        Line line = entry(key, value);
        line.keepParts();
        return line;
    }

    public static Line opening(String section) {
        return of("<" + section + ">");
    }

    public static Line closing(String section) {
        return of("</" + section + ">");
    }

    public String text() {
        return text;
    }

    public String ending() {
        return ending;
    }

    public Kind kind() {
        return kind;
    }

    /** The key in lower case, or the tag's name in upper case. */
    public String name() {
        String kept = keptName;
        return kept != null
                ? kept
                : tidy
                        ? writtenName()
                        : isTag()
                                ? writtenName().toUpperCase(Locale.ROOT)
                                : writtenName().toLowerCase(Locale.ROOT);
    }

    /** The key or the tag's name in the letter case of the file. */
    public String writtenName() {
        return text.substring(nameStart, nameEnd);
    }

    /** An entry's value, or the words of a line of text. */
    public String value() {
        String kept = keptValue;
        return kept != null ? kept : text.substring(valueStart, valueEnd);
    }

    /** True for the usual line, which has nothing odd in its spacing, letter case or characters. */
    public boolean isTidy() {
        return tidy;
    }

    public boolean isTag() {
        return kind == Kind.OPENING || kind == Kind.CLOSING;
    }

    public boolean isIndented() {
        return kind != Kind.BLANK && (text.charAt(0) == ' ' || text.charAt(0) == '\t');
    }

    /** A tag with a space inside, or a lost or wrong bracket or slash. */
    public boolean isMalformedTag() {
        return isTag() && !trim(text.replace('\32', ' ')).equals(tag(writtenName()));
    }

    /** A malformed tag whose only fault is spaces. */
    public boolean isSpacedTag() {
        return isMalformedTag() && trim(text.replace(" ", "")).equals(tag(writtenName()));
    }

    /** Tabs, no-break spaces and the like, outside the value and the indentation. */
    public boolean hasOddSpaces() {
        return !withPlainSpaces().text.equals(text);
    }

    public Line withPlainSpaces() {
        int indent = 0;
        while (indent < text.length() && (text.charAt(indent) == ' ' || text.charAt(indent) == '\t')) {
            indent++;
        }
        String rest = text.substring(indent);
        String frame = kind == Kind.ENTRY ? text.substring(indent, valueStart) + afterValue() : rest;
        for (int i = 0; i < frame.length(); i++) {
            char c = frame.charAt(i);
            if ((c != ' ' && isSpace(c)) || (c == '\32' && isTag())) {
                String plain = kind == Kind.ENTRY ? writtenName() + " = " + value() : trim(rest.replace('\32', ' '));
                return withText(text.substring(0, indent) + plain);
            }
        }
        return this;
    }

    public Line unindented() {
        return withText(text.stripLeading());
    }

    public Line withValue(String newValue) {
        String before = text.substring(0, valueStart);
        String gap = value().isEmpty() && before.endsWith(" =") ? " " : "";
        return withText(before + gap + newValue + afterValue());
    }

    /** The same entry or tag under another name. */
    public Line withName(String newName) {
        return withText(text.substring(0, nameStart) + newName + text.substring(nameEnd));
    }

    public Line withText(String newText) {
        return new Line(newText.replace('\r', ' ').replace('\n', ' '), ending, attachment);
    }

    /** Something immutable that goes wherever this line goes, and is never written. Equality ignores it. */
    public @Nullable Object attachment() {
        return attachment;
    }

    public Line withAttachment(@Nullable Object newAttachment) {
        return new Line(text, ending, newAttachment);
    }

    Line withEnding(String newEnding) {
        return ending.equals(newEnding) ? this : new Line(text, newEnding, attachment);
    }

    private String afterValue() {
        return text.substring(valueEnd);
    }

    private String tag(String tagName) {
        return (kind == Kind.OPENING ? "<" : "</") + tagName + ">";
    }

    /** Strips every kind of space, also those that {@link String#strip} keeps. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b));
    }

    private static boolean isPrintableAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    @Override
    public int lineCount() {
        return 1;
    }

    @Override
    public void addLinesTo(List<Line> lines) {
        lines.add(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Line line && text.equals(line.text) && ending.equals(line.ending);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
