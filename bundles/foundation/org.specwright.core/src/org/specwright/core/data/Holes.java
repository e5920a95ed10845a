package org.specwright.core.data;

import java.util.Arrays;
import java.util.BitSet;

/** Finds the steps of an axis that are holes, such as a removed range leaves. Step i lies between points i and i + 1. */
final class Holes {
    private static final double RATIO = 1.9;

    private final double[] steps;

    Holes(double[] positions) {
        steps = new double[positions.length - 1];
        Arrays.setAll(steps, i -> positions[i + 1] - positions[i]);
    }

    /** The steps that are far longer than both of their neighbours. */
    BitSet single() {
        BitSet holes = new BitSet();
        for (int i = 0; i < steps.length; i++) {
            double beside = beside(i, i + 1);
            holes.set(i, beside > 0 && steps[i] > RATIO * beside);
        }
        return holes;
    }

    /**
     * Those, and the holes beside lone points, which hide each other by following one another. The more long steps
     * there are in a row, the longer they must be: many are just a coarser part of the axis.
     */
    BitSet all() {
        BitSet holes = single();
        double usual = medianStep();
        int start = 0;
        while (start < steps.length) {
            int end = start;
            while (end < steps.length && steps[end] > RATIO * usual) {
                end++;
            }
            double bound = RATIO * (end - start) * Math.max(usual, beside(start, end));
            for (int i = start; i < end; i++) {
                holes.set(i, holes.get(i) || steps[i] > bound);
            }
            start = end + 1;
        }
        return holes;
    }

    /** The longer of the steps just before {@code start} and at {@code end}; 0 if there is neither. */
    private double beside(int start, int end) {
        return Math.max(start > 0 ? steps[start - 1] : 0, end < steps.length ? steps[end] : 0);
    }

    private double medianStep() {
        double[] sorted = steps.clone();
        Arrays.sort(sorted);
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }
}
