package org.noticedesk.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Part;
import org.noticedesk.model.Spot;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Node;
import org.noticedesk.syntax.Section;
import org.noticedesk.syntax.Tree;
import org.noticedesk.text.Words;

/** Takes what surrounds the notices to its rules. Lines count from 1. */
final class FrameWalk {
    private static final List<String> FRAME =
            List.of(SectionKind.HEAD.name(), SectionKind.NOTICE.name(), SectionKind.TAIL.name());

    private final NoticeFile file;
    private final Tree tree;
    private final Findings out;
    private final Set<String> misspelt = new HashSet<>();

    private FrameWalk(NoticeFile file, Findings out) {
        this.file = file;
        this.tree = file.tree();
        this.out = out;
    }

    static void check(NoticeFile file, Findings out) {
        new FrameWalk(file, out).checkAll();
        for (int node : new int[] {file.headNode(), file.tailNode()}) {
            Part part = file.partAt(node);
            if (part != null) {
                out.enter(new Spot(null, part.kind(), 0), file.tree().startOf(node));
                LineWalk.check(part, file.tree(), out);
                TableWalk.check(part, out);
            }
        }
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
                checkLoose((Line) nodes.get(node), tree.startOf(node), lastSection);
            }
        }
        checkCompleteness(lastSection >= 0 && file.sectionAt(lastSection).isCutShort());
    }

    private void checkLoose(Line line, int at, int lastSection) {
        boolean isOutside = lastSection < 0
                ? SectionOrderRule.startsWithHead(file)
                : lastSection == file.tailNode() && SectionOrderRule.endsWithTail(file);
        if (line.kind() == Line.Kind.BLANK) {
            LineWalk.checkLine(line, at, false, out);
        } else if (line.kind() == Line.Kind.ENTRY) {
            out.add(MisplacedKeyRule.outsideSections(line, at));
        } else if (line.kind() == Line.Kind.TEXT && isOutside) {
            out.add(StrayTextRule.outsideFile(line, at));
        } else {
            out.add(StrayTextRule.stray(line, at));
        }
    }

    private void checkSection(Section section, int node) {
        int at = tree.startOf(node);
        if (node == file.headNode() || node == file.tailNode()) {
            SectionOrderRule.check(file, node, out);
        } else if (SectionKind.of(section.name()) == null) {
            List<String> meant = out.wantsSuggestions() ? Words.nearest(section.name(), FRAME) : List.of();
            misspelt.addAll(meant);
            out.add(UnknownSectionRule.unknown(section, at, meant));
        } else if (FRAME.contains(section.name())) {
            out.add(TooManySectionsRule.secondFrame(section, at));
        } else {
            out.add(MisplacedSectionRule.outsideNotices(section, at));
        }
    }

    private void checkCompleteness(boolean cutShort) {
        boolean hasFrame = file.headNode() >= 0 || file.tailNode() >= 0 || file.size() > 0;
        boolean hasAllNotices = !cutShort && !misspelt.contains(SectionKind.NOTICE.name());
        if (file.size() == 0 && hasAllNotices) {
            out.add(MissingSectionRule.noNotice());
        }
        if (file.headNode() < 0 && hasFrame && !misspelt.contains(SectionKind.HEAD.name())) {
            out.add(MissingSectionRule.noHead());
        }
        if (file.tailNode() < 0 && hasFrame && !cutShort && !misspelt.contains(SectionKind.TAIL.name())) {
            out.add(CutShortRule.noTail(file));
        } else if (hasAllNotices && SectionOrderRule.endsWithTail(file)) {
            NoticeCountRule.check(file, out);
        }
    }
}
