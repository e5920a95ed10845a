package org.specwright.selection.spa;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.specwright.linalg.Vectors;

/**
 * MLR to which variables are added one at a time. Each extends X = QR by modified Gram-Schmidt, and nothing is fitted
 * again. The rows of check sets are carried along below the calibration rows. For one thread.
 */
public final class GrowingFit {
    /** A variable with less than this share of its squared length outside the others depends on them. */
    static final double DEPENDENT = 1e-12;

    /** How far the residual sum of squares would rise without a point. */
    public record Loss(int point, double squares) {}

    private final LinearProblem problem;
    private final LeftOutErrors leftOut;
    private final int[] points;
    private final double[][] q;
    /** The columns of R. */
    private final double[][] r;
    /** Qᵀy. */
    private final double[] projections;

    private final double[] residual;
    private int size;

    /** @param capacity the most variables that it will hold */
    public GrowingFit(LinearProblem problem, int capacity) {
        this.problem = problem;
        residual = new double[problem.reference().length];
        leftOut = new LeftOutErrors(problem.rows(), problem.groups());
        points = new int[capacity];
        q = new double[capacity + 1][residual.length];
        r = new double[capacity + 1][capacity + 1];
        projections = new double[capacity];
        clear();
    }

    public void clear() {
        size = 0;
        System.arraycopy(problem.reference(), 0, residual, 0, residual.length);
        leftOut.clear();
    }

    /** Starts afresh with these points, and says whether all were independent. */
    public boolean reset(int[] others) {
        clear();
        boolean all = true;
        for (int point : others) {
            all &= add(point);
        }
        return all;
    }

    /** Adds a point, unless it depends on those in the fit. */
    public boolean add(int point) {
        if (!orthogonalise(point)) {
            return false;
        }
        projections[size] = problem.product(q[size], residual);
        Vectors.addScaled(residual, -projections[size], q[size]);
        leftOut.add(q[size]);
        points[size++] = point;
        return true;
    }

    /** Fits the other points again. */
    public void remove(int point) {
        reset(Arrays.stream(points, 0, size).filter(other -> other != point).toArray());
    }

    public int size() {
        return size;
    }

    /** In the order in which they were added. */
    public int[] points() {
        return Arrays.copyOf(points, size);
    }

    /** The problem's cost; infinite where it cannot be computed. */
    public double cost() {
        int[] checkSizes = problem.checkSizes();
        if (checkSizes.length == 0) {
            return Math.sqrt(leftOut.sumOfSquares(residual) / problem.rows());
        }
        double sum = 0;
        int start = problem.rows();
        for (int count : checkSizes) {
            sum += Math.sqrt(Vectors.dot(residual, start, residual, start, count) / count);
            start += count;
        }
        return sum / checkSizes.length;
    }

    /** The residual sum of squares of the calibration rows. */
    public double residualSquares() {
        return problem.product(residual, residual);
    }

    /** How far the residual sum of squares would fall with one more point; 0 for one that depends on the others. */
    public double gainWith(int point) {
        double projection = orthogonalise(point) ? problem.product(q[size], residual) : 0;
        return projection * projection;
    }

    /** The point of least loss, which is b² / (XᵀX)⁻¹ⱼⱼ. The fit must not be empty. */
    public Loss weakest() {
        double[] diagonal = new double[size];
        for (int k = 0; k < size; k++) {
            double[] unit = new double[k + 1];
            unit[k] = 1;
            double[] column = solve(unit);
            for (int j = 0; j <= k; j++) {
                diagonal[j] += column[j] * column[j];
            }
        }
        double[] b = coefficients();
        return IntStream.range(0, size)
                .mapToObj(j -> new Loss(points[j], b[j] * b[j] / diagonal[j]))
                .min(Comparator.comparingDouble(Loss::squares))
                .orElseThrow();
    }

    /** The slope of each of the {@link #points}. */
    public double[] coefficients() {
        return solve(Arrays.copyOf(projections, size));
    }

    /** Solves with the leading block of R, in place. */
    private double[] solve(double[] values) {
        for (int k = values.length - 1; k >= 0; k--) {
            values[k] /= r[k][k];
            for (int j = 0; j < k; j++) {
                values[j] -= r[k][j] * values[k];
            }
        }
        return values;
    }

    /** Fills the next columns of Q and R. */
    private boolean orthogonalise(int point) {
        double[] next = q[size];
        System.arraycopy(problem.column(point), 0, next, 0, next.length);
        double explained = 0;
        for (int k = 0; k < size; k++) {
            double overlap = problem.product(q[k], next);
            Vectors.addScaled(next, -overlap, q[k]);
            r[size][k] = overlap;
            explained += overlap * overlap;
        }
        double left = problem.product(next, next);
        if (!(left > DEPENDENT * (explained + left))) {
            return false;
        }
        r[size][size] = Math.sqrt(left);
        double scale = 1 / r[size][size];
        for (int i = 0; i < next.length; i++) {
            next[i] *= scale;
        }
        return true;
    }
}
