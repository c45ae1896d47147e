package org.noticedesk.text;

/** Something cannot be done, for a reason that the user can understand and act on. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    public Refusal(String key, Object... arguments) {
        super(key);
        this.reason = Message.of(key, arguments);
    }

    public Message reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.text();
    }
}
