package org.noticedesk.geo;

import java.util.Locale;
import java.util.Set;
import org.noticedesk.text.Language;

/**
 * A row of ITU's list of symbols.
 *
 * @param regions the digits of its ITU Regions
 * @param administration the one that usually notifies for it, or empty
 */
public record Area(
        String symbol,
        String iso,
        boolean isGeographical,
        boolean isAdministration,
        String regions,
        String administration,
        String listedName) {
    private static final Set<String> HISTORICAL = Set.of("GCA", "GCC", "XSD");

    public boolean isInRegion(int region) {
        return regions.indexOf('0' + region) >= 0;
    }

    /** Historical symbols are accepted, but nobody should choose them. */
    public boolean isOffered() {
        return !HISTORICAL.contains(symbol);
    }

    public String name() {
        return name(Language.current());
    }

    /** ITU's own wording exists in English only, so other languages take the ISO name where there is one. */
    public String name(Language language) {
        boolean listed = iso.isEmpty() || (!listedName.isEmpty() && language == Language.ENGLISH);
        return listed ? listedName : isoLocale().getDisplayCountry(language.locale());
    }

    String iso3() {
        return iso.isEmpty() ? "" : isoLocale().getISO3Country();
    }

    private Locale isoLocale() {
        return Locale.forLanguageTag("und-" + iso);
    }
}
