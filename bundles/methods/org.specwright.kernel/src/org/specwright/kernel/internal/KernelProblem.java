package org.specwright.kernel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.specwright.core.Memory;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.Fitted;
import org.specwright.core.learning.FittedPath;
import org.specwright.core.learning.LearningSet;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.SymmetricEigen;
import org.specwright.linalg.Vectors;

/**
 * Ridge regression with the sum of the linear kernel and a non-linear one. If there are more rows than landmarks, the
 * equation is built on a seeded draw of that many and still fitted to all rows (Nyström's method), so no matrix of all
 * pairs of rows is needed.
 */
final class KernelProblem {
    static final String LANDMARKS = "2000";
    static final String LANDMARKS_HELP =
            "The most calibration spectra that the equation keeps. It still learns from all. More take more time and memory.";

    /** Of the strongest direction among the landmarks: weaker ones are rounding error. */
    private static final double WEAKEST = 1e-12;

    private final KernelRows data;
    private final int[] landmarks;
    private final Likeness likeness;
    private final Matrix linearLandmarks;

    /** Turns the kernel values at the landmarks into features; absent where every row is one. */
    private final Optional<Matrix> toFeatures;

    private final Penalised penalised;

    KernelProblem(KernelRows data, Kernel kernel, int mostLandmarks, Context context) {
        this.data = data;
        double[] reference = data.rows().reference();
        landmarks = landmarks(reference.length, mostLandmarks);
        Memory.require(
                "A kernel model on",
                reference.length,
                data.rows().spectra().axis().size(),
                6.0 * landmarks.length * landmarks.length);
        likeness = Likeness.of(kernel, data.components(), landmarks);
        linearLandmarks = data.linear().rows(landmarks);
        if (landmarks.length == reference.length) {
            toFeatures = Optional.empty();
            penalised = Penalised.ofKernel(
                    sum(likeness.of(data.components().scores()), data.linear().kernel()), reference);
        } else {
            Matrix whitening = inverseRoot(valuesOf(landmarks));
            toFeatures = Optional.of(whitening);
            penalised = Penalised.ofFeatures(
                    rows -> valuesOf(rows).timesTransposed(whitening), whitening.rows(), reference, context.progress());
        }
    }

    /** With every row as a landmark. */
    static Penalised exact(KernelRows data, Kernel kernel, Context context) {
        return new KernelProblem(data, kernel, Integer.MAX_VALUE, context).penalised();
    }

    LearningSet rows() {
        return data.rows();
    }

    Penalised penalised() {
        return penalised;
    }

    /** @param finish gives a curve the figures of its method */
    FittedPath path(double[] penalties, Function<KernelCurve, Fitted> finish) {
        return new PenaltyPath(
                penalised, penalties, (solution, penalty) -> finish.apply(curve(solution, penalty)), spectra -> {
                    Matrix values =
                            values(likeness.scoresOf(spectra), data.linear().apply(spectra));
                    return toFeatures.map(values::timesTransposed).orElse(values);
                });
    }

    private KernelCurve curve(Penalised.Solution solution, double penalty) {
        double[] weights = toFeatures
                .map(whitening -> whitening.transposedTimes(solution.weights()))
                .orElse(solution.weights());
        return new KernelCurve(
                likeness, weights, data.linear().coefficients(landmarks, weights), solution.intercept(), penalty);
    }

    private Matrix valuesOf(int[] rows) {
        return values(data.components().scores().selectRows(rows), data.linear().rows(rows));
    }

    private Matrix values(Matrix scores, Matrix linear) {
        return sum(likeness.of(scores), linear.timesTransposed(linearLandmarks));
    }

    private static Matrix sum(Matrix one, Matrix other) {
        double[] cells = one.backingArray().clone();
        Vectors.addScaled(cells, 1, other.backingArray());
        return Matrix.wrap(one.rows(), one.columns(), cells);
    }

    private static Matrix inverseRoot(Matrix kernel) {
        SymmetricEigen eigen = SymmetricEigen.of(kernel);
        double[] roots = Arrays.stream(eigen.values())
                .takeWhile(value -> value > WEAKEST * eigen.values()[0])
                .map(Math::sqrt)
                .toArray();
        return Matrix.generate(
                roots.length, kernel.rows(), (a, j) -> eigen.vectors().get(a, j) / roots[a]);
    }

    private static int[] landmarks(int rows, int most) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, rows).boxed().toList());
        Collections.shuffle(order, new Random(1));
        return order.stream().limit(most).mapToInt(Integer::intValue).sorted().toArray();
    }
}
