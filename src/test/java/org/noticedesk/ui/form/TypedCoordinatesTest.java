package org.noticedesk.ui.form;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.noticedesk.geo.Areas;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.text.Language;

class TypedCoordinatesTest {
    @AfterEach
    void speakEnglish() {
        Language.use(Language.ENGLISH);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "73 38 W|en||-0733800",
                "73°38′ oeste|en||-0733800",
                "73 38 O|es||-0733800",
                "73 38 O|en|CLM|-0733800",
                "13 24 O|en|D|+0132400",
                "13 24 Ost|fr||+0132400",
                "73 38 O|en||",
                "13 24 O|fr|D|",
                "73 38|en||",
                "73 38.45 W|en||",
                "73 38 north|en||"
            })
    void aLongitudeIsTakenOnlyWhereItHasOneReading(String typed, String language, String area, String expected) {
        Language.use(Language.ofCode(language).orElseThrow());
        assertThat(new TypedCoordinates(Areas.of(area)).read(CoordinateType.LONGITUDE, typed))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"4 08 N 12 38 30 W", "4°08′N, 12°38′30″O", "12 38 30 oeste 4 08 norte", "N 4 08 W 12 38 30"})
    void aPairNeedsNoSeconds(String typed) {
        assertThat(new TypedCoordinates(Areas.of("CLM")).pair(typed))
                .isEqualTo(new TypedCoordinates.Pair("-0123830", "+040800"));
    }
}
