package org.noticedesk.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.noticedesk.check.Rule;
import org.noticedesk.spec.NoticeType;

class LanguageTest {
    private static Map<String, Set<String>> slots(String bundle, Language language) throws IOException {
        Properties texts = new Properties();
        texts.load(new StringReader(Resources.text("text/" + bundle + "_" + language.code() + ".properties")));
        Map<String, Set<String>> slots = new TreeMap<>();
        for (String key : texts.stringPropertyNames()) {
            slots.put(
                    key,
                    Pattern.compile("\\{(\\d)")
                            .matcher(texts.getProperty(key))
                            .results()
                            .map(slot -> slot.group(1))
                            .collect(Collectors.toSet()));
            assertThat(language.render(Message.of(key, 1, 2, 3, 4, 5)))
                    .as(key)
                    .isNotBlank()
                    .doesNotContain("{", "}");
        }
        return slots;
    }

    @ParameterizedTest
    @ValueSource(strings = {"commands", "findings", "items", "window"})
    void everyLanguageHasTheSameKeysAndArguments(String bundle) throws IOException {
        assertThat(slots(bundle, Language.FRENCH)).containsExactlyInAnyOrderEntriesOf(slots(bundle, Language.ENGLISH));
        assertThat(slots(bundle, Language.SPANISH)).containsExactlyInAnyOrderEntriesOf(slots(bundle, Language.ENGLISH));
    }

    @Test
    void everyKeyThatTheSourceNamesExists() throws IOException {
        Pattern plain = Pattern.compile(
                "\"((?:finding|value|reason|fix|file|sheet|xml|cli|diff|antenna|report|app|change|check)\\.[\\w.]*\\w)\"");
        Pattern window = Pattern.compile(
                "(?:Ui\\.(?:text|button|iconButton|checkBox|searchField|listing|choice)|\\bitem|\\bmenu|\\.dismiss|\\.main|\\.action)\\(\\s*\"([\\w.]*\\w)\"\\s*[,)]");
        Set<String> keys = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                plain.matcher(source).results().forEach(key -> keys.add(key.group(1)));
                window.matcher(source).results().forEach(key -> keys.add("ui." + key.group(1)));
            }
        }
        assertThat(keys)
                .hasSizeGreaterThan(300)
                .filteredOn(key -> !Language.ENGLISH.knows(key))
                .isEmpty();
    }

    @Test
    void everyRuleAndItemHasItsWords() {
        assertThat(Rule.values())
                .allMatch(rule -> Language.ENGLISH.knows(rule.title().key()));
        assertThat(Stream.of(NoticeType.values())
                        .flatMap(type -> type.spec().withDescendants().stream())
                        .flatMap(spec -> spec.rows().stream()))
                .allMatch(row -> Language.ENGLISH.knows(row.label().key())
                        && Language.ENGLISH.knows(row.help().key()));
    }

    @Test
    void countsChooseTheirWordForm() {
        assertThat(Language.ENGLISH.render(Message.of("check.summary", 1, 0, 2)))
                .isEqualTo("1 notice, 0 errors, 2 warnings");
    }
}
