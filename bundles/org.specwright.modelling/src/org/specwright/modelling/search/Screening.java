package org.specwright.modelling.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Recipe;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Samples;
import org.specwright.core.spi.Training;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.modelling.Calibration;
import org.specwright.modelling.CrossValidation;
import org.specwright.modelling.Folds;
import org.specwright.modelling.explore.Exploration;
import org.specwright.modelling.limits.Distances;
import org.specwright.modelling.limits.Quantiles;

/**
 * Finds outliers among the calibration rows. One good sample in twenty passes a limit at 5 %, and the unusual ones
 * widen a model's range. So such rows are flagged, and only those that are plainly faulty are left out.
 */
final class Screening {
    private static final int LEAST_SAMPLES = 10;
    private static final int FOLDS = 10;
    private static final int MOST_COMPONENTS = 15;
    private static final int MOST_TESTED = 20;
    private static final int ROWS_PER_TEST = 10;

    /** T² and Q are squares, so this is ten times as far out as the limit. */
    private static final double GROSS = 100;

    private static final int LEAST_NEIGHBOURS = 10;
    private static final int ROWS_PER_NEIGHBOUR = 30;

    private static final double HIGH_LEVERAGE = 3;

    /** A row with more leverage would be excused any residual. */
    private static final double MOST_LEVERAGE = 0.75;

    private final Calibration plain;
    private final Progress progress;
    private final SortedMap<Integer, Suspect> suspects = new TreeMap<>();

    /** The usable calibration rows alone, after the leading steps. Rows are counted in it, but for those of suspects. */
    private final DataSet data;

    private final double[] reference;
    private final int[] groupOf;

    private Screening(Calibration plain, Progress progress) {
        this.plain = plain;
        this.progress = progress;
        data = plain.data()
                .with(plain.treated().spectra())
                .select(plain.rows())
                .withRoles(Collections.nCopies(plain.rows().length, Role.CALIBRATION));
        reference = Vectors.select(plain.reference(), plain.rows());
        groupOf = Folds.labels(
                Samples.grouped(data, plain.plan().recipe().group()).groups(), data.count());
    }

    /** @param plain the model of all calibration rows without a pretreatment */
    static List<Suspect> of(Calibration plain, Progress progress) {
        Screening screening = new Screening(plain, progress);
        if (Arrays.stream(screening.groupOf).distinct().count() >= LEAST_SAMPLES) {
            screening.bySpectrum();
            screening.byResidual();
        }
        return List.copyOf(screening.suspects.values());
    }

    /** An outlier draws the components towards itself, so the flagged rows are measured again from the others. */
    private void bySpectrum() {
        int[] flagged = explore(data).outliers();
        if (flagged.length == 0) {
            return;
        }
        Arrays.stream(flagged)
                .forEach(row -> flag(row, "T² or Q of its untreated spectrum is above the 5 % limit", false));
        if (2 * flagged.length > data.count()) {
            return;
        }
        List<Role> roles = new ArrayList<>(data.roles());
        Arrays.stream(flagged).forEach(row -> roles.set(row, Role.OUTLIER));
        Exploration others = explore(data.withRoles(roles));
        for (int row : flagged) {
            Distances distances = others.distances().get(row);
            if (distances.t2() > GROSS * others.limits().t2Limit()
                    || distances.q() > GROSS * others.limits().qLimit()) {
                flag(row, "its spectrum is unlike any other", true);
            }
        }
    }

    private void byResidual() {
        int[] rows =
                IntStream.range(0, data.count()).filter(row -> !isLeftOut(row)).toArray();
        double[] residuals = residuals(rows);
        double[] leverages = leverages();
        double limit = Quantiles.student(1 - Recipe.USUAL_ALPHA / 2 / rows.length, rows.length - 2);
        Set<Integer> tested = new HashSet<>();
        while (tested.size() < Math.min(MOST_TESTED, data.count() / ROWS_PER_TEST)) {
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
                    "its studentised residual is " + Numbers.rounded(studentised, 2)
                            + (harmful ? "" : ", but it helps to predict the others"),
                    harmful);
            if (harmful) {
                rows = others;
                residuals = without;
            }
        }
    }

    /** Also flags those that are high. */
    private double[] leverages() {
        int n = data.count();
        double[] leverages = Arrays.stream(plain.rows())
                .mapToDouble(row ->
                        1.0 / n + plain.predictions().get(row).distances().t2() / (n - 1))
                .toArray();
        double usual = Vectors.mean(leverages);
        IntStream.range(0, n)
                .filter(row -> leverages[row] > HIGH_LEVERAGE * usual && !suspects.containsKey(row))
                .forEach(row -> flag(row, "its leverage is more than three times the mean", false));
        return leverages;
    }

    /** Cross-validated among {@code rows}, and zero elsewhere. A row's fold does not depend on who else is left. */
    private double[] residuals(int[] rows) {
        int[] samples = Arrays.stream(groupOf).distinct().toArray();
        int[] foldOf = Arrays.stream(rows)
                .map(row -> Arrays.binarySearch(samples, groupOf[row]) % FOLDS)
                .toArray();
        Folds folds = new Folds(List.of(IntStream.range(0, FOLDS)
                .mapToObj(fold -> Vectors.indicesOf(fold, foldOf))
                .filter(fold -> fold.length > 0)
                .toList()));
        double[] y = Vectors.select(reference, rows);
        int most = Math.max(
                1,
                Math.min(Math.min(MOST_COMPONENTS, data.spectra().axis().size()), (rows.length - folds.largest()) / 2));
        Matrix predicted = CrossValidation.of(
                        new Training(data.spectra().select(rows), Optional.of(y)),
                        List.of(),
                        Registry.configure(
                                ExtensionPoint.REGRESSORS, plain.plan().recipe().method()),
                        most)
                .predict(folds, progress);
        // Absolute errors, so that the outliers do not choose the number of components.
        double[] best = IntStream.range(0, most)
                .mapToObj(k -> Vectors.minus(y, predicted.column(k)))
                .min(Comparator.comparingDouble(
                        each -> Arrays.stream(each).map(Math::abs).sum()))
                .orElseThrow();
        double[] residuals = new double[data.count()];
        IntStream.range(0, rows.length).forEach(i -> residuals[rows[i]] = best[i]);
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

    private Exploration explore(DataSet marked) {
        return Exploration.run(marked, List.of(), Exploration.USUAL_DECOMPOSITION, Recipe.USUAL_ALPHA, progress);
    }

    private boolean isLeftOut(int row) {
        return Optional.ofNullable(suspects.get(row)).filter(Suspect::leftOut).isPresent();
    }

    private void flag(int row, String reason, boolean leftOut) {
        suspects.put(row, new Suspect(plain.rows()[row], data.spectra().names().get(row), reason, leftOut));
    }
}
