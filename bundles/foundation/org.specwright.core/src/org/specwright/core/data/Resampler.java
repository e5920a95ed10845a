package org.specwright.core.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.spi.RowOperation;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * Moves spectra from one axis to another, also between wavelengths and wavenumbers, by the cubic through the four
 * nearest points. Being local, it carries a missing value no further than its neighbours. It never extrapolates and
 * never bridges a hole in the axis.
 */
public final class Resampler implements RowOperation {
    private static final int NEIGHBOURS = 4;

    /** Positions closer than this share of a step are the same point, rounded differently. */
    private static final double SAME_POINT = 1e-3;

    /** The most that the magnitudes of a cubic's weights may add up to. On an even axis they reach 1.63. */
    private static final double GREATEST_GAIN = 4;

    /** The weights of the source points from {@code start} on. None if the point is not covered. */
    private record Stencil(int start, double... weights) {}

    private final Axis target;
    private final Stencil[] stencils;

    public Resampler(Axis source, Axis target) {
        this.target = target;
        if (source.unit() != target.unit() && (source.unit() == AxisUnit.NONE || target.unit() == AxisUnit.NONE)
                || source.names().isEmpty() != target.names().isEmpty()) {
            throw new InputException("Spectra on " + source + " cannot be put on " + target
                    + ", since only one of the two has a unit. Give the unit when importing.");
        }
        int[] bounds = source.stretchBounds();
        stencils = new Stencil[target.size()];
        Arrays.setAll(
                stencils,
                i -> target.names().isEmpty()
                        ? stencilAt(target.unit().convert(target.at(i), source.unit()), source, bounds)
                        : stencilOfName(target.label(i), source));
    }

    /** Whether the source axis reaches a point of the target. Any other point comes out as NaN. */
    public boolean covers(int targetIndex) {
        return stencils[targetIndex].weights().length > 0;
    }

    public boolean coversAll() {
        return IntStream.range(0, stencils.length).allMatch(this::covers);
    }

    /** Whether any value is computed, and not just picked. */
    public boolean interpolates() {
        return Arrays.stream(stencils).anyMatch(stencil -> stencil.weights().length > 1);
    }

    @Override
    public void apply(double[] in, double[] out) {
        for (int i = 0; i < out.length; i++) {
            double[] weights = stencils[i].weights();
            out[i] = covers(i) ? Vectors.dot(weights, 0, in, stencils[i].start(), weights.length) : Double.NaN;
        }
    }

    public Spectra apply(Spectra spectra) {
        double[] values = new double[Math.multiplyExact(spectra.count(), target.size())];
        double[] out = new double[target.size()];
        for (int row = 0; row < spectra.count(); row++) {
            apply(spectra.values().row(row), out);
            System.arraycopy(out, 0, values, row * out.length, out.length);
        }
        return new Spectra(target, spectra.signal(), spectra.names(), Matrix.wrap(spectra.count(), out.length, values));
    }

    private static Stencil stencilOfName(String name, Axis source) {
        int index = source.names().indexOf(name);
        return index < 0 ? new Stencil(0) : new Stencil(index, 1);
    }

    private static Stencil stencilAt(double position, Axis source, int[] bounds) {
        int nearest = source.nearest(position);
        int found = Arrays.binarySearch(bounds, nearest);
        int stretch = found >= 0 ? found : -found - 2;
        int first = bounds[stretch];
        int last = bounds[stretch + 1] - 1;
        double step = last == first ? 0 : (source.at(last) - source.at(first)) / (last - first);
        if (Math.abs(position - source.at(nearest)) <= SAME_POINT * step + 1e-12 * Math.abs(source.at(nearest))) {
            return new Stencil(nearest, 1);
        }
        if (!(position > source.at(first) && position < source.at(last))) {
            return new Stencil(0);
        }
        int count = Math.min(NEIGHBOURS, last - first + 1);
        int below = position < source.at(nearest) ? nearest - 1 : nearest;
        int start = Math.max(first, Math.min(below - 1, last + 1 - count));
        double[] cubic = lagrangeWeights(position, source, start, count);
        // Through two points that nearly coincide, as where detectors overlap, a cubic swings wildly. A line cannot.
        return Arrays.stream(cubic).map(Math::abs).sum() <= GREATEST_GAIN
                ? new Stencil(start, cubic)
                : new Stencil(below, lagrangeWeights(position, source, below, 2));
    }

    private static double[] lagrangeWeights(double position, Axis source, int start, int count) {
        double[] weights = new double[count];
        for (int a = 0; a < count; a++) {
            weights[a] = 1;
            for (int b = 0; b < count; b++) {
                if (b != a) {
                    weights[a] *= (position - source.at(start + b)) / (source.at(start + a) - source.at(start + b));
                }
            }
        }
        return weights;
    }
}
