package org.noticedesk.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Field;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Part;
import org.noticedesk.model.Spot;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.value.Reading;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Node;
import org.noticedesk.syntax.Section;
import org.noticedesk.syntax.Tree;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** What surrounds the notices: HEAD first, TAIL last with the right count, and nothing else. Lines count from 1. */
final class FrameRules {
    private static final List<String> FRAME =
            List.of(SectionKind.HEAD.name(), SectionKind.NOTICE.name(), SectionKind.TAIL.name());

    private final NoticeFile file;
    private final Tree tree;
    private final Findings out;
    private final Set<String> misspelt = new HashSet<>();

    private FrameRules(NoticeFile file, Findings out) {
        this.file = file;
        this.tree = file.tree();
        this.out = out;
    }

    static void check(NoticeFile file, Findings out) {
        new FrameRules(file, out).checkAll();
    }

    private void checkAll() {
        List<Node> nodes = tree.nodes();
        int lastSection = -1;
        int nextNotice = 0;
        for (int node = 0; node < nodes.size(); node++) {
            if (nextNotice < file.size() && file.nodeOf(nextNotice) == node) {
                nextNotice++;
                lastSection = node;
            } else if (nodes.get(node) instanceof Section section) {
                checkSection(section, node);
                lastSection = node;
            } else {
                checkLoose((Line) nodes.get(node), node, lastSection);
            }
        }
        checkCompleteness(lastSection >= 0 && file.sectionAt(lastSection).isCutShort());
    }

    private void checkLoose(Line line, int node, int lastSection) {
        int at = tree.startOf(node);
        if (line.kind() == Line.Kind.BLANK) {
            LineRules.checkLine(line, at, false, out);
        } else if (line.kind() == Line.Kind.ENTRY) {
            out.add(Finding.at(
                            Rule.MISPLACED_KEY,
                            at,
                            LineRules.keyOf(line),
                            "finding.outsideSections",
                            Words.quote(line.text()))
                    .offering(Fix.removeLine(at)));
        } else if (line.kind() == Line.Kind.TEXT
                && (lastSection < 0 ? isFirst(file.headNode()) : isLast(lastSection))) {
            out.add(Finding.at(Rule.STRAY_TEXT, at, null, "finding.outsideFile", Words.quote(line.value()))
                    .offering(Fix.removeLine(at).certain()));
        } else {
            out.add(OddityRules.stray(line, at));
        }
    }

    private boolean isFirst(int head) {
        return head >= 0 && (file.size() == 0 || head < file.nodeOf(0));
    }

    private boolean isLast(int tail) {
        return tail == file.tailNode() && (file.size() == 0 || tail > file.nodeOf(file.size() - 1));
    }

    private void checkSection(Section section, int node) {
        int at = tree.startOf(node);
        String name = section.name();
        SectionKind kind = SectionKind.of(name);
        if (node == file.headNode() || node == file.tailNode()) {
            boolean isHead = node == file.headNode();
            if (isHead ? !isFirst(node) : !isLast(node)) {
                List<Edit> move = List.of(
                        Edit.remove(at, section.lineCount()),
                        Edit.insert(isHead ? 1 : tree.lineCount() + 1, section.lines()));
                out.add(Finding.at(Rule.SECTION_ORDER, at, name, "finding.order")
                        .offering(Fix.suggest(Message.of("fix.reorder", name), move)));
            }
            return;
        }
        Finding finding;
        if (kind == null) {
            List<String> meant = out.wantsSuggestions() ? Words.nearest(name, FRAME) : List.of();
            misspelt.addAll(meant);
            finding = OddityRules.unknownSection(section, at, meant);
        } else if (FRAME.contains(name)) {
            finding = Finding.at(Rule.TOO_MANY_SECTIONS, at, name, "finding.frameTwice", name);
        } else {
            finding = Finding.at(Rule.MISPLACED_SECTION, at, name, "finding.outsideNotice", name);
        }
        out.add(finding.offering(Fix.removeSection(at, section)));
    }

    private void checkCompleteness(boolean cutShort) {
        boolean hasFrame = file.headNode() >= 0 || file.tailNode() >= 0 || file.size() > 0;
        if (file.size() == 0 && !cutShort && !misspelt.contains(SectionKind.NOTICE.name())) {
            out.add(Finding.at(Rule.MISSING_SECTION, 1, SectionKind.NOTICE.name(), "finding.noNotice"));
        }
        if (file.headNode() < 0 && hasFrame && !misspelt.contains(SectionKind.HEAD.name())) {
            out.add(Finding.at(Rule.MISSING_SECTION, 1, SectionKind.HEAD.name(), "finding.noHead")
                    .within(Spot.HEAD, null)
                    .offering(Fix.suggest(
                            Message.of("fix.add", "<HEAD>"), List.of(Edit.insert(1, NoticeFile.head("", ""))))));
        }
        Part tail = file.partAt(file.tailNode());
        if (tail == null && hasFrame && !cutShort && !misspelt.contains(SectionKind.TAIL.name())) {
            Edit addTail = Edit.insert(tree.lineCount() + 1, NoticeFile.tail(file.size()));
            out.add(Finding.at(Rule.FILE_CUT_SHORT, tree.lineCount(), SectionKind.TAIL.name(), "finding.noTail")
                    .offering(Fix.suggest(Message.of("fix.add", "<TAIL>"), List.of(addTail))));
        } else if (tail != null
                && !cutShort
                && !misspelt.contains(SectionKind.NOTICE.name())
                && isLast(file.tailNode())) {
            checkCount(tail);
        }
    }

    private void checkCount(Part tail) {
        Field field = tail.field(Key.NOTICE_COUNT);
        String count = Integer.toString(file.size());
        Reading given = field == null ? Reading.UNREADABLE : tail.read(field);
        if ((count.equals(given.code()) && given.complaint() == null) || tail.hasSlipFor(Key.NOTICE_COUNT.name())) {
            return;
        }
        int start = tree.startOf(file.tailNode());
        Fix fix = new Fix(
                Message.of("fix.use", count), true, Edit.shift(Edits.set(tail, Key.NOTICE_COUNT, count), start));
        out.add(Finding.at(
                        Rule.NOTICE_COUNT,
                        start + (field == null ? 0 : field.offset()),
                        Key.NOTICE_COUNT.name(),
                        "finding.count",
                        count)
                .offering(fix));
    }
}
