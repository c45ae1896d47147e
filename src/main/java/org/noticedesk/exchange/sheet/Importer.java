package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Column;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Areas;
import org.noticedesk.model.Draft;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.Tables;
import org.noticedesk.spec.TargetKeys;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.spec.value.TimeType;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;

/** Turns the rows of a sheet into notices. */
public final class Importer {
    /** The notices, and what was left out or doubtful. */
    public record Result(NoticeFile file, List<Message> notes) {}

    private static final Column TYPE = new Column(null, SectionKind.NOTICE, 0, Key.NOTICE_TYPE);
    private static final Column AREA = new Column(null, SectionKind.NOTICE, 0, Key.AREA);
    private static final Column FRAGMENT = new Column(null, SectionKind.NOTICE, 0, Key.FRAGMENT);

    private final StationSheet sheet;
    private final Mapping mapping;
    private final Map<Integer, Column> columns;
    private final Map<Column, CellTidier> tidiers = new HashMap<>();
    private final Map<Column, Row> tableRows = new HashMap<>();
    private final Map<Column, Set<String>> header = new TreeMap<>();

    public Importer(StationSheet sheet, Mapping mapping) {
        this.sheet = sheet;
        this.mapping = mapping;
        this.columns = sheet.columns(mapping);
        columns.forEach((index, column) -> {
            Row row = column.anyRow();
            boolean needsCells = row.type() instanceof CoordinateType || row.type() instanceof TimeType;
            List<String> cells = needsCells
                    ? sheet.rows().stream()
                            .map(cellsOfRow -> Grid.cell(cellsOfRow, index))
                            .toList()
                    : List.of();
            tidiers.put(
                    column,
                    new CellTidier(Heading.of(sheet.headings().get(index)).unit(), cells));
            tableRows.put(column, row);
        });
        for (TargetKeys keys : TargetKeys.ALL) {
            CellTidier longitudes = tidiers.get(Column.of(keys.longitude(), null));
            CellTidier latitudes = tidiers.get(Column.of(keys.latitude(), null));
            if (longitudes != null && latitudes != null) {
                longitudes.pairWith(latitudes);
                latitudes.pairWith(longitudes);
            }
        }
    }

    /** Imports the first so many rows. */
    public Result run(int mostRows, Progress progress) {
        int textColumn = sheet.headings().indexOf(Table.TEXT_HEADING);
        int versionColumn = sheet.headings().indexOf(Table.VERSION_HEADING);
        List<List<Line>> notices = new ArrayList<>();
        Map<Line, Line> shared = new HashMap<>();
        header.clear();
        for (List<String> row :
                sheet.rows().subList(0, Math.min(mostRows, sheet.rows().size()))) {
            progress.step(notices.size(), sheet.rows().size());
            String version = versionColumn < 0 ? "" : Grid.cell(row, versionColumn);
            if (version.matches("\\d{1,4}") && Integer.parseInt(version) > Table.VERSION) {
                throw new Refusal("file.newer");
            }
            List<Line> lines = notice(row, textColumn < 0 ? "" : Grid.cell(row, textColumn));
            lines.replaceAll(line -> shared.computeIfAbsent(line, same -> same));
            if (!lines.isEmpty()) {
                notices.add(lines);
            }
        }
        return new Result(NoticeFile.of(head(), notices), notes());
    }

    private List<Line> notice(List<String> row, String wholeText) {
        Map<Column, String> cells = new HashMap<>();
        columns.forEach((index, column) -> {
            if (!Grid.cell(row, index).isEmpty()) {
                cells.put(column, row.get(index).replaceAll("\\s*\\R\\s*", " "));
            }
        });
        NoticeType type = typeOf(cells);
        cells.replaceAll((column, cell) -> requireNonNull(tidiers.get(column)).tidy(rowOf(column, type), cell));
        cells.forEach((column, value) -> {
            if (column.kind() == SectionKind.HEAD) {
                header.computeIfAbsent(column, unused -> new LinkedHashSet<>()).add(value);
            }
        });
        cells.keySet().removeIf(column -> column.kind() == SectionKind.HEAD);
        if (!wholeText.isEmpty()
                || (cells.isEmpty() && row.size() <= sheet.headings().size())) {
            return wholeText.lines().map(Line::of).collect(Collectors.toCollection(ArrayList::new));
        }
        addCommon(cells, type);
        Draft notice = NoticeAssembler.assemble(cells, type);
        if (row.size() > sheet.headings().size()) {
            // The row may have slipped sideways, so the user must look at it.
            notice.put(Line.of(
                    Message.of("sheet.extraCells", row.subList(sheet.headings().size(), row.size()))
                            .text()
                            .replace('=', ' ')));
        }
        return notice.lines();
    }

