package org.noticedesk.spec.value;

import java.util.List;
import java.util.Locale;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** One of a list of codes. */
public final class CodeType extends ValueType {
    private final List<String> codes;

    private final boolean replacesAny;

    public CodeType(String... codes) {
        this(false, codes);
    }

    private CodeType(boolean replacesAny, String... codes) {
        this.codes = List.of(codes);
        this.replacesAny = replacesAny;
    }

    /** A code that says nothing about the notices, so that any other can safely be replaced by it. */
    public static CodeType fixed(String code) {
        return new CodeType(true, code);
    }

    @Override
    Reading interpret(String typed) {
        if (codes.contains(typed)) {
            return Reading.of(typed, null);
        }
        String upper = typed.toUpperCase(Locale.ROOT);
        if (codes.contains(upper)) {
            return Reading.of(upper, null).respelt(typed, "value.case");
        }
        if (replacesAny) {
            return Reading.of(codes.get(0), null).respelt(typed, "value.spelling");
        }
        List<String> nearest = Words.nearest(upper, codes);
        return Reading.bad(Flaw.INVALID, nearest.isEmpty() ? codes : nearest, "value.notListed", Words.quote(typed));
    }

    @Override
    public Message allowed() {
        return Message.of("value.allowed", codes);
    }

    @Override
    public List<String> codes() {
        return codes;
    }
}
