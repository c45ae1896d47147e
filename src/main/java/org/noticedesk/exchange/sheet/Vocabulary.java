package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Column;
import org.noticedesk.text.Language;
import org.noticedesk.text.Resources;
import org.noticedesk.text.Words;

/** The phrases of headings, in six languages, and what each can mean. */
final class Vocabulary {
    /**
     * One meaning of a phrase.
     *
     *
     * @param rank how exactly the phrase names its item
     */
    record Meaning(Kind kind, @Nullable Column item, int rank, String period, Map<Aspect, Answer> answers) {}

    /** The first word of a line of headings.tsv. The last four are said by cells, not by headings. */
    enum Kind {
        ANSWER,
        ITEM,
        PERIOD,
        FILLER,
        TOTAL,
        NONE,
        DIRECTIONAL,
        OMNIDIRECTIONAL,
        OURBAND,
        OTHERBAND
    }

    /** A phrase of a heading; it has no meanings if it is not known. */
    record Phrase(String text, List<Meaning> meanings) {
        boolean mayBe(Kind kind) {
            return meanings.stream().anyMatch(meaning -> meaning.kind == kind);
        }
    }

    static final int EXACT = 4;
    private static final int LONGEST_PHRASE = 7;
    private static final Pattern MEGAWATTS = Pattern.compile("(?<![A-Za-z])MW\\b");
    private static final Pattern MINUTE_MARK = Pattern.compile("(?<!\\p{L})['′]");
    private static final Pattern WORD_GAP = Pattern.compile("[^\\p{L}\\p{N}\\p{M}]+");
    private static final Pattern CHANGE_OF_CASE =
            Pattern.compile("(?<=\\p{Ll})(?<!k|\\bd|\\bm)(?=\\p{Lu})|(?<=\\p{L})(?=\\d)");
    private static final Map<String, Kind> CELL_WORDS = new HashMap<>();
    private static final Map<String, List<Meaning>> MEANINGS = load();

    private Vocabulary() {}

    static int size() {
        return MEANINGS.size();
    }

    /** Takes a heading apart into the longest known phrases. */
    static List<Phrase> phrases(String heading) {
        List<String> words = words(heading);
        List<Phrase> phrases = new ArrayList<>();
        for (int start = 0; start < words.size(); ) {
            int end = Math.min(words.size(), start + LONGEST_PHRASE);
            while (end > start + 1 && !MEANINGS.containsKey(String.join(" ", words.subList(start, end)))) {
                end--;
            }
            String text = String.join(" ", words.subList(start, end));
            phrases.add(new Phrase(text, MEANINGS.getOrDefault(text, List.of())));
            start = end;
        }
        return phrases;
    }

    private static List<String> words(String heading) {
        // Folding loses the signs, and the capital that tells megawatts from milliwatts.
        String spelt = MINUTE_MARK
                .matcher(MEGAWATTS.matcher(heading).replaceAll(" megawatt "))
                .replaceAll(" min ")
                .replace('º', '°')
                .replace("°", " deg ")
                .replace('″', '"')
                .replace("\"", " sec ")
                .replace("@", " at ");
        List<String> words = new ArrayList<>();
        for (String word : WORD_GAP.split(spelt, 0)) {
            String folded = Words.fold(word);
            if (!folded.isEmpty()) {
                words.addAll(MEANINGS.containsKey(folded) ? List.of(folded) : takenApart(word, folded));
            }
        }
        return words;
    }

    /** DayPowerKW by its capitals, and POWERDAY by the words that are known. */
    private static List<String> takenApart(String word, String folded) {
        List<String> byCase =
                Stream.of(CHANGE_OF_CASE.split(word, 0)).map(Words::fold).toList();
        if (byCase.size() > 1) {
            return byCase;
        }
        for (int cut = 3; cut <= folded.length() - 2; cut++) {
            if (MEANINGS.containsKey(folded.substring(0, cut)) && MEANINGS.containsKey(folded.substring(cut))) {
                return List.of(folded.substring(0, cut), folded.substring(cut));
            }
        }
        return List.of(folded);
    }

