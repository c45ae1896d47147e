package org.noticedesk.records;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.noticedesk.spec.value.DateType;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Refusal;

/** The lines of the small file. Format 2 only adds kinds of line, and is written only where one of them is needed. */
final class AnnotationsText {

    private static final String HEADING = "NOTICE-DESK-RECORDS ";
    private static final String END = "end";

    private final Annotations read = new Annotations(
            new TreeSet<>(), new TreeMap<>(), new ArrayList<>(), new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
    private int number;

    private AnnotationsText() {}

    static Annotations parse(String text) {
        List<String> lines = text.replace("\ufeff", "")
                .lines()
                .map(String::stripTrailing)
                .filter(line -> !line.isEmpty())
                .toList();
        String heading = lines.isEmpty() ? "" : lines.get(0);
        if (!heading.matches(HEADING + "[12]")) {
            throw heading.matches(HEADING + "[1-9]\\d*")
                    ? new Refusal(Refusal.Kind.LATER_RELEASE, "records.newerNotes")
                    : new Refusal("records.damagedNotes", 1);
        }
        if (!lines.get(lines.size() - 1).equals(END)) {
            throw new Refusal("records.damagedNotes", lines.size());
        }
        AnnotationsText reader = new AnnotationsText();
        for (int index = 1; index < lines.size() - 1; index++) {
            reader.number = index + 1;
            reader.take(lines.get(index));
        }
        return reader.read;
    }

    private void take(String line) {
        if (line.startsWith("x-") || line.startsWith("#")) {
            read.otherLines().add(line);
            return;
        }
        String kind = words(line, 2).get(0);
        switch (kind) {
            case "returned" ->
                read.returned().add(Annotations.oneLine(words(line, 2).get(1)));
            case "draft", "holdings" ->
                read.roles().put(Annotations.oneLine(words(line, 2).get(1)), named(Annotations.Role.class, kind));
            case "content" ->
                read.fingerprints()
                        .put(
                                Annotations.oneLine(words(line, 3).get(2)),
                                words(line, 3).get(1));
            case "part-a" ->
                read.partA().put(words(line, 3).get(2), date(words(line, 3).get(1)));
            case "answer" -> takeAnswer(words(line, 4));
            default -> {
                List<String> words = words(line, 3);
                Proceedings.Verdict verdict =
                        new Proceedings.Verdict(named(Proceedings.Outcome.class, kind), date(words.get(1)));
                read.proceedings().put(words.get(2), proceedings(words.get(2)).with(verdict));
            }
        }
    }

    private void takeAnswer(List<String> words) {
        Map<String, Proceedings.Answer> answers =
                new HashMap<>(proceedings(words.get(3)).answers());
        answers.put(words.get(1), named(Proceedings.Answer.class, words.get(2)));
        read.proceedings().put(words.get(3), proceedings(words.get(3)).with(answers));
    }

    private Proceedings proceedings(String key) {
        return read.proceedings().getOrDefault(key, Proceedings.NONE);
    }

    private List<String> words(String line, int count) {
        List<String> words = List.of(line.split(" ", count));
        if (words.size() < count) {
            throw damage();
        }
        return words;
    }

    private LocalDate date(String word) {
        return Optional.ofNullable(DateType.DATE.read(word).text())
                .map(LocalDate::parse)
                .orElseThrow(this::damage);
    }

    private <T extends Enum<T>> T named(Class<T> type, String word) {
        return EnumSet.allOf(type).stream()
                .filter(value -> word(value).equals(word))
                .findFirst()
                .orElseThrow(this::damage);
    }

    private Refusal damage() {
        return new Refusal("records.damagedNotes", number);
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    static String of(Annotations notes) {
        List<String> second = new ArrayList<>();
        new TreeMap<>(notes.fingerprints())
                .forEach((name, fingerprint) -> second.add("content " + fingerprint + " " + name));
        new TreeMap<>(notes.roles()).forEach((name, role) -> second.add(word(role) + " " + name));
        new TreeMap<>(notes.proceedings()).forEach((key, noted) -> {
            Optional.ofNullable(noted.verdict())
                    .ifPresent(verdict -> second.add(word(verdict.outcome()) + " " + verdict.day() + " " + key));
            new TreeMap<>(noted.answers())
                    .forEach((symbol, answer) -> second.add("answer " + symbol + " " + word(answer) + " " + key));
        });
        List<String> lines = new ArrayList<>(List.of(HEADING + (second.isEmpty() ? 1 : 2)));
        new TreeSet<>(notes.returned()).forEach(name -> lines.add("returned " + name));
        new TreeMap<>(notes.partA()).forEach((key, date) -> lines.add("part-a " + date + " " + key));
        lines.addAll(second);
        lines.addAll(notes.otherLines());
        lines.add(END);
        return String.join(Line.CRLF, lines) + Line.CRLF;
    }
}
