package org.noticedesk.exchange.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.NoticeGrammar;
import org.noticedesk.syntax.Decoded;
import org.noticedesk.syntax.Limits;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;

/** CSV as spreadsheets write and read it. */
final class Csv {
    private static final int SAMPLE_ROWS = 40;

    private static final Pattern MARKUP = Pattern.compile(
            "(?i)\\s*(<\\?xml|<!doctype|<html|<table|<meta|<head>\\s*<|<style|<body|<div|<!--|MIME-Version:)");

    private Csv() {}

    static Grid read(byte[] bytes, @Nullable Charset encoding, ToIntFunction<Grid> score, Progress progress) {
        String text = withoutEndMark(
                Decoded.of(bytes, NoticeGrammar.INSTANCE, encoding).text());
        if (Pattern.compile("(?m)^<HEAD>\\s*$")
                .matcher(text)
                .region(0, Math.min(text.length(), 4096))
                .find()) {
            throw new Refusal("sheet.isNoticeFile");
        }
        Matcher markup = MARKUP.matcher(text);
        if (markup.lookingAt()) {
            throw new Refusal(
                    "sheet.markup",
                    text.contains("schemas-microsoft-com:office:spreadsheet")
                            ? "XML Spreadsheet 2003"
                            : markup.group(1).equalsIgnoreCase("<?xml") && !text.contains("<html") ? "XML" : "HTML");
        }
        char best = ',';
        int bestScore = -1;
        for (char separator : ",;\t|".toCharArray()) {
            if (text.lastIndexOf(separator, Limits.LINE_LENGTH) < 0) {
                continue;
            }
            Grid sample = parse(text, separator, SAMPLE_ROWS, progress);
            int points = score.applyAsInt(sample) * 1000
                    + sample.rows().stream().mapToInt(List::size).max().orElse(0);
            if (points > bestScore) {
                best = separator;
                bestScore = points;
            }
        }
        Grid grid = parse(text, best, Integer.MAX_VALUE, progress);
        List<String> last =
                grid.rows().isEmpty() ? List.of() : grid.rows().get(grid.rows().size() - 1);
        // A quotation mark that is never closed takes all later rows into its cell.
        if (!last.isEmpty()
                && last.get(last.size() - 1).lines().count() > 1
                && !text.stripTrailing().endsWith("\"")) {
            throw new Refusal("sheet.badCsv", grid.rows().size());
        }
        return grid;
    }

    private static Grid parse(String text, char separator, int mostRows, Progress progress) {
        List<List<String>> rows = new ArrayList<>();
        List<String> above = List.of();
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .trimWhitespacesAroundQuotes(true)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(text)) {
            for (Iterator<CsvRecord> records = reader.iterator(); records.hasNext() && rows.size() < mostRows; ) {
                progress.step(0, 0);
                above = cellsOf(records.next(), above);
                rows.add(above);
            }
        } catch (IOException | CsvParseException e) {
            if (mostRows > SAMPLE_ROWS) {
                throw new Refusal("sheet.badCsv", rows.size() + 1);
            }
        }
        return new Grid("", rows);
    }

    /** Most cells are empty or as in the row above, and share its string. */
    private static List<String> cellsOf(CsvRecord record, List<String> above) {
        int end = record.getFieldCount();
        while (end > 0 && CellGuard.removed(record.getField(end - 1)).isEmpty()) {
            end--;
        }
        String[] cells = new String[end];
        for (int column = 0; column < end; column++) {
            String cell = record.getField(column);
            cells[column] = cell.isEmpty() ? "" : shared(CellGuard.removed(cell), Grid.cell(above, column));
        }
        return Collections.unmodifiableList(Arrays.asList(cells));
    }

    private static String shared(String cell, String above) {
        return cell.equals(above) ? above : cell;
    }

    private static String withoutEndMark(String text) {
        int mark = text.lastIndexOf('\32');
        return mark >= 0 && text.substring(mark + 1).isBlank() ? text.substring(0, mark) : text;
    }

    static byte[] write(Table table, Progress progress) {
        // Without the mark, Excel reads UTF-8 as the system's code page.
        StringWriter text = new StringWriter().append('\ufeff');
        try (CsvWriter writer = CsvWriter.builder().build(text)) {
            writer.writeRecord(table.headings());
            for (int index = 0; index < table.size(); index++) {
                progress.step(index, table.size());
                List<String> row = table.row(index);
                for (int column = 0; column < row.size(); column++) {
                    String cell = row.get(column);
                    if (!cell.isEmpty() && !table.isHarmless(column, cell)) {
                        row.set(column, CellGuard.ANY_TEXT.guarded(cell));
                    }
                }
                writer.writeRecord(row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }
}
