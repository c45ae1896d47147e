package org.noticedesk.exchange.sheet;

import org.jspecify.annotations.Nullable;
import org.noticedesk.text.Message;

/**
 * An answer about a column, which cannot be made without its ground.
 *
 * @param choice null only while it is open
 * @param proof why nothing else is possible, if it is proved
 */
record Answer(
        @Nullable Choice choice,
        Answer.Ground ground,
        @Nullable Message proof) {
    static final Answer OPEN = new Answer(null, Ground.OPEN, null);

    enum Ground {
        STATED,
        PROVED,
        ASSUMED,
        OPEN
    }

    /** By the mapping, the heading or the cells. */
    static Answer stated(Choice choice) {
        return new Answer(choice, Ground.STATED, null);
    }

    static Answer proved(Choice choice, String proof) {
        return new Answer(choice, Ground.PROVED, Message.of(proof));
    }

    static Answer assumed(Choice choice) {
        return new Answer(choice, Ground.ASSUMED, null);
    }

    String id() {
        return choice == null ? Aspect.OPEN : choice.id();
    }
}
