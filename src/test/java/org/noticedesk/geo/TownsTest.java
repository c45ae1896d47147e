package org.noticedesk.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TownsTest {
    @Test
    void aSiteIsToldByItsNearestTownAndByABorderWithinTenKilometres() {
        Position neiva = Towns.named("NEIVA").get(0).position();
        assertThat(Whereabouts.of(Sphere.toward(neiva, 0, 6), Areas.of("CLM")).text())
                .isEqualTo("6 km north of Neiva");
        assertThat(Whereabouts.of(neiva, Areas.of("CLM")).text()).isEqualTo("At Neiva");
        // The border runs along 49 degrees north.
        assertThat(Whereabouts.of(new Position(-105, 49.08), Areas.of("CAN")).text())
                .endsWith("within 10 km of United States");
        assertThat(Whereabouts.of(new Position(-105, 49.1), Areas.of("CAN")).text())
                .doesNotContain("within");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Neiva|CLM", "Honolulu|HWA", "Niger|NGR", "cordoba, ARG|ARG", "Córdoba, Spain|E", "Algeri|ALG"})
    void aTownOrACountryGivesItsArea(String text, String symbol) {
        assertThat(Locality.meant(text))
                .singleElement()
                .extracting(Locality::area)
                .isEqualTo(Areas.of(symbol));
    }

    @Test
    void namesakesAreAskedAboutAndNonsenseIsNowhere() {
        assertThat(Locality.meant("London")).map(Locality::text).contains("London, G", "London, CAN");
        assertThat(Locality.meant("Nexwhere")).isEmpty();
    }

    @Test
    void namesNeverOverlapAndTheLargestComeFirstAlsoAcross180Degrees() {
        List<TownLabel> candidates = Towns.within(new Extent(-10, 40, 20, 56), TownLabel.CANDIDATES).stream()
                .map(town -> TownLabel.of(
                        town.name(),
                        20 * (town.position().longitude() + 10),
                        30 * (56 - town.position().latitude()),
                        11))
                .toList();
        List<TownLabel> placed = TownLabel.placed(candidates, List.of(), 600, 480);
        assertThat(placed)
                .hasSizeBetween(10, 40)
                .first()
                .extracting(TownLabel::name)
                .isEqualTo("London");
        assertThat(placed)
                .allMatch(label -> placed.stream()
                                .filter(other -> Math.abs(other.y() - label.y()) < 11
                                        && other.x() >= label.x()
                                        && other.x() < label.x() + label.width())
                                .count()
                        == 1);
        assertThat(Towns.within(new Extent(175, -22, 190, -12), 50))
                .map(Town::name)
                .contains("Suva", "Apia");
    }
}
