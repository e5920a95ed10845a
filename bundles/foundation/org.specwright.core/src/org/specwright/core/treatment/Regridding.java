package org.specwright.core.treatment;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Resampler;
import org.specwright.core.spi.RowOperation;

/**
 * Puts a second instrument's spectra on the axis of the first. A point that they do not reach repeats the nearest
 * one that they do. That is no measurement, so it serves only where a transfer was fitted to spectra filled in this way.
 */
public final class Regridding implements RowOperation {

    private final Resampler resampler;
    private final int[] sources;

    public Regridding(Axis from, Axis onto) {
        // Stored transfers were fitted to spectra that were filled across such holes.
        resampler = new Resampler(from.bridgingLonePoints(true), onto);
        int[] covered =
                IntStream.range(0, onto.size()).filter(resampler::covers).toArray();
        if (covered.length < Math.min(2, onto.size())) {
            throw new InputException("The axes do not overlap: the second instrument covers " + from.rangeText()
                    + ", and the model " + onto.rangeText() + ". Check the files and their units.");
        }
        Axis reached = onto.select(covered);
        sources = Arrays.stream(onto.positions())
                .mapToInt(position -> covered[reached.nearest(position)])
                .toArray();
    }

    public boolean covers(int point) {
        return sources[point] == point;
    }

    /** Whether any value is computed, and not just picked. */
    public boolean interpolates() {
        return resampler.interpolates();
    }

    /** Fills the points that the second instrument does not reach, in place. */
    public void fill(double[] spectrum) {
        Arrays.setAll(spectrum, point -> spectrum[sources[point]]);
    }

    RowOperation then(RowOperation next) {
        return new RowOperation() {
            @Override
            public void apply(double[] in, double[] out) {
                double[] between = new double[sources.length];
                Regridding.this.apply(in, between);
                next.apply(between, out);
            }

            @Override
            public Optional<Values> written(Values in) {
                return next.written(in.through(Regridding.this::apply, sources.length));
            }
        };
    }

    @Override
    public void apply(double[] in, double[] out) {
        resampler.apply(in, out);
        fill(out);
    }
}
