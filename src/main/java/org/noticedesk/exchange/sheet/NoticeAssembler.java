package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNull;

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
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.SectionSpec;
import org.noticedesk.spec.Tables;

/** Builds a notice from the cells of its row. A value that its type has no place for is kept, for the check to show. */
final class NoticeAssembler {
    private static final Column PERIOD = new Column(null, SectionKind.OPERATION, 0, Key.PERIOD);
    private static final Column POWER = new Column(null, SectionKind.OPERATION, 0, Key.POWER);

    private NoticeAssembler() {}

    static Draft assemble(Map<Column, String> cells, @Nullable NoticeType type) {
        SectionSpec spec = type == null ? Tables.UNTYPED : type.spec();
        Draft notice = new Draft(SectionKind.NOTICE);
        fill(notice, spec, cells, column -> column.kind() == SectionKind.NOTICE);
        for (Period period : periods(cells)) {
            SectionSpec.Slot slot = spec.slot(SectionKind.OPERATION);
            notice.add(operation(period, cells, slot == null ? spec : slot.spec()));
        }
        String partners = cells.get(Column.COORDINATION);
        if (partners != null) {
            Draft coordination = new Draft(SectionKind.COORD);
            List<String> symbols = Coordination.listed(partners);
            (symbols.isEmpty() ? List.of(partners.split("[,;]", 0)) : symbols)
                    .forEach(symbol -> coordination.put(Key.ADMINISTRATION, symbol.strip()));
            notice.add(coordination);
        }
        return notice;
    }

    /** A station with day figures only is a day station, although some column holds for both periods. */
    private static List<Period> periods(Map<Column, String> cells) {
        Set<Period> named = EnumSet.noneOf(Period.class);
        boolean hasShared = false;
        for (Column column : cells.keySet()) {
            if (column.period() != null) {
                named.add(column.period());
            }
            hasShared |= column.isInOperation() && column.period() == null;
        }
        Period only = Period.of(cells.get(PERIOD));
        if (only != null) {
            named.add(only);
        } else if (hasShared && (named.isEmpty() || cells.containsKey(POWER))) {
            return List.of(Period.values());
        }
        return List.copyOf(named);
    }

    private static Draft operation(Period period, Map<Column, String> row, SectionSpec spec) {
        Map<Column, String> cells = new HashMap<>();
        row.forEach((column, value) -> {
            if (column.period() == period) {
                cells.put(column, value);
            } else if (column.period() == null
                    && column.isInOperation()
                    && !(column.equals(PERIOD) && Period.of(value) != null)) {
                cells.putIfAbsent(column.in(period), value);
            }
        });
        cells.putIfAbsent(PERIOD.in(period), period.name());
        Draft operation = new Draft(SectionKind.OPERATION);
        fill(operation, spec, cells, column -> column.kind() == SectionKind.OPERATION);
        numbered(Tables.TOWER, cells).forEach(operation::add);
        numbered(Tables.AUGMENTATION, cells).forEach(operation::add);
        Draft pattern = new Draft(SectionKind.PATTERN);
        numbered(Tables.GAIN, cells).forEach(pattern::add);
        return pattern.isEmpty() ? operation : operation.add(pattern);
    }

    private static List<Draft> numbered(SectionSpec spec, Map<Column, String> cells) {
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
        return byNumber.values().stream()
                .map(own -> fill(new Draft(spec.kind()), spec, own, column -> true))
                .toList();
    }

    static Draft fill(Draft draft, SectionSpec spec, Map<Column, String> cells, Predicate<Column> belongs) {
        cells.keySet().stream()
                .filter(belongs)
                .sorted(Comparator.<Column>comparingInt(
                                column -> spec.holds(column.key()) ? spec.positionOf(column.key()) : Integer.MAX_VALUE)
                        .thenComparing(Comparator.naturalOrder()))
                .forEach(column -> draft.put(column.key(), cells.get(column)));
        return draft;
    }
}
