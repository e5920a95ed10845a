package org.specwright.pls.internal;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;

/**
 * A fold whose spectra are scaled by factors d of its own. With X the spectra centred over all rows, and m their mean
 * as seen from the origin of the scaling, the fold's spectra are A = DX + emᵀ but for a shift, where e is d less its
 * mean. So AAᵀr follows from XXᵀ(Dr), which all folds share. Keeping m apart saves the digits that it would swamp.
 */
final class ScaledFold implements AllFolds.Fold {
    /** As {@link AllFolds#LEAST_SHARE}, for a covariance that comes from the spectra and not from their products. */
    private static final double LEAST_SHARE_UNSQUARED = 1e-18;

    /** Keeps this far above the score at which {@link Pls#fit} stops, which only refitting can repeat. */
    private static final double MARGIN = 1e3;

    /**
     * What all folds have in common.
     *
     * @param overlaps Xm
     * @param meanSquare mᵀm
     */
    record Shared(Centred centred, double[] y, double[] overlaps, double meanSquare) {
        static Shared of(Centred centred, double[] origin, double[] y) {
            double[] mean = Vectors.minus(centred.mean(), origin);
            return new Shared(centred, y, centred.values().times(mean), Vectors.dot(mean, mean));
        }

        /** Multiplies rows by XXᵀ. For many spectra that matrix is too large, and two products with X cost little more. */
        UnaryOperator<Matrix> multiplier() {
            Matrix x = centred.values();
            if (centred.isWide()) {
                return AllFolds.multiplierOf(centred.products());
            }
            // A product copies its second factor whole, so X goes first.
            return directions ->
                    x.times(x.transposedTimes(directions.transpose())).transpose();
        }
    }

    private final Shared shared;
    private final double[] factors;
    private final double[] excess;
    private final SampleFold fit;

    ScaledFold(Shared shared, int[] heldOut, double[] factors) {
        this.shared = shared;
        this.factors = factors;
        excess = Vectors.centred(factors);
        double greatest = 0;
        for (double factor : factors) {
            greatest = Math.max(greatest, factor * factor);
        }
        Centred centred = shared.centred();
        double total = greatest * centred.sumOfSquares() + Vectors.dot(excess, excess) * shared.meanSquare();
        double uncentred = greatest * (centred.uncentredSumOfSquares() + factors.length * shared.meanSquare());
        double leastVariance = Math.max(AllFolds.LEAST_SHARE * total, Math.pow(MARGIN * Pls.NO_SCORE, 2) * uncentred);
        fit = new SampleFold(
                shared.y(),
                heldOut,
                leastVariance,
                (centred.isWide() ? AllFolds.LEAST_SHARE : LEAST_SHARE_UNSQUARED) * total);
    }

    @Override
    public double[] direction() {
        double[] scaled = fit.direction();
        for (int row = 0; row < scaled.length; row++) {
            scaled[row] *= factors[row];
        }
        return scaled;
    }

    @Override
    public Optional<double[]> advance(double[] product) {
        double[] overlaps = shared.overlaps();
        double ofMean = Vectors.dot(excess, fit.direction());
        double alongMean = Vectors.dot(overlaps, direction()) + ofMean * shared.meanSquare();
        for (int row = 0; row < product.length; row++) {
            product[row] = factors[row] * (product[row] + ofMean * overlaps[row]) + alongMean * excess[row];
        }
        return fit.advance(product);
    }
}
