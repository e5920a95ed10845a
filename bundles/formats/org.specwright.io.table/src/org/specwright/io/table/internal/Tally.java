package org.specwright.io.table.internal;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.specwright.linalg.Vectors;

/** A column of numbers with its moments, which are worked out once. Missing values are left out. */
record Tally(double[] values, double sum, double squares, double min, double max) {
    static Tally of(double[] column) {
        double[] values = new double[column.length];
        int count = 0;
        double sum = 0;
        double min = Double.NaN;
        double max = Double.NaN;
        for (double value : column) {
            if (Double.isFinite(value)) {
                min = count == 0 || value < min ? value : min;
                max = count == 0 || value > max ? value : max;
                values[count++] = value;
                sum += value;
            }
        }
        double[] present = Arrays.copyOf(values, count);
        double[] centred = Vectors.centred(present);
        return new Tally(present, sum, Vectors.dot(centred, centred), min, max);
    }

    double count() {
        return values.length;
    }

    double mean() {
        return sum / count();
    }

    double variance() {
        return squares / Math.max(1, count() - 1);
    }

    double deviation() {
        return Math.sqrt(variance());
    }

    /** Whether {@link #percentile} could lie between two numbers. Counting rules most out, and is quicker than ranking. */
    boolean mayHavePercentile(double share, double low, double high) {
        int below = 0;
        int upTo = 0;
        for (double value : values) {
            below += value < low ? 1 : 0;
            upTo += value <= high ? 1 : 0;
        }
        double rank = share / 100 * (values.length - 1);
        return below <= rank + 2 && upTo >= rank - 1;
    }

    /** As Excel and R have it. */
    double percentile(double share) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(values, share);
    }
}
