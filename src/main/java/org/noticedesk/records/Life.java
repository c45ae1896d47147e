package org.noticedesk.records;

import java.util.ArrayList;
import java.util.List;

/** Every standing that one station has had in one list, so that any moment can be looked up without a second replay. */
final class Life {
    /** The step is the place of the filing's file in the order of the replay. */
    record Change(int step, Standing standing, Filing by) {}

    private final List<Change> changes = new ArrayList<>(2);

    void add(Change change) {
        changes.add(change);
    }

    void forgetFrom(int step) {
        changes.removeIf(change -> change.step >= step);
    }

    List<Change> changesBefore(int step) {
        int count = changes.size();
        while (count > 0 && changes.get(count - 1).step >= step) {
            count--;
        }
        return changes.subList(0, count);
    }

    Standing before(int step) {
        List<Change> earlier = changesBefore(step);
        return earlier.isEmpty() ? Standing.NONE : earlier.get(earlier.size() - 1).standing;
    }
}
