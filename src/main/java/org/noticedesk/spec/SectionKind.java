package org.noticedesk.spec;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.noticedesk.syntax.Grammar;
import org.noticedesk.text.Message;

/** The sections of the format, and where each belongs. */
public enum SectionKind {
    HEAD(Grammar.TOP),
    NOTICE(Grammar.TOP),
    TAIL(Grammar.TOP),
    OPERATION("NOTICE"),
    COORD("NOTICE"),
    PATTERN("OPERATION"),
    GAIN("PATTERN"),
    TOWER("OPERATION"),
    AUGMENTATION("OPERATION");

    private static final Map<String, SectionKind> BY_NAME = new HashMap<>();

    static {
        for (SectionKind kind : values()) {
            BY_NAME.put(kind.name(), kind);
        }
    }

    private final String parent;

    SectionKind(String parent) {
        this.parent = parent;
    }

    public static @Nullable SectionKind of(String name) {
        return BY_NAME.get(name);
    }

    public String parent() {
        return parent;
    }

    /** The key whose number orders sections of this kind. */
    public @Nullable Key serialKey() {
        return switch (this) {
            case GAIN -> Key.ELEVATION;
            case TOWER -> Key.TOWER_NUMBER;
            case AUGMENTATION -> Key.AUGMENTATION_NUMBER;
            default -> null;
        };
    }

    public Message label() {
        return Message.of("section." + name());
    }
}
