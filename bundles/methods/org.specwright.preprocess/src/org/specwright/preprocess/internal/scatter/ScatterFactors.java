package org.specwright.preprocess.internal.scatter;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.specwright.core.data.Spectra;
import org.specwright.core.spi.RowScaling;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * MSC and EMSC in the folds of a cross-validation. A corrected spectrum is the mean's baseline plus its own residual over
 * its slope. The residual is the same in every fold, so a fold changes only the slope, and the baseline of all.
 */
final class ScatterFactors implements RowScaling {
    /**
     * A shape or a slope below this share of the spectra is left to refitting. That is far above what {@link Flatness}
     * refuses, so no fold passes here that would be refused there.
     */
    private static final double LEAST_SHARE = 1e-5;

    private final Matrix residuals;
    private final double[] lengths;
    private final double longest;
    private final double[] meanShape;
    private final double[] origin;
    private final double[] slopes;

    private ScatterFactors(Matrix spectra, Polynomials baseline) {
        int points = spectra.columns();
        double[] values = new double[spectra.backingArray().length];
        lengths = new double[spectra.rows()];
        for (int row = 0; row < lengths.length; row++) {
            double[] spectrum = spectra.row(row);
            lengths[row] = Vectors.norm(spectrum);
            System.arraycopy(baseline.residual(spectrum), 0, values, row * points, points);
        }
        residuals = Matrix.wrap(lengths.length, points, values);
        longest = Arrays.stream(lengths).max().orElse(0);
        double[] mean = spectra.columnMeans();
        meanShape = baseline.residual(mean);
        origin = Vectors.minus(mean, meanShape);
        slopes = Vectors.scaled(residuals.times(meanShape), 1 / Vectors.dot(meanShape, meanShape));
    }

    static Optional<RowScaling> of(Spectra spectra, int order) {
        return spectra.axis().size() > order
                ? Optional.of(new ScatterFactors(
                        spectra.values(), new Polynomials(spectra.axis().positions(), order)))
                : Optional.empty();
    }

    @Override
    public double[] origin() {
        return origin;
    }

    @Override
    public Optional<Matrix> factors(List<int[]> folds) {
        Matrix shapes = Matrix.ofRows(folds.stream().map(this::shapeWithout).toArray(double[][]::new));
        Matrix overlaps = shapes.timesTransposed(residuals);
        double[][] factors = new double[folds.size()][];
        for (int fold = 0; fold < factors.length; fold++) {
            Optional<double[]> own = factors(overlaps.row(fold), Vectors.norm(shapes.row(fold)));
            if (own.isEmpty()) {
                return Optional.empty();
            }
            factors[fold] = own.get();
        }
        return Optional.of(Matrix.ofRows(factors));
    }

    private double[] shapeWithout(int[] heldOut) {
        double[] shape = meanShape.clone();
        for (int row : heldOut) {
            Vectors.addScaled(
                    shape, 1.0 / (lengths.length - heldOut.length), Vectors.minus(meanShape, residuals.row(row)));
        }
        return shape;
    }

    /** @param overlaps each residual times the fold's mean shape, which has this {@code length} */
    private Optional<double[]> factors(double[] overlaps, double length) {
        if (!(length > LEAST_SHARE * longest)) {
            return Optional.empty();
        }
        double[] factors = new double[overlaps.length];
        for (int row = 0; row < factors.length; row++) {
            if (!(Math.abs(overlaps[row]) > LEAST_SHARE * length * lengths[row])) {
                return Optional.empty();
            }
            factors[row] = slopes[row] * length * length / overlaps[row];
        }
        return Optional.of(factors).filter(Vectors::isFinite);
    }
}
