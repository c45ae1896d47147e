package org.noticedesk.records;

/** What a notice came to, the most natural first. Of a day's possible orders, that with the least strain is taken. */
enum Effect {
    PLAIN(0),
    /** It names something that it should not, and is taken kindly. */
    KINDLY(1),
    /** A MODIFY of what the records do not hold, which still describes a station. */
    UNKNOWN_TARGET(10),
    NO_TARGET(100),
    NOT_IN_PROCESS(100);

    private final int strain;

    Effect(int strain) {
        this.strain = strain;
    }

    int strain() {
        return strain;
    }

    boolean isNone() {
        return this == NO_TARGET || this == NOT_IN_PROCESS;
    }
}
