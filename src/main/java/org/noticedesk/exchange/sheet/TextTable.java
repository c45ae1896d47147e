package org.noticedesk.exchange.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;

/** Rows of plain text under headings, written so that no cell becomes a formula. */
public record TextTable(List<String> headings, List<List<String>> rows) {
    /** For scripts: without a byte order mark, and with Unix line ends. */
    public String text() {
        return csv(LineDelimiter.LF, CellGuard.FORMULAS);
    }

    /** For people: a workbook if the name ends in .xlsx, and else CSV that keeps signs and leading zeros. */
    public byte[] bytes(String name) {
        if (name.toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            return XlsxWriter.write(this);
        }
        return ("\ufeff" + csv(LineDelimiter.CRLF, CellGuard.CODES)).getBytes(UTF_8);
    }

    private String csv(LineDelimiter lineEnd, CellGuard guard) {
        StringWriter text = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder().lineDelimiter(lineEnd).build(text)) {
            writer.writeRecord(headings);
            rows.forEach(
                    row -> writer.writeRecord(row.stream().map(guard::guarded).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
