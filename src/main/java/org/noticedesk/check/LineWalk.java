package org.noticedesk.check;

import org.noticedesk.model.Part;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Node;
import org.noticedesk.syntax.Section;
import org.noticedesk.syntax.Tree;

/** Takes every line and tag of a section to the rules that need no table. */
final class LineWalk {
    private LineWalk() {}

    static void check(Part part, Tree tree, Findings out) {
        // An encoding that the user has named settles what the letters are.
        if (tree.namedCharset() == null) {
            ScrambledLettersRule.check(part, out);
        }
        if (part.section().isCutShort()) {
            out.add(CutShortRule.endsInside(part.section()));
        }
        walk(part.section(), 0, out);
    }

    private static void walk(Section section, int offset, Findings out) {
        if (section.isTidy()) {
            return;
        }
        Line opening = section.opening();
        if (opening != null) {
            checkLine(opening, offset, section.isWellOpened(), out);
        }
        int at = offset + section.bodyOffset();
        for (Node child : section.children()) {
            if (child instanceof Section inner) {
                walk(inner, at, out);
            } else {
                checkLine((Line) child, at, false, out);
            }
            at += child.lineCount();
        }
        Line closing = section.closing();
        if (closing != null) {
            checkLine(closing, at, section.isWellClosed(), out);
        }
        UnmatchedTagRule.check(section, offset, out);
        MissingClosingTagRule.check(section, offset, out);
    }

    static void checkLine(Line line, int at, boolean isPairedTag, Findings out) {
        boolean isStray = line.kind() == Line.Kind.TEXT || (line.isTag() && !isPairedTag);
        if (!line.isTidy() && !isStray) {
            IndentedLineRule.check(line, at, out);
            OddSpaceRule.check(line, at, out);
            MalformedTagRule.check(line, at, out);
            LetterCaseRule.check(line, at, out);
        }
    }
}
