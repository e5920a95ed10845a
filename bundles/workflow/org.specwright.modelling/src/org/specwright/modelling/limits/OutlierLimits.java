package org.specwright.modelling.limits;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.io.Memory;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;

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

    private record Bounds(double alpha, double t2, double q, double nnd) {
        static Bounds of(Document stored) {
            return new Bounds(stored.number("alpha"), stored.number("t2"), stored.number("q"), stored.number("nnd"));
        }
    }

    /** The calibration scores, and what every distance is measured by. */
    private record Cloud(Matrix scores, double[] deviations, Neighbours neighbours) {
        static Cloud of(Matrix scores) {
            double[] deviations = IntStream.range(0, scores.columns())
                    .mapToDouble(a -> Vectors.deviation(scores.column(a)))
                    .toArray();
            Matrix normalised =
                    Matrix.generate(scores.rows(), scores.columns(), (row, a) -> scores.get(row, a) / deviations[a]);
            return new Cloud(scores, deviations, new Neighbours(normalised));
        }

        double[] normalised(double[] own) {
            double[] normalised = new double[own.length];
            Arrays.setAll(normalised, a -> own[a] / deviations[a]);
            return normalised;
        }
    }

    private final LatentSpace space;
    private final Cloud cloud;
    private final Bounds bounds;

    /** Present for a consensus, whose space and cloud are those of its first member. */
    private final Optional<Pool> pool;

    private OutlierLimits(LatentSpace space, Cloud cloud, Bounds bounds, Optional<Pool> pool) {
        this.pool = pool;
        this.space = space;
        this.cloud = cloud;
        this.bounds = bounds;
    }

    /** Refuses spectra whose limits cannot be fitted in memory. Call it before the work that leads up to them. */
    public static void requireMemory(Matrix calibration) {
        Memory.require(
                "Modelling",
                calibration.rows(),
                calibration.columns(),
                (double) calibration.rows() * calibration.columns() + ResidualLimit.leastNumbers(calibration));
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
        Centred centred = Centred.around(space.mean(), calibration);
        Cloud cloud = Cloud.of(centred.values().timesTransposed(space.weights()));
        List<Distances> distances = distances(space, centred.values(), cloud, groups);

        double t2Limit = k * (n - 1.0) / (n - k) * Quantiles.fisher(1 - alpha, k, n - k);
        double unexplained = distances.stream().mapToDouble(Distances::q).sum();
        double qLimit = leavesNoResidual(space)
                ? 0
                : Math.max(
                        ResidualLimit.of(centred, cloud.scores(), space, unexplained, alpha),
                        ROUNDING * centred.sumOfSquares() / (n - 1));
        double nndLimit = distances.stream().mapToDouble(Distances::nnd).max().orElseThrow();
        return new Fitted(
                new OutlierLimits(space, cloud, new Bounds(alpha, t2Limit, qLimit, nndLimit), Optional.empty()),
                distances);
    }

    /**
     * The limits of a consensus, from those of its members on the same rows.
     *
     * @param views what each member's steps make of a spectrum
     */
    public static Fitted pooled(List<UnaryOperator<double[]>> views, List<Fitted> members) {
        Pool pool = new Pool(views, members.stream().map(Fitted::limits).toList());
        List<Distances> distances = IntStream.range(
                        0, members.get(0).calibration().size())
                .mapToObj(row -> pool.mean(members.stream()
                        .map(member -> member.calibration().get(row))
                        .toList()))
                .toList();
        double nndLimit = distances.stream().mapToDouble(Distances::nnd).max().orElseThrow();
        double alpha = members.get(0).limits().alpha();
        return new Fitted(pooled(pool, new Bounds(alpha, pool.t2Limit(), pool.qLimit(), nndLimit)), distances);
    }

    /** The stored limits of a consensus, whose members have these views and spaces. */
    public static OutlierLimits pooled(Document stored, List<UnaryOperator<double[]>> views, List<LatentSpace> spaces) {
        List<Document> members = stored.children("members");
        List<OutlierLimits> limits = IntStream.range(0, Math.min(members.size(), spaces.size()))
                .mapToObj(i -> of(members.get(i), spaces.get(i)))
                .toList();
        return pooled(new Pool(views, limits), Bounds.of(stored));
    }

    private static OutlierLimits pooled(Pool pool, Bounds bounds) {
        OutlierLimits first = pool.members().get(0);
        return new OutlierLimits(first.space, first.cloud, bounds, Optional.of(pool));
    }

    public static OutlierLimits of(Document stored, LatentSpace space) {
        Matrix scores = stored.matrix("scores");
        if (scores.columns() != space.components()) {
            throw new IllegalArgumentException("the scores do not fit the components");
        }
        return new OutlierLimits(space, Cloud.of(scores), Bounds.of(stored), Optional.empty());
    }

    public Document document() {
        Document stored = new Document()
                .put("alpha", bounds.alpha())
                .put("t2", bounds.t2())
                .put("q", bounds.q())
                .put("nnd", bounds.nnd());
        return pool.isPresent()
                ? stored.putChildren(
                        "members",
                        pool.get().members().stream()
                                .map(OutlierLimits::document)
                                .toList())
                : stored.put("scores", cloud.scores());
    }

    /** The distances of a treated, finite spectrum. They do not depend on what else is measured with it. */
    public Distances measure(double[] spectrum) {
        if (pool.isPresent()) {
            return pool.get().measure(spectrum);
        }
        double[] own = space.scores(spectrum);
        double q = leavesNoResidual(space) ? 0 : sumOfSquares(space.residual(spectrum, own));
        double[] normalised = cloud.normalised(own);
        return new Distances(
                own, sumOfSquares(normalised), q, cloud.neighbours().distance(normalised));
    }

    /** The squared distance between two treated spectra, in scores of unit variance. */
    public double displacement(double[] from, double[] to) {
        return pool.isPresent()
                ? pool.get().displacement(from, to)
                : sumOfSquares(cloud.normalised(Vectors.minus(space.scores(to), space.scores(from))));
    }

    /** The T² that a spectrum like those of the calibration has on average. */
    public double usualT2() {
        return pool.isPresent() ? pool.get().usualT2() : space.components();
    }

    /**
     * The limits for spectra that a transfer leaves noisier. None becomes narrower.
     *
     * @param displacement the mean squared distance by which it moves normalised scores
     */
    public OutlierLimits widened(double displacement, double qLimit) {
        return new OutlierLimits(
                space,
                cloud,
                new Bounds(
                        bounds.alpha(),
                        bounds.t2() * (1 + displacement / usualT2()),
                        Math.max(bounds.q(), qLimit),
                        Math.sqrt(bounds.nnd() * bounds.nnd() + displacement)),
                pool);
    }

    public LatentSpace space() {
        return space;
    }

    /** The standard deviation of each component's calibration scores. */
    public double[] scoreDeviations() {
        return cloud.deviations().clone();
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

    private static List<Distances> distances(LatentSpace space, Matrix centred, Cloud cloud, List<int[]> groups) {
        int[] groupOf = Vectors.indices(centred.rows());
        if (groups.size() > 1) {
            groups.forEach(rows -> Arrays.stream(rows).forEach(row -> groupOf[row] = rows[0]));
        }
        double[] nearest = cloud.neighbours().outsideGroups(groupOf);
        double[][] loadings = IntStream.range(0, space.components())
                .mapToObj(space.loadings()::row)
                .toArray(double[][]::new);
        return IntStream.range(0, centred.rows())
                .parallel()
                .mapToObj(row -> {
                    double[] scores = cloud.scores().row(row);
                    double q = leavesNoResidual(space) ? 0 : unexplained(centred.row(row), scores, loadings);
                    return new Distances(scores, sumOfSquares(cloud.normalised(scores)), q, nearest[row]);
                })
                .toList();
    }

    /** Turns a centred spectrum into its residual, and returns Q. */
    private static double unexplained(double[] spectrum, double[] scores, double[][] loadings) {
        for (int a = 0; a < scores.length; a++) {
            Vectors.addScaled(spectrum, -scores[a], loadings[a]);
        }
        return sumOfSquares(spectrum);
    }

    private static double sumOfSquares(double[] values) {
        return Vectors.dot(values, values);
    }
}
