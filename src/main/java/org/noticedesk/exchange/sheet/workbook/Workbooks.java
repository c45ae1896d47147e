package org.noticedesk.exchange.sheet.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import javax.xml.stream.XMLStreamException;
import org.noticedesk.exchange.sheet.Grid;
import org.noticedesk.spec.value.TimeType;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;

/** Tells a workbook's format by its content, and reads it. The readers' libraries load only here. */
public final class Workbooks {
    private static final int OPENING_BYTES = 8192;

    private Workbooks() {}

    public static boolean isWorkbook(byte[] bytes) {
        return bytes.length > 4
                && (isZip(bytes)
                        || isFlatOds(bytes)
                        || (bytes[0] == (byte) 0xd0 && bytes[1] == (byte) 0xcf && bytes[2] == 0x11));
    }

    /** A time that a spreadsheet keeps as a part of a day. Seconds stay, so that the check asks before they are dropped. */
    public static String timeOf(double days) {
        long seconds = Math.round(Math.abs(days) * 86_400);
        return (days < 0 ? "-" : "")
                + TimeType.format(seconds / 60)
                + (seconds % 60 == 0 ? "" : ":" + Words.padded(seconds % 60, 2));
    }

    static String dateOf(String isoMoment) {
        return isoMoment.replaceFirst("T00:00(:00(\\.0+)?)?Z?$", "").replaceFirst("^(1899-12-3\\d)?T(?=\\d\\d:)", "");
    }

    private static boolean isFlatOds(byte[] bytes) {
        return bytes[0] == '<'
                && new String(bytes, 0, Math.min(bytes.length, OPENING_BYTES), ISO_8859_1)
                        .contains("opendocument.spreadsheet");
    }

    private static boolean isZip(byte[] bytes) {
        return bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
    }

    public static List<Grid> read(byte[] bytes, Progress progress) {
        GridBuilder sheets = new GridBuilder(progress);
        try {
            if (isZip(bytes) || isFlatOds(bytes)) {
                XmlParts parts = isZip(bytes) ? XmlParts.unpack(bytes) : XmlParts.only(OdsReader.CONTENT, bytes);
                if (parts.has(OdsReader.CONTENT)) {
                    new OdsReader(sheets).read(parts);
                } else {
                    new XlsxReader(sheets, parts).read();
                }
            } else {
                XlsReader.read(bytes, sheets);
            }
            return sheets.grids();
        } catch (Refusal | CancellationException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new Refusal("sheet.badWorkbook");
        }
    }
}
