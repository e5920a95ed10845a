package org.specwright.pls.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.core.spi.RowScaling;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.SymmetricEigen;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;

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

    private static final String TASK = "Cross-validating";

    /** Enough folds for a fast product, and few enough that their scores fit in memory. */
    private static final int BATCH = 128;

    /** Scaled folds keep scores for every row, so their batches shrink towards the least as the rows grow. */
    private static final int SCORES_IN_A_BATCH = 1 << 24;

    private static final int LEAST_BATCH = 16;

    /** From this many folds on, each thread takes batches of its own, and none waits for another at every component. */
    private static final int MANY_FOLDS = 64;

    /** The held-out rows of a batch from which its folds are worth sharing out at every component. */
    private static final int MANY_ROWS = 512;

    /** With this many components of all folds for each spectrum, an eigendecomposition costs less than their products. */
    private static final double ROTATION_PAYS = 6;

    /** One fold's fit, as far as it has come. */
    interface Fold {
        /** The vector that the shared products are to be multiplied with next. */
        double[] direction();

        /**
         * Adds a component, given the product with {@link #direction}, which it may overwrite but does not keep.
         *
         * @return what it adds to the prediction of each held-out row; absent if it cannot be computed accurately
         */
        Optional<double[]> advance(double[] product);
    }

    /** Starts the fits of a batch of folds, unless one of them has to be left to refitting. */
    private interface Batches {
        Optional<List<Fold>> start(List<int[]> batch);
    }

    private AllFolds() {}

    static Optional<Matrix> predict(
            Matrix spectra, double[] reference, List<int[]> folds, int most, Progress progress) {
        Centred centred = Centred.of(spectra);
        Matrix x = centred.values();
        double[] y = Vectors.centred(reference);
        double total = centred.sumOfSquares();
        Matrix products = centred.products();
        double[] terms = new double[y.length * most];
        boolean accurate;
        if (centred.isWide()) {
            double least = LEAST_SHARE * total;
            Batches batches = each(heldOut -> new SampleFold(y, heldOut, least, least));
            accurate = inStep(multiplierOf(products), batches, BATCH, folds, most, terms, progress);
        } else if ((double) folds.size() * most < ROTATION_PAYS * x.rows() || !Double.isFinite(total)) {
            accurate = inStep(
                    multiplierOf(products), each(variableFolds(x, y, total)), BATCH, folds, most, terms, progress);
        } else {
            SymmetricEigen eigen = PrincipalAxes.of(centred, most);
            Function<int[], Fold> rotated = variableFolds(x.timesTransposed(eigen.vectors()), y, total);
            accurate = apart(eigen.values(), rotated, folds, most, terms, progress);
        }
        return accurate ? Optional.of(summed(terms, reference, folds, most)) : Optional.empty();
    }

    static Optional<Matrix> predictScaled(
            Matrix spectra, RowScaling scaling, double[] reference, List<int[]> folds, int most, Progress progress) {
        ScaledFold.Shared shared =
                ScaledFold.Shared.of(Centred.of(spectra), scaling.origin(), Vectors.centred(reference));
        Batches batches = batch -> scaling.factors(batch)
                .map(factors -> IntStream.range(0, batch.size())
                        .<Fold>mapToObj(fold -> new ScaledFold(shared, batch.get(fold), factors.row(fold)))
                        .toList());
        double[] terms = new double[reference.length * most];
        int size = Math.max(LEAST_BATCH, Math.min(BATCH, SCORES_IN_A_BATCH / terms.length));
        return inStep(shared.multiplier(), batches, size, folds, most, terms, progress)
                ? Optional.of(summed(terms, reference, folds, most))
                : Optional.empty();
    }

    /** Multiplies each row of directions by the products. Threads share out the rows of the first factor, so it is the longer. */
    static UnaryOperator<Matrix> multiplierOf(Matrix symmetric) {
        return directions -> 2 * directions.rows() < MANY_FOLDS
                ? symmetric.timesTransposed(directions).transpose()
                : directions.timesTransposed(symmetric);
    }

    private static Matrix summed(double[] terms, double[] reference, List<int[]> folds, int most) {
        double[] y = Vectors.centred(reference);
        double mean = Vectors.mean(reference);
        for (int[] heldOut : folds) {
            double trainingMean = mean + trainingMean(y, heldOut);
            Arrays.stream(heldOut).forEach(row -> accumulate(terms, row * most, most, trainingMean));
        }
        return Matrix.wrap(y.length, most, terms);
    }

    private static Batches each(Function<int[], Fold> fold) {
        return batch -> Optional.of((2 * batch.size() < MANY_FOLDS ? batch.parallelStream() : batch.stream())
                .map(fold)
                .toList());
    }

    /** The mean without the held-out rows, of values whose mean over all rows is zero. */
    static double trainingMean(double[] centred, int[] heldOut) {
        return -Arrays.stream(heldOut).mapToDouble(row -> centred[row]).sum() / (centred.length - heldOut.length);
    }

    private static Function<int[], Fold> variableFolds(Matrix x, double[] y, double total) {
        double[] covariance = x.transposedTimes(y);
        return heldOut -> new VariableFold(x, y, covariance, heldOut, total);
    }

    private static boolean inStep(
            UnaryOperator<Matrix> multiplier,
            Batches starts,
            int batchSize,
            List<int[]> folds,
            int most,
            double[] terms,
            Progress progress) {
        // The batches depend on the sizes alone, and so does the rounding.
        boolean many = folds.size() >= Math.min(MANY_FOLDS, batchSize);
        int batches = many ? 2 * ((folds.size() - 1) / (2 * batchSize) + 1) : 1;
        Runnable done = progress.counting(TASK, (long) batches * most);
        return IntStream.range(0, batches).parallel().allMatch(index -> {
            List<int[]> batch = folds.subList(
                    (int) ((long) folds.size() * index / batches), (int) (folds.size() * (index + 1L) / batches));
            Optional<List<Fold>> fits = starts.start(batch);
            for (int a = 0; a < most; a++) {
                progress.checkCancelled();
                if (fits.isEmpty() || !addComponent(multiplier, fits.get(), batch, a, most, terms)) {
                    return false;
                }
                done.run();
            }
            return true;
        });
    }

    /** PLS predicts the same from rotated spectra. On their principal axes XᵀX is diagonal, and no fold needs a matrix product. */
    private static boolean apart(
            double[] diagonal,
            Function<int[], Fold> fold,
            List<int[]> folds,
            int most,
            double[] terms,
            Progress progress) {
        Runnable done = progress.counting(TASK, folds.size());
        return folds.parallelStream().allMatch(heldOut -> {
            progress.checkCancelled();
            Fold fit = fold.apply(heldOut);
            double[] product = new double[diagonal.length];
            for (int a = 0; a < most; a++) {
                multiplyEach(diagonal, fit.direction(), product);
                if (!store(fit.advance(product), heldOut, a, most, terms)) {
                    return false;
                }
            }
            done.run();
            return true;
        });
    }

    private static void multiplyEach(double[] diagonal, double[] vector, double[] product) {
        for (int j = 0; j < product.length; j++) {
            product[j] = diagonal[j] * vector[j];
        }
    }

    private static boolean store(Optional<double[]> added, int[] rows, int component, int most, double[] terms) {
        for (int i = 0; added.isPresent() && i < rows.length; i++) {
            terms[rows[i] * most + component] = added.get()[i];
        }
        return added.isPresent();
    }

    private static boolean addComponent(
            UnaryOperator<Matrix> multiplier,
            List<Fold> fits,
            List<int[]> heldOut,
            int component,
            int most,
            double[] terms) {
        Matrix directions = Matrix.ofRows(fits.stream().map(Fold::direction).toArray(double[][]::new));
        Matrix multiplied = multiplier.apply(directions);
        IntStream indices = IntStream.range(0, fits.size());
        return (heldOut.stream().mapToInt(rows -> rows.length).sum() > MANY_ROWS ? indices.parallel() : indices)
                .allMatch(fold ->
                        store(fits.get(fold).advance(multiplied.row(fold)), heldOut.get(fold), component, most, terms));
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
