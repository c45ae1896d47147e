package org.noticedesk.records;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Puts the files of one day in the order that follows from their notices. Files that bear on each other are tried in
 * every order, and the one in which their notices make most sense is taken.
 */
final class DayOrder {
    private static final Pattern OWN_COPY =
            Pattern.compile("(?:.*/)?\\d{4}-\\d\\d-\\d\\d-(\\d{3})-(.*?)(-T0[34]|-TB[6-9])?\\.txt");
    private static final int MOST_FILES = 6;
    private static final int FEWEST_ORDERS = 6;
    private static final int MOST_NOTICES_TRIED = 100_000;

    /** What one order comes to. */
    private record Trial(List<List<SentFile>> order, int strain, List<String> ending) {}

    private final Replay replay;
    private final int step;
    private final Consumer<List<SentFile>> onDoubt;

    DayOrder(Replay replay, int step, Consumer<List<SentFile>> onDoubt) {
        this.replay = replay;
        this.step = step;
        this.onDoubt = onDoubt;
    }

    /** Takes them in the order of their names, and gives batches, of which nearly all are one file. */
    List<List<SentFile>> of(List<SentFile> files) {
        return files.size() < 2
                ? apart(files)
                : related(files).stream().flatMap(group -> best(group).stream()).toList();
    }

    private static List<List<SentFile>> apart(List<SentFile> files) {
        return files.stream().map(List::of).toList();
    }

    /** Groups of files that share a place, an identifier or a station. */
    private Collection<List<SentFile>> related(List<SentFile> files) {
        int[] leaders = IntStream.range(0, files.size()).toArray();
        Map<Object, Integer> firstNamedIn = new HashMap<>();
        for (int index = 0; index < files.size(); index++) {
            for (Filing filing : files.get(index).filings()) {
                List<Object> names = filing.names();
                Optional.ofNullable(replay.targetBefore(filing, step)).ifPresent(names::add);
                for (Object name : names) {
                    Integer other =
                            firstNamedIn.putIfAbsent(List.of(filing.envelope().sender(), name), index);
                    if (other != null) {
                        leaders[leaderOf(leaders, index)] = leaderOf(leaders, other);
                    }
                }
            }
        }
        Map<Integer, List<SentFile>> groups = new LinkedHashMap<>();
        for (int index = 0; index < files.size(); index++) {
            groups.computeIfAbsent(leaderOf(leaders, index), unused -> new ArrayList<>())
                    .add(files.get(index));
        }
        return groups.values();
    }

    private static int leaderOf(int[] leaders, int member) {
        int leader = member;
        while (leaders[leader] != leader) {
            leaders[leader] = leaders[leaders[leader]];
            leader = leaders[leader];
        }
        return leader;
    }

    private List<List<SentFile>> best(List<SentFile> group) {
        if (group.size() == 1) {
            return apart(group);
        }
        List<List<SentFile>> orders = new ArrayList<>();
        int notices = group.stream().mapToInt(file -> file.filings().size()).sum();
        boolean canBeTried = group.size() <= MOST_FILES || group.stream().allMatch(DayOrder::isOwnCopy);
        if (!canBeTried
                || !arrange(new ArrayList<>(), group, orders, Math.max(FEWEST_ORDERS, MOST_NOTICES_TRIED / notices))) {
            onDoubt.accept(group);
            return List.of(group);
        }
        List<Trial> trials = new ArrayList<>(
                orders.stream().map(order -> attempt(apart(order))).toList());
        // Two files may each need a notice of the other first.
        boolean mayMingle =
                group.stream().noneMatch(one -> group.stream().anyMatch(other -> wasExportedBefore(one, other)));
        if (mayMingle) {
            trials.add(attempt(List.of(group)));
        }
        Trial first = Collections.min(trials, Comparator.comparingInt(Trial::strain));
        if (trials.stream().anyMatch(trial -> trial.strain == first.strain && !trial.ending.equals(first.ending))) {
            onDoubt.accept(first.order.stream().flatMap(List::stream).toList());
        }
        return first.order;
    }

    /** Lists every order that keeps the editor's own copies in theirs; false if there are too many. */
    private static boolean arrange(List<SentFile> done, List<SentFile> rest, List<List<SentFile>> orders, int most) {
        if (rest.isEmpty()) {
            orders.add(List.copyOf(done));
        }
        for (SentFile next : rest) {
            if (orders.size() <= most && rest.stream().noneMatch(other -> wasExportedBefore(other, next))) {
                done.add(next);
                arrange(
                        done,
                        rest.stream()
                                .filter(other -> !other.envelope().equals(next.envelope()))
                                .toList(),
                        orders,
                        most);
                done.remove(done.size() - 1);
            }
        }
        return orders.size() <= most;
    }

    static boolean isOwnCopy(SentFile file) {
        return OWN_COPY.matcher(file.envelope().name()).matches();
    }

    /** The parts of one split export were sent together, whatever their numbers. */
    private static boolean wasExportedBefore(SentFile one, SentFile other) {
        Matcher first = OWN_COPY.matcher(one.envelope().name());
        Matcher second = OWN_COPY.matcher(other.envelope().name());
        if (!first.matches() || !second.matches()) {
            return false;
        }
        boolean areParts = first.group(3) != null
                && second.group(3) != null
                && first.group(2).equals(second.group(2))
                && !first.group(3).equals(second.group(3));
        return !areParts && first.group(1).compareTo(second.group(1)) < 0;
    }

    private Trial attempt(List<List<SentFile>> order) {
        replay.takeTouched();
        int strain = 0;
        for (int index = 0; index < order.size(); index++) {
            strain += replay.apply(order.get(index), step + index).values().stream()
                    .mapToInt(Effect::strain)
                    .sum();
        }
        List<String> ending = new ArrayList<>();
        for (Life life : replay.takeTouched()) {
            Standing standing = life.before(Integer.MAX_VALUE);
            standing.both()
                    .forEach(assignment -> ending.add(standing.state()
                            + assignment.list()
                            + assignment.description().fingerprint
                            + assignment.identifier()));
            life.forgetFrom(step);
        }
        Collections.sort(ending);
        return new Trial(order, strain, ending);
    }
}
