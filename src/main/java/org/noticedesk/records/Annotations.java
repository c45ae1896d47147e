package org.noticedesk.records;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.PartBWindow;
import org.noticedesk.text.Refusal;

/**
 * What the notices cannot say: which files the Bureau returned or were never sent, and what became of a proposal.
 *
 * @param otherLines lines that a later release wrote, which are kept as they are
 * @param roles of the files that were saved in the folder, and not sent
 * @param fingerprints of returned files by their names, by which they are known again under another
 */
public record Annotations(
        Set<String> returned,
        Map<String, LocalDate> partA,
        List<String> otherLines,
        Map<String, Role> roles,
        Map<String, String> fingerprints,
        Map<String, Proceedings> proceedings) {
    public static final Annotations NONE = new Annotations(Set.of(), Map.of(), List.of());

    private static final int MONTHS_WITHOUT_PART_A = 18;
    private static final int MONTHS_STILL_PENDING = 6;

    /** What a file of the folder is, if it is not a sending. */
    public enum Role {
        DRAFT,
        HOLDINGS
    }

    public Annotations(Set<String> returned, Map<String, LocalDate> partA, List<String> otherLines) {
        this(returned, partA, otherLines, Map.of(), Map.of(), Map.of());
    }

    /** Refuses a text that is damaged, cut short or of a later version. */
    public static Annotations parse(String text) {
        return AnnotationsText.parse(text);
    }

    public static boolean isOfLaterRelease(Refusal refusal) {
        return refusal.kind() == Refusal.Kind.LATER_RELEASE;
    }

    public String text() {
        return AnnotationsText.of(this);
    }

    public boolean isReturned(String file) {
        return !returned.isEmpty() && returned.contains(oneLine(file));
    }

    public Annotations withReturned(String file, boolean isReturned) {
        Set<String> files = new TreeSet<>(returned);
        if (isReturned) {
            files.add(oneLine(file));
        } else {
            files.remove(oneLine(file));
        }
        return new Annotations(
                files,
                partA,
                otherLines,
                roles,
                isReturned ? fingerprints : changed(fingerprints, oneLine(file), null),
                proceedings);
    }

    /** The mark goes with the file's content, so that it outlasts a change of name. */
    public Annotations withReturned(SentFile file, boolean isReturned) {
        Annotations marked = withReturned(file.envelope().name(), isReturned);
        String fingerprint = file.datedFingerprint();
        if (isReturned) {
            return new Annotations(
                    marked.returned,
                    partA,
                    otherLines,
                    roles,
                    changed(fingerprints, oneLine(file.envelope().name()), fingerprint),
                    proceedings);
        }
        for (String name : fingerprints.keySet()) {
            marked = fingerprint.equals(fingerprints.get(name)) ? marked.withReturned(name, false) : marked;
        }
        return marked;
    }

    public @Nullable Role roleOf(String file) {
        return roles.isEmpty() ? null : roles.get(oneLine(file));
    }

    public Annotations withRole(String file, @Nullable Role role) {
        return new Annotations(
                returned, partA, otherLines, changed(roles, oneLine(file), role), fingerprints, proceedings);
    }

    private static <T> Map<String, T> changed(Map<String, T> map, String key, @Nullable T value) {
        Map<String, T> copy = new TreeMap<>(map);
        copy.compute(key, (unused, old) -> value);
        return copy;
    }

    /** macOS and Windows may spell one accented name in two ways. */
    static String oneLine(String file) {
        return Normalizer.normalize(file, Normalizer.Form.NFC)
                .replace('\n', ' ')
                .replace('\r', ' ')
                .stripTrailing();
    }

    public @Nullable LocalDate partAOf(Assignment assignment) {
        return partA.isEmpty() ? null : partA.get(assignment.source().key());
    }

    /** No date forgets the one that was kept. */
    public Annotations withPartA(Collection<Assignment> assignments, @Nullable LocalDate date) {
        Map<String, LocalDate> dates = new TreeMap<>(partA);
        assignments.forEach(assignment -> dates.compute(assignment.source().key(), (key, old) -> date));
        return new Annotations(returned, dates, otherLines, roles, fingerprints, proceedings);
    }

    public Proceedings proceedingsOf(Assignment assignment) {
        return proceedingsOf(assignment.source());
    }

    Proceedings proceedingsOf(Filing filing) {
        return proceedings.isEmpty() ? Proceedings.NONE : proceedings.getOrDefault(filing.key(), Proceedings.NONE);
    }

    public Annotations withProceedings(Collection<Assignment> assignments, UnaryOperator<Proceedings> change) {
        Map<String, Proceedings> all = new TreeMap<>(proceedings);
        assignments.forEach(assignment -> all.put(assignment.source().key(), change.apply(proceedingsOf(assignment))));
        all.values().removeIf(Proceedings.NONE::equals);
        return new Annotations(returned, partA, otherLines, roles, fingerprints, all);
    }

    /** Takes back the user's word on a notice, as {@link #proceedings()} names it. */
    public Annotations withoutVerdict(String notice) {
        Proceedings rest = new Proceedings(
                null, proceedings.getOrDefault(notice, Proceedings.NONE).answers());
        return new Annotations(
                returned,
                partA,
                otherLines,
                roles,
                fingerprints,
                changed(proceedings, notice, rest.equals(Proceedings.NONE) ? null : rest));
    }

    /** The last day on which a proposal counts as in process; null for an undated one, which never does. */
    @Nullable
    LocalDate deadlineOf(Assignment proposal) {
        LocalDate published = partAOf(proposal);
        LocalDate sent = proposal.source().envelope().sent();
        LocalDate deadline = published != null
                ? PartBWindow.after(published, proposal.list()).closes()
                : sent == null ? null : sent.plusMonths(MONTHS_WITHOUT_PART_A);
        Proceedings.Verdict verdict = proceedingsOf(proposal).verdict();
        if (verdict == null || verdict.outcome() != Proceedings.Outcome.PENDING) {
            return deadline;
        }
        LocalDate extended = verdict.day().plusMonths(MONTHS_STILL_PENDING);
        return deadline != null && deadline.isAfter(extended) ? deadline : extended;
    }

    /** Who has agreed to a proposal by a day, in words or by silence. */
    public List<String> agreedTo(Assignment proposal, LocalDate day) {
        LocalDate published = partAOf(proposal);
        Proceedings noted = proceedingsOf(proposal);
        return noted.agreed(published != null && !day.isBefore(noted.commentsEnd(published, proposal.list())));
    }

    /** With the lines of a second small file. Where the two contradict each other, this one's stand. */
    public Annotations mergedWith(Annotations other) {
        Map<String, Proceedings> all = new TreeMap<>(other.proceedings);
        proceedings.forEach((key, ours) -> all.merge(
                key,
                ours,
                (theirs, unused) -> new Proceedings(
                        ours.verdict() == null ? theirs.verdict() : ours.verdict(),
                        merged(ours.answers(), theirs.answers()))));
        return new Annotations(
                Stream.concat(returned.stream(), other.returned.stream()).collect(Collectors.toSet()),
                merged(partA, other.partA),
                Stream.concat(otherLines.stream(), other.otherLines.stream())
                        .distinct()
                        .toList(),
                merged(roles, other.roles),
                merged(fingerprints, other.fingerprints),
                all);
    }

    private static <T> Map<String, T> merged(Map<String, T> ours, Map<String, T> theirs) {
        Map<String, T> all = new TreeMap<>(theirs);
        all.putAll(ours);
        return all;
    }
}
