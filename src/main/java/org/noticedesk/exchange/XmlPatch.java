package org.noticedesk.exchange;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Attachments;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.spec.Key;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;

/** Writes the fixes of an XML file into its own text, so that its comments and layout stay. */
public final class XmlPatch {
    private static final Pattern MARKUP = Pattern.compile(
            "(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|<(/?)[^\\s/>]++(?:[^>\"']|\"[^\"]*+\"|'[^']*+')*+>");
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");

    /** Where a line stands in the XML. That of an entry is its whole element. */
    private record Span(int start, int end, Line line) {}

    /** Markup is ASCII in all but UTF-16, so other bytes can pass through unread. */
    private final Charset charset;

    private final String text;
    private final List<Span> spans = new ArrayList<>();
    private final NoticeFile file;

    /** The file is what these bytes were read as. */
    public XmlPatch(byte[] bytes, NoticeFile read) {
        boolean isWide = bytes.length > 3 && (bytes[2] == 0 || bytes[3] == 0);
        charset = !isWide ? ISO_8859_1 : bytes[2] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        text = new String(bytes, charset);
        file = read.apply(locate(read.tree().lines()));
    }

    /** The file to fix. Its lines know their places. */
    public NoticeFile file() {
        return file;
    }

    public boolean hasComments() {
        return COMMENT.matcher(text).find();
    }

    private List<Edit> locate(List<Line> lines) {
        Iterator<MatchResult> tags = MARKUP.matcher(text)
                .results()
                .filter(markup -> markup.group(1) != null)
                .skip(1)
                .iterator();
        List<Edit> edits = new ArrayList<>();
        MatchResult unclosed = null;
        for (int index = 0; index < lines.size() && tags.hasNext(); index++) {
            Line line = lines.get(index);
            if (line.isTag() || line.kind() == Line.Kind.ENTRY) {
                MatchResult first = unclosed == null ? tags.next() : unclosed;
                boolean isEmptyElement = first.group().endsWith("/>");
                MatchResult last = line.isTag() || isEmptyElement || !tags.hasNext() ? first : tags.next();
                unclosed = isEmptyElement && line.kind() == Line.Kind.OPENING ? first : null;
                Span span = new Span(
                        line.kind() == Line.Kind.CLOSING && isEmptyElement ? first.end() : first.start(),
                        last.end(),
                        line);
                spans.add(span);
                edits.add(Attachments.put(index + 1, span));
            }
        }
        return edits;
    }

    /** Null where the fixes cannot be made in place. What is given has been read back and compared. */
    public byte @Nullable [] with(NoticeFile fixed, @Nullable Charset encoding) {
        StringBuilder patched = new StringBuilder();
        Iterator<Span> old = spans.iterator();
        int done = spans.isEmpty() ? 0 : spans.get(0).start;
        patched.append(text, 0, done);
        for (Line line : fixed.tree().lines()) {
            Span span = Attachments.of(line, Span.class);
            if (span == null) {
                patched.append(line.isTag() || line.kind() == Line.Kind.ENTRY ? markup(line) : "");
                continue;
            }
            for (Span passed = null; !span.equals(passed) && old.hasNext(); done = passed.end) {
                passed = old.next();
                patched.append(text, done, passed.start);
                String was = text.substring(passed.start, passed.end);
                if (passed.equals(span) && line.equals(span.line)) {
                    patched.append(was);
                } else {
                    COMMENT.matcher(was).results().forEach(comment -> patched.append(comment.group()));
                    patched.append(passed.equals(span) ? markup(line) : "");
                }
            }
        }
        byte[] bytes = patched.append(text, done, text.length()).toString().getBytes(charset);
        return readsAs(bytes, encoding, fixed) ? bytes : null;
    }

    private static String markup(Line line) {
        if (line.isTag()) {
            return line.text().strip();
        }
        Key key = Key.of(line.name());
        boolean isGain = key != null && key.isGain();
        String name = isGain ? "t_gain" : line.writtenName();
        StringBuilder element =
                new StringBuilder("<" + name + (key != null && isGain ? " azm=\"" + key.azimuth() + "\">" : ">"));
        line.value()
                .codePoints()
                .forEach(letter -> element.append(
                        letter > '~' || "<>&".indexOf(letter) >= 0 ? "&#" + letter + ";" : Character.toString(letter)));
        return element + "</" + name + ">";
    }

    private static boolean readsAs(byte[] bytes, @Nullable Charset encoding, NoticeFile fixed) {
        try {
            return contentOf(Opened.of(bytes, encoding, Progress.UNWATCHED).file())
                    .equals(contentOf(fixed));
        } catch (Refusal spoilt) {
            return false;
        }
    }

    private static List<String> contentOf(NoticeFile file) {
        return file.tree().lines().stream()
                .filter(line -> line.kind() != Line.Kind.BLANK)
                .map(line -> line.kind() + line.writtenName() + "=" + line.value())
                .toList();
    }
}
