package org.noticedesk.exchange.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a mapping says of one column's own codes. Letter case and spacing do not count.
 *
 * @param replace what each code is read as
 * @param keep if any, only the rows with one of these count
 * @param omit the rows with one of these are left out
 */
public record CodeRule(Map<String, String> replace, Set<String> keep, Set<String> omit) {
    public static final CodeRule NONE = new CodeRule(Map.of(), Set.of(), Set.of());

    /** The lines of a mapping that make up a rule. Values are parted by bars. */
    public enum Kind {
        REPLACE,
        KEEP,
        OMIT
    }

    /** Refuses a replacement that lacks its "=". */
    public CodeRule with(Kind kind, String text) {
        List<String> values = text.isBlank() ? List.of() : List.of(text.split("\\|", -1));
        Set<String> codes = values.stream().map(Mapping::normal).collect(Collectors.toCollection(TreeSet::new));
        if (kind != Kind.REPLACE) {
            return kind == Kind.KEEP ? new CodeRule(replace, codes, omit) : new CodeRule(replace, keep, codes);
        }
        Map<String, String> pairs = new TreeMap<>();
        for (String pair : values) {
            if (!pair.contains("=")) {
                throw MappingFile.bad(pair);
            }
            pairs.put(
                    Mapping.normal(pair.substring(0, pair.indexOf('='))),
                    pair.substring(pair.indexOf('=') + 1).strip());
        }
        return new CodeRule(pairs, keep, omit);
    }

    public String text(Kind kind) {
        return String.join(
                "|",
                kind == Kind.KEEP
                        ? keep
                        : kind == Kind.OMIT
                                ? omit
                                : replace.entrySet().stream()
                                        .map(pair -> pair.getKey() + "=" + pair.getValue())
                                        .toList());
    }

    /** Those that no cell has, which may be mistyped. */
    Set<String> codesAbsentFrom(Set<String> cells) {
        Set<String> codes = new TreeSet<>(replace.keySet());
        codes.addAll(keep);
        codes.addAll(omit);
        codes.remove("");
        cells.forEach(cell -> codes.remove(Mapping.normal(cell)));
        return codes;
    }

    /** The row with its code replaced, or null if it is left out. */
    @Nullable
    List<String> applyTo(List<String> row, int column) {
        String code = Mapping.normal(Grid.cell(row, column));
        if (omit.contains(code) || (!keep.isEmpty() && !keep.contains(code))) {
            return null;
        }
        if (!replace.containsKey(code)) {
            return row;
        }
        List<String> changed = new ArrayList<>(row);
        changed.addAll(Collections.nCopies(Math.max(0, column + 1 - row.size()), ""));
        changed.set(column, replace.get(code));
        return changed;
    }
}
