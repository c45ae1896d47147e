package org.noticedesk.model;

import java.math.BigDecimal;
import org.noticedesk.spec.Key;
import org.noticedesk.text.Message;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;

/** The refusal to calculate while an input is absent or unreadable. Other findings speak of that input. */
public final class Incomplete {

    private Incomplete() {}

    public static boolean isCauseOf(Refusal refusal) {
        return refusal.kind() == Refusal.Kind.INCOMPLETE;
    }

    public static Refusal lacking(Key key) {
        return lacking(key.label());
    }

    static Refusal lacking(Message what) {
        return new Refusal(Refusal.Kind.INCOMPLETE, "antenna.needs", what);
    }

    public static double required(Part part, Key key) {
        BigDecimal number = part.number(key);
        if (number != null) {
            return number.doubleValue();
        }
        Key serial = part.kind().serialKey();
        throw serial == null
                ? lacking(key)
                : lacking(Message.of(
                        "antenna.itemOf", key.label(), part.kind().label(), Words.quote(part.typed(serial))));
    }
}
