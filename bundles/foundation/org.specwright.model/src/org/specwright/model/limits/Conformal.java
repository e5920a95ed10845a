package org.specwright.model.limits;

import java.util.Arrays;

/** The value that a new sample exceeds with a given chance, from the values of samples like it. */
final class Conformal {
    /** The mean spacing of so many of the largest values gives the slope of the tail beyond them. */
    private static final int TAIL = 5;

    private Conformal() {}

    /**
     * Of n samples, a new one exceeds the r-th largest with the chance r / (n + 1). Between ranks the value is
     * interpolated. A chance too small for the largest is reached along an exponential tail.
     *
     * @param samples how many of the values are independent: replicates count as one
     */
    static double bound(double[] values, int samples, double chance) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        int n = sorted.length;
        double rank = Math.min(n, (chance * (samples + 1) - 1) * n / samples + 1);
        if (rank >= 1) {
            int above = n - (int) rank;
            return sorted[above] - (rank - (int) rank) * (sorted[above] - sorted[Math.max(0, above - 1)]);
        }
        int tail = Math.min(TAIL, n - 1);
        double excess = Arrays.stream(sorted, n - tail, n).average().orElse(sorted[0]) - sorted[n - 1 - tail];
        return sorted[n - 1] - excess * Math.log(chance * (samples + 1));
    }
}
