package org.noticedesk.exchange.sheet;

import java.util.List;
import org.noticedesk.spec.value.CoordinateType;

/** The hemisphere of a value that has no sign. */
enum Hemisphere implements Choice {
    N("n, north, northern, nord, norte, nördliche, north positive"),
    S("s, south, southern, sud, sur, sul, südliche, south positive"),
    E("e, east, eastern, est, este, leste, ost, östliche, east positive, positive east"),
    W("w, west, western, ouest, oeste, ovest, westliche, west positive, positive west");

    private final String phrases;

    Hemisphere(String phrases) {
        this.phrases = phrases;
    }

    /** The positive one first. */
    static List<Hemisphere> of(CoordinateType axis) {
        return axis == CoordinateType.LATITUDE ? List.of(N, S) : List.of(E, W);
    }

    boolean isNegative() {
        return this == S || this == W;
    }

    @Override
    public List<String> phrases() {
        return List.of(phrases.split(", ", 0));
    }

    @Override
    public Aspect aspect() {
        return Aspect.SIGN;
    }

    @Override
    public String id() {
        return name();
    }
}
