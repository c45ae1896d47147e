package org.noticedesk.ui.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.util.UndoUtils;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Report;
import org.noticedesk.check.Severity;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Tree;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.kit.Ui;

/** A stretch of the file in a text editor. Holding only a stretch keeps a file of half a million lines smooth. */
final class Excerpt {
    static final int LINES = 2000;

    private final Document document;
    private final CodeArea area = new CodeArea();
    private final Map<Integer, Severity> marks = new HashMap<>();
    private List<Line> shown = List.of(Line.of(""));
    private List<String> styled = List.of();
    private int first = 1;
    private int count;
    private boolean reachesEnd = true;
    private boolean showing;
    private Object typing = new Object();
    private int typingLine;

    Excerpt(Document document) {
        this.document = document;
        area.setUndoManager(UndoUtils.noOpUndoManager());
        area.setParagraphGraphicFactory(this::gutter);
        area.plainTextChanges().subscribe(change -> {
            if (!showing) {
                typed();
            }
        });
    }

    CodeArea area() {
        return area;
    }

    int first() {
        return first;
    }

    int last() {
        return first + count - 1;
    }

    int caretLine() {
        return first + area.getCurrentParagraph();
    }

    private Node gutter(int paragraph) {
        Label number = Ui.styled(new Label(), "line-number", "code");
        int digits = Integer.toString(first + LINES).length();
        String text = Integer.toString(first + paragraph);
        Severity mark = marks.get(paragraph);
        number.setText((mark == null ? " " : mark == Severity.ERROR ? "×" : "!")
                + " ".repeat(Math.max(1, digits + 1 - text.length()))
                + text);
        Ui.mark(number, mark);
        return number;
    }

    private void typed() {
        List<String> now = area.getParagraphs().stream()
                .map(paragraph -> paragraph.getText())
                .toList();
        Span span = Span.between(texts(shown), now);
        List<Line> inserted = new ArrayList<>(
                now.subList(span.start, span.newEnd).stream().map(Line::of).toList());
        int line = first + span.start;
        int removed = Math.min(span.oldEnd, count) - Math.min(span.start, count);
        if (line != typingLine) {
            typing = new Object();
            typingLine = line;
        }
        List<Line> edited = new ArrayList<>(shown.subList(0, span.start));
        edited.addAll(inserted);
        edited.addAll(shown.subList(span.oldEnd, shown.size()));
        // The editor's empty last paragraph is the place after the final line end, and no line of the file.
        boolean endsWithPlaceholder = reachesEnd && now.get(now.size() - 1).isEmpty();
        if (span.start > count) {
            inserted.add(0, shown.get(count));
            line--;
        }
        if (endsWithPlaceholder && span.newEnd == now.size() && !inserted.isEmpty()) {
            inserted.remove(inserted.size() - 1);
        } else if (endsWithPlaceholder && span.newEnd == now.size() && span.start > 0 && span.start <= count) {
            line--;
            removed++;
        }
        shown = edited;
        count += inserted.size() - removed;
        Edit edit = removed == 1 && inserted.size() == 1
                ? Edit.replace(line, inserted.get(0))
                : new Edit.Splice(line, removed, inserted);
        showing = true;
        try {
            document.apply(List.of(edit), typing);
        } finally {
            showing = false;
        }
        // The editor is still telling its listeners, and takes no new text or styles until it has done.
        Platform.runLater(this::refresh);
    }

    /** Shows the document's lines, changing only what differs, so that the caret stays. */
    void refresh() {
        if (!showing) {
            int total = document.file().tree().lineCount();
            show(first > total ? Math.max(1, total - LINES / 2) : first, Math.max(LINES, count));
        }
    }

    /** Puts the caret on a line, fetching its stretch if need be. */
    void goTo(int wanted, int from, int to) {
        int line = Math.max(1, Math.min(wanted, document.file().tree().lineCount()));
        if (line < first || line > last()) {
            show(Math.max(1, line - LINES / 2), LINES);
        }
        int paragraph = line - first;
        int length = area.getParagraphLength(paragraph);
        area.selectRange(paragraph, Math.min(from, length), paragraph, Math.min(to, length));
        area.showParagraphAtTop(Math.max(0, paragraph - 4));
    }

