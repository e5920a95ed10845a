package org.specwright.selection.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.io.Memory;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Candidates;
import org.specwright.core.spi.Regression;
import org.specwright.core.spi.Regressor;
import org.specwright.core.spi.SelectionInput;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.spa.LinearProblem;

/** PLS as a selector's tool, whatever the model's own method, with folds that keep replicates together. */
final class InnerPls {
    static final String COMPONENTS = "Most components";
    static final String COMPONENTS_HELP =
            "Of the PLS that judges the variables. It takes the number of least inner error.";
    static final String FOLDS = "Inner folds";
    static final String FOLDS_HELP =
            "The samples are dealt out to them in turn. As many as there are samples is leave-one-out.";

    private final Configured<Regressor<Record>> pls = Registry.configure(ExtensionPoint.REGRESSORS, Call.of("pls"));
    private final double[] reference;
    private final List<int[]> folds;
    private final int most;
    private final Progress progress;

    /** The number of components of least error, and that root mean square error. */
    record Best(int components, double cost) {}

    InnerPls(SelectionInput input, int components, int foldCount, Progress progress) {
        List<int[]> groups = input.groups();
        LinearProblem.requireSamples(groups);
        int count = Math.min(foldCount, groups.size());
        reference = input.reference();
        folds = IntStream.range(0, count)
                .mapToObj(fold -> IntStream.iterate(fold, group -> group < groups.size(), group -> group + count)
                        .flatMap(group -> Arrays.stream(groups.get(group)))
                        .sorted()
                        .toArray())
                .toList();
        int largest = folds.stream().mapToInt(rows -> rows.length).max().orElseThrow();
        most = Math.max(1, Math.min(components, reference.length - largest - 1));
        this.progress = progress::isCancelled;
    }

    Best best(Matrix spectra) {
        progress.checkCancelled();
        int count = Math.min(most, spectra.columns());
        Matrix predicted = pls.use((method, settings) ->
                        method.crossValidate(spectra, reference, folds, count, settings, progress))
                .orElseGet(() -> refit(spectra, count));
        return IntStream.range(0, count)
                .mapToObj(k -> new Best(
                        k + 1,
                        Vectors.norm(Vectors.minus(reference, predicted.column(k))) / Math.sqrt(reference.length)))
                .min(Comparator.comparingDouble(Best::cost))
                .orElseThrow();
    }

    /** With as many of the components as the data hold. */
    Regression fit(Matrix spectra, int components) {
        Candidates candidates = fit(spectra, reference, components);
        return candidates.get(candidates.count());
    }

    /** A row of coefficients for each fold that is left out. */
    Matrix coefficientsWithoutEachFold(Matrix spectra, int components) {
        List<double[]> each = Memory.fitEach(
                folds,
                spectra,
                heldOut -> without(heldOut, spectra, components)
                        .map(candidates -> candidates
                                .get(candidates.count())
                                .coefficients()
                                .orElseThrow())
                        .orElseGet(() -> new double[spectra.columns()]));
        return Matrix.ofRows(each.toArray(double[][]::new));
    }

    private Matrix refit(Matrix spectra, int count) {
        double[][] predicted = new double[reference.length][count];
        for (int[] heldOut : folds) {
            Optional<Candidates> candidates = without(heldOut, spectra, count);
            double mean = Vectors.mean(Vectors.select(reference, Vectors.complement(heldOut, reference.length)));
            for (int row : heldOut) {
                double[] each = candidates
                        .map(fitted -> fitted.predictAll(spectra.row(row)))
                        .orElse(new double[] {mean});
                Arrays.setAll(predicted[row], k -> each[Math.min(k, each.length - 1)]);
            }
        }
        return Matrix.ofRows(predicted);
    }

    /** Absent where nothing varies with the property, as in a stretch of zeros. That is a poor choice, and no fault. */
    private Optional<Candidates> without(int[] heldOut, Matrix spectra, int components) {
        progress.checkCancelled();
        int[] rest = Vectors.complement(heldOut, reference.length);
        try {
            return Optional.of(fit(spectra.selectRows(rest), Vectors.select(reference, rest), components));
        } catch (InputException noComponent) {
            return Optional.empty();
        }
    }

    private Candidates fit(Matrix spectra, double[] y, int components) {
        return pls.use((method, settings) -> method.fit(spectra, y, components, settings));
    }
}