    /** Only an operation's items differ in their limits from one type to another. */
    private Row rowOf(Column column, @Nullable NoticeType type) {
        Row own = type == null || type == NoticeType.T03 || column.kind().serialKey() != null ? null : column.row(type);
        return own != null ? own : requireNonNull(tableRows.get(column));
    }

    private void addCommon(Map<Column, String> cells, @Nullable NoticeType type) {
        boolean hasOperation =
                cells.keySet().stream().anyMatch(Column::isInOperation) || (type != null && type.describesStation());
        mapping.common().forEach((column, value) -> {
            Row row = type == null ? column.anyRow() : column.row(type);
            if (row != null && column.kind() != SectionKind.HEAD && (hasOperation || !column.isInOperation())) {
                cells.putIfAbsent(
                        column, requireNonNullElse(row.type().read(value).text(), value));
            }
        });
        if (type != null) {
            cells.putIfAbsent(TYPE, type.name());
        }
    }

    /** The type as given, or as it follows from the Plan, the area's Region, or an item that only one type has. */
    private @Nullable NoticeType typeOf(Map<Column, String> cells) {
        Function<Column, String> value =
                column -> cells.getOrDefault(column, mapping.common().getOrDefault(column, ""))
                        .toUpperCase(Locale.ROOT);
        if (!value.apply(TYPE).isEmpty()) {
            return NoticeType.of(value.apply(TYPE));
        }
        if (value.apply(FRAGMENT).equals(Codes.GE75) || value.apply(FRAGMENT).equals(Codes.RJ81)) {
            return value.apply(FRAGMENT).equals(Codes.GE75) ? NoticeType.T03 : NoticeType.T04;
        }
        Area area = Areas.of(value.apply(AREA));
        if (area != null && area.regions().length() == 1) {
            return area.isInRegion(2) ? NoticeType.T04 : NoticeType.T03;
        }
        List<NoticeType> fitting = Stream.of(NoticeType.T03, NoticeType.T04)
                .filter(type -> cells.keySet().stream().allMatch(column -> column.row(type) != null))
                .toList();
        return fitting.size() == 1 ? fitting.get(0) : null;
    }

    /** Rows that disagree on the sender give the key twice, which the check asks about. */
    private List<Line> head() {
        Draft head = new Draft(SectionKind.HEAD).put(Key.CHAR_SET, Codes.CHAR_SET);
        for (Row row : Tables.HEAD.rows().subList(1, Tables.HEAD.rows().size())) {
            Column column = new Column(null, SectionKind.HEAD, 0, row.key());
            String common = mapping.common().getOrDefault(column, "");
            header.getOrDefault(
                            column,
                            Set.of(requireNonNullElse(row.type().read(common).text(), common)))
                    .forEach(value -> head.put(row.key(), value));
        }
        return head.lines();
    }

    private List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        List<String> unused = new ArrayList<>();
        for (int index = 0; index < sheet.headings().size(); index++) {
            int place = index;
            String heading = sheet.headings().get(index);
            boolean hasContent = !heading.isEmpty()
                    || sheet.rows().stream()
                            .anyMatch(row -> !Grid.cell(row, place).isEmpty());
            if (!columns.containsKey(index) && !StationSheet.isOurs(heading) && hasContent) {
                unused.add(heading.isEmpty() ? "#" + (index + 1) : Words.quote(heading));
            }
        }
        Set<String> absent = new TreeSet<>();
        mapping.columns().forEach((heading, column) -> column.ifPresent(unusedColumn -> absent.add(heading)));
        sheet.headings().forEach(heading -> absent.remove(Mapping.normal(heading)));
        note(notes, "sheet.unusedColumns", unused);
        note(notes, "sheet.absentColumns", absent);
        note(notes, "sheet.unusedSheets", sheet.otherSheets());
        return notes;
    }

    private static void note(List<Message> notes, String key, Collection<String> names) {
        if (!names.isEmpty()) {
            notes.add(Message.of(key, names));
        }
    }
}
