package org.noticedesk.exchange.sheet.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberStyleTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
    0" W" | 250 | 250 W
    0.0" kW" | 1.25 | 1.25 kW
    0.0," kW" | 1250 | 1.25 kW
    0.0000"°W" | 1.5 | 1.5°W
    0.00"N";0.00"S" | -33.5 | 33.5S
    0.00;[Red]\\-0.00 | -33.5 | -33.5
    00"°"00"'"00 | 523001 | 52°30'01
    [>=1000]0.0," kW";0" W" | 500 | 500 W
    [>=1000]0.0," kW";0" W" | 1000 | 1 kW
    [h]:mm:ss | 2.1875 | 52:30
    0.00_D_M | 50 | 50
    0.00*d | 50 | 50
    [$-40C]0.00 | 50 | 50
    000 | 7 | 007
    """)
    void aCellIsWhatItsUserSees(String format, BigDecimal number, String shown) {
        assertThat(NumberStyle.of(format, false).show(number))
                .startsWith(shown)
                .hasSizeLessThanOrEqualTo(shown.length() + (format.contains("ss") ? 3 : 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {14, 15, 16, 17, 22, 27, 30, 31, 36, 50, 57, 58, 71, 81})
    void everyBuiltInDateCountsFromItsWorkbooksFirstDay(int id) {
        String code = BuiltinFormats.getBuiltinFormat(id);
        assertThat(NumberStyle.of(id, code, false).show(BigDecimal.valueOf(41390)))
                .isEqualTo("2013-04-26");
        assertThat(NumberStyle.of(id, code, true).show(BigDecimal.valueOf(39928)))
                .isEqualTo("2013-04-26");
    }
}
