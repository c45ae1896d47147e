package org.noticedesk.ui.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;

class PastingTest {
    private static String table(boolean headings, boolean azimuthsAcross) {
        int first = headings ? -1 : 0;
        BinaryOperator<Integer> value = (azimuth, elevation) ->
                azimuth < 0 ? 10 * elevation : elevation < 0 ? 10 * azimuth : 100 * elevation + azimuth + 1;
        return IntStream.range(first, azimuthsAcross ? 10 : 36)
                .mapToObj(row -> IntStream.range(first, azimuthsAcross ? 36 : 10)
                        .mapToObj(column -> row < 0 && column < 0
                                ? ""
                                : (azimuthsAcross ? value.apply(column, row) : value.apply(row, column)).toString())
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\r\n", "", "\r\n"));
    }

    @ParameterizedTest
    @CsvSource({"false,false", "false,true", "true,false", "true,true"})
    void aWholeTableLandsRightInEitherOrientation(boolean headings, boolean across) {
        Map<Integer, Map<Key, String>> gains = GainPaste.place(table(headings, across), Period.HN, 7, 3);
        assertThat(gains).hasSize(10);
        assertThat(gains.get(90))
                .hasSize(36)
                .containsEntry(Key.GAINS.get(35), "936")
                .containsEntry(Key.GAINS.get(0), "901");
    }

    @Test
    void aSmallBlockStartsAtTheCellAndOneTooLargeIsRefused() {
        assertThat(GainPaste.place("1,5\t2", Period.HN, 3, 1))
                .isEqualTo(Map.of(10, Map.of(Key.GAINS.get(3), "1.5"), 20, Map.of(Key.GAINS.get(3), "2")));
        assertThatThrownBy(() -> GainPaste.place(table(false, false), Period.HJ, 0, 0))
                .hasMessageContaining("do not fit");
        assertThatThrownBy(() -> GainPaste.place("3\n".repeat(37), Period.HJ, 0, 0))
                .hasMessageContaining("do not fit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "44.0514, -123.0633",
                "44,0514; -123,0633",
                "(44.0514,-123.0633)",
                "44°03'05\"N 123°03'48\"W",
                "123W0348 44N0305",
                "-1230348\t+440305",
                "44 03 05 N, 123 03 48 W"
            })
    void aPairOfCoordinatesIsUnderstood(String text) {
        assertThat(new TypedCoordinates(null).pair(text)).isEqualTo(new TypedCoordinates.Pair("-1230348", "+440305"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"44,0514", "44 03 05 N", "+440305", "44.05 N", "12.5 - 3.2", "N34 43.45", "+34.5 S, 10.2 E"})
    void oneCoordinateIsNoPair(String text) {
        assertThat(new TypedCoordinates(null).pair(text)).isNull();
    }

    @Test
    void headingsInAnotherOrderOrOfPartOfATableAreRefused() {
        for (String text :
                List.of("0\t1.5\n10\t2.5\n20\t3.5", table(true, false).replaceFirst("\t0\t10", "\t10\t0"))) {
            assertThatThrownBy(() -> GainPaste.place(text, Period.HN, 0, 0)).hasMessageContaining("headings");
        }
    }
}
