package org.noticedesk.ui.document;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Spot;
import org.noticedesk.propagation.Ground;
import org.noticedesk.spec.Key;

/** How far the user has come with a notice. It holds no values, and decides only what the forms point out. */
public final class Memo {
    private record Slot(Spot spot, String name) {}

    private final Set<Slot> left = new HashSet<>();
    private final Set<Step> visited = EnumSet.noneOf(Step.class);
    private boolean fresh;
    private @Nullable Ground ground;

    /** In a notice that the user has just begun, an empty field is no mistake until the user was led to it. */
    public void markFresh() {
        fresh = true;
    }

    public void markLeft(Spot spot, Key key) {
        left.add(new Slot(spot, key.name()));
    }

    public boolean isStillToFill(Spot spot, Key key) {
        return fresh && !left.contains(new Slot(spot, key.name()));
    }

    public boolean isFresh() {
        return fresh;
    }

    public void markVisited(Step step) {
        visited.add(step);
    }

    /** A notice that came from a file has no step that is new to it. */
    public boolean hasVisited(Step step) {
        return !fresh || visited.contains(step);
    }

    /** The land that the user has chosen for the map, instead of the notice's own. */
    public @Nullable Ground ground() {
        return ground;
    }

    public void chooseGround(@Nullable Ground chosen) {
        ground = chosen;
    }
}
