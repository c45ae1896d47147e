package org.noticedesk.exchange.sheet.workbook;

import static org.noticedesk.exchange.sheet.workbook.XmlParts.attribute;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.value.TextType;

/** Reads the sheets of an OpenDocument workbook. */
final class OdsReader {
    static final String CONTENT = "content.xml";

    private static final Pattern WITH_WORDS = Pattern.compile("([^\\d\"-]*)(-?)(\\d[\\d.,]*)([^\\d\"]*)");

    /** A cell of the current row. Either its number or its text counts. */
    private record Cell(
            int column,
            int repeats,
            int across,
            int down,
            @Nullable String number,
            String text) {}

    private final GridBuilder sheets;
    private final Set<String> hiddenStyles = new HashSet<>();
    private final List<Runnable> merges = new ArrayList<>();
    private String style = "";
    private int row;
    private int column;

    OdsReader(GridBuilder sheets) {
        this.sheets = sheets;
    }

    void read(XmlParts parts) throws XMLStreamException {
        parts.eachElement(CONTENT, xml -> {
            if (xml.getLocalName().equals("style")) {
                style = attribute(xml, "name");
            } else if (xml.getLocalName().equals("table-properties")
                    && attribute(xml, "display").equals("false")) {
                hiddenStyles.add(style);
            } else if (xml.getLocalName().equals("table")) {
                table(xml);
            }
        });
    }

    private void table(XMLStreamReader xml) throws XMLStreamException {
        String name = attribute(xml, "name");
        boolean hidden = hiddenStyles.contains(attribute(xml, "style-name"));
        row = 0;
        column = 0;
        XmlParts.eachWithin(xml, inner -> {
            if (inner.getLocalName().equals("table-row")) {
                rows(inner);
            } else if (inner.getLocalName().equals("table-column")) {
                int first = column;
                column = Math.addExact(column, XmlParts.number(inner, "number-columns-repeated", 1));
                sheets.hideColumns(first, attribute(inner, "visibility").equals("collapse") ? column - 1 : -1);
            }
        });
        merges.forEach(Runnable::run);
        merges.clear();
        sheets.endSheet(name, hidden);
    }

    private void rows(XMLStreamReader xml) throws XMLStreamException {
        int end = Math.addExact(row, XmlParts.number(xml, "number-rows-repeated", 1));
        boolean hidden = List.of("collapse", "filter").contains(attribute(xml, "visibility"));
        List<Cell> cells = new ArrayList<>();
        column = 0;
        XmlParts.eachWithin(xml, inner -> {
            Cell cell = cell(inner);
            column = Math.addExact(column, cell.repeats);
            if (cell.number != null || !cell.text.isBlank()) {
                cells.add(cell);
            }
        });
        for (; row < end && !cells.isEmpty(); row++) {
            if (hidden) {
                sheets.hide(row);
            }
            cells.forEach(this::put);
        }
        row = end;
    }

    private void put(Cell cell) {
        for (int at = cell.column; at < cell.column + cell.repeats; at++) {
            if (cell.number == null) {
                sheets.text(row, at, cell.text);
            } else {
                putNumber(at, cell.number, cell.text);
            }
        }
        int top = row;
        if (cell.across > 1 || cell.down > 1) {
            merges.add(() -> sheets.merge(top, cell.column, top + cell.down - 1, cell.column + cell.across - 1));
        }
    }

    /** The shown text has the format's words. The value has more digits, and is taken where it is what is shown. */
    private void putNumber(int at, String value, String shown) {
        Matcher parts = WITH_WORDS.matcher(shown);
        boolean hasWords = shown.chars().anyMatch(letter -> Character.isLetter(letter) || letter == '°')
                && !shown.matches("[-+\\d.,]+E[-+]?\\d+");
        if (!hasWords) {
            sheets.number(
                    row,
                    at,
                    value,
                    shown.matches("0\\d+") ? NumberStyle.of("0".repeat(shown.length()), false) : NumberStyle.PLAIN);
        } else if (parts.matches() && roundsTo(new BigDecimal(value).abs(), parts.group(3))) {
            sheets.number(
                    row,
                    at,
                    parts.group(2) + new BigDecimal(value).abs(),
                    NumberStyle.of('"' + parts.group(1) + "\"0\"" + parts.group(4) + '"', false));
        } else {
            sheets.text(row, at, shown);
        }
    }

    private static boolean roundsTo(BigDecimal value, String shown) {
        String digits = shown.replaceAll("\\D", "");
        int decimals = shown.length() - 1 - Math.max(shown.lastIndexOf('.'), shown.lastIndexOf(','));
        return IntStream.of(0, Math.min(decimals, digits.length() - 1))
                .anyMatch(scale -> value.setScale(scale, RoundingMode.HALF_UP)
                        .unscaledValue()
                        .equals(new BigInteger(digits)));
    }

    private Cell cell(XMLStreamReader xml) throws XMLStreamException {
        int repeats = XmlParts.number(xml, "number-columns-repeated", 1);
        int across = XmlParts.number(xml, "number-columns-spanned", 1);
        int down = XmlParts.number(xml, "number-rows-spanned", 1);
        String value = attribute(xml, "value");
        String date = attribute(xml, "date-value");
        String time = attribute(xml, "time-value");
        boolean isUncalculated = !attribute(xml, "formula").isEmpty();
        List<String> paragraphs = new ArrayList<>();
        XmlParts.eachWithin(xml, inner -> {
            if (inner.getLocalName().equals("p")) {
                paragraphs.add(paragraph(inner));
            } else {
                XmlParts.skip(inner);
            }
        });
        String shown = String.join("\n", paragraphs);
        String text = !date.isEmpty()
                ? Workbooks.dateOf(date)
                : !time.isEmpty() ? Workbooks.timeOf(Duration.parse(time).toMillis() / 86_400e3) : shown;
        boolean isNumber = !value.isEmpty() && !TextType.isSpreadsheetError(shown);
        return new Cell(
                column,
                repeats,
                across,
                down,
                isNumber ? value : null,
                paragraphs.isEmpty() && text.isEmpty() && isUncalculated ? GridBuilder.NO_VALUE : text);
    }

    private static String paragraph(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                text.append(
                        switch (xml.getLocalName()) {
                            case "s" -> " ".repeat(Math.min(100, XmlParts.number(xml, "c", 1)));
                            case "tab" -> " ";
                            case "line-break" -> "\n";
                            default -> "";
                        });
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (xml.isCharacters()) {
                text.append(xml.getText());
            }
        }
        return text.toString();
    }
}
