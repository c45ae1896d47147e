package org.noticedesk.ui.document;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Report;

/** The versions that undo and redo go through, each with the notice that its change was made in. */
final class History {
    private static final int MOST_STEPS = 500;

    private record Version(Report report, int selection) {}

    private final List<Version> versions = new ArrayList<>();
    private int position;
    private @Nullable Object lastGroup;

    boolean isEmpty() {
        return versions.isEmpty();
    }

    void start(Report report, int selection) {
        versions.clear();
        versions.add(new Version(report, selection));
        position = 0;
        endStep();
    }

    Report report() {
        return versions.get(position).report;
    }

    /** Other findings for the same file are no step. */
    void recheck(Report report) {
        versions.set(position, new Version(report, versions.get(position).selection));
    }

    /** Whether a change of this group would join the last step. */
    boolean merges(@Nullable Object group) {
        return group != null && group.equals(lastGroup) && position > 0;
    }

    void endStep() {
        lastGroup = null;
    }

    void add(Report report, int selection, @Nullable Object group) {
        versions.subList(merges(group) ? position : position + 1, versions.size())
                .clear();
        if (versions.size() > MOST_STEPS) {
            versions.remove(0);
        }
        versions.add(new Version(report, selection));
        position = versions.size() - 1;
        lastGroup = group;
    }

    boolean canUndo() {
        return position > 0;
    }

    boolean canRedo() {
        return position < versions.size() - 1;
    }

    /** Gives the notice that it changes. */
    int undo() {
        endStep();
        return versions.get(position--).selection;
    }

    /** Gives the notice that it changes. */
    int redo() {
        endStep();
        return versions.get(++position).selection;
    }
}
