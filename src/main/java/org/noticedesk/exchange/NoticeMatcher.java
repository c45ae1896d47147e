package org.noticedesk.exchange;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Target;
import org.noticedesk.spec.Key;
import org.noticedesk.syntax.Line;

/** Pairs the notices of two files as the Bureau identifies assignments: by code, or by frequency and coordinates. */
final class NoticeMatcher {
    private record Identity(String type, String basis, List<String> own, List<String> target) {
        static Identity of(Notice notice) {
            return new Identity(
                    notice.part().text(Key.NOTICE_TYPE), notice.basis(), names(notice), names(notice.target()));
        }

        private static List<String> names(Notice notice) {
            if (notice instanceof Notice.Unchecked) {
                return List.of(
                        entries(notice, Key.IDENTIFIER),
                        entries(notice, Key.FREQUENCY, Key.LONGITUDE, Key.LATITUDE),
                        Canonical.of(notice).toString());
            }
            List<String> names = new ArrayList<>(names(notice.subject()));
            names.set(2, Canonical.of(notice).toString());
            return names;
        }

        private static List<String> names(Target target) {
            return List.of(target.identifier(), requireNonNullElse(target.place(), ""), "");
        }

        private static String entries(Notice notice, Key... keys) {
            return Stream.of(keys)
                    .flatMap(key -> notice.part().section().children().stream()
                            .filter(node ->
                                    node instanceof Line line && line.name().equals(key.name()))
                            .map(node -> ((Line) node).value()))
                    .collect(Collectors.joining(" "));
        }
    }

    private static final int IDENTIFIER = 0;
    private static final int PLACE = 1;
    private static final int WHOLE_TEXT = 2;

    private final List<Identity> older;
    private final List<Identity> newer;
    private final int[] partners;
    private final BitSet taken = new BitSet();

    private NoticeMatcher(NoticeFile olderFile, NoticeFile newerFile) {
        older = identities(olderFile);
        newer = identities(newerFile);
        partners = new int[newer.size()];
        Arrays.fill(partners, -1);
    }

    /** For each newer notice the index of the older one, or -1. The surest evidence is used first. */
    static int[] match(NoticeFile older, NoticeFile newer) {
        NoticeMatcher matcher = new NoticeMatcher(older, newer);
        matcher.pair(WHOLE_TEXT, Identity::own, true);
        for (boolean sameBasis : new boolean[] {true, false}) {
            matcher.pair(IDENTIFIER, Identity::own, sameBasis);
            matcher.pair(PLACE, Identity::own, sameBasis);
            matcher.pair(IDENTIFIER, Identity::target, sameBasis);
            matcher.pair(PLACE, Identity::target, sameBasis);
        }
        return matcher.partners;
    }

    private static List<Identity> identities(NoticeFile file) {
        return IntStream.range(0, file.size())
                .mapToObj(index -> Identity.of(file.notice(index)))
                .toList();
    }

    private void pair(int by, Function<Identity, List<String>> namesOfNewer, boolean sameBasis) {
        Map<List<String>, Deque<Integer>> waiting = new HashMap<>();
        for (int index = taken.nextClearBit(0); index < older.size(); index = taken.nextClearBit(index + 1)) {
            Identity one = older.get(index);
            waiting.computeIfAbsent(
                            List.of(one.type, sameBasis ? one.basis : "", one.own.get(by)), key -> new ArrayDeque<>())
                    .add(index);
        }
        for (int index = 0; index < newer.size(); index++) {
            Identity one = newer.get(index);
            String name = namesOfNewer.apply(one).get(by);
            Deque<Integer> candidates = waiting.get(List.of(one.type, sameBasis ? one.basis : "", name));
            if (partners[index] < 0 && !name.isEmpty() && candidates != null && !candidates.isEmpty()) {
                partners[index] = candidates.remove();
                taken.set(partners[index]);
            }
        }
    }
}
