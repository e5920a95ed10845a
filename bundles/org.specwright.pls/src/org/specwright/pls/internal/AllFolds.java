package org.specwright.pls.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * Cross-validates many folds in step. The products of the spectra are formed once, and each component then costs one
 * matrix product for all folds together.
 */
final class AllFolds {
    /**
     * Products square the condition of the spectra. A component that holds less than this share of their variance would
     * lose too many digits, so the short cut is given up and the caller refits.
     */
    static final double LEAST_SHARE = 1e-11;

    /** Enough folds for a fast product, and few enough that their scores fit in memory. */
    private static final int BATCH = 256;

    /** One fold's fit, as far as it has come. */
    interface Fold {
        /** The vector that the shared products are to be multiplied with next. */
        double[] direction();

        /**
         * Adds a component, given the product with {@link #direction}.
         *
         * @return what it adds to the prediction of each held-out row; absent if it cannot be computed accurately
         */
        Optional<double[]> advance(double[] product);
    }

    private AllFolds() {}

    static Optional<Matrix> predict(
            Matrix spectra, double[] reference, List<int[]> folds, int most, Progress progress) {
        Matrix x = spectra.minusRow(spectra.columnMeans());
        double[] y = Vectors.centred(reference);
        double total = x.sumOfSquares();
        boolean wide = x.rows() <= x.columns();
        Matrix products = wide ? x.rowProducts() : x.columnProducts();
        double[] covariance = x.transposedTimes(y);
        double[] predicted = new double[y.length * most];
        for (int start = 0; start < folds.size(); start += BATCH) {
            List<int[]> batch = folds.subList(start, Math.min(folds.size(), start + BATCH));
            List<Fold> fits = batch.stream()
                    .<Fold>map(heldOut -> wide
                            ? new SampleFold(y, heldOut, total)
                            : new VariableFold(x, y, covariance, heldOut, total))
                    .toList();
            for (int a = 0; a < most; a++) {
                progress.checkCancelled();
                if (!addComponent(products, fits, batch, a, most, predicted)) {
                    return Optional.empty();
                }
            }
            progress.report("Cross-validating", (double) (start + batch.size()) / folds.size());
        }
        double mean = Vectors.mean(reference);
        for (int[] heldOut : folds) {
            double trainingMean = mean + trainingMean(y, heldOut);
            Arrays.stream(heldOut).forEach(row -> accumulate(predicted, row * most, most, trainingMean));
        }
        return Optional.of(Matrix.wrap(y.length, most, predicted));
    }

    /** The mean without the held-out rows, of values whose mean over all rows is zero. */
    static double trainingMean(double[] centred, int[] heldOut) {
        return -Arrays.stream(heldOut).mapToDouble(row -> centred[row]).sum() / (centred.length - heldOut.length);
    }

    private static boolean addComponent(
            Matrix products, List<Fold> fits, List<int[]> heldOut, int component, int most, double[] terms) {
        Matrix multiplied = Matrix.ofRows(fits.stream().map(Fold::direction).toArray(double[][]::new))
                .timesTransposed(products);
        return IntStream.range(0, fits.size()).parallel().allMatch(fold -> {
            Optional<double[]> added = fits.get(fold).advance(multiplied.row(fold));
            int[] rows = heldOut.get(fold);
            added.ifPresent(values ->
                    IntStream.range(0, rows.length).forEach(i -> terms[rows[i] * most + component] = values[i]));
            return added.isPresent();
        });
    }

    /** Turns the terms of one row into its predictions with 1, 2, 3, ... components. */
    private static void accumulate(double[] terms, int start, int count, double first) {
        double sum = first;
        for (int i = start; i < start + count; i++) {
            sum += terms[i];
            terms[i] = sum;
        }
    }
}
