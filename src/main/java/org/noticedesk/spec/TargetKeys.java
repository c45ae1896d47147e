package org.noticedesk.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The four keys by which a notice names an assignment: its identifier, or its frequency and both coordinates. */
public record TargetKeys(Key frequency, Key longitude, Key latitude, Key identifier) {
    public static final TargetKeys OWN = new TargetKeys(Key.FREQUENCY, Key.LONGITUDE, Key.LATITUDE, Key.IDENTIFIER);
    public static final TargetKeys TARGET =
            new TargetKeys(Key.TARGET_FREQUENCY, Key.TARGET_LONGITUDE, Key.TARGET_LATITUDE, Key.TARGET_IDENTIFIER);
    public static final TargetKeys PLAN =
            new TargetKeys(Key.PLAN_FREQUENCY, Key.PLAN_LONGITUDE, Key.PLAN_LATITUDE, Key.PLAN_IDENTIFIER);
    public static final List<TargetKeys> ALL = List.of(OWN, PLAN, TARGET);

    public static @Nullable TargetKeys holding(Key key) {
        return ALL.stream().filter(keys -> keys.all().contains(key)).findFirst().orElse(null);
    }

    public List<Key> place() {
        return List.of(frequency, longitude, latitude);
    }

    public List<Key> all() {
        return List.of(frequency, longitude, latitude, identifier);
    }

    /** How many of the frequency and the two coordinates are given. */
    public int placeCount(Facts facts) {
        return (facts.has(frequency) ? 1 : 0) + (facts.has(longitude) ? 1 : 0) + (facts.has(latitude) ? 1 : 0);
    }
}
