package org.noticedesk.exchange;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.FlatItem;
import org.noticedesk.model.Part;
import org.noticedesk.model.Spot;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeGrammar;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.SectionSpec;
import org.noticedesk.spec.Tables;

/**
 * One value's place in a notice laid out flat, as in a spreadsheet or a comparison: "HN TOWER 2 t_spacing".
 *
 * @param period the operation, or null for both or none
 * @param number a tower's or augmentation's place, a gain's elevation, or which remark this is
 */
public record Column(@Nullable Period period, SectionKind kind, int number, Key key) implements Comparable<Column> {
    private static final Pattern HEADING = Pattern.compile(
            "(?i)(?:(HJ|HN)[ .:_/-]+)?(?:(HEAD|COORD|TOWER|AUGMENTATION|GAIN) ?(\\d{1,3})?[ .:/]+)?(t_[\\w@]+)(?: (\\d{1,3}))?");
    private static final List<SectionKind> KINDS = List.of(
            SectionKind.HEAD,
            SectionKind.NOTICE,
            SectionKind.COORD,
            SectionKind.OPERATION,
            SectionKind.TOWER,
            SectionKind.AUGMENTATION,
            SectionKind.GAIN);
    private static final List<Key> KEYS = List.copyOf(Key.all());
    private static final Comparator<Column> ORDER = Comparator.<Column>comparingInt(
                    column -> Math.min(KINDS.indexOf(column.kind), 4))
            .thenComparing(Column::period, Comparator.nullsFirst(Comparator.<Period>naturalOrder()))
            .thenComparingInt(column -> KINDS.indexOf(column.kind))
            .thenComparingInt(Column::number)
            .thenComparingInt(column -> KEYS.indexOf(column.key));

    public static final Column COORDINATION = new Column(null, SectionKind.COORD, 0, Key.ADMINISTRATION);

    /** The column that a key means when it stands alone, or null for one that needs a tower or the like. */
    public static @Nullable Column of(Key key, @Nullable Period period) {
        for (SectionKind kind :
                List.of(SectionKind.HEAD, SectionKind.NOTICE, SectionKind.OPERATION, SectionKind.GAIN)) {
            if (NoticeGrammar.INSTANCE.holds(kind.name(), key.name()) && key != Key.ELEVATION) {
                return new Column(kind == SectionKind.HEAD || kind == SectionKind.NOTICE ? null : period, kind, 0, key);
            }
        }
        return null;
    }

    public static @Nullable Column parse(String heading) {
        Matcher parts = HEADING.matcher(heading.replaceAll("[\\s\\u00a0]+", " ").strip());
        Key key = parts.matches() ? Key.of(parts.group(4).toLowerCase(Locale.ROOT)) : null;
        if (key == null) {
            return null;
        }
        Period period = parts.group(1) == null ? null : Period.of(parts.group(1).toUpperCase(Locale.ROOT));
        if (parts.group(5) != null) {
            return key == Key.REMARKS
                    ? new Column(null, SectionKind.NOTICE, Math.max(0, Integer.parseInt(parts.group(5)) - 1), key)
                    : null;
        }
        if (parts.group(2) == null) {
            return of(key, period);
        }
        SectionKind kind = SectionKind.valueOf(parts.group(2).toUpperCase(Locale.ROOT));
        boolean numbered = kind.serialKey() != null;
        if (!NoticeGrammar.INSTANCE.holds(kind.name(), key.name()) || numbered == (parts.group(3) == null)) {
            return null;
        }
        return new Column(numbered ? period : null, kind, numbered ? Integer.parseInt(parts.group(3)) : 0, key);
    }

    /** Every column that needs no tower, augmentation or gain table. */
    public static List<Column> plain() {
        SortedSet<Column> columns = new TreeSet<>(List.of(COORDINATION));
        for (Key key : KEYS) {
            for (Period period : new @Nullable Period[] {null, Period.HJ, Period.HN}) {
                Column column = key.isGain() || key == Key.CHAR_SET ? null : of(key, period);
                if (column != null && !(key == Key.PERIOD && period != null)) {
                    columns.add(column);
                }
            }
        }
        return List.copyOf(columns);
    }

    /** The values of a HEAD or a NOTICE. What has no column is left out. */
    public static Map<Column, String> flatten(Part root) {
        Map<Column, String> cells = new LinkedHashMap<>();
        for (FlatItem item : FlatItem.allOf(root)) {
            Key key = item.row().key();
            List<String> values = item.values();
            int number = values.isEmpty() ? -1 : numberOf(item.spot(), item.part());
            for (int index = 0; index < values.size() && number >= 0; index++) {
                if (!values.get(index).isEmpty()) {
                    cells.merge(
                            new Column(
                                    item.spot().period(), item.spot().kind(), key == Key.REMARKS ? index : number, key),
                            values.get(index),
                            (first, next) -> first + ", " + next);
                }
            }
        }
        return cells;
    }

    private static int numberOf(Spot spot, Part part) {
        Key serial = spot.kind().serialKey();
        if (serial == null) {
            return 0;
        }
        BigDecimal given = part.number(serial);
        if (given != null && given.compareTo(BigDecimal.valueOf(Tables.MOST_TOWERS)) <= 0) {
            return given.intValue();
        }
        return spot.kind() == SectionKind.GAIN ? -1 : spot.index() + 1;
    }

    public Column in(Period other) {
        return new Column(other, kind, number, key);
    }

    public boolean isInOperation() {
        return kind == SectionKind.OPERATION
                || kind == SectionKind.TOWER
                || kind == SectionKind.AUGMENTATION
                || kind == SectionKind.GAIN;
    }

    /** The table's row in a type of notice, or null where that type has no such item. */
    public @Nullable Row row(NoticeType type) {
        for (SectionSpec spec :
                kind == SectionKind.HEAD ? List.of(Tables.HEAD) : type.spec().withDescendants()) {
            if (spec.kind() == kind && spec.holds(key)) {
                return spec.row(key);
            }
        }
        return null;
    }

    /** The row in the first type that has one. */
    public Row anyRow() {
        return Stream.of(NoticeType.values())
                .map(this::row)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }

    /** The codes that the item can have in any type. */
    public List<String> codes() {
        return Stream.of(NoticeType.values())
                .map(this::row)
                .filter(Objects::nonNull)
                .flatMap(row -> row.type().codes().stream())
                .distinct()
                .toList();
    }

    public String heading() {
        String section =
                kind == SectionKind.COORD ? kind + " " : kind.serialKey() == null ? "" : kind + " " + number + " ";
        return (period == null ? "" : period + " ")
                + section
                + key
                + (key == Key.REMARKS && number > 0 ? " " + (number + 1) : "");
    }

    /** In plain words, such as "Night › Tower 2 › Spacing". */
    public String label() {
        String section = kind.serialKey() == null
                ? ""
                : kind.label().text() + " " + number + (kind == SectionKind.GAIN ? "°" : "") + " › ";
        return (period == null ? "" : period.label().text() + " › ")
                + section
                + anyRow().label().text();
    }

    // A record's own equals and hashCode are slow to warm up, and an import calls them for every cell.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column column
                && key == column.key
                && period == column.period
                && kind == column.kind
                && number == column.number;
    }

    @Override
    public int hashCode() {
        return key.hashCode() + 31 * (number + 101 * (kind.hashCode() + 11 * Objects.hashCode(period)));
    }

    @Override
    public int compareTo(Column other) {
        return ORDER.compare(this, other);
    }
}
