package org.noticedesk.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.text.Refusal;

/**
 * Groups lines into sections. After a missing or wrong tag it takes the reading with the fewest mistakes, so that
 * what follows is not misread. An outermost opening tag always starts afresh.
 */
final class Nester {
    /** Bounds the search ahead, which would otherwise be quadratic on a file of nothing but tags. */
    private static final int LOOKAHEAD = 2000;

    private record Open(String name, @Nullable Line tag, List<Node> children) {}

    private final Grammar grammar;
    private final List<Line> lines;
    private final int firstLine;
    private final List<Open> stack = new ArrayList<>();
    private Open current = new Open(Grammar.TOP, null, new ArrayList<>());
    private int at;

    private Nester(Grammar grammar, List<Line> lines, int firstLine) {
        this.grammar = grammar;
        this.lines = lines;
        this.firstLine = firstLine;
    }

    static List<Node> nest(Grammar grammar, List<Line> lines, int firstLine, boolean endsFile) {
        Nester nester = new Nester(grammar, lines, firstLine);
        for (; nester.at < lines.size(); nester.at++) {
            nester.take(lines.get(nester.at));
        }
        while (!nester.stack.isEmpty()) {
            nester.closeWithoutTag(endsFile);
        }
        return nester.current.children;
    }

    private void take(Line line) {
        if (!isTag(line)) {
            current.children.add(line);
        } else if (line.kind() == Line.Kind.OPENING) {
            open(line);
        } else if (line.name().equals(current.name)) {
            close(current.name, line, false);
        } else {
            closeOther(line);
        }
    }

    private boolean isTag(Line line) {
        return line.isTag() && (line.isTidy() || !line.isMalformedTag() || isKnown(line.name()));
    }

    private boolean isKnown(String section) {
        return grammar.parentOf(section) != null;
    }

    private void open(Line tag) {
        String name = tag.name();
        String parent = grammar.parentOf(name);
        if (name.equals(current.name) && parent != null && nextLeavesCurrent()) {
            close(name, tag, false); // a closing tag that lost its slash
            return;
        }
        if (parent == null) {
            if (name.equals(current.name) && !current.children.isEmpty()) {
                closeWithoutTag(false);
            }
        } else if (isOpen(parent)) {
            boolean outermost = parent.equals(Grammar.TOP);
            while (!current.name.equals(parent) && (outermost || name.equals(current.name) || !isClosedLater())) {
                closeWithoutTag(false);
            }
        } else if (name.equals(current.name)) {
            closeWithoutTag(false);
        }
        if (stack.size() >= Limits.NESTING) {
            throw new Refusal("file.tooDeep", firstLine + at, Limits.NESTING);
        }
        stack.add(current);
        current = new Open(name, tag, new ArrayList<>());
    }

    private void closeOther(Line tag) {
        String name = tag.name();
        if (isOpen(name)) {
            if (nextStaysWithin(name)) {
                close(current.name, tag, false);
                return;
            }
            while (!current.name.equals(name)) {
                closeWithoutTag(false);
            }
            close(name, tag, false);
        } else if (!stack.isEmpty() && !isKnown(current.name) && isKnown(name) && nextLeavesCurrent(name)) {
            close(name, tag, false); // the opening tag is the misspelt one
        } else if (!gatherUnopened(tag)) {
            if (!stack.isEmpty() && nextLeavesCurrent() && !isClosedLater()) {
                close(current.name, tag, false);
            } else {
                current.children.add(tag);
            }
        }
    }

    /** Makes a section of the lines before a closing tag, if they are what that section holds. */
    private boolean gatherUnopened(Line tag) {
        if (!current.name.equals(grammar.parentOf(tag.name()))) {
            return false;
        }
        List<Node> siblings = current.children;
        int first = siblings.size();
        for (int i = first - 1; i >= Math.max(0, siblings.size() - LOOKAHEAD); i--) {
            Node sibling = siblings.get(i);
            if (belongsIn(tag.name(), sibling)) {
                first = i;
            } else if (!(sibling instanceof Line line) || line.isTag() || belongsIn(current.name, line)) {
                break;
            }
        }
        List<Node> gathered = siblings.subList(first, siblings.size());
        if (gathered.stream().noneMatch(node -> belongsIn(tag.name(), node) && !belongsIn(current.name, node))) {
            return false;
        }
        Section section = new Section(tag.name(), null, gathered, tag, false);
        gathered.clear();
        siblings.add(section);
        return true;
    }

    private void close(String name, @Nullable Line tag, boolean cutShort) {
        Section section = new Section(name, current.tag, current.children, tag, cutShort);
        current = stack.remove(stack.size() - 1);
        current.children.add(section);
    }

    /** Ends the section after its own last line: blank lines and the parent's keys at its end are not its own. */
    private void closeWithoutTag(boolean cutShort) {
        List<Node> children = current.children;
        String parent = stack.get(stack.size() - 1).name;
        int end = children.size();
        while (end > 0 && children.get(end - 1) instanceof Line line && isLeftOver(line, parent)) {
            end--;
        }
        List<Node> leftOver = List.copyOf(children.subList(end, children.size()));
        children.subList(end, children.size()).clear();
        close(current.name, null, cutShort);
        current.children.addAll(leftOver);
    }

    private boolean isLeftOver(Line line, String parent) {
        return line.kind() == Line.Kind.BLANK
                || (isKnown(current.name) && belongsIn(parent, line) && !belongsIn(current.name, line));
    }

    private boolean belongsIn(String section, Node node) {
        if (node instanceof Section child) {
            return section.equals(grammar.parentOf(child.name()));
        }
        Line line = (Line) node;
        return line.kind() == Line.Kind.ENTRY && grammar.holds(section, line.name());
    }

    private boolean isOpen(String section) {
        if (current.name.equals(section)) {
            return true;
        }
        for (Open open : stack) {
            if (open.name.equals(section)) {
                return true;
            }
        }
        return false;
    }

    private boolean isClosedLater() {
        for (int i = at + 1; i < Math.min(lines.size(), at + LOOKAHEAD); i++) {
            Line line = lines.get(i);
            if (line.isTag() && line.name().equals(current.name)) {
                return line.kind() == Line.Kind.CLOSING;
            }
            if (line.isTag() && Grammar.TOP.equals(grammar.parentOf(line.name()))) {
                return false;
            }
        }
        return false;
    }

    private boolean nextLeavesCurrent() {
        return nextLeavesCurrent(current.name);
    }

    /** Whether the next line could not stand in the current section, were that called {@code name}. */
    private boolean nextLeavesCurrent(String name) {
        Line next = next();
        if (next == null) {
            return true;
        }
        if (next.kind() == Line.Kind.ENTRY) {
            return belongsIn(stack.get(stack.size() - 1).name, next) && !belongsIn(name, next);
        }
        if (next.kind() == Line.Kind.CLOSING) {
            return !next.name().equals(current.name) && isOpen(next.name());
        }
        String parent = grammar.parentOf(next.name());
        return parent != null && !parent.equals(current.name) && isOpen(parent);
    }

    /** Whether the next line shows that an outer section goes on, so that its closing tag here is a slip. */
    private boolean nextStaysWithin(String outer) {
        Line next = next();
        if (next == null || !next.isTag()) {
            return false;
        }
        return outer.equals(next.kind() == Line.Kind.CLOSING ? next.name() : grammar.parentOf(next.name()));
    }

    private @Nullable Line next() {
        for (int i = at + 1; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (line.kind() == Line.Kind.ENTRY || isTag(line)) {
                return line;
            }
        }
        return null;
    }
}
