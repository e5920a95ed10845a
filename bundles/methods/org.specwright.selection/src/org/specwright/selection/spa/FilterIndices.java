package org.specwright.selection.spa;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.Vectors;

/**
 * What fSPA filters by, for each point. Both are NaN at a point that does not vary.
 *
 * @param correlation |r| with the property, scaled to a maximum of 1
 * @param j that, times 1 / VIF scaled to a maximum of 1
 */
record FilterIndices(double[] correlation, double[] j) {
    /** A singular value below this share of the greatest would be rounding error in the correlation matrix. */
    private static final double NO_DIRECTION = 3e-8;

    static FilterIndices of(LinearProblem problem) {
        int[] varying = problem.varying();
        double[] r = toMaximumOne(
                Arrays.stream(varying).mapToDouble(problem::correlation).toArray());
        double[] tolerance = toMaximumOne(Arrays.stream(inflation(problem.vectors(varying)))
                .map(vif -> 1 / vif)
                .toArray());
        double[] correlation = new double[problem.points()];
        Arrays.fill(correlation, Double.NaN);
        double[] j = correlation.clone();
        for (int i = 0; i < varying.length; i++) {
            correlation[varying[i]] = r[i];
            j[varying[i]] = r[i] * tolerance[i];
        }
        return new FilterIndices(correlation, j);
    }

    /** The diagonal of the correlation matrix's pseudo-inverse, which is the usual VIF wherever that exists. */
    private static double[] inflation(Matrix vectors) {
        double[][] unit = IntStream.range(0, vectors.rows())
                .mapToObj(vectors::row)
                .map(row -> Vectors.scaled(row, 1 / Vectors.norm(row)))
                .toArray(double[][]::new);
        Svd svd = Svd.of(Matrix.ofRows(unit));
        double[] s = svd.values();
        double[] vif = new double[unit.length];
        // Centring takes one direction, whatever rounding has left of it.
        for (int a = 0; a < Math.min(s.length, vectors.columns() - 1) && s[a] > NO_DIRECTION * s[0]; a++) {
            for (int point = 0; point < vif.length; point++) {
                double term = svd.left().get(point, a) / s[a];
                vif[point] += term * term;
            }
        }
        return vif;
    }

    private static double[] toMaximumOne(double[] values) {
        double most = Arrays.stream(values).max().orElseThrow();
        return most > 0 ? Arrays.stream(values).map(value -> value / most).toArray() : values;
    }
}