    /** HJ, HN or "both" for a cell that names a period, and else the empty string. */
    static String periodOf(String cell) {
        return meaningsOf(cell)
                .filter(meaning -> meaning.kind == Kind.PERIOD)
                .map(Meaning::period)
                .findFirst()
                .orElse("");
    }

    /** The one of some choices, such as units or hemispheres, that a whole cell names. */
    static <T extends Choice> @Nullable T choiceIn(String cell, List<T> choices) {
        List<Answer> said = meaningsOf(cell)
                .filter(meaning -> meaning.kind == Kind.ANSWER)
                .flatMap(meaning -> meaning.answers.values().stream())
                .toList();
        return choices.stream()
                .filter(choice -> said.contains(Answer.stated(choice)))
                .findFirst()
                .orElse(null);
    }

    /** Whether a whole cell names such an antenna or band. */
    static boolean says(String cell, Kind kind) {
        return CELL_WORDS.get(Words.fold(cell)) == kind;
    }

    private static Stream<Meaning> meaningsOf(String cell) {
        return MEANINGS.getOrDefault(String.join(" ", words(cell)), List.of()).stream();
    }

    private static Map<String, List<Meaning>> load() {
        Map<String, List<Meaning>> meanings = new HashMap<>();
        for (String line : Resources.text("exchange/headings.tsv")
                .lines()
                .filter(row -> !row.startsWith("#"))
                .toList()) {
            String[] cells = line.split("\t", -1);
            Meaning meaning = meaning(cells[0].split(" ", -1));
            for (String phrase : cells[1].split(",", -1)) {
                if (meaning.kind.compareTo(Kind.DIRECTIONAL) >= 0) {
                    CELL_WORDS.put(Words.fold(phrase), meaning.kind);
                } else {
                    meanings.computeIfAbsent(Words.fold(phrase), unused -> new ArrayList<>())
                            .add(meaning);
                }
            }
        }
        for (Aspect aspect : List.of(Aspect.SIGN, Aspect.NOTATION, Aspect.UNIT)) {
            for (Choice choice : aspect.all()) {
                Meaning meaning = new Meaning(Kind.ANSWER, null, 0, "", Map.of(aspect, Answer.stated(choice)));
                choice.phrases()
                        .forEach(phrase -> meanings.computeIfAbsent(Words.fold(phrase), unused -> new ArrayList<>())
                                .add(meaning));
            }
        }
        // Our own labels, in every language.
        for (Column column : Column.plain()) {
            for (Language language : column.period() == null ? Language.values() : new Language[0]) {
                meanings.putIfAbsent(
                        Words.fold(language.render(column.anyRow().label())),
                        List.of(new Meaning(Kind.ITEM, column, EXACT, "", Map.of())));
            }
        }
        return meanings;
    }

    private static Meaning meaning(String[] words) {
        Map<Aspect, Answer> answers = new EnumMap<>(Aspect.class);
        Stream.of(words)
                .filter(word -> word.contains("="))
                .map(word -> word.split("=", 2))
                .forEach(pair -> answers.put(
                        Aspect.valueOf(pair[0]),
                        requireNonNull(Aspect.valueOf(pair[0]).stated(pair[1]), pair[1])));
        Kind kind = words[0].contains("=") ? Kind.ANSWER : Kind.valueOf(words[0].toUpperCase(Locale.ROOT));
        if (kind != Kind.ITEM) {
            return new Meaning(kind, null, 0, kind == Kind.PERIOD ? words[1] : "", answers);
        }
        Column item =
                requireNonNull(Column.parse(words[1].replaceFirst("^(TOWER|AUGMENTATION|GAIN)/", "$1 0 ")), words[1]);
        return new Meaning(kind, item, Integer.parseInt(words[2]), "", answers);
    }
}
