package org.noticedesk.records;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.Codes;

/** One administration's stations in one list, at all times. Only the replay writes in it. */
final class Book {
    private final List<Life> lives = new ArrayList<>();

    /** Whoever has ever had a place, position, frequency, identifier or first notice. Readers pick those who have it now. */
    private final Map<Object, Set<Life>> index = new HashMap<>();

    private final NavigableMap<Integer, Filing> latest = new TreeMap<>();

    Life begin() {
        Life life = new Life();
        lives.add(life);
        return life;
    }

    void write(Life life, Life.Change change) {
        life.add(change);
        for (Assignment assignment : change.standing().both()) {
            Place place = assignment.place();
            list(life, place, place.position(), place.kilohertz(), loose(assignment.identifier()), assignment.origin());
        }
        if (change.by().action().equals(Codes.MODIFY)) {
            list(life, change.by().target);
        }
    }

    private void list(Life life, Object... keys) {
        for (Object key : keys) {
            if (!key.equals("")) {
                index.computeIfAbsent(key, unused -> new LinkedHashSet<>(2)).add(life);
            }
        }
    }

    void note(int step, Filing filing) {
        latest.put(step, filing);
    }

    static String loose(String identifier) {
        return identifier.replace(" ", "").toUpperCase(Locale.ROOT);
    }

    List<Life> lives() {
        return lives;
    }

    /** In the order in which they first had it. */
    Set<Life> under(@Nullable Object key) {
        return key == null ? Set.of() : index.getOrDefault(key, Set.of());
    }

    Filing latestBefore(int step) {
        return requireNonNull(latest.lowerEntry(step)).getValue();
    }
}
