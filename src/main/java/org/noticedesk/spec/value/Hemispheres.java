package org.noticedesk.spec.value;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.noticedesk.text.Words;

/** The hemispheres in words, as people and lists write them beside a coordinate. */
public final class Hemispheres {
    private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");
    private static final Map<String, List<String>> WORDS = Map.of(
            "N",
            List.of("north", "nord", "norte"),
            "S",
            List.of("south", "sud", "sur", "sul"),
            "E",
            List.of("east", "est", "este", "leste", "ost"),
            "W",
            List.of("west", "ouest", "oeste", "ovest"));

    private Hemispheres() {}

    /** Puts N, S, E or W for each such word. */
    public static String withLetters(String text) {
        return WORD.matcher(text)
                .replaceAll(word -> WORDS.keySet().stream()
                        .filter(letter -> requireNonNull(WORDS.get(letter)).contains(Words.fold(word.group())))
                        .findFirst()
                        .orElse(word.group()));
    }
}
