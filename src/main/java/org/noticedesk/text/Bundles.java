package org.noticedesk.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds a text, loading only the bundle that its key's first word names. */
final class Bundles {
    private static final Map<String, Properties> LOADED = new ConcurrentHashMap<>();

    private Bundles() {}

    static @Nullable String find(Language language, String key) {
        String name = bundleOf(key) + "_" + language.code() + ".properties";
        return LOADED.computeIfAbsent(name, Bundles::load).getProperty(key);
    }

    private static String bundleOf(String key) {
        return switch (key.substring(0, Math.max(0, key.indexOf('.')))) {
            case "label", "help", "code", "section", "type" -> "items";
            case "finding", "value", "reason", "fix", "rule", "clause", "severity", "antenna" -> "findings";
            case "ui" -> "window";
            default -> "commands";
        };
    }

    private static Properties load(String name) {
        Properties texts = new Properties();
        try (Reader reader = new InputStreamReader(Resources.open("text/" + name), UTF_8)) {
            texts.load(reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return texts;
    }
}
