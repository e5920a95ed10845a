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
