package org.specwright.modelling.limits;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.io.Limits;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** The limits of T², Q and the nearest-neighbour distance that a calibration set gives in a space. Immutable. */
public final class OutlierLimits {
    /** A squared residual below this share of the spectra's variance is rounding error. */
    private static final double ROUNDING = 1e-18;

    /**
     * Limits, and the distances of the rows that gave them.
     *
     * @param calibration each row's nearest neighbour here is neither itself nor one of its replicates
     */
    public record Fitted(OutlierLimits limits, List<Distances> calibration) {}

    private record Bounds(double alpha, double t2, double q, double nnd) {}

    private final LatentSpace space;
    private final Matrix scores;
    private final double[] deviations;
    private final Neighbours neighbours;
    private final Bounds bounds;

    private OutlierLimits(LatentSpace space, Matrix scores, Bounds bounds) {
        this.space = space;
        this.scores = scores;
        this.bounds = bounds;
        deviations = deviations(scores);
        neighbours = new Neighbours(normalised(scores, deviations));
    }

    /** Refuses spectra whose limits cannot be fitted in memory. Call it before the work that leads up to them. */
    public static void requireMemory(Matrix calibration) {
        // The spectra as they are, centred, as explained, and their residuals.
        Limits.requireMemory(
                "Modelling " + calibration.rows() + " spectra of " + calibration.columns() + " points",
                4.0 * calibration.rows() * calibration.columns());
    }

    /** For rows that have no replicates. */
    public static Fitted fit(LatentSpace space, Matrix calibration, double alpha) {
        List<int[]> alone = IntStream.range(0, calibration.rows())
                .mapToObj(row -> new int[] {row})
                .toList();
        return fit(space, calibration, alone, alpha);
    }

    /**
     * @param calibration the treated spectra that the space was fitted to; more rows than components
     * @param groups the rows of each replicate group
     */
    public static Fitted fit(LatentSpace space, Matrix calibration, List<int[]> groups, double alpha) {
        int n = calibration.rows();
        int k = space.components();
        if (n <= k) {
            throw new InputException("Outlier limits for " + Words.count(k, "component") + " need more than "
                    + Words.count(k, "calibration row") + ".");
        }
        Matrix centred = calibration.minusRow(space.mean());
        Matrix scores = centred.timesTransposed(space.weights());
        Matrix residuals = centred.minus(scores.times(space.loadings()));
        double[] deviations = deviations(scores);
        Matrix normalised = normalised(scores, deviations);
        double[] nearest = nearestOutsideGroup(normalised, groups);

        double t2Limit = k * (n - 1.0) / (n - k) * Quantiles.fisher(1 - alpha, k, n - k);
        double qLimit = leavesNoResidual(space)
                ? 0
                : Math.max(ResidualLimit.of(residuals, alpha), ROUNDING * centred.sumOfSquares() / (n - 1));
        double nndLimit = Arrays.stream(nearest).max().orElseThrow();

        List<Distances> distances = IntStream.range(0, n)
                .mapToObj(row -> new Distances(
                        scores.row(row),
                        sumOfSquares(normalised.row(row)),
                        leavesNoResidual(space) ? 0 : sumOfSquares(residuals.row(row)),
                        nearest[row]))
                .toList();
        return new Fitted(new OutlierLimits(space, scores, new Bounds(alpha, t2Limit, qLimit, nndLimit)), distances);
    }

    public static OutlierLimits of(Document stored, LatentSpace space) {
        Matrix scores = stored.matrix("scores");
        if (scores.columns() != space.components()) {
            throw new IllegalArgumentException("the scores do not fit the components");
        }
        return new OutlierLimits(
                space,
                scores,
                new Bounds(stored.number("alpha"), stored.number("t2"), stored.number("q"), stored.number("nnd")));
    }

    public Document document() {
        return new Document()
                .put("alpha", bounds.alpha())
                .put("t2", bounds.t2())
                .put("q", bounds.q())
                .put("nnd", bounds.nnd())
                .put("scores", scores);
    }

    /** The distances of a treated, finite spectrum. They do not depend on what else is measured with it. */
    public Distances measure(double[] spectrum) {
        double[] own = space.scores(spectrum);
        double[] normalised = new double[own.length];
        Arrays.setAll(normalised, a -> own[a] / deviations[a]);
        double q = leavesNoResidual(space) ? 0 : sumOfSquares(space.residual(spectrum, own));
        return new Distances(own, sumOfSquares(normalised), q, neighbours.distance(normalised, row -> true));
    }

    /**
     * The limits for spectra that a transfer leaves noisier. None becomes narrower.
     *
     * @param displacement the mean squared distance by which it moves normalised scores
     */
    public OutlierLimits widened(double displacement, double qLimit) {
        return new OutlierLimits(
                space,
                scores,
                new Bounds(
                        bounds.alpha(),
                        bounds.t2() * (1 + displacement / space.components()),
                        Math.max(bounds.q(), qLimit),
                        Math.sqrt(bounds.nnd() * bounds.nnd() + displacement)));
    }

    public LatentSpace space() {
        return space;
    }

    /** The standard deviation of each component's calibration scores. */
    public double[] scoreDeviations() {
        return deviations.clone();
    }

    public double alpha() {
        return bounds.alpha();
    }

    public double t2Limit() {
        return bounds.t2();
    }

    public double qLimit() {
        return bounds.q();
    }

    public double nndLimit() {
        return bounds.nnd();
    }

    private static boolean leavesNoResidual(LatentSpace space) {
        return space.components() >= space.mean().length;
    }

    private static double[] nearestOutsideGroup(Matrix normalised, List<int[]> groups) {
        int[] groupOf = Vectors.indices(normalised.rows());
        if (groups.size() > 1) {
            groups.forEach(rows -> Arrays.stream(rows).forEach(row -> groupOf[row] = rows[0]));
        }
        Neighbours all = new Neighbours(normalised);
        return IntStream.range(0, normalised.rows())
                .parallel()
                .mapToDouble(row -> all.distance(normalised.row(row), other -> groupOf[other] != groupOf[row]))
                .toArray();
    }

    private static double[] deviations(Matrix scores) {
        return IntStream.range(0, scores.columns())
                .mapToDouble(a -> Vectors.deviation(scores.column(a)))
                .toArray();
    }

    private static Matrix normalised(Matrix scores, double[] deviations) {
        return Matrix.generate(scores.rows(), scores.columns(), (row, a) -> scores.get(row, a) / deviations[a]);
    }

    private static double sumOfSquares(double[] values) {
        return Vectors.dot(values, values);
    }
}
