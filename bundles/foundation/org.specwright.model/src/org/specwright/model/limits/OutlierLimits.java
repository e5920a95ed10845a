package org.specwright.model.limits;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Memory;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.components.Centred;

/** The limits of T², Q and the nearest-neighbour distance that a calibration set gives . Immutable. */
public final class OutlierLimits {
    /** A squared residual below this share of the spectra's variance is rounding error. */
    private static final double ROUNDING = 1e-18;

    /**
     * Limits, and the distances of the rows that gave them.
     *
     * @param calibration each row's nearest neighbour here is neither itself nor one of its replicates
     */
    public record WithDistances(OutlierLimits limits, List<Distances> calibration) {}

    private record Bounds(double alpha, double t2, double q, double nnd) {
        static Bounds of(Document stored) {
            return new Bounds(stored.number("alpha"), stored.number("t2"), stored.number("q"), stored.number("nnd"));
        }
    }

    private final Bounds bounds;

    private final Domain domain;

    private OutlierLimits(Domain domain, Bounds bounds) {
        this.domain = domain;
        this.bounds = bounds;
    }

    static OutlierLimits of(Document stored, Domain domain) {
        return new OutlierLimits(domain, Bounds.of(stored));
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
    public static WithDistances fit(LatentSpace space, Matrix calibration, double alpha) {
        List<int[]> alone = IntStream.range(0, calibration.rows())
                .mapToObj(row -> new int[] {row})
                .toList();
        return fit(space, calibration, alone, alpha);
    }

    /**
     * @param calibration the treated spectra that the space was fitted to; more rows than components
     * @param groups the rows of each replicate group
     */
    public static WithDistances fit(LatentSpace space, Matrix calibration, List<int[]> groups, double alpha) {
        return fit(space, true, calibration, groups, alpha);
    }

    static WithDistances fit(
            LatentSpace space, boolean borrowed, Matrix calibration, List<int[]> groups, double alpha) {
        int n = calibration.rows();
        int k = space.components();
        if (n <= k) {
            throw new InputException("Outlier limits for " + Words.count(k, "component") + " need more than "
                    + Words.count(k, "calibration row") + ".");
        }
        Centred centred = Centred.around(space.mean(), calibration);
        ScoreSpace cloud = ScoreSpace.of(space, borrowed, centred.values().timesTransposed(space.weights()));
        List<Distances> distances = cloud.ofCalibration(centred.values(), groups);

        double t2Limit = k * (n - 1.0) / (n - k) * Quantiles.fisher(1 - alpha, k, n - k);
        double unexplained = distances.stream().mapToDouble(Distances::q).sum();
        double qLimit = cloud.leavesNoResidual()
                ? 0
                : Math.max(
                        ResidualLimit.of(centred, cloud.scores(), space, unexplained, alpha),
                        ROUNDING * centred.sumOfSquares() / (n - 1));
        double nndLimit = distances.stream().mapToDouble(Distances::nnd).max().orElseThrow();
        return new WithDistances(new OutlierLimits(cloud, new Bounds(alpha, t2Limit, qLimit, nndLimit)), distances);
    }

    /**
     * The limits of an equation with members, from those of the members on the same rows.
     *
     * @param views what each member's steps make of a spectrum
     */
    static WithDistances pooled(List<UnaryOperator<double[]>> views, List<WithDistances> members) {
        Pool pool = new Pool(views, members.stream().map(WithDistances::limits).toList());
        List<Distances> distances = IntStream.range(
                        0, members.get(0).calibration().size())
                .mapToObj(row -> pool.mean(members.stream()
                        .map(member -> member.calibration().get(row))
                        .toList()))
                .toList();
        double nndLimit = distances.stream().mapToDouble(Distances::nnd).max().orElseThrow();
        double alpha = members.get(0).limits().alpha();
        return new WithDistances(
                new OutlierLimits(pool, new Bounds(alpha, pool.t2Limit(), pool.qLimit(), nndLimit)), distances);
    }

    public Document document() {
        Document stored = new Document()
                .put("alpha", bounds.alpha())
                .put("t2", bounds.t2())
                .put("q", bounds.q())
                .put("nnd", bounds.nnd());
        return domain.addTo(stored);
    }

    /** The distances of a treated, finite spectrum. They do not depend on what else is measured with it. */
    public Distances measure(double[] spectrum) {
        return domain.measure(spectrum);
    }

    /** The squared distance between two treated spectra, in scores of unit variance. */
    public double displacement(double[] from, double[] to) {
        return domain.displacement(from, to);
    }

    /** The T² that a spectrum like those of the calibration has on average. */
    public double usualT2() {
        return domain.usualT2();
    }

    /**
     * The limits for spectra that a transfer leaves noisier. None becomes narrower.
     *
     * @param displacement the mean squared distance by which it moves normalised scores
     */
    public OutlierLimits widened(double displacement, double qLimit) {
        return new OutlierLimits(
                domain,
                new Bounds(
                        bounds.alpha(),
                        bounds.t2() * (1 + displacement / usualT2()),
                        Math.max(bounds.q(), qLimit),
                        Math.sqrt(bounds.nnd() * bounds.nnd() + displacement)));
    }

    /** That of the scores in its distances: with members, the first one's. */
    public LatentSpace space() {
        return domain.shown().space();
    }

    /** Those of the members, if they are pooled from them. */
    public List<OutlierLimits> members() {
        return domain instanceof Pool pool ? pool.members() : List.of();
    }

    Domain domain() {
        return domain;
    }

    /** The standard deviation of each component's calibration scores. */
    public double[] scoreDeviations() {
        return domain.shown().deviations().clone();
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
}
