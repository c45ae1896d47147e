package org.noticedesk.exchange.sheet.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;

/** Reads the sheets of a workbook in Excel's old binary format. */
final class XlsReader {
    static {
        // Without a provider, POI's logging library would complain on the console.
        System.setProperty("log4j2.statusLoggerLevel", "OFF");
        System.setProperty("log4j2.StatusLogger.level", "OFF");
        System.setProperty("log4j2.simplelogLevel", "OFF");
    }

    private XlsReader() {}

    static void read(byte[] bytes, GridBuilder sheets) throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes))) {
            boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
            sheets.countDaysFrom1904(from1904);
            Map<Short, NumberStyle> styles = new HashMap<>();
            for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
                HSSFSheet sheet = workbook.getSheetAt(index);
                for (Row row : sheet) {
                    if (row.getZeroHeight()) {
                        sheets.hide(row.getRowNum());
                    }
                    for (Cell cell : row) {
                        CellStyle style = cell.getCellStyle();
                        take(
                                cell,
                                styles.computeIfAbsent(
                                        style.getDataFormat(),
                                        id -> NumberStyle.of(id, style.getDataFormatString(), from1904)),
                                sheets);
                        if (sheet.isColumnHidden(cell.getColumnIndex())) {
                            sheets.hideColumns(cell.getColumnIndex(), cell.getColumnIndex());
                        }
                    }
                }
                sheet.getMergedRegions()
                        .forEach(range -> sheets.merge(
                                range.getFirstRow(),
                                range.getFirstColumn(),
                                range.getLastRow(),
                                range.getLastColumn()));
                sheets.endSheet(sheet.getSheetName(), workbook.getSheetVisibility(index) != SheetVisibility.VISIBLE);
            }
        }
    }

    private static void take(Cell cell, NumberStyle style, GridBuilder sheets) {
        int row = cell.getRowIndex();
        int column = cell.getColumnIndex();
        switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC -> {
                boolean asksForRecalculation = cell.getSheet().getForceFormulaRecalculation()
                        || cell.getSheet().getWorkbook().getForceFormulaRecalculation();
                if (cell.getCellType() == CellType.FORMULA && cell.getNumericCellValue() == 0 && asksForRecalculation) {
                    sheets.text(row, column, GridBuilder.NO_VALUE);
                } else {
                    sheets.number(row, column, Double.toString(cell.getNumericCellValue()), style);
                }
            }
            case STRING -> sheets.text(row, column, cell.getStringCellValue());
            case BOOLEAN -> sheets.text(row, column, cell.getBooleanCellValue() ? "TRUE" : "FALSE");
            case ERROR ->
                sheets.text(
                        row,
                        column,
                        FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> {}
        }
    }
}
