package org.specwright.explore;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The medcouple, a robust measure of skewness from −1 to 1 (Brys, Hubert and Struyf, J. Comput. Graph. Stat. 13, 2004):
 * the median of a kernel over all pairs of one value above the median and one below. The table of those pairs is
 * sorted along its rows and columns, so it is searched without being stored.
 */
final class Medcouple {
    /** Halving the range from −1 to 1 this often leaves less than the kernel's rounding error. */
    private static final int HALVINGS = 64;

    /** Distances from the median, nearest first. Values at the median are in both. */
    private final double[] above;

    private final double[] below;
    private final int ties;

    private Medcouple(double[] values, double median) {
        above = distances(values, value -> value - median);
        below = distances(values, value -> median - value);
        ties = (int) Arrays.stream(values).filter(value -> value == median).count();
    }

    static double of(double[] values, double median) {
        Medcouple table = new Medcouple(values, median);
        long pairs = (long) table.above.length * table.below.length;
        return (table.smallest((pairs + 1) / 2) + table.smallest(pairs / 2 + 1)) / 2;
    }

    /** It rises with i and falls with j. Pairs of ties take −1, 0 and 1 in such numbers that they cancel. */
    private double kernel(int i, int j) {
        if (i < ties && j < ties) {
            return Integer.signum(i - j);
        }
        return (above[i] - below[j]) / (above[i] + below[j]);
    }

    private double smallest(long rank) {
        double low = -1;
        double high = 1;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (low + high) / 2;
            if (countUpTo(middle) >= rank) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private long countUpTo(double bound) {
        long count = 0;
        int j = 0;
        for (int i = 0; i < above.length; i++) {
            while (j < below.length && kernel(i, j) > bound) {
                j++;
            }
            count += below.length - j;
        }
        return count;
    }

    private static double[] distances(double[] values, DoubleUnaryOperator distance) {
        return Arrays.stream(values).map(distance).filter(d -> d >= 0).sorted().toArray();
    }
}
