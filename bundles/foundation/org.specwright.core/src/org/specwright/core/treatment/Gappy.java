package org.specwright.core.treatment;

import java.util.Arrays;
import java.util.stream.Stream;

/** Spectra in which values may be missing. */
public final class Gappy {
    private Gappy() {}

    /** The mean at each point of the values that are there; NaN where none is. */
    public static double[] means(Stream<double[]> spectra, int points) {
        double[] sums = new double[points];
        int[] counts = new int[points];
        spectra.forEachOrdered(spectrum -> {
            for (int point = 0; point < points; point++) {
                if (Double.isFinite(spectrum[point])) {
                    sums[point] += spectrum[point];
                    counts[point]++;
                }
            }
        });
        Arrays.setAll(sums, point -> sums[point] / counts[point]);
        return sums;
    }
}
