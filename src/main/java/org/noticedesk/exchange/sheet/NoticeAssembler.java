package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Column;
import org.noticedesk.model.Coordination;
import org.noticedesk.model.Draft;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.SectionSpec;
import org.noticedesk.spec.Tables;
import org.noticedesk.syntax.Line;

/**
 * Builds a notice from the values of its row. A value that its type has no place for is kept, for the check to
 * show.
 */
final class NoticeAssembler {
    private static final Column POWER = new Column(null, SectionKind.OPERATION, 0, Key.POWER);
    private static final Column TYPE = new Column(null, SectionKind.NOTICE, 0, Key.NOTICE_TYPE);
    private static final Set<Key> OF_ONE_TOWER = Set.of(Key.HEIGHT_METRES, Key.HEIGHT_DEGREES);

    private final Map<Column, String> common;
    private final boolean derives;
    private final Map<Key, Map<String, Line>> lines = new HashMap<>();

    /** Our own table says all there is to say, so that nothing is derived for it. */
    NoticeAssembler(Map<Column, String> common, boolean derives) {
        this.common = common;
        this.derives = derives;
    }

    Draft assemble(Map<Column, String> own, @Nullable NoticeType type) {
        SectionSpec spec = type == null ? Tables.UNTYPED : type.spec();

        boolean hasOperation = (type != null && type.describesStation())
                || own.keySet().stream().anyMatch(Column::isInOperation);
        Map<Column, String> shared = commonFor(type, hasOperation);
        boolean hasDetails = false;
        for (Column column : own.keySet()) {
            hasDetails |= column.kind().serialKey() != null;
        }
        Map<Column, String> cells = completed(own, shared, type);
        for (Column column : shared.keySet()) {
            hasDetails |= column.kind().serialKey() != null;
        }
        Draft notice = fill(new Draft(SectionKind.NOTICE), spec, SectionKind.NOTICE, cells);
        SectionSpec.Slot slot = spec.slot(SectionKind.OPERATION);
        for (Period period : periods(cells)) {
            Map<Column, String> values = inPeriod(own, period);
            if (derives && hasDetails && type != null && type.describesStation()) {
                Derived.describeAntenna(values, period);
            }
            if (!shared.isEmpty()) {
                addCommon(values, inPeriod(shared, period), period);
            }
            if (derives && type != null && type.describesStation()) {
                Derived.convert(
                        values,
                        period,
                        type,
                        cells.getOrDefault(new Column(null, SectionKind.NOTICE, 0, Key.FREQUENCY), ""));
            }
            notice.add(operation(period, values, slot == null ? spec : slot.spec(), hasDetails));
        }
        String partners = cells.get(Column.COORDINATION);
        return partners == null ? notice : notice.add(coordination(partners));
    }

    private static Map<Column, String> completed(
            Map<Column, String> own, Map<Column, String> shared, @Nullable NoticeType type) {
        if (shared.isEmpty() && own.containsKey(TYPE)) {
            return own;
        }
        Map<Column, String> cells = new HashMap<>(2 * (own.size() + shared.size()));
        cells.putAll(shared);
        cells.putAll(own);
        if (type != null) {
            cells.putIfAbsent(TYPE, type.name());
        }
        return cells;
    }

    /** A height for all rows is for the single towers that give none. */
    private void addCommon(Map<Column, String> values, Map<Column, String> fallback, Period period) {
        Predicate<Column> isHeight = item -> item.kind() == SectionKind.OPERATION && OF_ONE_TOWER.contains(item.key());
        boolean isComplex = Codes.COMPLEX_ANTENNA.equals(
                values.get(new Column(period, SectionKind.OPERATION, 0, Key.ANTENNA_TYPE)));
        if (isComplex || (derives && values.keySet().stream().anyMatch(isHeight))) {
            fallback.keySet().removeIf(isHeight);
        }
        fallback.forEach(values::putIfAbsent);
    }

    private Map<Column, String> commonFor(@Nullable NoticeType type, boolean hasOperation) {
        Map<Column, String> values = new HashMap<>();
        common.forEach((column, value) -> {
            Row row = type == null ? column.anyRow() : column.row(type);
            if (row != null && column.kind() != SectionKind.HEAD && (hasOperation || !column.isInOperation())) {
                values.put(column, requireNonNullElse(row.type().read(value).text(), value));
            }
        });
        return values;
    }