    void turn(boolean forward) {
        show(forward ? last() + 1 : Math.max(1, first - LINES), LINES);
        goTo(forward ? first : last(), 0, 0);
    }

    private void show(int from, int most) {
        Tree tree = document.file().tree();
        List<Line> lines = new ArrayList<>(tree.lines(from, from + most));
        boolean moved = from != first;
        first = from;
        count = lines.size();
        reachesEnd = last() >= tree.lineCount();
        if (reachesEnd) {
            lines.add(Line.of(""));
        }
        showing = true;
        try {
            replaceText(texts(shown), texts(lines));
            restyle(lines, moved);
        } finally {
            showing = false;
        }
    }

    private void replaceText(List<String> before, List<String> after) {
        if (before.equals(after)) {
            return;
        }
        Span span = Span.between(before, after);
        // One line of context on each side spares the special cases of an empty stretch.
        int start = Math.max(0, span.start - 1);
        int more = span.oldEnd < before.size() ? 1 : 0;
        int lastOld = span.oldEnd - 1 + more;
        int caret = Math.min(span.start, after.size() - 1);
        area.replaceText(
                start,
                0,
                lastOld,
                area.getParagraphLength(lastOld),
                String.join("\n", after.subList(start, span.newEnd + more)));
        area.moveTo(caret, area.getParagraphLength(caret));
    }

    private void restyle(List<Line> lines, boolean moved) {
        Map<Integer, Severity> before = Map.copyOf(marks);
        marks.clear();
        for (Finding finding : findings(first, last())) {
            marks.merge(
                    finding.line() - first, finding.severity(), (one, other) -> one == Severity.ERROR ? one : other);
        }
        List<String> styledBefore = styled;
        styled = IntStream.range(0, lines.size())
                .mapToObj(index -> marks.get(index) + lines.get(index).text())
                .toList();
        shown = lines;
        Span span = Span.between(styledBefore, styled);
        int start = Math.max(0, span.start - 1);
        int end = Math.min(lines.size(), span.newEnd + 1);
        if (!styled.equals(styledBefore) && area.getLength() > 0) {
            area.setStyleSpans(start, 0, Highlighter.of(lines.subList(start, end), index -> marks.get(start + index)));
        }
        if (moved || !before.equals(marks) || styledBefore.size() != styled.size()) {
            area.setParagraphGraphicFactory(paragraph -> gutter(paragraph));
        }
    }

    List<Finding> findings(int fromLine, int toLine) {
        Report report = document.report();
        Tree tree = report.file().tree();
        List<Finding> findings = new ArrayList<>(report.outsideNotices());
        for (int node = Math.max(0, tree.nodeAt(fromLine));
                node < tree.nodes().size() && tree.startOf(node) <= toLine;
                node++) {
            int notice = report.file().noticeAt(node);
            if (notice >= 0) {
                findings.addAll(report.findingsOf(notice));
            }
        }
        findings.removeIf(finding -> finding.line() < fromLine || finding.line() > toLine);
        return findings;
    }

    private static List<String> texts(List<Line> lines) {
        return lines.stream().map(Line::text).toList();
    }

    /** Where two lists differ, once their common start and end are left out. */
    private record Span(int start, int oldEnd, int newEnd) {
        static Span between(List<String> before, List<String> after) {
            int start = 0;
            int oldEnd = before.size();
            int newEnd = after.size();
            while (oldEnd > 0 && newEnd > 0 && before.get(oldEnd - 1).equals(after.get(newEnd - 1))) {
                oldEnd--;
                newEnd--;
            }
            while (start < oldEnd && start < newEnd && before.get(start).equals(after.get(start))) {
                start++;
            }
            return new Span(start, oldEnd, newEnd);
        }
    }
}
