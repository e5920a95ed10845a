package org.specwright.model.limits;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Memory;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.components.Centred;

/**
 * The limits of T², Q and the nearest-neighbour distance. A calibration row lies nearer than a new sample does, since the
 * space was fitted to it, so there are limits for each. Immutable.
 */
public final class OutlierLimits {
    private static final String NEW_SAMPLES = "newSamples";

    /** A spectrum is foreign beyond this multiple of the limits for new samples. */
    private static final double FOREIGN = 10;

    /** The same where new samples have no limits of their own. Good ones pass the calibration's by far. */
    private static final double FOREIGN_BY_OWN_LIMITS = 100;

    /** A squared residual below this share of the spectra's variance is rounding error. */
    private static final double ROUNDING = 1e-18;

    /**
     * Limits, and the distances of the rows that gave them.
     *
     * @param calibration each row's nearest neighbour here is neither itself nor one of its replicates
     */
    public record WithDistances(OutlierLimits limits, List<Distances> calibration) {}

    private final Domain domain;
    private final double alpha;
    private final DistanceLimits own;
    private final Optional<DistanceLimits> heldOut;

    private OutlierLimits(Domain domain, double alpha, DistanceLimits own, Optional<DistanceLimits> heldOut) {
        this.domain = domain;
        this.alpha = alpha;
        this.own = own;
        this.heldOut = heldOut;
    }

    static OutlierLimits of(Document stored, Domain domain) {
        return new OutlierLimits(
                domain,
                stored.number("alpha"),
                DistanceLimits.of(stored),
                stored.has(NEW_SAMPLES) ? Optional.of(DistanceLimits.of(stored.child(NEW_SAMPLES))) : Optional.empty());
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
        return new WithDistances(
                new OutlierLimits(cloud, alpha, new DistanceLimits(t2Limit, qLimit, nndLimit), Optional.empty()),
                distances);
    }

    /**
     * The limits of an equation with members, from those of the members on the same rows.
     *
     * @param views what each member's steps make of a spectrum
     */
    static WithDistances pooled(List<Treatment> views, List<WithDistances> members) {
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
                new OutlierLimits(
                        pool, alpha, new DistanceLimits(pool.t2Limit(), pool.qLimit(), nndLimit), Optional.empty()),
                distances);
    }

    /** The same, with limits for new samples from the distances of rows that were held out. */
    public OutlierLimits with(HeldOutRows rows) {
        return new OutlierLimits(domain, alpha, own, Optional.of(DistanceLimits.fit(rows, alpha, own)));
    }

    public Document document() {
        Document stored = own.addTo(new Document().put("alpha", alpha));
        heldOut.ifPresent(limits -> stored.put(NEW_SAMPLES, limits.addTo(new Document())));
        return domain.addTo(stored);
    }

    /** The classical limits, by which the calibration's own rows are judged. */
    public DistanceLimits ofOwnRows() {
        return own;
    }

    /** Those by which every other spectrum is judged: the classical ones, unless rows were held out. */
    public DistanceLimits ofNewSamples() {
        return heldOut.orElse(own);
    }

    public boolean restOnHeldOutRows() {
        return heldOut.isPresent();
    }

    /** Whether a new spectrum lies so far beyond the limits that its result means nothing. */
    public boolean isForeign(Distances distances) {
        return ofNewSamples().multiple(distances) > foreignMultiple();
    }

    /** The multiple of the limits beyond which that is so. */
    public double foreignMultiple() {
        return heldOut.isPresent() ? FOREIGN : FOREIGN_BY_OWN_LIMITS;
    }

    public WrittenDistances measure(Values spectra) {
        return domain.measure(spectra);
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
        UnaryOperator<DistanceLimits> wider = limits -> limits.widened(displacement, usualT2(), qLimit);
        return new OutlierLimits(domain, alpha, wider.apply(own), heldOut.map(wider));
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
        return alpha;
    }

    public double t2Limit() {
        return own.t2();
    }

    public double qLimit() {
        return own.q();
    }

    public double nndLimit() {
        return own.nnd();
    }
}
