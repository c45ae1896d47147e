package org.noticedesk.exchange.sheet.workbook;

import static org.noticedesk.exchange.sheet.workbook.XmlParts.attribute;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.util.CellRangeAddress;
import org.noticedesk.text.Refusal;

/** Reads the sheets of an .xlsx workbook. */
final class XlsxReader {
    private record Tab(String name, boolean hidden, String relation) {}

    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final GridBuilder sheets;
    private final XmlParts parts;
    private final List<String> strings = new ArrayList<>();
    private final List<NumberStyle> styles = new ArrayList<>();
    private boolean from1904;
    private boolean asksForRecalculation;
    private int row;
    private int column;

    XlsxReader(GridBuilder sheets, XmlParts parts) {
        this.sheets = sheets;
        this.parts = parts;
    }

    void read() throws XMLStreamException {
        List<Tab> tabs = new ArrayList<>();
        parts.eachElement("xl/workbook.xml", xml -> {
            if (xml.getLocalName().equals("sheet")) {
                tabs.add(new Tab(
                        attribute(xml, "name"), attribute(xml, "state").endsWith("idden"), attribute(xml, "id")));
            }
            from1904 |= XmlParts.isSet(xml, "date1904");
            asksForRecalculation |= XmlParts.isSet(xml, "fullCalcOnLoad");
        });
        sheets.countDaysFrom1904(from1904);
        if (tabs.isEmpty()) {
            throw new Refusal("sheet.badWorkbook");
        }
        Map<String, String> targets = new HashMap<>();
        parts.eachElement(
                "xl/_rels/workbook.xml.rels",
                xml -> targets.put(
                        attribute(xml, "Id"), attribute(xml, "Target").replaceFirst("^(/?xl/)?", "xl/")));
        parts.eachElement("xl/sharedStrings.xml", xml -> {
            if (xml.getLocalName().equals("si")) {
                strings.add(text(xml));
            }
        });
        readStyles();
        for (Tab tab : tabs) {
            row = -1;
            parts.eachElement(targets.getOrDefault(tab.relation, ""), this::take);
            sheets.endSheet(tab.name, tab.hidden);
        }
    }

    private void readStyles() throws XMLStreamException {
        Map<Integer, String> formats = new HashMap<>();
        parts.eachElement("xl/styles.xml", xml -> {
            if (xml.getLocalName().equals("numFmt")) {
                formats.putIfAbsent(XmlParts.number(xml, "numFmtId", 0), attribute(xml, "formatCode"));
            } else if (xml.getLocalName().equals("cellXfs")) {
                XmlParts.eachWithin(xml, style -> {
                    int id = XmlParts.number(style, "numFmtId", 0);
                    styles.add(NumberStyle.of(
                            id, formats.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id)), from1904));
                    XmlParts.skip(style);
                });
            }
        });
    }

    private void take(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "row" -> {
                row = XmlParts.number(xml, "r", row + 2) - 1;
                column = -1;
                if (XmlParts.isSet(xml, "hidden")) {
                    sheets.hide(row);
                }
            }
            case "c" -> cell(xml);
            case "col" -> {
                if (XmlParts.isSet(xml, "hidden") || attribute(xml, "width").matches("0(\\.0*)?")) {
                    sheets.hideColumns(XmlParts.number(xml, "min", 1) - 1, XmlParts.number(xml, "max", 0) - 1);
                }
            }
            case "sheetCalcPr" -> asksForRecalculation |= XmlParts.isSet(xml, "fullCalcOnLoad");
            case "mergeCell" -> {
                CellRangeAddress range = CellRangeAddress.valueOf(attribute(xml, "ref"));
                sheets.merge(range.getFirstRow(), range.getFirstColumn(), range.getLastRow(), range.getLastColumn());
            }
            default -> {}
        }
    }

    private void cell(XMLStreamReader xml) throws XMLStreamException {
        String place = attribute(xml, "r");
        column = place.isEmpty() ? column + 1 : columnOf(place);
        String type = attribute(xml, "t");
        int style = XmlParts.number(xml, "s", 0);
        String value = null;
        boolean hasFormula = false;
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            hasFormula |= xml.getLocalName().equals("f");
            switch (xml.getLocalName()) {
                case "v" -> value = xml.getElementText();
                case "is" -> value = text(xml);
                default -> XmlParts.skip(xml);
            }
        }
        // Programs that write formulas without calculating them store 0, and leave the rest to Excel.
        boolean isPlaceholder = hasFormula && asksForRecalculation && ("0".equals(value) || "0.0".equals(value));
        if (value == null || value.isEmpty() || isPlaceholder) {
            boolean isEmptyText = value != null && type.equals("str") && !asksForRecalculation;
            sheets.text(row, column, hasFormula && !isEmptyText ? GridBuilder.NO_VALUE : "");
            return;
        }
        switch (type) {
            case "", "n" ->
                sheets.number(
                        row, column, value.strip(), style < styles.size() ? styles.get(style) : NumberStyle.PLAIN);
            case "s" -> sheets.text(row, column, strings.get(Integer.parseInt(value.strip())));
            case "b" -> sheets.text(row, column, value.equals("1") ? "TRUE" : "FALSE");
            case "d" -> sheets.text(row, column, Workbooks.dateOf(value));
            case "str" -> sheets.text(row, column, unescaped(value));
            default -> sheets.text(row, column, value);
        }
    }

    private static int columnOf(String place) {
        int number = 0;
        for (int i = 0; i < place.length() && place.charAt(i) >= 'A'; i++) {
            number = 26 * number + place.charAt(i) - 'A' + 1;
        }
        return number - 1;
    }

    /** The runs of a rich text, without its guide to pronunciation. */
    private static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        XmlParts.eachWithin(xml, inner -> {
            if (inner.getLocalName().equals("t")) {
                text.append(inner.getElementText());
            } else if (inner.getLocalName().equals("rPh")) {
                XmlParts.skip(inner);
            }
        });
        return unescaped(text.toString());
    }

    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }
}
