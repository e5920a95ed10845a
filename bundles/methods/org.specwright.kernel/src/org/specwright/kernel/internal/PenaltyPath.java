package org.specwright.kernel.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.specwright.core.data.Spectra;
import org.specwright.core.learning.Fitted;
import org.specwright.core.learning.FittedPath;
import org.specwright.linalg.Matrix;

/**
 * The equations of one problem for several penalties.
 *
 * @param equation makes an equation of a solution and its penalty
 * @param terms for other spectra, the kernel values or features that the weights apply to
 */
record PenaltyPath(
        Penalised problem,
        double[] penalties,
        BiFunction<Penalised.Solution, Double, Fitted> equation,
        UnaryOperator<Matrix> terms)
        implements FittedPath {
    @Override
    public int count() {
        return penalties.length;
    }

    @Override
    public Fitted get(int index) {
        return equation.apply(problem.solve(penalties[index]), penalties[index]);
    }

    @Override
    public Matrix predict(Spectra spectra) {
        List<Penalised.Solution> solutions =
                count() == 1 ? List.of(problem.solve(penalties[0])) : problem.solve(penalties);
        Matrix weights = Matrix.ofRows(
                solutions.stream().map(Penalised.Solution::weights).toArray(double[][]::new));
        double[] predicted = IntStream.iterate(0, first -> first < spectra.count(), first -> first + Penalised.BLOCK)
                .mapToObj(first -> IntStream.range(first, Math.min(spectra.count(), first + Penalised.BLOCK))
                        .toArray())
                .map(rows -> terms.apply(spectra.values().selectRows(rows)).timesTransposed(weights))
                .flatMapToDouble(block -> Arrays.stream(block.backingArray()))
                .toArray();
        Arrays.setAll(
                predicted,
                cell -> predicted[cell] + solutions.get(cell % count()).intercept());
        return Matrix.wrap(spectra.count(), count(), predicted);
    }
}
