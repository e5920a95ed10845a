package org.specwright.local.internal;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.specwright.linalg.Vectors;

/**
 * The nearest rows, nearest first, with their weights. A weight falls as exp(−d / (h · MAD)), where h is the reach and
 * MAD the robust deviation of the neighbours' distances.
 */
record Neighbourhood(int[] rows, double[] distances, double[] weights) {
    /** Makes the median absolute deviation of normal values their standard deviation. */
    private static final double NORMAL_MAD = 1.4826;

    /** @param all the distance of every row; of equal ones, the earlier row is taken */
    static Neighbourhood of(double[] all, int count, double reach) {
        int[] rows = nearest(all, Math.min(count, all.length));
        double[] distances = Vectors.select(all, rows);
        double median = new Median().evaluate(distances);
        double deviation = NORMAL_MAD
                * new Median()
                        .evaluate(Arrays.stream(distances)
                                .map(each -> Math.abs(each - median))
                                .toArray());
        // From the nearest on, so that the weights of a far-off spectrum do not all vanish.
        double[] weights = Arrays.stream(distances)
                .map(each -> deviation > 0 ? Math.exp((distances[0] - each) / (reach * deviation)) : 1)
                .toArray();
        return new Neighbourhood(
                rows,
                distances,
                Vectors.scaled(weights, 1 / Arrays.stream(weights).sum()));
    }

    private static int[] nearest(double[] distances, int count) {
        int[] kept = new int[count];
        for (int row = 0; row < distances.length; row++) {
            int place = Math.min(row, count);
            while (place > 0 && Double.compare(distances[row], distances[kept[place - 1]]) < 0) {
                place--;
            }
            if (place < count) {
                System.arraycopy(kept, place, kept, place + 1, Math.min(row, count - 1) - place);
                kept[place] = row;
            }
        }
        return kept;
    }
}
