package org.noticedesk.exchange.sheet;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Column;

/**
 * The user's say on an import, which can be saved for the next sheet of the same layout.
 *
 * @param columns the item of each heading, or none to leave it out; other headings are recognised as usual
 * @param common values for the rows that give none
 * @param answers what the user has said about each heading beside its item
 * @param sheet the name of the sheet with the stations, or empty for the likeliest
 * @param rules about the codes under each heading
 */
public record Mapping(
        Map<String, Optional<Column>> columns,
        Map<Column, String> common,
        Map<String, Map<Aspect, String>> answers,
        Set<Option> options,
        String sheet,
        Map<String, CodeRule> rules) {
    /** What is done only if the user says so. */
    public enum Option {
        CALCULATE,
        OMIT_HIDDEN_ROWS,
        OMIT_OTHER_SERVICES,
        /** The first row is a station. */
        NO_HEADINGS,
        /** A site in another area of the same administration gets that area: ALS for Nome. */
        TERRITORIES
    }

    private static final Pattern SPACES = Pattern.compile("[\\s\\u00a0]+");

    public static final Mapping NONE = new Mapping(Map.of(), Map.of());

    public Mapping(Map<String, Optional<Column>> columns, Map<Column, String> common) {
        this(columns, common, Map.of(), Set.of(), "");
    }

    public Mapping(
            Map<String, Optional<Column>> columns,
            Map<Column, String> common,
            Map<String, Map<Aspect, String>> answers,
            Set<Option> options,
            String sheet) {
        this(columns, common, answers, options, sheet, Map.of());
    }

    public CodeRule ruleFor(String heading) {
        return rules.getOrDefault(normal(heading), CodeRule.NONE);
    }

    public Mapping withRule(String heading, CodeRule rule) {
        Map<String, CodeRule> changed = new TreeMap<>(rules);
        changed.compute(normal(heading), (unused, old) -> rule.equals(CodeRule.NONE) ? null : rule);
        return new Mapping(columns, common, answers, options, sheet, changed);
    }

    public static Mapping read(byte[] bytes) {
        return MappingFile.read(bytes);
    }

    public byte[] bytes() {
        return MappingFile.write(this);
    }

    /** Answers about another item would mean nothing for this one, and go. */
    public Mapping with(String heading, @Nullable Column column) {
        Map<String, Optional<Column>> changed = new HashMap<>(columns);
        Optional<Column> before = changed.put(normal(heading), Optional.ofNullable(column));
        Map<String, Map<Aspect, String>> kept = new HashMap<>(answers);
        if (before != null
                && !before.map(Column::key).equals(Optional.ofNullable(column).map(Column::key))) {
            kept.remove(normal(heading));
        }
        return new Mapping(changed, common, kept, options, sheet, rules);
    }

    public Mapping withCommon(Column column, String value) {
        Map<Column, String> changed = new TreeMap<>(common);
        changed.compute(column, (unused, old) -> value.isBlank() ? null : value.strip());
        return new Mapping(columns, changed, answers, options, sheet, rules);
    }

    public Mapping withAnswer(String heading, Aspect aspect, String answer) {
        Map<Aspect, String> own = new HashMap<>(answersFor(heading));
        own.put(aspect, answer);
        Map<String, Map<Aspect, String>> changed = new HashMap<>(answers);
        changed.put(normal(heading), own);
        return new Mapping(columns, common, changed, options, sheet, rules);
    }

    public Mapping withOption(Option option, boolean chosen) {
        Set<Option> changed = Stream.of(Option.values())
                .filter(other -> other == option ? chosen : options.contains(other))
                .collect(Collectors.toSet());
        return new Mapping(columns, common, answers, changed, sheet, rules);
    }

    public Mapping withSheet(String name) {
        return new Mapping(columns, common, answers, options, name, rules);
    }

    Map<Aspect, String> answersFor(String heading) {
        return answers.getOrDefault(normal(heading), Map.of());
    }

    /** The item that a heading names, by the user's choice or else without doubt. */
    @Nullable
    Column columnOf(String heading) {
        Optional<Column> chosen = columns.get(normal(heading));
        return chosen != null
                ? chosen.orElse(null)
                : new Heading(heading)
                        .guesses().stream()
                                .filter(guess -> !guess.isDoubtful())
                                .map(guess -> guess.reading().item())
                                .findFirst()
                                .orElse(null);
    }

    static String normal(String heading) {
        return SPACES.matcher(heading).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }
}
