package org.noticedesk.exchange.sheet.workbook;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.noticedesk.text.Words;

/** What a cell's format says that its number is. The number keeps all its digits, whatever the format shows of them. */
record NumberStyle(List<FormatSection> sections, boolean from1904) {
    static final NumberStyle PLAIN = new NumberStyle(List.of(), false);

    /** The built-in formats of Asian locales, which have no code in a file. */
    private static final Set<Integer> LOCAL_TIMES = Set.of(32, 33, 75, 76, 78, 79, 80);

    static NumberStyle of(int id, @Nullable String code, boolean from1904) {
        boolean isLocal = (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
        boolean lacksCode = code == null || code.startsWith("reserved");
        return of(
                lacksCode ? (!isLocal ? "" : LOCAL_TIMES.contains(id) ? "h:mm" : "yyyy-mm-dd") : requireNonNull(code),
                from1904);
    }

    static NumberStyle of(String code, boolean from1904) {
        List<FormatSection> sections = FormatSection.allOf(code);
        return sections.stream().allMatch(FormatSection::isPlain) ? PLAIN : new NumberStyle(sections, from1904);
    }

    boolean isPlain() {
        return sections.isEmpty();
    }

    String show(BigDecimal number) {
        if (isPlain() || Math.abs(number.scale()) > 400) {
            return Math.abs(number.scale()) > 400 ? number.toString() : Words.plain(number);
        }
        boolean hasConditions = sections.get(0).condition() != null;
        if (hasConditions) {
            return sections.stream()
                    .filter(section -> section.takes(number))
                    .findFirst()
                    .orElse(sections.get(0))
                    .show(number, from1904);
        }
        FormatSection section = sections.get(number.signum() < 0 && sections.size() > 1 ? 1 : 0);
        // A section of its own shows a negative number without its minus, and says "S" or "W" instead.
        boolean saysSignItself = number.signum() < 0
                && sections.size() > 1
                && !section.words().equals(sections.get(0).words());
        return section.show(saysSignItself ? number.negate() : number, from1904);
    }
}
