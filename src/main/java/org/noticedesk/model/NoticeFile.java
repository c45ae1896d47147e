package org.noticedesk.model;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeGrammar;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.Tables;
import org.noticedesk.syntax.Decoded;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Node;
import org.noticedesk.syntax.Section;
import org.noticedesk.syntax.Tree;
import org.noticedesk.text.Progress;

/** A file of notices. Notices count from 0 here, and from 1 wherever a user sees them. */
public final class NoticeFile {
    private final Tree tree;
    private final int[] noticeNodes;
    private int headNode = -1;
    private int tailNode = -1;

    private NoticeFile(Tree tree) {
        this.tree = tree;
        List<Node> nodes = tree.nodes();
        int[] found = new int[nodes.size()];
        int count = 0;
        for (int i = 0; i < found.length; i++) {
            if (nodes.get(i) instanceof Section section) {
                if (section.name().equals(SectionKind.NOTICE.name())) {
                    found[count++] = i;
                } else if (section.name().equals(SectionKind.HEAD.name()) && headNode < 0) {
                    headNode = i;
                } else if (section.name().equals(SectionKind.TAIL.name())) {
                    tailNode = i;
                }
            }
        }
        this.noticeNodes = Arrays.copyOf(found, count);
    }

    private NoticeFile(Tree tree, NoticeFile sameFrame) {
        this.tree = tree;
        this.noticeNodes = sameFrame.noticeNodes;
        this.headNode = sameFrame.headNode;
        this.tailNode = sameFrame.tailNode;
    }

    public static NoticeFile read(byte[] bytes) {
        return read(Decoded.of(bytes, NoticeGrammar.INSTANCE, null), Progress.UNWATCHED);
    }

    public static NoticeFile read(Decoded text, Progress progress) {
        return new NoticeFile(Tree.read(text, NoticeGrammar.INSTANCE, progress));
    }

    /** A new file, framed by its header and the right count. */
    public static NoticeFile of(List<Line> head, List<List<Line>> notices) {
        List<Line> lines = new ArrayList<>(head);
        notices.forEach(lines::addAll);
        lines.addAll(tail(notices.size()));
        return new NoticeFile(Tree.of(lines, NoticeGrammar.INSTANCE));
    }

    public static NoticeFile of(List<Line> lines) {
        return read(new byte[0]).apply(List.of(Edit.insert(1, lines)));
    }

    public static List<Line> head(String administration, String email) {
        return new Draft(SectionKind.HEAD)
                .put(Key.CHAR_SET, Codes.CHAR_SET)
                .put(Key.ADMINISTRATION, administration)
                .put(Key.EMAIL, email)
                .lines();
    }

    public static List<Line> tail(int count) {
        return new Draft(SectionKind.TAIL)
                .put(Key.NOTICE_COUNT, Integer.toString(count))
                .lines();
    }

    public Tree tree() {
        return tree;
    }

    public int size() {
        return noticeNodes.length;
    }

    public Notice notice(int index) {
        return Notice.of(sectionAt(noticeNodes[index]));
    }

    public int nodeOf(int notice) {
        return noticeNodes[notice];
    }

    /** The notice that is this node of the tree, or a negative number. */
    public int noticeAt(int node) {
        return Arrays.binarySearch(noticeNodes, node);
    }

    /** The node of the first HEAD, or -1. */
    public int headNode() {
        return headNode;
    }

    /** The node of the last TAIL, or -1. */
    public int tailNode() {
        return tailNode;
    }

    public @Nullable Part head() {
        return headNode < 0 ? null : partAt(headNode);
    }

    /** The sending administration's symbol; empty unless it can be read. */
    public String sender() {
        Part head = head();
        return head == null ? "" : requireNonNullElse(head.code(Key.ADMINISTRATION), "");
    }

    /** The HEAD, NOTICE or TAIL at a node, seen through its table; null for anything else. */
    public @Nullable Part partAt(int node) {
        if (node < 0 || !(tree.nodes().get(node) instanceof Section section)) {
            return null;
        }
        SectionKind kind = SectionKind.of(section.name());
        if (kind == SectionKind.HEAD || kind == SectionKind.TAIL) {
            return new Part(kind == SectionKind.HEAD ? Tables.HEAD : Tables.TAIL, section, null, null, 0);
        }
        return kind == SectionKind.NOTICE ? Notice.of(section).part() : null;
    }

    public Section sectionAt(int node) {
        return (Section) tree.nodes().get(node);
    }

    /** Applies edits whose lines count through the whole file. */
    public NoticeFile apply(List<Edit> edits) {
        if (edits.isEmpty()) {
            return this;
        }
        Tree changed = tree.apply(edits);
        int node = tree.onlyDifferenceTo(changed);
        boolean isWithinOneNotice = node >= 0
                && noticeAt(node) >= 0
                && changed.nodes().get(node) instanceof Section section
                && section.name().equals(SectionKind.NOTICE.name());
        return isWithinOneNotice ? new NoticeFile(changed, this) : new NoticeFile(changed);
    }

    /** Applies edits whose lines count from the start of one node. */
    public NoticeFile applyAt(int node, List<Edit> edits) {
        return apply(Edit.shift(edits, tree.startOf(node)));
    }
}
