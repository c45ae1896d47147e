package org.noticedesk.exchange.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.noticedesk.exchange.Column;
import org.noticedesk.syntax.Decoded;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;

/** A mapping as a properties file. Each format only adds to the one before, so one reader serves all. */
final class MappingFile {
    private static final String VERSION_KEY = "mapping.format";

    private MappingFile() {}

    static Mapping read(byte[] bytes) {
        Properties saved = new Properties();
        try {
            saved.load(new StringReader(Decoded.of(bytes).text()));
        } catch (IOException | IllegalArgumentException e) {
            throw bad(VERSION_KEY);
        }
        if (!List.of("1", "2", "3").contains(saved.getProperty(VERSION_KEY, "").strip())) {
            throw saved.containsKey(VERSION_KEY) ? new Refusal("file.newer") : bad(VERSION_KEY);
        }
        Mapping mapping = Mapping.NONE;
        for (String name : new TreeSet<>(saved.stringPropertyNames())) {
            mapping = with(mapping, name, saved.getProperty(name).strip());
        }
        return mapping;
    }

    private static Mapping with(Mapping mapping, String name, String value) {
        String[] part = name.split("\\.", 2);
        String subject = part.length > 1 ? part[1] : "";
        return switch (part[0]) {
            case "mapping" -> mapping;
            case "headings" -> {
                if (!value.equals("none")) {
                    throw bad(name + " = " + value);
                }
                yield mapping.withOption(Mapping.Option.NO_HEADINGS, true);
            }
            case "replace", "keep", "omit" ->
                mapping.withRule(subject, mapping.ruleFor(subject).with(named(CodeRule.Kind.values(), part[0]), value));
            case "sheet" -> mapping.withSheet(value);
            case "column" -> mapping.with(subject, value.isEmpty() ? null : column(value));
            case "common" -> mapping.withCommon(column(subject), value);
            case "option" -> mapping.withOption(named(Mapping.Option.values(), subject), Boolean.parseBoolean(value));
            default -> mapping.withAnswer(subject, named(Aspect.values(), part[0]), value);
        };
    }

    private static <T extends Enum<T>> T named(T[] values, String name) {
        return Stream.of(values)
                .filter(value -> nameOf(value).equals(name))
                .findFirst()
                .orElseThrow(() -> bad(name));
    }

    private static String nameOf(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    private static Column column(String heading) {
        Column column = Column.parse(heading);
        if (column == null) {
            throw bad(heading);
        }
        return column;
    }

    /** The start of a line about a heading, as it must be typed. */
    static String key(String kind, String heading) {
        return kind.toLowerCase(Locale.ROOT) + "." + Mapping.normal(heading).replaceAll("[ :=\\\\]", "\\\\$0");
    }

    static Refusal bad(String place) {
        return new Refusal("sheet.badMapping", Words.quote(place));
    }

    static byte[] write(Mapping mapping) {
        Properties saved = new Properties();
        // An earlier release reads a mapping that has nothing of format 3.
        boolean isThird = !mapping.rules().isEmpty()
                || mapping.options().contains(Mapping.Option.NO_HEADINGS)
                || mapping.options().contains(Mapping.Option.TERRITORIES)
                || mapping.answers().values().stream().anyMatch(answers -> answers.containsKey(Aspect.LETTER_O));
        saved.setProperty(VERSION_KEY, isThird ? "3" : "2");
        mapping.rules()
                .forEach((heading, rule) -> Stream.of(CodeRule.Kind.values())
                        .filter(kind -> !rule.text(kind).isEmpty())
                        .forEach(kind -> saved.setProperty(nameOf(kind) + "." + heading, rule.text(kind))));
        mapping.columns()
                .forEach((heading, column) -> saved.setProperty(
                        "column." + heading, column.map(Column::heading).orElse("")));
        mapping.common().forEach((column, value) -> saved.setProperty("common." + column.heading(), value));
        mapping.answers()
                .forEach((heading, answers) ->
                        answers.forEach((aspect, answer) -> saved.setProperty(nameOf(aspect) + "." + heading, answer)));
        mapping.options().forEach(option -> saved.setProperty("option." + nameOf(option), "true"));
        if (saved.remove("option." + nameOf(Mapping.Option.NO_HEADINGS)) != null) {
            saved.setProperty("headings", "none");
        }
        if (!mapping.sheet().isEmpty()) {
            saved.setProperty("sheet", mapping.sheet());
        }
        StringWriter text = new StringWriter();
        try {
            saved.store(text, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .sorted()
                .collect(Collectors.joining("\n", "", "\n"))
                .getBytes(UTF_8);
    }
}
