package org.specwright.svm.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * Support vector machines that share a whitening, a kernel and one list of support vectors.
 *
 * @param vectors whitened
 * @param weights a row for each machine, and a column for each vector
 */
record Machines(Whitening whitening, double gamma, Matrix vectors, Matrix weights, double[] rho) {
    static Machines of(Whitening whitening, double gamma, Matrix whitened, List<Solver.Solution> solutions) {
        int[] support = IntStream.range(0, whitened.rows())
                .filter(row -> solutions.stream().anyMatch(solution -> solution.weights()[row] != 0))
                .toArray();
        return new Machines(
                whitening,
                gamma,
                whitened.selectRows(support),
                Matrix.generate(
                        solutions.size(),
                        support.length,
                        (k, i) -> solutions.get(k).weights()[support[i]]),
                solutions.stream().mapToDouble(Solver.Solution::rho).toArray());
    }

    /** A one-class machine around these spectra, whose γ comes from their whitened form. */
    static Machines around(Matrix spectra, Whitening whitening, ToDoubleFunction<Matrix> gammaOf, double nu) {
        Matrix whitened = whitening.apply(spectra);
        double gamma = gammaOf.applyAsDouble(whitened);
        return of(whitening, gamma, whitened, List.of(Solver.on(whitened, gamma).oneClass(nu)));
    }

    static Machines of(State state, String prefix) {
        return new Machines(
                Whitening.of(state, prefix),
                state.number(prefix + "gamma"),
                state.matrix(prefix + "vectors"),
                state.matrix(prefix + "weights"),
                state.vector(prefix + "rho"));
    }

    State addTo(State state, String prefix) {
        return whitening
                .addTo(state, prefix)
                .with(prefix + "gamma", gamma)
                .with(prefix + "vectors", vectors)
                .with(prefix + "weights", weights)
                .with(prefix + "rho", rho);
    }

    double[] decisionValues(double[] spectrum) {
        return Vectors.minus(
                weights.times(Rbf.kernel(Rbf.squaredDistances(whitening.apply(spectrum), vectors), gamma)), rho);
    }

    /**
     * The decision value of a one-class machine, turned into a distance: √(−ln(Σ α K / Σ α) / γ). It orders spectra in the
     * same way, but keeps growing where the kernel has died away.
     */
    double distance(double[] spectrum) {
        double[] squares = Rbf.squaredDistances(whitening.apply(spectrum), vectors);
        double least = Arrays.stream(squares).min().orElseThrow();
        Arrays.setAll(squares, i -> squares[i] - least);
        double[] alpha = weights.row(0);
        double share = Vectors.dot(alpha, Rbf.kernel(squares, gamma))
                / Arrays.stream(alpha).sum();
        return Math.sqrt(Math.max(0, least - Math.log(share) / gamma));
    }
}
