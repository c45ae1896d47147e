package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.noticedesk.exchange.Column;
import org.noticedesk.exchange.sheet.workbook.Workbooks;
import org.noticedesk.model.Field;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.SectionSpec;
import org.noticedesk.spec.Tables;
import org.noticedesk.spec.value.FrequencyType;
import org.noticedesk.spec.value.NumberType;
import org.noticedesk.spec.value.ValueType;
import org.noticedesk.syntax.Limits;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Node;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;

/** A file laid out as one table: a row for each notice, with the file header repeated on every row. */
public final class Table {
    /** Holds a notice whole where columns cannot: another service's, or one with unknown or repeated lines. */
    static final String TEXT_HEADING = "notice_text";

    static final String VERSION_HEADING = "table_format";
    static final int VERSION = 1;
    static final String MAIN_SHEET = "Notices";
    static final String HELP_SHEET = "Allowed values";

    private static final int MOST_COMPRESSION = 1000;

    /** A finished spreadsheet, and what it could not hold. */
    @SuppressWarnings("ArrayRecordComponent") // only carried to the disk, never compared
    public record Written(byte[] bytes, List<Message> notes) {}

    private final List<Map<Column, String>> rows = new ArrayList<>();
    private final Map<Integer, String> texts = new HashMap<>();
    private final List<Message> notes = new ArrayList<>();
    private final Map<Column, Integer> positions = new HashMap<>();
    private List<Column> columns = List.of();
    private List<ValueType> types = List.of();

    private Table() {}

    /** Headings for every plain item, and for the first towers and augmentation. */
    public static Table template() {
        Set<Column> columns = new HashSet<>();
        Column.plain().stream()
                .filter(column -> !column.isInOperation() || column.period() != null)
                .forEach(columns::add);
        for (Period period : Period.values()) {
            for (int number = 1; number <= 2; number++) {
                for (SectionSpec spec : List.of(Tables.TOWER, Tables.AUGMENTATION)) {
                    for (Row row : spec.rows()) {
                        columns.add(new Column(period, spec.kind(), number, row.key()));
                    }
                }
            }
        }
        return new Table().with(columns);
    }

    public static Table of(NoticeFile file, Progress progress) {
        Table table = new Table();
        Part head = file.head();
        Map<Column, String> header = head == null ? Map.of() : Column.flatten(head);
        Set<Column> used = new HashSet<>(header.keySet());
        Map<Column, Column> shared = new HashMap<>();
        for (int index = 0; index < file.size(); index++) {
            progress.step(index, file.size());
            Map<Column, String> row = new HashMap<>(header);
            table.cellsOf(file.notice(index), index)
                    .forEach((column, value) -> row.put(shared.computeIfAbsent(column, same -> same), value));
            table.rows.add(row);
        }
        if (file.size() == 0) {
            table.rows.add(header);
        }
        used.addAll(shared.keySet());
        table.noteLinesOutsideNotices(file);
        return table.with(used);
    }

    private Map<Column, String> cellsOf(Notice notice, int index) {
        Map<Column, String> cells = Column.flatten(notice.part());
        NoticeType type = notice.part().type();
        if (type != null && holdsWhole(cells, notice.part(), type)) {
            cells.keySet().removeIf(column -> column.key() == Key.ELEVATION);
            return cells;
        }
        texts.put(
                index, notice.part().section().lines().stream().map(Line::text).collect(Collectors.joining("\n")));
        notes.add(Message.of("sheet.asText", index + 1, TEXT_HEADING));
        return Map.of();
    }

    /** Whether importing the cells would give back every line, and guess at none. */
    private static boolean holdsWhole(Map<Column, String> cells, Part notice, NoticeType type) {
        for (Part part : notice.withDescendants()) {
            for (Field field : part.fields()) {
                boolean wouldBeGuessed =
                        part.read(field).text() == null && RowReader.mayRestore(field.row(), field.typed());
                if (wouldBeGuessed || field.typed().isEmpty()) {
                    return false;
                }
            }
        }
        return names(new NoticeAssembler(Map.of(), false).assemble(cells, type).lines())
                .equals(names(notice.section().lines()));
    }

