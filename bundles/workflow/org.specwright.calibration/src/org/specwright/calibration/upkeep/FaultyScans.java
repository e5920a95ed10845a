package org.specwright.calibration.upkeep;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.specwright.core.data.Spectra;
import org.specwright.model.Model;
import org.specwright.model.result.Flag;
import org.specwright.model.result.Prediction;

/** Finds the new spectra that stand out for a fault of the measurement, and not for what is in the sample. */
final class FaultyScans {
    /** Multiples of the median among the new spectra. */
    private static final double ROUGHER = 8;

    private static final double FURTHER = 10;

    /** Residuals within this factor of each other count as alike, and so many of them as a kind of sample. */
    private static final double ALIKE = 3;

    private static final int SEVERAL = 3;

    private FaultyScans() {}

    /** Why each faulty row is so. */
    static SortedMap<Integer, String> among(Spectra spectra, List<Model> models, List<List<Prediction>> predictions) {
        SortedMap<Integer, String> faults = new TreeMap<>();
        for (int m = 0; m < models.size(); m++) {
            addFarOnes(models.get(m), predictions.get(m), faults);
        }
        if (spectra.axis().names().isEmpty()) {
            double[] roughness = IntStream.range(0, spectra.count())
                    .mapToDouble(row -> roughness(spectra.values().row(row)))
                    .toArray();
            double usual = median(roughness);
            IntStream.range(0, roughness.length)
                    .filter(row -> usual > 0 && roughness[row] > ROUGHER * usual)
                    .forEach(row -> faults.putIfAbsent(row, "a spike or much noise"));
        }
        return faults;
    }

    /** Where most are foreign, they are a new kind of sample, and a fault has to stand out among them. */
    private static void addFarOnes(Model model, List<Prediction> predictions, Map<Integer, String> faults) {
        double[] multiples = predictions.stream()
                .mapToDouble(each -> model.limits().ofNewSamples().multiple(each.distances()))
                .toArray();
        double usual = median(multiples);
        boolean mostAreForeign = 2
                        * predictions.stream()
                                .filter(each -> each.flags().contains(Flag.FOREIGN))
                                .count()
                > predictions.size();
        for (int row = 0; row < multiples.length; row++) {
            Prediction each = predictions.get(row);
            if (!each.isUsable() || each.flags().contains(Flag.FILLED)) {
                faults.putIfAbsent(row, "unusable, or with gaps");
            } else if (!each.isResult() && (!mostAreForeign || multiples[row] > FURTHER * usual)) {
                faults.putIfAbsent(row, "foreign");
            }
        }
        addLoneOnes(
                predictions.stream().mapToDouble(each -> each.distances().q()).toArray(),
                model.limits().ofNewSamples().q(),
                faults);
    }

    /** Features that the model has not seen are worth learning if several samples have them, and else are dirt. */
    private static void addLoneOnes(double[] residuals, double limit, Map<Integer, String> faults) {
        double least = Math.max(ALIKE * limit, FURTHER * median(residuals));
        IntStream.range(0, residuals.length)
                .filter(row -> residuals[row] > least)
                .filter(row -> Arrays.stream(residuals)
                                .filter(other -> other > residuals[row] / ALIKE && other < residuals[row] * ALIKE)
                                .count()
                        < SEVERAL)
                .forEach(row -> faults.putIfAbsent(row, "features that no other has"));
    }

    /** The largest second difference. */
    private static double roughness(double[] spectrum) {
        return IntStream.range(2, spectrum.length)
                .mapToDouble(i -> Math.abs(spectrum[i] - 2 * spectrum[i - 1] + spectrum[i - 2]))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static double median(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
    }
}
