package org.specwright.preprocess.internal.scatter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.specwright.core.arithmetic.Values;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** An orthonormal basis of the polynomials up to some order, at given positions. */
final class Polynomials {
    private final List<double[]> basis = new ArrayList<>();

    /** Needs more positions than the order. */
    Polynomials(double[] positions, int order) {
        double[] centred = Vectors.centred(positions);
        double[] term = new double[positions.length];
        Arrays.fill(term, 1);
        while (basis.size() <= order) {
            double[] unit = Vectors.scaled(term, 1 / Vectors.norm(term));
            basis.add(unit);
            Arrays.setAll(term, i -> unit[i] * centred[i]);
            term = residual(term);
        }
    }

    /** What is left of the values after their least-squares polynomial. */
    double[] residual(double[] values) {
        // Working from the first value makes the result for flat values exactly zero.
        double[] residual = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            residual[i] = values[i] - values[0];
        }
        for (double[] term : basis) {
            Vectors.addScaled(residual, -Vectors.dot(term, residual), term);
        }
        return residual;
    }

    Values residual(Values values) {
        Matrix terms = Matrix.ofRows(basis.toArray(double[][]::new));
        Values shifted = values.minus(values.select(0));
        return shifted.minus(shifted.dot(terms).dot(terms.transpose()));
    }
}