    private static List<String> names(List<Line> lines) {
        return lines.stream()
                .filter(line -> line.kind() != Line.Kind.BLANK)
                .map(Line::name)
                .sorted()
                .toList();
    }

    private void noteLinesOutsideNotices(NoticeFile file) {
        List<Integer> lost = new ArrayList<>();
        List<Node> nodes = file.tree().nodes();
        for (int node = 0; node < nodes.size(); node++) {
            int start = file.tree().startOf(node);
            if (node == file.headNode() || node == file.tailNode()) {
                requireNonNull(file.partAt(node)).oddities().forEach(oddity -> lost.add(start + oddity.offset()));
            } else if (file.noticeAt(node) < 0
                    && !(nodes.get(node) instanceof Line line && line.kind() == Line.Kind.BLANK)) {
                lost.add(start);
            }
        }
        if (!lost.isEmpty()) {
            notes.add(Message.of("sheet.linesNotHeld", lost.size(), lost.subList(0, Math.min(lost.size(), 20))));
        }
    }

    private Table with(Set<Column> used) {
        columns = used.stream()
                .filter(column -> column.key() != Key.CHAR_SET)
                .sorted()
                .toList();
        types = columns.stream().map(column -> column.anyRow().type()).toList();
        for (Column column : columns) {
            positions.put(column, positions.size());
        }
        return this;
    }

    /** As CSV or as a workbook, whichever the name ends in. */
    public Written write(String fileName, Progress progress) {
        String name = fileName.toLowerCase(Locale.ROOT);
        List<Message> allNotes = new ArrayList<>(notes);
        if (name.endsWith(".xlsx")) {
            return new Written(readable(XlsxWriter.write(this, allNotes, progress), progress), allNotes);
        }
        if (name.endsWith(".csv") || name.equals("-")) {
            return new Written(readable(Csv.write(this, progress), progress), allNotes);
        }
        throw new Refusal("sheet.extension", fileName);
    }

    /** A table that the import would refuse is not written. A small one cannot unpack to the limit. */
    private byte[] readable(byte[] bytes, Progress progress) {
        try {
            if (Workbooks.isWorkbook(bytes) && bytes.length > Limits.FILE_BYTES / MOST_COMPRESSION) {
                Workbooks.read(bytes, progress);
            }
        } catch (Refusal tooLarge) {
            throw new Refusal("sheet.tooManyForWorkbook", size(), Limits.FILE_MEGABYTES);
        }
        if (bytes.length > Limits.FILE_BYTES) {
            throw new Refusal("sheet.tooMany", size(), Limits.FILE_MEGABYTES);
        }
        return bytes;
    }

    List<Column> columns() {
        return columns;
    }

    List<String> headings() {
        List<String> headings =
                new ArrayList<>(columns.stream().map(Column::heading).toList());
        if (!texts.isEmpty()) {
            headings.add(TEXT_HEADING);
        }
        headings.add(VERSION_HEADING);
        return headings;
    }

    int size() {
        return rows.size();
    }

    List<String> row(int index) {
        List<String> cells = new ArrayList<>(Collections.nCopies(columns.size(), ""));
        rows.get(index).forEach((column, value) -> {
            Integer position = positions.get(column);
            if (position != null) {
                cells.set(position, value);
            }
        });
        if (!texts.isEmpty()) {
            cells.add(texts.getOrDefault(index, ""));
        }
        cells.add(Integer.toString(VERSION));
        return cells;
    }

    /** Whether a spreadsheet may take the cell for a number without harm. */
    boolean isHarmless(int column, String cell) {
        boolean numeric = column >= types.size()
                || types.get(column) instanceof NumberType
                || types.get(column) instanceof FrequencyType;
        return numeric && cell.matches("-?\\d+(\\.\\d+)?");
    }
}
