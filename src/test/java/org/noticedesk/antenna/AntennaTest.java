package org.noticedesk.antenna;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.noticedesk.Example;
import org.noticedesk.model.Operation;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Words;

class AntennaTest {
    private static final TowerArray CFR_ARRAY = TowerArray.of(rows("cfr_73_150_towers")
            .map(cell -> new Radiator(mast(cell, 6), cell[1], cell[2], cell[3], cell[4]))
            .toList());
    private static final RadiationPattern CFR = new RadiationPattern(
            CFR_ARRAY,
            5,
            685,
            null,
            rows("cfr_73_152_augmentations")
                    .map(cell -> new Patch(cell[1], cell[2], cell[3]))
                    .toList());

    private static Stream<double[]> rows(String table) {
        try {
            return Files.readAllLines(Path.of("src/test/resources/antenna", table + ".tsv")).stream()
                    .skip(1)
                    .map(line -> Stream.of(line.split("\t", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Mast mast(double[] cell, int from) {
        return new Mast(cell[from], cell[from + 1], cell[from + 2], cell[from + 3]);
    }

    private static double rms(DoubleUnaryOperator field) {
        return Math.sqrt(IntStream.range(0, 3600)
                .mapToDouble(tenth -> Math.pow(field.applyAsDouble(tenth / 10.0), 2))
                .average()
                .orElseThrow());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/antenna/cfr_73_150_152_patterns.tsv", delimiter = '\t', numLinesToSkip = 1)
    void thePublishedPatternsHoldToTheirLastDigit(
            String pattern, double azimuth, String at0, String at30, String at60) {
        DoubleBinaryOperator field = pattern.equals("theoretical")
                ? CFR::theoretical
                : pattern.equals("expanded") ? CFR::expanded : CFR::augmented;
        assertThat(Stream.of(0, 30, 60).map(elevation -> Words.decimal(field.applyAsDouble(azimuth, elevation), 2)))
                .containsExactly(at0, at30, at60);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/antenna/cfr_73_160_ftheta.tsv", delimiter = '\t', numLinesToSkip = 1)
    void thePublishedVerticalFactorsHoldToTheirLastDigit(
            int structure, double a, double b, double c, double d, String at0, String at30, String at60) {
        assertThat(Stream.of(0, 30, 60)
                        .map(elevation -> Words.decimal(new Mast(a, b, c, d).verticalFactor(elevation), 4)))
                .containsExactly(at0, at30, at60);
    }

    @Test
    void thePublishedConstantsHoldToTheirLastDigit() {
        assertThat(Words.decimal(CFR_ARRAY.constantFor(685), 1)).isEqualTo("323.6");
        assertThat(Words.decimal(CFR.quadrature(), 2)).isEqualTo("22.36");
        assertThat(Words.decimal(rms(azimuth -> CFR.expanded(azimuth, 0)), 2)).isEqualTo("719.63");
        assertThat(Words.decimal(CFR_ARRAY.oneOhmRms(5), 2)).isEqualTo("792.43");
    }

    @Test
    void kopbHasItsRecordedAugmentedRms() {
        Operation night = Example.of("t04-augmented").file().notice(0).operation(Period.HN);
        RadiationPattern pattern = night.radiation(night.array());
        assertThat(Words.decimal(rms(azimuth -> pattern.augmented(azimuth, 0)), 2))
                .isEqualTo("347.61");
        assertThat(Words.decimal(night.calculatedRms(), 2)).isEqualTo("337.16");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/antenna/computed_single_tower.tsv", delimiter = '\t', numLinesToSkip = 1)
    void aSingleTowerHasItsKnownRms(double height, String lossless, String oneOhm) {
        assertThat(Words.decimal(single(height).losslessRms(1), 2)).isEqualTo(lossless);
        assertThat(Words.decimal(single(height).oneOhmRms(1), 2)).isEqualTo(oneOhm);
    }

    @ParameterizedTest
    @CsvSource({"90,0.39", "180,2.06", "225,3.40"})
    void aSingleTowerHasItsKnownGain(double height, String gain) {
        assertThat(Words.decimal(single(height).gain(0, 0), 2)).isEqualTo(gain);
    }

    @Test
    void anImpossibleArraySaysWhy() {
        Mast mast = Mast.simple(90);
        assertThatThrownBy(() -> single(360)).hasMessageContaining("nothing along the ground");
        assertThatThrownBy(() -> TowerArray.of(List.of(Radiator.alone(new Mast(90, 10, 260, 10)))))
                .hasMessageContaining("half waves");
        assertThatThrownBy(() -> TowerArray.of(List.of(Radiator.alone(mast), new Radiator(mast, 1, 180, 0, 0))))
                .hasMessageContaining("cancel");
        assertThatThrownBy(() -> TowerArray.of(List.of(Radiator.alone(mast), new Radiator(mast, 1, 0, 999_999, 0))))
                .hasMessageContaining("wavelengths");
    }

    private static TowerArray single(double height) {
        return TowerArray.of(List.of(Radiator.alone(Mast.simple(height))));
    }

    private static TowerArray array(long seed, double turn, double scale) {
        Random random = new Random(seed);
        return TowerArray.of(IntStream.range(0, 2 + random.nextInt(5))
                .mapToObj(i -> new Radiator(
                        Mast.simple(40 + random.nextInt(180)),
                        scale * (0.2 + random.nextDouble()),
                        random.nextInt(360),
                        random.nextInt(1000),
                        turn + random.nextInt(360)))
                .toList());
    }

    private static RadiationPattern pattern(TowerArray array) {
        return new RadiationPattern(array, 5, 700, null, List.of());
    }

    @Property(seed = "7", tries = 100)
    void rotatingTheArrayRotatesThePattern(
            @ForAll long seed, @ForAll @IntRange(max = 359) int turn, @ForAll @IntRange(max = 90) int elevation) {
        assertThat(pattern(array(seed, turn, 1)).expanded(17 + turn, elevation))
                .isCloseTo(pattern(array(seed, 0, 1)).expanded(17, elevation), within(1e-6));
    }

    @Property(seed = "8", tries = 100)
    void scalingAllRatiosChangesNothing(@ForAll long seed, @ForAll @DoubleRange(min = 0.1, max = 9) double scale) {
        assertThat(pattern(array(seed, 0, scale)).expanded(40, 20))
                .isCloseTo(pattern(array(seed, 0, 1)).expanded(40, 20), within(1e-6));
        assertThat(array(seed, 0, scale).oneOhmRms(5))
                .isCloseTo(array(seed, 0, 1).oneOhmRms(5), within(1e-6));
    }

    @Property(seed = "9", tries = 100)
    void theRmsGoesWithTheRootOfThePowerAndIsThatOfThePattern(@ForAll long seed) {
        TowerArray array = array(seed, 0, 1);
        RadiationPattern pattern = pattern(array);
        assertThat(array.oneOhmRms(36)).isCloseTo(3 * array.oneOhmRms(4), within(1e-6));
        assertThat(rms(azimuth -> pattern.theoretical(azimuth, 0))).isCloseTo(700, within(1e-6));
    }
}
