package org.noticedesk.records;

/** How far a station has come under Article 4. */
public enum State {
    IN_PROCESS("in-process"),
    RECORDED("recorded"),
    /** Its time has passed, and nothing shows how it ended. It counts as recorded, since most folders lack their TB8s. */
    UNCONFIRMED("unconfirmed");

    private final String id;

    State(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }
}
