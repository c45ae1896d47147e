package org.noticedesk.syntax;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;

/** A whole file. Unedited, it gives back the bytes that it was read from. Lines count from 1. */
public final class Tree {
    private final Grammar grammar;
    private final Encoding encoding;
    private final @Nullable CodePage codePage;
    private final List<Node> nodes;
    private final int[] starts;

    /** The same nodes without their type. Comparing these reads no node, which in a large file is most of the cost. */
    private final Object[] identities;

    /** Takes the lengths of the nodes that it shares, place for place, from an earlier tree. */
    @SuppressWarnings("ReferenceEquality") // sharing is the question
    Tree(Grammar grammar, Encoding encoding, @Nullable CodePage codePage, List<Node> nodes, @Nullable Tree earlier) {
        this.codePage = codePage;
        this.grammar = grammar;
        this.encoding = encoding;
        this.nodes = Collections.unmodifiableList(nodes);
        this.identities = nodes.toArray();
        this.starts = new int[nodes.size() + 1];
        starts[0] = 1;
        for (int i = 0; i < identities.length; i++) {
            boolean isShared =
                    earlier != null && i < earlier.identities.length && earlier.identities[i] == identities[i];
            starts[i + 1] = starts[i]
                    + (earlier != null && isShared
                            ? earlier.starts[i + 1] - earlier.starts[i]
                            : nodes.get(i).lineCount());
        }
    }

    public static Tree read(Decoded decoded, Grammar grammar, Progress progress) {
        if (decoded.text().length() > 16 * Limits.LINE_LENGTH) {
            // Endless nesting shows at the start, and is refused without cutting up the rest.
            Nester.nest(
                    grammar, LineSplitter.split(decoded.text().substring(0, Limits.LINE_LENGTH), progress), 1, false);
        }
        List<Line> lines = LineSplitter.split(decoded.text(), progress);
        return new Tree(grammar, decoded.encoding(), decoded.codePage(), Nester.nest(grammar, lines, 1, true), null);
    }

    /** A new file in ISO-8859-1. Its lines all end in CR LF. */
    public static Tree of(List<Line> lines, Grammar grammar) {
        List<Line> ended = new ArrayList<>(lines.size());
        for (Line line : lines) {
            if (line.text().length() > Limits.LINE_LENGTH) {
                throw new Refusal("file.lineTooLong", ended.size() + 1, Limits.LINE_KILOBYTES);
            }
            ended.add(line.withEnding(Line.CRLF));
        }
        return new Tree(grammar, Encoding.SINGLE_BYTE, null, Nester.nest(grammar, ended, 1, true), null);
    }

    public Encoding encoding() {
        return encoding;
    }

    /** The name of the encoding, as a user would know it. */
    public String encodingLabel() {
        return codePage == null ? encoding.label() : codePage.charset().name();
    }

    /** The character set that the user said the file is in, if they did and it mattered. */
    public @Nullable Charset namedCharset() {
        return codePage != null && codePage.isNamed() ? codePage.charset() : null;
    }

    @Nullable
    CodePage codePage() {
        return codePage;
    }

    /** The outermost sections, and the lines between them. */
    public List<Node> nodes() {
        return nodes;
    }

    public int lineCount() {
        return starts[nodes.size()] - 1;
    }

    /** The first line of a node; one past the last node gives the line after the file's end. */
    public int startOf(int node) {
        return starts[node];
    }

    public int nodeAt(int line) {
        int found = Arrays.binarySearch(starts, line);
        return found >= 0 ? found : -found - 2;
    }

    /** The lines from one number up to, but without, another. */
    public List<Line> lines(int from, int to) {
        int end = Math.min(to, lineCount() + 1);
        if (from >= end) {
            return List.of();
        }
        int first = nodeAt(from);
        List<Line> lines = new ArrayList<>();
        for (int node = first; starts[node] < end; node++) {
            nodes.get(node).addLinesTo(lines);
        }
        return lines.subList(from - starts[first], end - starts[first]);
    }

    public List<Line> lines() {
        return lines(1, lineCount() + 1);
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        for (Line line : lines()) {
            text.append(line.text()).append(line.ending());
        }
        return text.toString();
    }

    /** The bytes in the file's own encoding, or in UTF-8 where those would be read back as other letters. */
    public byte[] bytes() {
        return bytesReadAs(namedCharset());
    }

    /** Bytes that give this text to a reader who is told nothing about them. */
    public byte[] selfDescribingBytes() {
        return bytesReadAs(null);
    }

    private byte[] bytesReadAs(@Nullable Charset named) {
        String text = text();
        byte[] own = codePage == null ? encoding.encode(text) : codePage.encode(text);
        return own != null && readsBack(own, named, text) ? own : Encoding.UTF8.encode(text);
    }

    private boolean readsBack(byte[] bytes, @Nullable Charset named, String text) {
        try {
            return encoding.mark().length > 0
                    || Decoded.isAscii(bytes)
                    || Decoded.of(bytes, grammar, named).text().equals(text);
        } catch (Refusal noLongerText) {
            return true; // no other encoding would make it readable
        }
    }

    /** A new tree that shares every untouched section with this one. */
    public Tree apply(List<Edit> edits) {
        return edits.isEmpty() ? this : new TreeEditor(this, grammar, edits).result();
    }

    /** The one node that is not shared with a tree of the same size and encoding, or -1. */
    @SuppressWarnings("ReferenceEquality") // sharing is the question, and asking it reads no node
    public int onlyDifferenceTo(Tree other) {
        if (identities.length != other.identities.length || encoding != other.encoding) {
            return -1;
        }
        int found = -1;
        for (int i = 0; i < identities.length; i++) {
            if (identities[i] != other.identities[i]) {
                if (found >= 0) {
                    return -1;
                }
                found = i;
            }
        }
        return found;
    }

    /** Quick where the trees share most of their sections. */
    public boolean hasSameBytes(Tree other) {
        if (encoding != other.encoding || nodes.size() != other.nodes.size()) {
            return false;
        }
        for (int i = 0; i < nodes.size(); i++) {
            Node mine = nodes.get(i);
            Node theirs = other.nodes.get(i);
            if (!Objects.equals(mine, theirs) && !mine.lines().equals(theirs.lines())) {
                return false;
            }
        }
        return true;
    }
}