    private static Draft coordination(String partners) {
        Draft coordination = new Draft(SectionKind.COORD);
        List<String> symbols = Coordination.listed(partners);
        (symbols.isEmpty() ? List.of(partners.split("[,;]", 0)) : symbols)
                .forEach(symbol -> coordination.put(Key.ADMINISTRATION, symbol.strip()));
        return coordination;
    }

    /** A station with day figures only is a day station, although some column holds for both periods. */
    static List<Period> periods(Map<Column, String> cells) {
        Set<Period> named = EnumSet.noneOf(Period.class);
        boolean hasShared = false;
        for (Column column : cells.keySet()) {
            if (column.period() != null) {
                named.add(column.period());
            }
            hasShared |= column.isInOperation() && column.period() == null;
        }
        Period only = Period.of(cells.get(Station.PERIOD));
        if (only != null) {
            named.add(only);
        } else if (hasShared && (named.isEmpty() || cells.containsKey(POWER))) {
            return List.of(Period.values());
        }
        return List.copyOf(named);
    }

    private static Map<Column, String> inPeriod(Map<Column, String> row, Period period) {
        Map<Column, String> cells = new HashMap<>(row.size());
        row.forEach((column, value) -> {
            boolean isShared = column.period() == null
                    && column.isInOperation()
                    && !(column.key() == Key.PERIOD && Period.of(value) != null);
            if (column.period() == period) {
                cells.put(column, value);
            } else if (isShared) {
                cells.putIfAbsent(column.in(period), value);
            }
        });
        return cells;
    }

    private Draft operation(Period period, Map<Column, String> cells, SectionSpec spec, boolean hasDetails) {
        cells.putIfAbsent(Station.PERIOD.in(period), period.name());
        Draft operation = fill(new Draft(SectionKind.OPERATION), spec, SectionKind.OPERATION, cells);
        if (!hasDetails) {
            return operation;
        }
        numbered(Tables.TOWER, cells).forEach(operation::add);
        numbered(Tables.AUGMENTATION, cells).forEach(operation::add);
        Draft pattern = new Draft(SectionKind.PATTERN);
        numbered(Tables.GAIN, cells).forEach(pattern::add);
        return pattern.isEmpty() ? operation : operation.add(pattern);
    }

    private List<Draft> numbered(SectionSpec spec, Map<Column, String> cells) {
        Map<Integer, Map<Column, String>> byNumber = new TreeMap<>();
        cells.forEach((column, value) -> {
            if (column.kind() == spec.kind()) {
                Map<Column, String> own = byNumber.computeIfAbsent(column.number(), number -> new HashMap<>());
                own.put(column, value);
                own.putIfAbsent(
                        new Column(
                                column.period(),
                                column.kind(),
                                column.number(),
                                requireNonNull(column.kind().serialKey())),
                        Integer.toString(column.number()));
            }
        });
        List<Draft> drafts = new ArrayList<>();
        byNumber.values().forEach(own -> drafts.add(fill(new Draft(spec.kind()), spec, spec.kind(), own)));
        return drafts;
    }

    /** Remarks, which repeat and are the last row of their table, follow the rest, and then come strangers to it. */
    private Draft fill(Draft draft, SectionSpec spec, SectionKind kind, Map<Column, String> cells) {
        // Most columns have a place of their own in the table, and need no sorting.
        List<Map.Entry<Column, String>> unplaced = new ArrayList<>(0);
        @Nullable Line[] placed = new Line[spec.rows().size()];
        for (Map.Entry<Column, String> cell : cells.entrySet()) {
            Column column = cell.getKey();
            int position = column.kind() == kind ? spec.positionOf(column.key()) : -1;
            if (position >= 0 && !spec.rows().get(position).repeats() && placed[position] == null) {
                placed[position] = lineOf(cell);
            } else if (column.kind() == kind) {
                unplaced.add(cell);
            }
        }
        for (Line line : placed) {
            if (line != null) {
                draft.put(line);
            }
        }
        unplaced.sort(Map.Entry.comparingByKey());
        unplaced.sort(Comparator.comparing(cell -> !spec.holds(cell.getKey().key())));
        unplaced.forEach(cell -> draft.put(lineOf(cell)));
        return draft;
    }

    /** Equal lines are made once, which spares a long list most of its time and memory. */
    private Line lineOf(Map.Entry<Column, String> cell) {
        Key key = cell.getKey().key();
        return lines.computeIfAbsent(key, unused -> new HashMap<>())
                .computeIfAbsent(cell.getValue(), value -> Line.recurring(key.name(), value));
    }
}
