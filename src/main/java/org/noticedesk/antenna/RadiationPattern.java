package org.noticedesk.antenna;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The theoretical, expanded and augmented fields of an array at a stated power and r.m.s. */
public final class RadiationPattern {
    private final TowerArray array;
    private final double constant;
    private final double quadrature;
    private final Mast shortest;
    private final List<Patch> patches;
    private final double[] amounts;

    /** Takes the normal quadrature factor unless a special one is given. */
    public RadiationPattern(
            TowerArray array, double kilowatts, double rms, @Nullable Double specialQuadrature, List<Patch> patches) {
        this.array = array;
        this.constant = array.constantFor(rms);
        double normal = Math.max(10 * Math.sqrt(Math.max(1, kilowatts)), 0.025 * constant * array.rootSumOfSquares());
        this.quadrature = specialQuadrature == null ? normal : specialQuadrature;
        this.shortest = array.radiators().stream()
                .map(Radiator::mast)
                .min(Comparator.comparingDouble(Mast::apparentHeight))
                .orElseThrow();
        this.patches = patches.stream()
                .sorted(Comparator.comparingDouble(Patch::centre)
                        .thenComparingDouble(patch -> -patch.span())
                        .thenComparingDouble(patch -> Math.abs(patch.field() - expanded(patch.centre(), 0))))
                .toList();
        this.amounts = new double[patches.size()];
        for (int n = 0; n < amounts.length; n++) {
            Patch patch = this.patches.get(n);
            double expanded = expanded(patch.centre(), 0);
            amounts[n] = patch.field() * patch.field() - expanded * expanded - augmentation(patch.centre(), n);
        }
    }

    public double quadrature() {
        return quadrature;
    }

    public double theoretical(double azimuth, double elevation) {
        return constant * array.relativeField(azimuth, elevation);
    }

    public double expanded(double azimuth, double elevation) {
        double theoretical = theoretical(azimuth, elevation);
        double filling = quadrature * verticalFactor(elevation);
        return 1.05 * Math.sqrt(theoretical * theoretical + filling * filling);
    }

    public double augmented(double azimuth, double elevation) {
        double expanded = expanded(azimuth, elevation);
        double vertical = verticalFactor(elevation);
        double squared = expanded * expanded + vertical * vertical * augmentation(azimuth, amounts.length);
        return Math.sqrt(Math.max(0, squared));
    }

    /** The first whole degree at which this patch is what pulls the horizontal pattern below the theoretical one. */
    public OptionalInt dipCausedBy(Patch patch) {
        int index = 0;
        while (patches.get(index).centre() != patch.centre()
                || patches.get(index).span() != patch.span()
                || patches.get(index).field() != patch.field()) {
            index++;
        }
        for (int azimuth = 0; amounts[index] < 0 && azimuth < 360; azimuth++) {
            if (patch.weight(azimuth) > 0
                    && deepestAt(azimuth) == index
                    && augmented(azimuth, 0) < theoretical(azimuth, 0) - 1e-9) {
                return OptionalInt.of(azimuth);
            }
        }
        return OptionalInt.empty();
    }

    private int deepestAt(double azimuth) {
        int deepest = 0;
        for (int n = 1; n < amounts.length; n++) {
            if (amounts[n] * patches.get(n).weight(azimuth)
                    < amounts[deepest] * patches.get(deepest).weight(azimuth)) {
                deepest = n;
            }
        }
        return deepest;
    }

    private double augmentation(double azimuth, int patchCount) {
        double sum = 0;
        for (int n = 0; n < patchCount; n++) {
            sum += amounts[n] * patches.get(n).weight(azimuth);
        }
        return sum;
    }

    private double verticalFactor(double elevation) {
        if (elevation == 0) {
            return 1;
        }
        double factor = shortest.verticalFactor(elevation);
        return shortest.apparentHeight() <= 180 ? factor : Math.sqrt(factor * factor + 0.0625) / 1.030776;
    }
}
