package org.noticedesk.exchange.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Column;
import org.noticedesk.syntax.Decoded;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;

/**
 * The user's say on an import, which can be saved for the next sheet of the same layout.
 *
 * @param columns the item of each heading, or none to leave it out; other headings are recognised as usual
 * @param common values for the rows that give none
 */
public record Mapping(Map<String, Optional<Column>> columns, Map<Column, String> common) {
    public static final Mapping NONE = new Mapping(Map.of(), Map.of());

    private static final String VERSION_KEY = "mapping.format";
    private static final String VERSION = "1";
    private static final String COLUMN = "column.";
    private static final String COMMON = "common.";

    public static Mapping read(byte[] bytes) {
        Properties saved = new Properties();
        try {
            saved.load(new StringReader(Decoded.of(bytes).text()));
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal("sheet.badMapping", VERSION_KEY);
        }
        if (!VERSION.equals(saved.getProperty(VERSION_KEY, "").strip())) {
            throw new Refusal(saved.containsKey(VERSION_KEY) ? "file.newer" : "sheet.badMapping", VERSION_KEY);
        }
        Mapping mapping = NONE;
        for (String name : saved.stringPropertyNames()) {
            String value = saved.getProperty(name).strip();
            if (name.startsWith(COLUMN)) {
                mapping = mapping.with(name.substring(COLUMN.length()), value.isEmpty() ? null : column(value));
            } else if (name.startsWith(COMMON)) {
                mapping = mapping.withCommon(column(name.substring(COMMON.length())), value);
            } else if (!name.equals(VERSION_KEY)) {
                throw new Refusal("sheet.badMapping", Words.quote(name));
            }
        }
        return mapping;
    }

    private static Column column(String heading) {
        Column column = Column.parse(heading);
        if (column == null) {
            throw new Refusal("sheet.badMapping", Words.quote(heading));
        }
        return column;
    }

    public byte[] bytes() {
        Properties saved = new Properties();
        saved.setProperty(VERSION_KEY, VERSION);
        columns.forEach((heading, column) ->
                saved.setProperty(COLUMN + heading, column.map(Column::heading).orElse("")));
        common.forEach((column, value) -> saved.setProperty(COMMON + column.heading(), value));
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

    public Mapping with(String heading, @Nullable Column column) {
        Map<String, Optional<Column>> changed = new HashMap<>(columns);
        changed.put(normal(heading), Optional.ofNullable(column));
        return new Mapping(changed, common);
    }

    public Mapping withCommon(Column column, String value) {
        Map<Column, String> changed = new TreeMap<>(common);
        changed.compute(column, (unused, old) -> value.isBlank() ? null : value.strip());
        return new Mapping(columns, changed);
    }

    @Nullable
    Column columnOf(String heading) {
        Optional<Column> chosen = columns.get(normal(heading));
        return chosen == null ? Heading.of(heading).column() : chosen.orElse(null);
    }

    static String normal(String heading) {
        return heading.replaceAll("[\\s\\u00a0]+", " ").strip().toLowerCase(Locale.ROOT);
    }
}
