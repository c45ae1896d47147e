package org.noticedesk.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Node;
import org.noticedesk.syntax.Section;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** Spacing, letter case, and tags without their partner: the faults that need no table. */
final class LineRules {
    private LineRules() {}

    static void check(Section section, int offset, Findings out) {
        if (section.isCutShort()) {
            out.add(cutShort(section, offset));
        }
        walk(section, offset, out);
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
        checkTags(section, offset, out);
    }

    static void checkLine(Line line, int at, boolean isPairedTag, Findings out) {
        if (line.isTidy() || line.kind() == Line.Kind.TEXT || (line.isTag() && !isPairedTag)) {
            return;
        }
        String key = keyOf(line);
        if (line.isIndented()) {
            Fix fix = Fix.suggest("fix.unindent", new Edit.Rewrite(at, Line::unindented));
            out.add(Finding.at(Rule.INDENTED_LINE, at, key, "finding.indented").offering(fix.certain()));
        }
        if (line.hasOddSpaces()) {
            Fix fix = Fix.suggest("fix.plainSpaces", new Edit.Rewrite(at, Line::withPlainSpaces));
            out.add(Finding.at(Rule.ODD_SPACE, at, key, "finding.oddSpace").offering(fix.certain()));
        }
        if (line.isMalformedTag()) {
            Line right = line.kind() == Line.Kind.OPENING ? Line.opening(line.name()) : Line.closing(line.name());
            out.add(Finding.at(Rule.MALFORMED_TAG, at, key, "finding.malformedTag", right.text())
                    .offering(Fix.write(at, right).certainIf(line.isSpacedTag())));
        } else if (!line.writtenName().equals(line.name())
                && (line.isTag() || line.name().startsWith("t_"))) {
            out.add(Finding.at(Rule.LETTER_CASE, at, key, "finding.letterCase", Words.quote(line.writtenName()))
                    .offering(Fix.rename(at, line.name()).certain()));
        }
    }

    static @Nullable String keyOf(Line line) {
        Key key = line.kind() == Line.Kind.ENTRY ? Key.of(line.name()) : null;
        if (key != null) {
            return key.name();
        }
        return line.name().isEmpty() ? null : line.isTag() ? line.name() : line.writtenName();
    }

    private static void checkTags(Section section, int offset, Findings out) {
        String name = section.name();
        Line opening = section.opening();
        Line closing = section.closing();
        int end = offset + section.closingOffset();
        if (opening == null) {
            out.add(Finding.at(Rule.UNMATCHED_TAG, end, name, "finding.unopened", name)
                    .offering(Fix.insert(offset, Line.opening(name))));
        } else if (!section.isWellOpened()) {
            out.add(wrongTag(opening, offset, Line.opening(name)));
        } else if (closing != null && !section.isWellClosed()) {
            out.add(wrongTag(closing, end, Line.closing(name)));
        } else if (closing == null && !section.isCutShort()) {
            // Without a table there is no telling whether a subsection of an unknown section is its own.
            boolean certain =
                    SectionKind.of(name) != null || section.children().stream().allMatch(Line.class::isInstance);
            out.add(Finding.at(Rule.MISSING_CLOSING_TAG, offset, name, "finding.unclosed", name)
                    .offering(Fix.insert(end, Line.closing(name)).certainIf(certain)));
        }
    }

    private static Finding wrongTag(Line tag, int at, Line right) {
        return Finding.at(
                        Rule.UNMATCHED_TAG,
                        at,
                        right.name(),
                        "finding.wrongTag",
                        Words.quote(Line.trim(tag.text())),
                        right.text())
                .offering(Fix.write(at, right));
    }

    private static Finding cutShort(Section section, int offset) {
        List<Edit> closings = new ArrayList<>();
        closeAll(section, offset, closings);
        return Finding.at(Rule.FILE_CUT_SHORT, offset, section.name(), "finding.cutShort", section.name())
                .offering(Fix.suggest(Message.of("fix.closeAll"), closings));
    }

    private static void closeAll(Section section, int offset, List<Edit> closings) {
        int at = offset + section.bodyOffset();
        for (Node child : section.children()) {
            if (child instanceof Section inner && inner.isCutShort()) {
                closeAll(inner, at, closings);
            }
            at += child.lineCount();
        }
        closings.add(Edit.insert(at, Line.closing(section.name())));
    }
}
