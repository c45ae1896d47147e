package org.noticedesk.exchange.sheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.noticedesk.exchange.Column;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;

/** Writes a table with every cell as text, so that nothing becomes a formula or loses its sign or zeros. */
final class XlsxWriter {
    private static final int LONGEST_CELL = 32_767;
    private static final int MOST_COLUMNS = 16_384;
    private static final int TEMPLATE_ROWS = 1000;
    private static final Pattern UNWRITABLE = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]");

    private XlsxWriter() {}

    static byte[] write(Table table, List<Message> notes, Progress progress) {
        List<String> headings = table.headings();
        if (headings.size() > MOST_COLUMNS) {
            throw new Refusal("sheet.tooWide", MOST_COLUMNS);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Notice Desk", "1.0")) {
            Worksheet sheet = workbook.newWorksheet(Table.MAIN_SHEET);
            head(sheet, headings);
            for (int index = 0; index < table.size(); index++) {
                progress.step(index, table.size());
                List<String> row = table.row(index);
                for (int column = 0; column < row.size(); column++) {
                    String cell = row.get(column);
                    if (cell.length() > LONGEST_CELL || UNWRITABLE.matcher(cell).find()) {
                        notes.add(Message.of("sheet.cellNotHeld", index + 2, headings.get(column)));
                        cell = UNWRITABLE
                                .matcher(cell.substring(0, Math.min(cell.length(), LONGEST_CELL)))
                                .replaceAll("\ufffd");
                    }
                    if (!cell.isEmpty()) {
                        sheet.value(index + 1, column, literal(cell));
                    }
                }
            }
            offerCodes(sheet, table.columns());
            explain(workbook.newWorksheet(Table.HELP_SHEET), table.columns());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static byte[] write(TextTable table) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Notice Desk", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Notice Desk");
            head(sheet, table.headings());
            for (int row = 0; row < table.rows().size(); row++) {
                List<String> cells = table.rows().get(row);
                for (int column = 0; column < cells.size(); column++) {
                    sheet.value(
                            row + 1,
                            column,
                            literal(UNWRITABLE.matcher(cells.get(column)).replaceAll("\ufffd")));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** In a workbook _x0954_ stands for one character, unless its first is escaped. */
    private static String literal(String text) {
        return text.contains("_x") ? text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : text;
    }

    private static void head(Worksheet sheet, List<String> headings) {
        for (int column = 0; column < headings.size(); column++) {
            sheet.value(0, column, headings.get(column));
            sheet.width(column, Math.max(14, headings.get(column).length() + 3));
            sheet.style(column).format("@").set();
            sheet.style(0, column).bold().fillColor("DDE6F3").set();
        }
        sheet.freezePane(0, 1);
    }

    private static void offerCodes(Worksheet sheet, List<Column> columns) {
        for (int column = 0; column < columns.size(); column++) {
            List<String> codes = columns.get(column).key().isGain()
                    ? List.of()
                    : columns.get(column).codes();
            if (!codes.isEmpty()) {
                sheet.range(1, column, TEMPLATE_ROWS, column)
                        .validateWithListByFormula('"' + String.join(",", codes) + '"')
                        .allowBlank(true);
            }
        }
    }

    private static void explain(Worksheet sheet, List<Column> columns) {
        head(
                sheet,
                Stream.of("sheet.heading", "sheet.meaning", "sheet.allowed")
                        .map(key -> Message.of(key).text())
                        .toList());
        sheet.width(0, 34);
        sheet.width(1, 48);
        sheet.width(2, 110);
        int line = 1;
        for (Column column : columns) {
            if (!column.key().isGain() || column.key().azimuth() == 0) {
                List<Message> allowed = Stream.of(NoticeType.values())
                        .map(column::row)
                        .filter(Objects::nonNull)
                        .map(row -> row.type().allowed())
                        .toList();
                sheet.value(line, 0, column.heading());
                sheet.value(line, 1, column.label());
                String text = allowed.stream().map(Message::text).distinct().collect(Collectors.joining(" / "));
                sheet.value(
                        line++,
                        2,
                        column.codes().isEmpty()
                                ? text
                                : Message.of("value.allowed", column.codes()).text());
            }
        }
    }
}
