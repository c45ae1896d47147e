package org.noticedesk.exchange;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Frequency;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.value.ValueType;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Node;
import org.noticedesk.syntax.Section;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Words;

/** What differs between two files, notice by notice and field by field. */
public record Comparison(List<Entry> entries, int unchanged) {
    /** What became of a notice. */
    public enum Outcome {
        ADDED,
        REMOVED,
        CHANGED;

        public Message label() {
            return Message.of("diff." + name());
        }
    }

    /** One field; an absent value is empty. */
    public record Difference(String heading, String label, String before, String after) {}

    /** The header, or a notice, that is not the same in both. */
    public record Entry(String title, Outcome outcome, List<Difference> differences, List<Message> warnings) {}

    public static Comparison of(NoticeFile older, NoticeFile newer, Progress progress) {
        List<Entry> entries = new ArrayList<>();
        List<Difference> header = differences(older.head(), newer.head(), List.of());
        if (!header.isEmpty()) {
            entries.add(new Entry(SectionKind.HEAD.label().text(), Outcome.CHANGED, header, List.of()));
        }
        int[] partners = NoticeMatcher.match(older, newer);
        BitSet kept = new BitSet();
        int unchanged = 0;
        for (int index = 0; index < newer.size(); index++) {
            progress.step(index, newer.size());
            Notice notice = newer.notice(index);
            if (partners[index] < 0) {
                entries.add(new Entry(title(notice, index), Outcome.ADDED, List.of(), List.of()));
                continue;
            }
            kept.set(partners[index]);
            Entry entry = compare(older.notice(partners[index]), notice, index);
            if (entry.differences.isEmpty() && entry.warnings.isEmpty()) {
                unchanged++;
            } else {
                entries.add(entry);
            }
        }
        for (int index = kept.nextClearBit(0); index < older.size(); index = kept.nextClearBit(index + 1)) {
            entries.add(new Entry(title(older.notice(index), index), Outcome.REMOVED, List.of(), List.of()));
        }
        return new Comparison(entries, unchanged);
    }

    private static Entry compare(Notice older, Notice newer, int index) {
        List<Period> lost = Stream.of(Period.values())
                .filter(period -> older.operation(period) != null && newer.operation(period) == null)
                .filter(period -> newer instanceof Notice.Station)
                .toList();
        List<Message> warnings = lost.stream()
                .map(period -> Message.of("diff.lost", period.label(), period))
                .toList();
        return new Entry(title(newer, index), Outcome.CHANGED, differences(older.part(), newer.part(), lost), warnings);
    }

    private static List<Difference> differences(@Nullable Part older, @Nullable Part newer, List<Period> lost) {
        Map<Column, String> before = older == null ? Map.of() : Column.flatten(older);
        Map<Column, String> after = newer == null ? Map.of() : Column.flatten(newer);
        List<Difference> differences = new ArrayList<>();
        SortedSet<Column> columns = new TreeSet<>();
        if (!before.equals(after)) {
            columns.addAll(before.keySet());
            columns.addAll(after.keySet());
        }
        for (Column column : columns) {
            String was = before.getOrDefault(column, "");
            String is = after.getOrDefault(column, "");
            if (!meanSame(column, was, is) && (column.period() == null || !lost.contains(column.period()))) {
                differences.add(new Difference(column.heading(), column.label(), was, is));
            }
        }
        Map<String, String> otherBefore = untabled(older);
        Map<String, String> otherAfter = untabled(newer);
        for (String name : Stream.concat(otherBefore.keySet().stream(), otherAfter.keySet().stream())
                .distinct()
                .toList()) {
            if (!Objects.equals(otherBefore.get(name), otherAfter.get(name))) {
                differences.add(new Difference(
                        name, name, otherBefore.getOrDefault(name, ""), otherAfter.getOrDefault(name, "")));
            }
        }
        return differences;
    }

    private static boolean meanSame(Column column, String one, String other) {
        if (one.equals(other) || column.key() == Key.CHAR_SET) {
            return true;
        }
        if (column.equals(Column.COORDINATION)) {
            return new TreeSet<>(List.of(one.split(", ", -1))).equals(new TreeSet<>(List.of(other.split(", ", -1))));
        }
        ValueType type = column.anyRow().type();
        BigDecimal first = type.read(one).number();
        BigDecimal second = type.read(other).number();
        return first != null && second != null && first.compareTo(second) == 0;
    }

    /** The lines that no table knows, by their path. */
    private static Map<String, String> untabled(@Nullable Part root) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Part part : root == null ? List.<Part>of() : root.withDescendants()) {
            String period = requireNonNullElse(part.code(Key.PERIOD), "");
            part.oddities().forEach(oddity -> collect(oddity.node(), period, values));
        }
        return values;
    }

    private static void collect(Node node, String path, Map<String, String> values) {
        if (node instanceof Section section) {
            section.children().forEach(child -> collect(child, path + " " + section.name(), values));
        } else if (node instanceof Line line && line.kind() != Line.Kind.BLANK) {
            values.merge(
                    (path + " " + (line.name().isEmpty() ? "?" : line.name())).strip(),
                    line.value(),
                    (a, b) -> a + ", " + b);
        }
    }

    private static String title(Notice notice, int index) {
        Frequency frequency = notice.subject().frequency();
        return Stream.of(
                        Message.of("section.numbered", index + 1).text(),
                        notice.part().text(Key.NOTICE_TYPE),
                        notice.name(),
                        Objects.toString(frequency, ""))
                .filter(word -> !word.isEmpty())
                .map(Words::quote)
                .collect(Collectors.joining(" · "));
    }
}
