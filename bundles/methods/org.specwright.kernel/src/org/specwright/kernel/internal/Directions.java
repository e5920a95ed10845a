package org.specwright.kernel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.linalg.Cholesky;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.SymmetricEigen;
import org.specwright.linalg.Vectors;

/**
 * A {@link Penalised} problem along its eigenvectors, where a penalty only rescales each direction. So one decomposition
 * gives the weights, the held-out predictions and the likelihood for every penalty.
 *
 * @param strengths the eigenvalues s
 * @param vectors an eigenvector in each row
 * @param along the right-hand side along each of them
 * @param scores gives G for some rows, such that the hat matrix is 1/n + G diag(1/(s + λ)) Gᵀ
 * @param covariances Gᵀy
 */
record Directions(
        double[] strengths,
        Matrix vectors,
        double[] along,
        Function<int[], Matrix> scores,
        double[] covariances,
        double[] reference) {
    /** Below this 1 − leverage, rounding leaves a held-out prediction too few digits. */
    private static final double LEAST_FREEDOM = 1e-11;

    static Directions ofKernel(Matrix centred, double[] reference) {
        // This makes the constant vector the last, so that rounding cannot mix it with the weak directions.
        SymmetricEigen eigen = SymmetricEigen.of(centred.map(cell -> cell - 1));
        int count = reference.length - 1;
        double[] strengths = notNegative(Arrays.copyOf(eigen.values(), count));
        double[] roots = Arrays.stream(strengths).map(Math::sqrt).toArray();
        Matrix vectors = eigen.vectors().firstRows(count);
        double[] along = vectors.times(Vectors.centred(reference));
        return new Directions(
                strengths,
                vectors,
                along,
                rows -> Matrix.generate(rows.length, count, (i, a) -> vectors.get(a, rows[i]) * roots[a]),
                IntStream.range(0, count).mapToDouble(a -> roots[a] * along[a]).toArray(),
                reference);
    }

    static Directions ofFeatures(Matrix products, double[] right, Function<int[], Matrix> centred, double[] reference) {
        SymmetricEigen eigen = SymmetricEigen.of(products);
        double[] along = eigen.vectors().times(right);
        return new Directions(
                notNegative(eigen.values()),
                eigen.vectors(),
                along,
                rows -> centred.apply(rows).timesTransposed(eigen.vectors()),
                along,
                reference);
    }

    double[] weights(double penalty) {
        return vectors.transposedTimes(IntStream.range(0, along.length)
                .mapToDouble(a -> along[a] / (strengths[a] + penalty))
                .toArray());
    }

    /**
     * What refitting without each fold predicts for it: y − (I − H)⁻¹e within the fold.
     *
     * @return a row for each spectrum and a column for each penalty; NaN where rounding would spoil the value
     */
    Matrix heldOut(List<int[]> folds, double[] penalties, Progress progress) {
        Matrix shrinking = shrinking(penalties);
        Matrix slopes = Matrix.generate(penalties.length, along.length, (k, a) -> shrinking.get(k, a) * covariances[a]);
        double mean = Vectors.mean(reference);
        double[] predicted = new double[reference.length * penalties.length];
        int done = 0;
        for (List<int[]> batch : inBatches(folds)) {
            progress.checkCancelled();
            int[] rows = batch.stream().flatMapToInt(Arrays::stream).toArray();
            Matrix g = scores.apply(rows);
            Matrix fitted = g.timesTransposed(slopes);
            Matrix leverages = leverages(g, shrinking);
            int first = 0;
            for (int[] fold : batch) {
                int start = first;
                for (int k = 0; k < penalties.length; k++) {
                    double[] errors = new double[fold.length];
                    for (int i = 0; i < fold.length; i++) {
                        errors[i] = reference[fold[i]] - mean - fitted.get(start + i, k);
                    }
                    double[] unseen = fold.length == 1
                            ? alone(errors[0], leverages.get(start, k))
                            : together(errors, g, start, shrinking.row(k));
                    for (int i = 0; i < fold.length; i++) {
                        predicted[fold[i] * penalties.length + k] = reference[fold[i]] - unseen[i];
                    }
                }
                first += fold.length;
            }
            done += rows.length;
            progress.report("Cross-validating", (double) done / reference.length);
        }
        return Matrix.wrap(reference.length, penalties.length, predicted);
    }

    /** How far each row's own reference value decides its fitted value, from 0 to 1. */
    double[] leverages(double penalty, Progress progress) {
        Matrix shrinking = shrinking(new double[] {penalty});
        return IntStream.iterate(0, first -> first < reference.length, first -> first + Penalised.BLOCK)
                .mapToObj(first -> {
                    progress.checkCancelled();
                    return scores.apply(IntStream.range(first, Math.min(reference.length, first + Penalised.BLOCK))
                            .toArray());
                })
                .flatMapToDouble(g -> Arrays.stream(leverages(g, shrinking).backingArray()))
                .toArray();
    }

    /** The most likely variance of the noise, if the penalty is its ratio to that of the kernel. */
    double noiseVariance(double penalty) {
        double unexplained = Math.pow(Vectors.norm(Vectors.centred(reference)), 2);
        for (int a = 0; a < strengths.length; a++) {
            unexplained -= covariances[a] * covariances[a] / (strengths[a] + penalty);
        }
        return Math.max(Double.MIN_NORMAL, unexplained / (reference.length - 1));
    }

    /** −2 ln of the restricted likelihood of a Gaussian process with an unknown mean and scale, but for a constant. */
    double deviance(double penalty) {
        return (reference.length - 1) * Math.log(noiseVariance(penalty))
                + Arrays.stream(strengths).map(s -> Math.log1p(s / penalty)).sum();
    }

    private Matrix shrinking(double[] penalties) {
        return Matrix.generate(penalties.length, strengths.length, (k, a) -> 1 / (strengths[a] + penalties[k]));
    }

    private Matrix leverages(Matrix g, Matrix shrinking) {
        return g.map(score -> score * score).timesTransposed(shrinking).map(sum -> sum + 1.0 / reference.length);
    }

    private static double[] alone(double error, double leverage) {
        return new double[] {1 - leverage > LEAST_FREEDOM ? error / (1 - leverage) : Double.NaN};
    }

    private double[] together(double[] errors, Matrix g, int start, double[] shrinking) {
        int size = errors.length;
        double[] roots = new double[shrinking.length];
        Arrays.setAll(roots, a -> Math.sqrt(shrinking[a]));
        Matrix hat = Matrix.generate(size, roots.length, (i, a) -> g.get(start + i, a) * roots[a])
                .rowProducts();
        Matrix negated = hat.map(cell -> -cell - 1.0 / reference.length);
        return Cholesky.of(negated, 1 - LEAST_FREEDOM)
                .flatMap(safe -> Cholesky.of(negated, 1))
                .map(factor -> factor.solve(errors))
                .orElseGet(() -> Vectors.scaled(errors, Double.NaN));
    }

    private static List<List<int[]>> inBatches(List<int[]> folds) {
        List<List<int[]>> batches = new ArrayList<>();
        int rows = Penalised.BLOCK;
        for (int[] fold : folds) {
            if (rows >= Penalised.BLOCK) {
                batches.add(new ArrayList<>());
                rows = 0;
            }
            batches.get(batches.size() - 1).add(fold);
            rows += fold.length;
        }
        return batches;
    }

    private static double[] notNegative(double[] values) {
        return Arrays.stream(values).map(value -> Math.max(0, value)).toArray();
    }
}
