package org.noticedesk.spec.value;

import java.util.List;
import java.util.Locale;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** One of a list of codes. */
public final class CodeType extends ValueType {
    private final List<String> codes;

    public CodeType(String... codes) {
        this.codes = List.of(codes);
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
