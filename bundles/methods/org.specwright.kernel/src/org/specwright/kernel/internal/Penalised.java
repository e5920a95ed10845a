package org.specwright.kernel.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.Progress;
import org.specwright.linalg.Cholesky;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * Least squares with a penalty λ on the weights and none on the intercept. It solves (A + λI) w = b, where A is either
 * the centred kernel of the rows or the products of their centred features.
 */
final class Penalised {
    /** A prediction is the intercept plus the weighted kernel values, or features, of a spectrum. */
    record Solution(double[] weights, double intercept) {}

    /** Rows whose features are held at a time. */
    static final int BLOCK = 1024;

    private final Matrix system;
    private final double[] right;
    private final double[] means;
    private final double[] reference;
    private final Optional<Function<int[], Matrix>> features;
    private @Nullable Directions directions;

    private Penalised(
            Matrix system,
            double[] right,
            double[] means,
            double[] reference,
            Optional<Function<int[], Matrix>> features) {
        this.system = system;
        this.right = right;
        this.means = means;
        this.reference = reference;
        this.features = features;
    }

    /** With a weight for each row. */
    static Penalised ofKernel(Matrix kernel, double[] reference) {
        double[] means = kernel.columnMeans();
        double mean = Vectors.mean(means);
        Matrix centred =
                Matrix.generate(means.length, means.length, (i, j) -> kernel.get(i, j) - (means[i] + means[j]) + mean);
        return new Penalised(centred, Vectors.centred(reference), means, reference, Optional.empty());
    }

    /** With a weight for each feature. The features are asked for in blocks, and are never held for all rows. */
    static Penalised ofFeatures(Function<int[], Matrix> features, int width, double[] reference, Progress progress) {
        int count = reference.length;
        double[] y = Vectors.centred(reference);
        double[] products = new double[width * width];
        double[] right = new double[width];
        double[] means = new double[width];
        for (int first = 0; first < count; first += BLOCK) {
            progress.checkCancelled();
            int[] rows = IntStream.range(first, Math.min(count, first + BLOCK)).toArray();
            Matrix block = features.apply(rows);
            Vectors.addScaled(products, 1, block.columnProducts().backingArray());
            Vectors.addScaled(right, 1, block.transposedTimes(Vectors.select(y, rows)));
            Vectors.addScaled(means, (double) rows.length / count, block.columnMeans());
            progress.report("Fitting", (double) (first + rows.length) / count);
        }
        Matrix centred =
                Matrix.generate(width, width, (i, j) -> products[i * width + j] - count * (means[i] * means[j]));
        return new Penalised(
                centred,
                right,
                means,
                reference,
                Optional.of(rows -> features.apply(rows).minusRow(means)));
    }

    /** For one penalty, without the cost of {@link #directions}. */
    Solution solve(double penalty) {
        return solution(Cholesky.of(system, penalty)
                .map(factor -> factor.solve(right))
                .orElseGet(() -> directions().weights(penalty)));
    }

    /** The same for many penalties at the cost of one decomposition. */
    List<Solution> solve(double[] penalties) {
        return Arrays.stream(penalties)
                .mapToObj(penalty -> solution(directions().weights(penalty)))
                .toList();
    }

    Directions directions() {
        Directions known = directions;
        if (known == null) {
            known = features.map(rows -> Directions.ofFeatures(system, right, rows, reference))
                    .orElseGet(() -> Directions.ofKernel(system, reference));
            directions = known;
        }
        return known;
    }

    /** The weights of rows add up to zero but for rounding, which a small penalty would magnify. */
    private Solution solution(double[] found) {
        double[] weights = features.isPresent() ? found : Vectors.centred(found);
        return new Solution(weights, Vectors.mean(reference) - Vectors.dot(means, weights));
    }
}
