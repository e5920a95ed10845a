package org.specwright.transfer.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * Each point becomes an offset plus a weighted sum of neighbouring points.
 *
 * @param starts for each point, the index of the first neighbour
 * @param weights a row for each point; those past the end of the spectrum are not used
 */
record BandedMap(int[] starts, Matrix weights, double[] offset) implements RowOperation {

    /** The weights of one point's neighbours, from {@code start} on. */
    record Band(int start, double[] weights) {}

    static BandedMap of(State state) {
        return new BandedMap(
                Arrays.stream(state.vector("starts"))
                        .mapToInt(start -> (int) start)
                        .toArray(),
                state.matrix("weights"),
                state.vector("offset"));
    }

    /** The map with the offset that takes {@code from} to {@code to}. */
    static BandedMap through(double[] from, double[] to, List<Band> bands) {
        int width = bands.stream().mapToInt(band -> band.weights.length).max().orElseThrow();
        int[] starts = bands.stream().mapToInt(Band::start).toArray();
        Matrix weights = Matrix.ofRows(
                bands.stream().map(band -> Arrays.copyOf(band.weights, width)).toArray(double[][]::new));
        double[] image = new double[to.length];
        new BandedMap(starts, weights, new double[to.length]).apply(from, image);
        return new BandedMap(starts, weights, Vectors.minus(to, image));
    }

    /** The points around one, cut short at the ends of its unbroken stretch. */
    static int[] window(int point, int below, int above, int[] stretchBounds) {
        int found = Arrays.binarySearch(stretchBounds, point);
        int stretch = found >= 0 ? found : -found - 2;
        return IntStream.range(
                        Math.max(stretchBounds[stretch], point - below),
                        Math.min(stretchBounds[stretch + 1], point + above + 1))
                .toArray();
    }

    State state() {
        return State.EMPTY
                .with("starts", Arrays.stream(starts).asDoubleStream().toArray())
                .with("weights", weights)
                .with("offset", offset);
    }

    @Override
    public void apply(double[] in, double[] out) {
        int width = weights.columns();
        Arrays.setAll(
                out,
                i -> offset[i]
                        + Vectors.dot(
                                weights.backingArray(),
                                i * width,
                                in,
                                starts[i],
                                Math.min(width, in.length - starts[i])));
    }

    @Override
    public Optional<Values> written(Values in) {
        return Optional.of(in.through(this::apply, offset.length));
    }
}
