package org.noticedesk.spec;

import org.noticedesk.geo.Area;
import org.noticedesk.geo.Areas;
import org.noticedesk.spec.value.FrequencyType;
import org.noticedesk.spec.value.ValueType;
import org.noticedesk.text.Language;
import org.noticedesk.text.Message;

/** A row of one of the guideline's tables. */
public final class Row {
    private final Key key;
    private final ValueType widestType;
    private final Condition condition;
    private final String wording;
    private final boolean repeats;

    private Row(Key key, ValueType widestType, Condition condition, String wording, boolean repeats) {
        this.key = key;
        this.widestType = widestType;
        this.condition = condition;
        this.wording = wording;
        this.repeats = repeats;
    }

    static Row of(Key key, ValueType type, Condition condition) {
        return new Row(key, type, condition, key.isGain() ? "t_gain" : key.name(), false);
    }

    Row repeating() {
        return new Row(key, widestType, condition, wording, true);
    }

    /** For a key that means something else here than elsewhere. */
    Row worded(String name) {
        return new Row(key, widestType, condition, name, repeats);
    }

    public Key key() {
        return key;
    }

    public Condition condition() {
        return condition;
    }

    public boolean repeats() {
        return repeats;
    }

    /** Every value that the item can take in some notice. */
    public ValueType type() {
        return widestType;
    }

    /** Whether it can take the same values in every notice. */
    public boolean hasOneType() {
        return !(widestType instanceof FrequencyType) && key != Key.SYSTEM;
    }

    /** The values that it can take in this notice. */
    public ValueType typeIn(Facts facts) {
        if (widestType instanceof FrequencyType) {
            return raster(facts);
        }
        return key == Key.SYSTEM && Codes.RJ81.equals(facts.code(Key.FRAGMENT)) ? Tables.ANALOG_ONLY : widestType;
    }

    private ValueType raster(Facts facts) {
        Area area = Areas.of(facts.code(Key.AREA));
        String plan = facts.code(Key.FRAGMENT) == null ? facts.code(Key.PLAN) : facts.code(Key.FRAGMENT);
        if (Codes.RJ81.equals(plan)) {
            boolean inRegister = facts.type() == NoticeType.TB7 && key == Key.TARGET_FREQUENCY;
            return inRegister ? FrequencyType.REGION_2 : FrequencyType.RJ81_PLAN;
        }
        if (facts.type() == NoticeType.T03 && area != null && !area.isInRegion(1)) {
            return FrequencyType.REGION_3;
        }
        return Codes.GE75.equals(plan) ? FrequencyType.REGION_1 : widestType;
    }

    public Message label() {
        return key.isGain() ? key.label() : Message.of("label." + wording);
    }

    public Message help() {
        return Message.of("help." + wording);
    }

    /** The label in one notice, where a target may be something other than an assignment on record. */
    public Message labelIn(Facts facts) {
        return isOfTarget() ? Message.of(TargetState.of(facts).wording("label." + wording)) : label();
    }

    public Message helpIn(Facts facts) {
        return isOfTarget() ? Message.of(TargetState.of(facts).wording("help." + wording)) : help();
    }

    private boolean isOfTarget() {
        return condition == Condition.TARGET_PLACE || condition == Condition.TARGET_IDENTIFIER;
    }

    /** A code with what it means, where there are words for that. */
    public String explain(String code) {
        String meaning = "code." + wording + "." + code;
        return Language.current().knows(meaning)
                ? code + " · " + Message.of(meaning).text()
                : code;
    }
}
