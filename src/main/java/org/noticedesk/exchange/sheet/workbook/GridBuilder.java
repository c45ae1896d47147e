package org.noticedesk.exchange.sheet.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noticedesk.exchange.sheet.Grid;
import org.noticedesk.syntax.Limits;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;

/** Collects the sheets of a workbook of any format, and holds them to the limit on what a file may unpack to. */
final class GridBuilder {

    /** What stands for a formula that was never calculated. The check knows it as a spreadsheet's error. */
    static final String NO_VALUE = "#NO VALUE!";

    /** Excel keeps 15 digits; what follows is the noise of binary fractions. */
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    private static final int BYTES_OF_A_PLACE = 4;
    private static final int MOST_COLUMNS = 16_384;
    private static final Pattern MAY_HAVE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}(?!\\d)");

    private final Progress progress;
    private final List<Grid> grids = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();
    private final Set<Integer> hiddenRows = new HashSet<>();
    private final Set<Integer> numberColumns = new HashSet<>();
    private final Set<Integer> textNumberColumns = new HashSet<>();
    private final Set<Integer> hiddenColumns = new HashSet<>();
    private long size;
    private boolean from1904;

    GridBuilder(Progress progress) {
        this.progress = progress;
    }

    void text(int row, int column, String text) {
        String cell = Line.trim(text.strip());
        if (!cell.isEmpty()
                && Character.isDigit(cell.charAt(0))
                && MAY_HAVE_THOUSANDS.matcher(cell).lookingAt()) {
            textNumberColumns.add(column);
        }
        put(row, column, cell);
    }

    /** A number as its author meant it: a date, a time, a code with its zeros, or a plain number. */
    void number(int row, int column, String digits, NumberStyle style) {
        numberColumns.add(column);
        put(
                row,
                column,
                style.isPlain() && isShortest(digits)
                        ? digits
                        : style.show(new BigDecimal(digits).round(EXCEL_DIGITS)));
    }

    private static boolean isShortest(String digits) {
        boolean hasSurplusZero = digits.indexOf('.') >= 0 && digits.endsWith("0");
        return digits.length() < EXCEL_DIGITS.getPrecision()
                && !hasSurplusZero
                && digits.indexOf('E') < 0
                && digits.indexOf('e') < 0;
    }

    void hideColumns(int first, int last) {
        IntStream.rangeClosed(first, Math.min(last, MOST_COLUMNS)).forEach(hiddenColumns::add);
    }

    void countDaysFrom1904(boolean does) {
        from1904 = does;
    }

    void hide(int row) {
        hiddenRows.add(row);
    }

    /** Does not reach below the last row, since a whole column may be merged. */
    void merge(int firstRow, int firstColumn, int lastRow, int lastColumn) {
        String text = firstRow < rows.size() ? Grid.cell(rows.get(firstRow), firstColumn) : "";
        for (int row = firstRow; row <= lastRow && row < rows.size() && !text.isEmpty(); row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                put(row, column, text);
            }
        }
    }

    private void put(int row, int column, String text) {
        if (text.isEmpty()) {
            return;
        }
        spend(text.length() + BYTES_OF_A_PLACE * 8L * Math.max(0, row + 1 - rows.size()));
        while (rows.size() <= row) {
            progress.step(0, 0);
            rows.add(new ArrayList<>());
        }
        List<String> cells = rows.get(row);
        spend((long) BYTES_OF_A_PLACE * Math.max(0, column + 1 - cells.size()));
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }

    /** A few bytes can repeat or merge a cell a billion times. */
    private void spend(long bytes) {
        size += bytes;
        if (size > Limits.FILE_BYTES) {
            throw new Refusal("sheet.unpacksTooLarge", Limits.FILE_MEGABYTES);
        }
    }

    void endSheet(String name, boolean hidden) {
        numberColumns.removeAll(textNumberColumns);
        grids.add(new Grid(
                name,
                List.copyOf(rows),
                hidden,
                Set.copyOf(hiddenRows),
                Set.copyOf(numberColumns),
                Set.copyOf(hiddenColumns),
                from1904));
        Stream.of(rows, hiddenRows, hiddenColumns, numberColumns, textNumberColumns)
                .forEach(Collection::clear);
    }

    List<Grid> grids() {
        return grids;
    }
}
