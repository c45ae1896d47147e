package org.noticedesk.records;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.Codes;
import org.noticedesk.text.Message;

/** A folder's files in the order in which they count, replayed once, with all that was doubtful on the way. */
final class Chronicle {
    private static final int MOST_NAMED = 10;

    private final Annotations notes;
    private final Replay replay;
    private final List<SentFile> files = new ArrayList<>();
    private final Map<String, Integer> steps = new HashMap<>();
    private final Set<String> returned = new HashSet<>();
    private final List<Message> doubts = new ArrayList<>();

    /** For each sender, what its latest day's files would repeat, with the step of each. */
    private final Map<String, Map<Long, Integer>> repeatable = new HashMap<>();

    Chronicle(Collection<SentFile> given, Annotations notes) {
        this.notes = notes;
        this.replay = new Replay(notes);
        List<SentFile> byName = given.stream()
                .sorted(Comparator.comparing(SentFile::envelope, Envelope.ORDER))
                .toList();
        findReturned(byName);
        byName.stream()
                .collect(Collectors.groupingBy(
                        file -> file.envelope().sentText(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::takeDay);
        nameUnmatchedLines();
    }

    /** A copy of a returned file, or that file under a new name, was returned too. A new export of it was not. */
    private void findReturned(List<SentFile> all) {
        Set<String> contents = new HashSet<>(notes.fingerprints().values());
        all.stream()
                .filter(file -> notes.isReturned(file.envelope().name()))
                .forEach(file -> contents.add(file.datedFingerprint()));
        for (SentFile file : contents.isEmpty() ? List.<SentFile>of() : all) {
            if (notes.isReturned(file.envelope().name())
                    || (!DayOrder.isOwnCopy(file) && contents.contains(file.datedFingerprint()))) {
                returned.add(file.envelope().name());
            }
        }
    }

    private boolean counts(SentFile file) {
        return !returned.contains(file.envelope().name())
                && notes.roleOf(file.envelope().name()) != Annotations.Role.DRAFT;
    }

    private void takeDay(List<SentFile> day) {
        Map<Long, SentFile> firsts = new HashMap<>();
        List<SentFile> distinct = new ArrayList<>();
        List<SentFile> copies = new ArrayList<>();
        // The editor's own copies go first, so that it is a stray copy of one that is left out.
        for (SentFile file : day.size() == 1
                ? day
                : day.stream()
                        .sorted(Comparator.comparing(file -> !DayOrder.isOwnCopy(file)))
                        .toList()) {
            if (!counts(file)) {
                place(file);
            } else if (firsts.putIfAbsent(file.fingerprint(), file) == null || DayOrder.isOwnCopy(file)) {
                (repeated(file) == null ? distinct : copies).add(file);
            } else {
                copies.add(file);
            }
        }
        Map<String, Integer> twins = new HashMap<>();
        copies.forEach(copy -> Optional.ofNullable(repeated(copy))
                .ifPresent(step -> twins.put(copy.envelope().name(), step)));
        List<SentFile> order = new ArrayList<>();
        for (List<SentFile> batch : new DayOrder(replay, files.size(), this::doubtOrder).of(distinct)) {
            batch.forEach(this::place);
            Map<Filing, Effect> effects = replay.apply(batch, files.size() - 1);
            batch.forEach(file -> nameWhatDidNothing(file, effects));
            order.addAll(batch);
        }
        replay.takeTouched();
        for (SentFile copy : copies) {
            place(copy);
            // It is checked as its twin is, and so not against that.
            Integer twin = twins.getOrDefault(
                    copy.envelope().name(),
                    steps.get(requireNonNull(firsts.get(copy.fingerprint()))
                            .envelope()
                            .name()));
            steps.put(copy.envelope().name(), twin);
        }
        noteRepeatable(Stream.concat(
                        copies.stream()
                                .filter(copy ->
                                        twins.containsKey(copy.envelope().name())),
                        order.stream())
                .toList());
    }

    private void place(SentFile file) {
        steps.put(file.envelope().name(), files.size());
        files.add(file);
    }

    private @Nullable Integer repeated(SentFile file) {
        return repeatable.getOrDefault(file.envelope().sender(), Map.of()).get(file.fingerprint());
    }

    /** A file is no longer "the file before" once another has acted on its stations, or its proposal has lapsed. */
    private void noteRepeatable(List<SentFile> day) {
        day.forEach(file -> repeatable.put(file.envelope().sender(), new HashMap<>()));
        Set<Object> namedLater = new HashSet<>();
        for (int index = day.size() - 1; index >= 0; index--) {
            SentFile file = day.get(index);
            List<Object> names = day.size() == 1
                    ? List.of()
                    : file.filings().stream()
                            .flatMap(filing -> filing.names().stream())
                            .toList();
            if (names.stream().noneMatch(namedLater::contains)
                    && file.filings().stream().noneMatch(this::hasLapsed)) {
                requireNonNull(repeatable.get(file.envelope().sender()))
                        .put(file.fingerprint(), stepOf(file.envelope()));
            }
            namedLater.addAll(names);
        }
    }

    private boolean hasLapsed(Filing filing) {
        Proceedings.Verdict verdict = notes.proceedingsOf(filing).verdict();
        return verdict != null && verdict.outcome() == Proceedings.Outcome.LAPSED;
    }

    private void doubtOrder(List<SentFile> order) {
        doubt(
                order.get(0),
                Message.of(
                        "records.order",
                        order.stream()
                                .limit(MOST_NAMED)
                                .map(file -> file.envelope().name())
                                .toList()));
    }

    private void nameWhatDidNothing(SentFile file, Map<Filing, Effect> effects) {
        if (file.envelope().sent() == null
                && file.filings().stream().anyMatch(filing -> !filing.action().equals(Codes.ADD))) {
            doubt(file, Message.of("records.undated"));
        }
        for (Filing filing : file.filings()) {
            Effect effect = requireNonNull(effects.get(filing));
            if (effect.isNone()) {
                doubt(
                        file,
                        Message.of(
                                "records.noEffect", filing.number, filing.action(), Message.of("records." + effect)));
            }
        }
    }

    private void doubt(SentFile file, Message message) {
        doubts.add(Message.of("file.named", file.envelope().name(), message));
    }

    private void nameUnmatchedLines() {
        Set<String> unmatched = new TreeSet<>(notes.returned());
        unmatched.addAll(notes.roles().keySet());
        unmatched.addAll(notes.partA().keySet());
        unmatched.addAll(notes.proceedings().keySet());
        for (SentFile file : unmatched.isEmpty() ? List.<SentFile>of() : files) {
            unmatched.remove(Annotations.oneLine(file.envelope().name()));
            file.filings().forEach(filing -> unmatched.remove(filing.key()));
            if (returned.contains(file.envelope().name())) {
                unmatched.removeIf(name ->
                        file.datedFingerprint().equals(notes.fingerprints().get(name)));
            }
        }
        unmatched.forEach(line -> doubts.add(Message.of("records.unmatched", line)));
    }

    List<SentFile> files() {
        return Collections.unmodifiableList(files);
    }

    /** For a file that is not among them, the step at which it would be. */
    int stepOf(Envelope file) {
        Integer step = steps.get(file.name());
        return step != null
                ? step
                : (int) files.stream()
                        .filter(other -> Envelope.ORDER.compare(other.envelope(), file) < 0)
                        .count();
    }

    boolean isReturned(String name) {
        return returned.contains(name);
    }

    Annotations notes() {
        return notes;
    }

    Map<Replay.LedgerName, Book> books() {
        return replay.books();
    }

    List<Message> doubts() {
        return doubts;
    }
}
