package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Column;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.spec.value.FrequencyType;
import org.noticedesk.spec.value.NumberType;
import org.noticedesk.spec.value.TimeType;
import org.noticedesk.spec.value.ValueType;
import org.noticedesk.text.Words;

/** What a column's heading can mean. Each of its words is understood, or kept as a doubt. */
final class Heading {

    /** One item that the heading may name, and how exactly it does. */
    record Guess(Interpretation reading, int rank) {
        boolean isDoubtful() {
            return reading.isOpen(Aspect.WORDS);
        }
    }

    /** The rank of ITU's own key, which is no guess. */
    static final int BY_KEY = 9;

    private static final int LONGEST = 160;
    private static final Pattern OFFSET =
            Pattern.compile("(?i)\\b(?:UTC|GMT) ?([+−-]) ?(\\d{1,2})(?:[:h]?(\\d\\d))?(?![.,]?\\d)");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[](.*)[)\\]]");
    private static final Pattern KEY = Pattern.compile("(?i)\\bt_[\\w@]+");

    private final String text;
    private final List<Vocabulary.Phrase> phrases;
    private final String inBrackets;
    private final @Nullable Column byKey;

    Heading(String given) {
        text = given.length() > LONGEST
                ? ""
                : given.replaceAll("[\\s\\u00a0]+", " ")
                        .replaceFirst(" ?#\\d+$", "")
                        .replace("*", "")
                        .strip();
        Matcher brackets = BRACKETS.matcher(text);
        inBrackets = brackets.find() ? " " + Words.fold(brackets.group(1)) + " " : "";
        Column whole = Column.parse(brackets.replaceFirst(""));
        Matcher key = KEY.matcher(text);
        byKey = whole == null && key.find() ? Column.parse(key.group()) : whole;
        String words = whole != null
                ? text.substring(brackets.replaceFirst("").length())
                : byKey != null ? key.replaceFirst(" ") : text;
        phrases = Vocabulary.phrases(OFFSET.matcher(words).replaceFirst(" "));
    }

    /** Whether there are words, and all are known, as in a row of units. */
    boolean isUnderstood() {
        return byKey != null
                || (!phrases.isEmpty()
                        && phrases.stream()
                                .noneMatch(phrase -> phrase.meanings().isEmpty()));
    }

    boolean isTotal() {
        return !phrases.isEmpty() && phrases.get(0).mayBe(Vocabulary.Kind.TOTAL);
    }

    boolean isKey() {
        return byKey != null;
    }

    boolean namesAPeriod() {
        return phrases.stream().anyMatch(phrase -> phrase.mayBe(Vocabulary.Kind.PERIOD));
    }

    /** The items that it may name, the best first. */
    List<Guess> guesses() {
        if (byKey != null) {
            return List.of(new Guess(reading(byKey, Map.of(), null, false), BY_KEY));
        }
        List<Guess> guesses = new ArrayList<>();
        for (Vocabulary.Phrase phrase : phrases.stream().anyMatch(other -> other.mayBe(Vocabulary.Kind.NONE))
                ? List.<Vocabulary.Phrase>of()
                : phrases) {
            for (Vocabulary.Meaning meaning : phrase.meanings()) {
                if (meaning.item() != null) {
                    guesses.add(new Guess(reading(meaning.item(), meaning.answers(), phrase, false), meaning.rank()));
                }
            }
        }
        // "Site owner" is no site name, whereas a "Power (ERP)" is worth asking about.
        guesses.removeIf(guess -> guess.isDoubtful() && (!isMeasured(guess.reading.item()) || guess.rank < 2));
        guesses.sort(Comparator.comparing(Guess::isDoubtful).thenComparing(guess -> -guess.rank));
        return guesses;
    }

    /** The reading for an item that the user has named, which settles the period and what the words are about. */
    Interpretation readingAs(Column item) {
        return guesses().stream()
                .map(Guess::reading)
                .filter(guess -> guess.item().key() == item.key() && !guess.isOpen(Aspect.WORDS))
                .findFirst()
                .orElseGet(() -> reading(item, Map.of(), null, true))
                .of(item);
    }

    /** The reading of a heading such as "Min" or "Unit", which says only what piece of its neighbour it is. */
    @Nullable
    Interpretation asPieceOf(Column neighbour) {
        Interpretation reading = reading(neighbour, Map.of(), null, false);
        return reading.is(Piece.WHOLE) || reading.isOpen(Aspect.WORDS) ? null : reading;
    }

    private static boolean isMeasured(Column item) {
        ValueType type = item.anyRow().type();
        return type instanceof NumberType
                || type instanceof FrequencyType
                || type instanceof CoordinateType
                || type instanceof TimeType;
    }

    private Interpretation reading(
            Column item, Map<Aspect, Answer> given, Vocabulary.@Nullable Phrase name, boolean chosen) {
        Interpretation reading = new Interpretation(item, given, "", null);
        List<String> unknown = new ArrayList<>();
        for (Vocabulary.Phrase phrase : phrases) {
            Interpretation richer = with(reading, phrase);
            boolean isAside = inBrackets.contains(" " + phrase.text() + " ");
            boolean isHarmless = phrase.equals(name)
                    || (chosen ? !isAside || !(reading.type() instanceof NumberType) : isAside && !isMeasured(item));
            boolean raisesDoubt = richer != null
                    && richer.questions().size() > reading.questions().size();
            if ((richer == null && !isHarmless)
                    || raisesDoubt
                    || (phrase.equals(name) && given.containsValue(Answer.OPEN))) {
                unknown.add(phrase.text());
            }
            reading = richer == null ? reading : richer;
        }
        Matcher offset = OFFSET.matcher(text);
        if (reading.type() instanceof TimeType && offset.find()) {
            int minutes =
                    60 * Integer.parseInt(offset.group(2)) + Integer.parseInt(requireNonNullElse(offset.group(3), "0"));
            reading = reading.stating(new Choice.Zone(offset.group(1).equals("+") ? minutes : -minutes));
            unknown.removeIf(word -> word.matches("local( time)?|heure locale|hora local|ortszeit|ora locale"));
        }
        boolean asksAboutWords = !unknown.isEmpty() && reading.questions().isEmpty();
        return (asksAboutWords ? reading.with(Aspect.WORDS, Answer.OPEN) : reading).doubting(String.join(" ", unknown));
    }

    /** The reading with one more phrase taken in, or null if that can mean nothing for its item. */
    private static @Nullable Interpretation with(Interpretation reading, Vocabulary.Phrase phrase) {
        Column item = reading.item();
        boolean isNumbered = item.kind() == SectionKind.TOWER || item.kind() == SectionKind.AUGMENTATION;
        if (isNumbered && phrase.text().matches("\\d{1,2}")) {
            return reading.of(new Column(item.period(), item.kind(), Integer.parseInt(phrase.text()), item.key()));
        }
        for (Vocabulary.Meaning meaning : phrase.meanings()) {
            Period period = Period.of(meaning.period());
            if (!meaning.period().isEmpty()
                    && item.isInOperation()
                    && item.key() != Key.PERIOD
                    && item.period() == null) {
                return period == null ? reading : reading.of(item.in(period));
            }
            Map<Aspect, Answer> said = meaning.kind() == Vocabulary.Kind.ANSWER ? meaning.answers() : Map.of();
            for (Map.Entry<Aspect, Answer> answer : said.entrySet()) {
                Interpretation answered = answered(reading, answer.getKey(), answer.getValue());
                if (answered != null) {
                    return answered;
                }
            }
        }
        boolean repeatsItem = phrase.meanings().stream()
                .anyMatch(meaning -> meaning.item() != null
                        && meaning.item().key() == item.key()
                        && meaning.answers().isEmpty());
        return repeatsItem || phrase.mayBe(Vocabulary.Kind.FILLER) ? reading : null;
    }

    private static @Nullable Interpretation answered(Interpretation reading, Aspect aspect, Answer answer) {
        List<? extends Choice> choices = reading.choices(aspect);
        Choice choice = answer.choice();
        String own = reading.type().unit();
        // A bare dB on an e.m.r.p. is the item's own unit, and "mV/m" adds nothing to "for 1 kW".
        if (choice instanceof Unit unit
                && (own.equals(unit.id()) || own.startsWith(unit.id() + "("))
                && (!choices.contains(unit) || reading.is(Unit.FOR_ONE_KILOWATT))) {
            return reading;
        }
        if (choice == null ? choices.isEmpty() : !choices.contains(choice)) {
            return null;
        }
        if (aspect == Aspect.PART && reading.is(Piece.BOTH)) {
            return reading;
        }
        boolean refines = choice == Unit.FOR_ONE_KILOWATT && reading.is(Unit.MILLIVOLT_PER_METRE);
        return refines || reading.answers().getOrDefault(aspect, answer).equals(answer)
                ? reading.with(aspect, answer)
                : null;
    }
}
