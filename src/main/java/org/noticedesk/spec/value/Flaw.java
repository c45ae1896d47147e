package org.noticedesk.spec.value;

/** What can be wrong with a value taken alone. */
public enum Flaw {
    NONE,
    /** The meaning is certain, and only the spelling is not the guideline's. */
    SPELLING,
    INVALID,
    AMBIGUOUS,
    RANGE,
    PRECISION,
    LENGTH,
    RASTER,
    SYMBOL,
    REGION
}
