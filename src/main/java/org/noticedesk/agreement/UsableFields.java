package org.noticedesk.agreement;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.noticedesk.text.Refusal;

/**
 * RJ81's nominal usable fields in µV/m, which bound the protected contours.
 *
 * @param microvolts for class A and then for B and C; within each for every {@link Use}; within that for zones 1 and 2
 */
public record UsableFields(List<Integer> microvolts) {
    /** Our copy of Annex 2 lacks its table (4.6). Zone 1 agrees with 47 CFR 73.182(q). */
    public static final UsableFields RECALLED =
            new UsableFields(List.of(100, 250, 500, 500, 500, 1250, 500, 1250, 500, 1250, 500, 1250));

    public enum Use {
        CO_CHANNEL_DAY,
        ADJACENT_DAY,
        ADJACENT_NIGHT
    }

    /** The twelve numbers in their order, with commas. */
    public static UsableFields parse(String text) {
        List<String> numbers = Stream.of(text.split(",", -1)).map(String::strip).toList();
        if (numbers.size() != RECALLED.microvolts.size()
                || !numbers.stream().allMatch(number -> number.matches("[1-9]\\d{1,4}"))) {
            throw new Refusal("agreement.badFields", RECALLED.text());
        }
        return new UsableFields(numbers.stream().map(Integer::valueOf).toList());
    }

    public String text() {
        return microvolts.stream().map(String::valueOf).collect(Collectors.joining(","));
    }

    int of(boolean isClassA, Use use, boolean isZoneTwo) {
        return microvolts.get((isClassA ? 0 : 6) + 2 * List.of(Use.values()).indexOf(use) + (isZoneTwo ? 1 : 0));
    }
}
