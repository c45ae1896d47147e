package org.noticedesk.spec;

import org.noticedesk.spec.Need.Presence;
import org.noticedesk.spec.value.EmissionType;

/** When an item or a section is needed: the marks and comments of Tables 5 to 10. */
public enum Condition {
    ALWAYS,
    OPTIONAL,
    IF_IN_NETWORK,
    ARTICLE_5,
    ARTICLE_5_OPTIONAL,
    TARGET_PLACE,
    TARGET_IDENTIFIER,
    PLAN_PLACE,
    PLAN_IDENTIFIER,
    IF_DIGITAL,
    GE75_SIMPLE,
    GE75_COMPLEX,
    EACH_AZIMUTH,
    RJ81_SIMPLE,
    RJ81_COMPLEX,
    TOWERS,
    IF_EXPANDED,
    IF_AUGMENTED,
    IN_ARRAY,
    SIMPLE_TOWER,
    LOADED_TOWER,
    SECTIONALIZED_TOWER;

    public Need in(Facts facts) {
        return switch (this) {
            case ALWAYS -> Need.MANDATORY;
            case OPTIONAL -> Need.OPTIONAL;
            case IF_IN_NETWORK -> Need.UNDECIDED;
            case ARTICLE_5 -> byCode(facts, Key.FRAGMENT, Codes.REGISTER, Presence.MANDATORY, Presence.FORBIDDEN);
            case ARTICLE_5_OPTIONAL -> article5Optional(facts);
            case TARGET_PLACE, TARGET_IDENTIFIER -> target(facts);
            case PLAN_PLACE, PLAN_IDENTIFIER -> either(facts, TargetKeys.PLAN, Presence.MANDATORY);
            case IF_DIGITAL -> EmissionType.isDigital(facts.code(Key.EMISSION)) ? Need.UNDECIDED : Need.OPTIONAL;
            case GE75_SIMPLE, GE75_COMPLEX -> ge75Antenna(facts);
            case EACH_AZIMUTH -> need(Presence.MANDATORY);
            case RJ81_SIMPLE -> byAntenna(facts, Codes.SIMPLE_ANTENNA, Presence.UNWANTED);
            case RJ81_COMPLEX -> byAntenna(facts, Codes.COMPLEX_ANTENNA, Presence.UNWANTED);
            case TOWERS -> byAntenna(facts, Codes.COMPLEX_ANTENNA, Presence.FORBIDDEN);
            case IF_EXPANDED -> quadrature(facts);
            case IF_AUGMENTED -> augmentations(facts);
            case IN_ARRAY -> need(facts.count(SectionKind.TOWER) > 1 ? Presence.MANDATORY : Presence.FORBIDDEN);
            case SIMPLE_TOWER ->
                byCode(facts, Key.STRUCTURE, Codes.SIMPLE_TOWER, Presence.MANDATORY, Presence.FORBIDDEN);
            case LOADED_TOWER ->
                byCode(facts, Key.STRUCTURE, Codes.SIMPLE_TOWER, Presence.FORBIDDEN, Presence.MANDATORY);
            case SECTIONALIZED_TOWER ->
                byCode(facts, Key.STRUCTURE, Codes.SECTIONALIZED, Presence.MANDATORY, Presence.FORBIDDEN);
        };
    }

    /** The message key of the sentence that states this condition. */
    public String reason() {
        return switch (this) {
            case ALWAYS -> Need.MANDATORY.reason();
            case OPTIONAL -> Need.OPTIONAL.reason();
            case IF_IN_NETWORK -> "reason.network";
            case ARTICLE_5, ARTICLE_5_OPTIONAL -> "reason.article5";
            case TARGET_PLACE, TARGET_IDENTIFIER, PLAN_PLACE, PLAN_IDENTIFIER -> "reason.target";
            case IF_DIGITAL -> "reason.digital";
            case GE75_SIMPLE, GE75_COMPLEX -> "reason.ge75Antenna";
            case EACH_AZIMUTH -> "reason.azimuths";
            case RJ81_SIMPLE -> "reason.simpleAntenna";
            case RJ81_COMPLEX, TOWERS -> "reason.complexAntenna";
            case IF_EXPANDED -> "reason.expanded";
            case IF_AUGMENTED -> "reason.augmented";
            case IN_ARRAY -> "reason.array";
            case SIMPLE_TOWER -> "reason.simpleTower";
            case LOADED_TOWER, SECTIONALIZED_TOWER -> "reason.loadedTower";
        };
    }

    private Need need(Presence presence) {
        return new Need(presence, reason());
    }

    private Need byCode(Facts facts, Key key, String code, Presence ifSo, Presence otherwise) {
        String given = facts.code(key);
        return given == null ? Need.UNDECIDED : need(given.equals(code) ? ifSo : otherwise);
    }

    private Need byAntenna(Facts facts, String antennaType, Presence otherwise) {
        return byCode(facts, Key.ANTENNA_TYPE, antennaType, Presence.MANDATORY, otherwise);
    }

    private Need article5Optional(Facts facts) {
        return ARTICLE_5.in(facts).applies() ? Need.OPTIONAL : need(Presence.FORBIDDEN);
    }

    private Need target(Facts facts) {
        String action = facts.code(Key.ACTION);
        NoticeType type = facts.type();
        if (Codes.ADD.equals(action)) {
            return new Need(Presence.UNWANTED, "reason.addHasNoTarget");
        }
        if (type != null && type.describesStation() && action == null) {
            return Need.UNDECIDED;
        }
        return either(facts, TargetKeys.TARGET, type == NoticeType.TB7 ? Presence.UNDECIDED : Presence.MANDATORY);
    }

    /** Where nothing names the assignment, the identifier alone is reported, so that it is one finding. */
    private Need either(Facts facts, TargetKeys keys, Presence ifNothingGiven) {
        int given = keys.placeCount(facts);
        if (this == TARGET_IDENTIFIER || this == PLAN_IDENTIFIER) {
            return given == 3 ? Need.OPTIONAL : given == 0 ? need(ifNothingGiven) : Need.UNDECIDED;
        }
        if (facts.has(keys.identifier())) {
            return Need.OPTIONAL;
        }
        return given == 0 ? Need.UNDECIDED : need(Presence.MANDATORY);
    }

    /** In a T03 the antenna's type is optional, and else follows from what is given (2.1.2). */
    private Need ge75Antenna(Facts facts) {
        if (facts.code(Key.ANTENNA_TYPE) != null) {
            return byAntenna(
                    facts, this == GE75_SIMPLE ? Codes.SIMPLE_ANTENNA : Codes.COMPLEX_ANTENNA, Presence.FORBIDDEN);
        }
        if (this == GE75_COMPLEX) {
            return Need.UNDECIDED;
        }
        return need(facts.count(SectionKind.PATTERN) > 0 ? Presence.FORBIDDEN : Presence.MANDATORY);
    }

    private Need quadrature(Facts facts) {
        String pattern = facts.code(Key.PATTERN_TYPE);
        boolean noPattern = !facts.has(Key.PATTERN_TYPE) && Codes.SIMPLE_ANTENNA.equals(facts.code(Key.ANTENNA_TYPE));
        return noPattern || Codes.THEORETICAL.equals(pattern) ? need(Presence.FORBIDDEN) : Need.OPTIONAL;
    }

    private Need augmentations(Facts facts) {
        Need towers = TOWERS.in(facts);
        return towers.isMandatory()
                ? byCode(facts, Key.PATTERN_TYPE, Codes.AUGMENTED, Presence.MANDATORY, Presence.FORBIDDEN)
                : towers;
    }
}
