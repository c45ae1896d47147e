package org.noticedesk.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines between two tags, either of which may be missing or misspelt. Sections compare by identity. */
public final class Section implements Node {
    private final String name;
    private final @Nullable Line opening;
    private final List<Node> children;
    private final @Nullable Line closing;
    private final boolean cutShort;
    private final int lineCount;
    private final boolean sound;
    private final boolean tidy;

    Section(String name, @Nullable Line opening, List<Node> children, @Nullable Line closing, boolean cutShort) {
        this.name = name;
        this.opening = opening;
        this.children = List.copyOf(children);
        this.closing = closing;
        this.cutShort = cutShort;
        int count = (opening == null ? 0 : 1) + (closing == null ? 0 : 1);
        boolean allSound = isWellOpened() && isWellClosed();
        boolean allTidy = (opening == null || opening.isTidy()) && (closing == null || closing.isTidy());
        for (int i = 0; i < children.size(); i++) {
            Node child = children.get(i);
            count += child.lineCount();
            allSound &= child instanceof Section section ? section.sound : !((Line) child).isTag();
            allTidy &= child instanceof Section section ? section.tidy : ((Line) child).isTidy();
        }
        this.lineCount = count;
        this.sound = allSound;
        this.tidy = allTidy && allSound;
    }

    public String name() {
        return name;
    }

    public @Nullable Line opening() {
        return opening;
    }

    public List<Node> children() {
        return children;
    }

    /** The line that ends the section, which may be a tag of another name or kind. */
    public @Nullable Line closing() {
        return closing;
    }

    public boolean isWellOpened() {
        return opening != null && opening.name().equals(name);
    }

    public boolean isWellClosed() {
        return closing != null
                && closing.kind() == Line.Kind.CLOSING
                && closing.name().equals(name);
    }

    /** The file ends inside this section. */
    public boolean isCutShort() {
        return cutShort;
    }

    /** Every tag within has its partner, so that the section reads the same whatever surrounds it. */
    boolean isSound() {
        return sound;
    }

    /** Nothing within is odd in its tags, spacing, letter case or characters. */
    public boolean isTidy() {
        return tidy;
    }

    /** How many lines stand before the first child. */
    public int bodyOffset() {
        return opening == null ? 0 : 1;
    }

    /** How many lines stand before the closing tag, or before where it belongs. */
    public int closingOffset() {
        return closing == null ? lineCount : lineCount - 1;
    }

    @Override
    public int lineCount() {
        return lineCount;
    }

    @Override
    public void addLinesTo(List<Line> lines) {
        if (opening != null) {
            lines.add(opening);
        }
        for (Node child : children) {
            child.addLinesTo(lines);
        }
        if (closing != null) {
            lines.add(closing);
        }
    }
}
