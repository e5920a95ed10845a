package org.specwright.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.pipeline.Folds;
import org.specwright.core.pipeline.Pipeline;
import org.specwright.core.pipeline.RobustChoice;
import org.specwright.core.spi.Samples;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Vectors;
import org.specwright.model.limits.Quantiles;
import org.specwright.model.plan.Recipe;

/** Finds the calibration rows that stand out in a model, by their leverage or their residual. */
final class ResidualScreening {
    private static final int FOLDS = 10;
    private static final int MOST_TESTED = 20;
    private static final int ROWS_PER_TEST = 10;
    private static final int LEAST_NEIGHBOURS = 10;
    private static final int ROWS_PER_NEIGHBOUR = 30;
    private static final double HIGH_LEVERAGE = 3;

    /** A row with more leverage would be excused any residual. */
    private static final double MOST_LEVERAGE = 0.75;

    private final Calibration model;
    private final Progress progress;
    private final SortedMap<Integer, Suspect> suspects;

    /** Of the calibration rows alone, treated. Rows are counted among these, but for those of suspects. */
    private final Spectra spectra;

    private final double[] reference;
    private final int[] groupOf;

    private ResidualScreening(SortedMap<Integer, Suspect> suspects, Calibration model, Progress progress) {
        this.suspects = suspects;
        this.model = model;
        this.progress = progress;
        spectra = model.treated().spectra().select(model.rows());
        reference = Vectors.select(model.reference(), model.rows());
        groupOf = Folds.labels(
                Samples.grouped(
                                model.data().select(model.rows()),
                                model.plan().recipe().group())
                        .groups(),
                reference.length);
    }

    /** @param suspects by their rows in the model's data. A large residual replaces an earlier reason. */
    static void addTo(SortedMap<Integer, Suspect> suspects, Calibration model, Progress progress) {
        new ResidualScreening(suspects, model, progress).run();
    }

    /** Folds of some rows, by their places among these. A row's fold does not depend on who else is left. */
    static Folds folds(int[] groupOf, int[] rows) {
        int[] samples = Arrays.stream(groupOf).distinct().toArray();
        int[] foldOf = Arrays.stream(rows)
                .map(row -> Arrays.binarySearch(samples, groupOf[row]) % FOLDS)
                .toArray();
        return new Folds(List.of(IntStream.range(0, FOLDS)
                .mapToObj(fold -> Vectors.indicesOf(fold, foldOf))
                .filter(fold -> fold.length > 0)
                .toList()));
    }

    private void run() {
        int[] rows = IntStream.range(0, reference.length).toArray();
        double[] residuals = residuals(rows);
        double[] leverages = leverages();
        double limit = Quantiles.student(1 - Recipe.USUAL_ALPHA / 2 / rows.length, rows.length - 2);
        Set<Integer> tested = new HashSet<>();
        while (tested.size() < Math.min(MOST_TESTED, reference.length / ROWS_PER_TEST)) {
            double[] deleted = residuals;
            IntToDoubleFunction size =
                    row -> Math.abs(deleted[row]) * Math.sqrt(1 - Math.min(MOST_LEVERAGE, leverages[row]));
            int worst = Arrays.stream(rows)
                    .boxed()
                    .filter(row -> !tested.contains(row))
                    .max(Comparator.comparingDouble(size::applyAsDouble))
                    .orElseThrow();
            tested.add(worst);
            int[] others = Arrays.stream(rows).filter(row -> row != worst).toArray();
            if (Arrays.stream(others).allMatch(row -> reference[row] == reference[others[0]])) {
                return;
            }
            double[] without = residuals(others);
            double overall = error(without, others);
            if (!(size.applyAsDouble(worst) > limit * overall)) {
                return;
            }
            double studentised = size.applyAsDouble(worst)
                    / Math.max(overall, errorNear(reference[worst] - deleted[worst], without, others));
            if (studentised <= limit) {
                flag(worst, "its residual is large, but so are those of other samples at its level", false);
                continue;
            }
            boolean harmful = studentised > 2 * limit || overall < error(residuals, others);
            flag(
                    worst,
                    "its reference value, " + Numbers.rounded(reference[worst], 6) + ", has a studentised residual of "
                            + Numbers.rounded(studentised, 2) + (harmful ? "" : ", but it helps to predict the others"),
                    harmful);
            if (harmful) {
                rows = others;
                residuals = without;
            }
        }
    }

    /** Also flags those that are high. */
    private double[] leverages() {
        int n = reference.length;
        double[] leverages = Arrays.stream(model.rows())
                .mapToDouble(row ->
                        1.0 / n + model.predictions().get(row).distances().t2() / (n - 1))
                .toArray();
        double usual = Vectors.mean(leverages);
        IntStream.range(0, n)
                .filter(row -> leverages[row] > HIGH_LEVERAGE * usual && !suspects.containsKey(model.rows()[row]))
                .forEach(row -> flag(row, "its leverage is more than three times the mean", false));
        return leverages;
    }

    /** Cross-validated among {@code rows}, and zero elsewhere. */
    private double[] residuals(int[] rows) {
        double[] y = Vectors.select(reference, rows);
        RobustChoice choice = RobustChoice.of(
                Pipeline.of(List.of(), model.plan().recipe().method()),
                LearningSet.of(spectra.select(rows), y),
                folds(groupOf, rows).repeats().get(0),
                new Context(Notes.NONE, progress));
        double[] residuals = new double[reference.length];
        IntStream.range(0, rows.length).forEach(i -> residuals[rows[i]] = y[i] - choice.predicted()[i]);
        return residuals;
    }

    /**
     * The error of the rows that are predicted nearest to a level. Errors often grow with the level, and judged by the
     * overall error, the top of a skewed range would be cut off. The mean absolute value lets one outlier hide no other.
     */
    private double errorNear(double level, double[] residuals, int[] rows) {
        return Math.sqrt(Math.PI / 2)
                * Arrays.stream(rows)
                        .boxed()
                        .sorted(Comparator.comparingDouble(row -> Math.abs(reference[row] - residuals[row] - level)))
                        .limit(Math.max(LEAST_NEIGHBOURS, rows.length / ROWS_PER_NEIGHBOUR))
                        .mapToDouble(row -> Math.abs(residuals[row]))
                        .average()
                        .orElseThrow();
    }

    private static double error(double[] residuals, int[] rows) {
        return Vectors.norm(Vectors.select(residuals, rows)) / Math.sqrt(rows.length);
    }

    private void flag(int row, String reason, boolean leftOut) {
        suspects.put(
                model.rows()[row],
                new Suspect(model.rows()[row], spectra.names().get(row), reason, leftOut, leftOut));
    }
}
