package org.noticedesk.spec;

/**
 * Whether an item or a section must, may or must not be given.
 *
 * @param reason the message key that says why; items with one reason share one cause
 */
public record Need(Presence presence, String reason) {
    static final Need MANDATORY = new Need(Presence.MANDATORY, "reason.always");
    static final Need OPTIONAL = new Need(Presence.OPTIONAL, "reason.optional");
    static final Need UNDECIDED = new Need(Presence.UNDECIDED, "reason.undecided");

    /** The marks of the guideline's Table 4, with "+" resolved as far as the notice allows. */
    public enum Presence {
        MANDATORY,
        OPTIONAL,
        /** It depends on something unreadable, or on something that only the sender knows. */
        UNDECIDED,
        /** Not forbidden by the tables, but pointless. */
        UNWANTED,
        FORBIDDEN
    }

    public boolean isMandatory() {
        return presence == Presence.MANDATORY;
    }

    public boolean applies() {
        return presence != Presence.UNWANTED && presence != Presence.FORBIDDEN;
    }

    public boolean isUnconditional() {
        return equals(MANDATORY);
    }
}
