package org.noticedesk.text;

/** Something cannot be done, for a reason that the user can understand and act on. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    private final Kind kind;

    /** The refusals that a caller treats apart from others. */
    public enum Kind {
        OTHER,
        /** An input is absent or unreadable. */
        INCOMPLETE,
        /** A file is sound, but of a later release. */
        LATER_RELEASE
    }

    public Refusal(String key, Object... arguments) {
        this(Kind.OTHER, key, arguments);
    }

    public Refusal(Kind kind, String key, Object... arguments) {
        super(key);
        this.kind = kind;
        this.reason = Message.of(key, arguments);
    }

    public Kind kind() {
        return kind;
    }

    public Message reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.text();
    }
}
