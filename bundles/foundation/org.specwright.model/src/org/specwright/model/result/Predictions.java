package org.specwright.model.result;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.specwright.model.limits.Distances;

/** The predictions for a block of spectra. It holds arrays, and makes a {@link Prediction} only when asked for one. */
public final class Predictions extends AbstractList<Prediction> implements RandomAccess {
    /** The value, the half width, T², Q and the neighbour's distance come before the scores. */
    private static final int LEADING = 5;

    private static final List<Flag> FLAGS = List.of(Flag.values());

    private final List<String> samples;
    private final int width;
    private final double[] numbers;
    private final int[] flags;

    /** Every row starts as unusable. */
    public Predictions(List<String> samples, int scores) {
        this.samples = samples;
        width = LEADING + scores;
        numbers = new double[Math.multiplyExact(samples.size(), width)];
        flags = new int[samples.size()];
        Arrays.fill(numbers, Double.NaN);
        Arrays.fill(flags, bit(Flag.UNUSABLE));
    }

    /** Different rows may be filled in from different threads. */
    public void fill(int row, double value, double halfWidth, Distances distances) {
        double[] leading = {value, halfWidth, distances.t2(), distances.q(), distances.nnd()};
        System.arraycopy(leading, 0, numbers, row * width, LEADING);
        System.arraycopy(distances.scores(), 0, numbers, row * width + LEADING, width - LEADING);
        flags[row] = 0;
    }

    public void flag(int row, Flag flag) {
        flags[row] |= bit(flag);
    }

    @Override
    public int size() {
        return samples.size();
    }

    @Override
    public Prediction get(int row) {
        int at = row * width;
        double value = numbers[at];
        return new Prediction(
                samples.get(row),
                value,
                value - numbers[at + 1],
                value + numbers[at + 1],
                new Distances(
                        Arrays.copyOfRange(numbers, at + LEADING, at + width),
                        numbers[at + 2],
                        numbers[at + 3],
                        numbers[at + 4]),
                flags[row] == 0
                        ? List.of()
                        : FLAGS.stream()
                                .filter(flag -> (flags[row] & bit(flag)) != 0)
                                .toList());
    }

    private static int bit(Flag flag) {
        return 1 << flag.ordinal();
    }
}
