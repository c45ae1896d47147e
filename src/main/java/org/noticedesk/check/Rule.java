package org.noticedesk.check;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.text.Message;

/** The catalogue of rules. Scripts rely on the ids, so they never change. */
public enum Rule {
    FILE_ENCODING("file-encoding", Severity.ERROR),
    CHARACTER_NOT_ALLOWED("character-not-allowed", Severity.ERROR),
    SCRAMBLED_LETTERS("scrambled-letters", Severity.WARNING, Source.OURS),
    ODD_SPACE("odd-space", Severity.ERROR, Source.OURS),
    INDENTED_LINE("indented-line", Severity.WARNING, Source.OURS),
    LETTER_CASE("letter-case", Severity.WARNING, Source.OURS),
    STRAY_TEXT("stray-text", Severity.ERROR),
    MALFORMED_TAG("malformed-tag", Severity.ERROR),
    MISSING_CLOSING_TAG("missing-closing-tag", Severity.ERROR),
    UNMATCHED_TAG("unmatched-tag", Severity.ERROR),
    FILE_CUT_SHORT("file-cut-short", Severity.ERROR),
    SECTION_ORDER("section-order", Severity.ERROR),
    NOTICE_COUNT("notice-count", Severity.ERROR),
    UNKNOWN_KEY("unknown-key", Severity.ERROR),
    MISSPELT_KEY("misspelt-key", Severity.ERROR),
    MISPLACED_KEY("misplaced-key", Severity.ERROR),
    OWN_KEY("own-key", Severity.WARNING, Source.OURS),
    REPEATED_KEY("repeated-key", Severity.ERROR),
    EMPTY_VALUE("empty-value", Severity.ERROR, Source.clause("3.5")),
    UNKNOWN_SECTION("unknown-section", Severity.ERROR),
    MISPLACED_SECTION("misplaced-section", Severity.ERROR),
    TOO_MANY_SECTIONS("too-many-sections", Severity.ERROR),
    MISSING_ITEM("missing-item", Severity.ERROR),
    MISSING_SECTION("missing-section", Severity.ERROR),
    FORBIDDEN_ITEM("forbidden-item", Severity.ERROR),
    FORBIDDEN_SECTION("forbidden-section", Severity.ERROR),
    NEEDLESS_ITEM("needless-item", Severity.WARNING, Source.OURS),
    VALUE_SPELLING("value-spelling", Severity.ERROR),
    INVALID_VALUE("invalid-value", Severity.ERROR),
    AMBIGUOUS_VALUE("ambiguous-value", Severity.ERROR),
    VALUE_OUT_OF_RANGE("value-out-of-range", Severity.ERROR),
    TOO_MANY_DIGITS("too-many-digits", Severity.ERROR),
    TEXT_TOO_LONG("text-too-long", Severity.ERROR),
    FREQUENCY_OFF_RASTER("frequency-off-raster", Severity.ERROR),
    UNKNOWN_SYMBOL("unknown-symbol", Severity.ERROR),
    AREA_OUTSIDE_REGION("area-outside-region", Severity.ERROR),
    OTHER_NOTICE_TYPE("other-notice-type", Severity.WARNING, Source.OURS),
    PARTIAL_TARGET("partial-target", Severity.WARNING, Source.OURS),
    REPEATED_PERIOD("repeated-period", Severity.ERROR),
    MODIFY_DROPS_OPERATION(
            "modify-drops-operation",
            Severity.WARNING,
            Source.byType(Map.of(NoticeType.T03, "2.1.4", NoticeType.T04, "2.2.5"))),
    ONE_OPERATING_HOUR("one-operating-hour", Severity.WARNING, Source.OURS),
    DIGITAL_EMISSION("digital-emission", Severity.ERROR),
    POWER_ABOVE_CLASS_LIMIT("power-above-class-limit", Severity.ERROR),
    POWER_NEEDS_EXCEPTION("power-needs-exception", Severity.WARNING),
    GAIN_ELEVATIONS("gain-elevations", Severity.ERROR),
    EMRP_MISMATCH("emrp-mismatch", Severity.WARNING, Source.OURS),
    LOW_POWER_CHANNEL("low-power-channel", Severity.WARNING, Source.OURS),
    REPEATED_NUMBER("repeated-number", Severity.ERROR),
    NUMBERS_NOT_IN_SEQUENCE("numbers-not-in-sequence", Severity.WARNING, Source.OURS),
    AUGMENTATION_ORDER("augmentation-order", Severity.WARNING, Source.clause("2.2.3")),
    TOWER_BELOW_LOWER_SECTION("tower-below-lower-section", Severity.ERROR, Source.OURS),
    RMS_OUT_OF_TOLERANCE("rms-out-of-tolerance", Severity.ERROR),
    RMS_DOUBTFUL("rms-doubtful", Severity.WARNING),
    PATTERN_NOT_CALCULABLE("pattern-not-calculable", Severity.WARNING, Source.OURS),
    AUGMENTATION_BELOW_THEORETICAL("augmentation-below-theoretical", Severity.WARNING, Source.OURS),
    SITE_OUTSIDE_AREA("site-outside-area", Severity.WARNING, Source.OURS),
    AREA_OF_OTHER_ADMINISTRATION("area-of-other-administration", Severity.WARNING, Source.OURS),
    COORDINATED_WITH_SENDER("coordinated-with-sender", Severity.WARNING, Source.OURS),
    COORDINATED_TWICE("coordinated-twice", Severity.WARNING, Source.OURS),
    REPEATED_IDENTIFIER("repeated-identifier", Severity.ERROR, Source.UNIQUE_IDENTIFIER),
    IDENTIFIER_GIVEN_AND_MODIFIED("identifier-given-and-modified", Severity.WARNING, Source.OURS),
    REPEATED_ASSIGNMENT("repeated-assignment", Severity.WARNING, Source.OURS),
    NETWORK_FREQUENCIES("network-frequencies", Severity.WARNING, Source.OURS),
    MIXED_NOTICE_TYPES("mixed-notice-types", Severity.WARNING, Source.clause("3.4")),
    NOT_CHECKED("not-checked", Severity.ERROR, Source.OURS),
    ANALOGUE_EMISSION("analogue-emission", Severity.WARNING),
    FIELD_RATIO_ZERO("field-ratio-zero", Severity.WARNING, Source.OURS),
    COORDINATED_OUTSIDE_REGIONS("coordinated-outside-regions", Severity.WARNING, Source.OURS),
    REPEATED_TARGET("repeated-target", Severity.WARNING, Source.OURS),
    TARGET_NOT_ON_RECORD("target-not-on-record", Severity.WARNING, Source.OURS),
    TARGET_CONFLICT("target-conflict", Severity.WARNING, Source.OURS),
    ALREADY_ON_RECORD("already-on-record", Severity.WARNING, Source.OURS),
    IDENTIFIER_ON_RECORD("identifier-on-record", Severity.WARNING, Source.UNIQUE_IDENTIFIER),
    MODIFY_CHANGES_NOTHING("modify-changes-nothing", Severity.WARNING, Source.OURS),
    CLASS_A_POWER_RAISED("class-a-power-raised", Severity.WARNING),
    SAME_AS_PLAN("same-as-plan", Severity.WARNING, Source.table(1)),
    REGISTER_TARGET_MISSING("register-target-missing", Severity.WARNING, Source.clause("2.4.3")),
    PART_B_WINDOW("part-b-window", Severity.WARNING, Source.clause("2.5")),
    IMPLAUSIBLE_HEIGHT("implausible-height", Severity.WARNING, Source.OURS),
    TOWERS_ON_ONE_SPOT("towers-on-one-spot", Severity.WARNING, Source.OURS),
    RADIATION_NOT_UPDATED("radiation-not-updated", Severity.WARNING, Source.OURS),
    HEIGHT_NOT_UPDATED("height-not-updated", Severity.WARNING, Source.OURS),
    TARGET_IN_PROCESS("target-in-process", Severity.WARNING, Source.OURS),
    TARGET_NOT_IN_PROCESS("target-not-in-process", Severity.WARNING, Source.OURS),
    SECOND_ADD("second-add", Severity.WARNING, Source.OURS),
    PART_B_OBJECTION("part-b-objection", Severity.WARNING, Source.OURS);

    private final String id;
    private final Severity severity;

    @SuppressWarnings("ImmutableEnumChecker") // a Source never changes
    private final Source source;

    Rule(String id, Severity severity) {
        this(id, severity, Source.TABLE);
    }

    Rule(String id, Severity severity, Source source) {
        this.id = id;
        this.severity = severity;
        this.source = source;
    }

    public String id() {
        return id;
    }

    public Severity severity() {
        return severity;
    }

    public Message title() {
        return Message.of("rule." + id);
    }

    /** Where the guideline says so for this type of notice, or that the check is our own. */
    public Message clause(@Nullable NoticeType type) {
        return source.in(type);
    }
}
