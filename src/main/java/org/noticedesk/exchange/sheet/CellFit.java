package org.noticedesk.exchange.sheet;

import java.util.List;
import java.util.Locale;
import org.noticedesk.exchange.Column;
import org.noticedesk.geo.Areas;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.value.CodeType;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.spec.value.DateType;
import org.noticedesk.spec.value.EmissionType;
import org.noticedesk.spec.value.FrequencyType;
import org.noticedesk.spec.value.NumberType;
import org.noticedesk.spec.value.SymbolType;
import org.noticedesk.spec.value.TextType;
import org.noticedesk.spec.value.TimeType;
import org.noticedesk.spec.value.ValueType;

/** Whether a column's cells are of the kind that its heading suggests. A UTM "Zone" is no country. */
final class CellFit {
    private CellFit() {}

    static boolean fits(Heading.Guess guess, List<String> cells) {
        return 2
                        * cells.stream()
                                .filter(cell -> TextType.isSpreadsheetError(cell) || fits(guess, cell))
                                .count()
                >= cells.size();
    }

    private static boolean fits(Heading.Guess guess, String cell) {
        Interpretation reading = guess.reading();
        Key key = reading.item().key();
        ValueType type = reading.type();
        if (reading.is(Piece.BOTH)) {
            return !(type instanceof TimeType ? TimeCells.split(cell) : CoordinateCells.split(cell, false)).isEmpty();
        }
        if (reading.is(Piece.HEMISPHERE) || reading.is(Piece.UNIT)) {
            return !NumberCells.looksLikeANumber(cell);
        }
        if (type instanceof CoordinateType) {
            return CoordinateCells.looksLikeACoordinate(cell);
        }
        if (type instanceof NumberType || type instanceof FrequencyType) {
            return NumberCells.looksLikeANumber(cell);
        }
        if (type instanceof TimeType) {
            return TimeCells.looksLikeATime(cell);
        }
        if (type instanceof DateType) {
            return DateCells.looksLikeADate(cell);
        }
        if (key == Key.ANTENNA_TYPE && CodeCells.antennaType(cell) != null) {
            return true;
        }
        if (key == Key.PERIOD) {
            return !Vocabulary.periodOf(cell).isEmpty();
        }
        if (key == Key.SITE_NAME) {
            return cell.chars().anyMatch(Character::isLetter)
                    && CoordinateCells.split(cell, false).isEmpty();
        }
        if (key == Key.AREA && guess.rank() == 1) {
            return Areas.of(cell.toUpperCase(Locale.ROOT)) != null || CodeCells.area(cell) != null;
        }
        if (type instanceof SymbolType) {
            return reading.item().equals(Column.COORDINATION)
                    || Areas.of(cell) != null
                    || !Areas.search(cell).isEmpty();
        }
        if (type instanceof EmissionType) {
            return type.read(cell).text() != null
                    || !type.read(cell).suggestions().isEmpty();
        }
        if (key == Key.AGENCY || key == Key.ADDRESS) {
            return cell.length() <= 3;
        }
        return !(type instanceof CodeType)
                || reading.item().codes().contains(cell.toUpperCase(Locale.ROOT))
                || NoticeType.isOtherService(cell);
    }
}
