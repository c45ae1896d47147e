package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.noticedesk.syntax.Limits;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;

/** Reads a workbook's cells as the text that its author meant. */
final class XlsxReader {
    /** Excel keeps 15 digits; what follows is the noise of binary fractions. */
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    private XlsxReader() {}

    static boolean isWorkbook(byte[] bytes) {
        return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
    }

    static List<Grid> read(byte[] bytes, Progress progress) {
        try {
            requireModestSize(bytes);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                List<Grid> grids = new ArrayList<>();
                for (Sheet sheet : workbook.getSheets().toList()) {
                    try (Stream<Row> rows = sheet.openStream()) {
                        grids.add(new Grid(
                                sheet.getName(),
                                rows.map(row -> cells(row, progress)).toList()));
                    }
                }
                return grids;
            }
        } catch (Refusal | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new Refusal("sheet.badWorkbook");
        }
    }

    /** Counts what really unpacks, since the sizes that an archive declares may lie. */
    private static void requireModestSize(byte[] bytes) throws IOException {
        var channel = new SeekableInMemoryByteChannel(bytes);
        try (var zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
            byte[] buffer = new byte[1 << 16];
            long total = 0;
            for (var entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        total += count;
                        if (total > Limits.FILE_BYTES) {
                            throw new Refusal("sheet.unpacksTooLarge", Limits.FILE_MEGABYTES);
                        }
                    }
                }
            }
        }
    }

    private static List<String> cells(Row row, Progress progress) {
        progress.step(0, 0);
        List<String> cells = new ArrayList<>(row.getCellCount());
        for (Cell cell : row) {
            cells.add(cell == null ? "" : text(cell));
        }
        return Grid.withoutEmptyEnd(cells);
    }

    private static String text(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            boolean uncalculated = cell.getType() == CellType.FORMULA && cell.getRawValue() == null;
            String shown =
                    cell.getType() == CellType.ERROR ? requireNonNullElse(cell.getRawValue(), "#") : cell.getText();
            return uncalculated ? "=" + cell.getFormula() : Line.trim(shown);
        }
        String format = requireNonNullElse(cell.getDataFormatString(), "")
                .replaceAll("\"[^\"]*\"|\\\\.|\\[[^hH]][^]]*]|\\[[^]]{3,}]", "")
                .toLowerCase(Locale.ROOT);
        if (number.signum() > 0 && (format.contains("y") || format.contains("d"))) {
            LocalDateTime moment = LocalDateTime.parse(
                    cell.getType() == CellType.NUMBER
                            ? cell.asDate().toString()
                            : CellTidier.serialDate(number) + "T00:00");
            return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? moment.toLocalDate().toString()
                    : moment.toString();
        }
        if (format.contains("h") && number.signum() >= 0 && number.doubleValue() <= 1) {
            return CellTidier.dayFraction(number);
        }
        String plain = Words.plain(number.round(EXCEL_DIGITS));
        return format.matches("0{2,}") && plain.matches("\\d+") ? Words.padded(plain, format.length()) : plain;
    }
}
