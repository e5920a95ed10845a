package org.specwright.linalg;

import java.util.Arrays;

/** Daubechies' orthogonal wavelets, and one level of their transform with mirrored ends. */
public enum WaveletFamily {
    HAAR(0.7071067811865476, 0.7071067811865476),
    DB2(-0.12940952255126037, 0.2241438680420134, 0.8365163037378079, 0.48296291314453416),
    DB4(
            -0.010597401785069032,
            0.0328830116668852,
            0.030841381835560764,
            -0.18703481171909309,
            -0.027983769416859854,
            0.6308807679298589,
            0.7148465705529157,
            0.2303778133088965);

    private final double[] lowPass;
    private final double[] highPass;

    WaveletFamily(double... lowPass) {
        this.lowPass = lowPass;
        highPass = new double[lowPass.length];
        Arrays.setAll(highPass, j -> (j % 2 == 0 ? -1 : 1) * lowPass[lowPass.length - 1 - j]);
    }

    public double[] approximation(double[] signal) {
        return halved(signal, lowPass);
    }

    public double[] detail(double[] signal) {
        return halved(signal, highPass);
    }

    /** The signal of {@code length} points that has this approximation and detail. */
    public double[] rebuild(double[] approximation, double[] detail, int length) {
        double[] signal = new double[length];
        for (int k = 0; k < detail.length; k++) {
            for (int j = 0; j < lowPass.length; j++) {
                int i = 2 * k + 1 - j;
                if (i >= 0 && i < length) {
                    signal[i] += lowPass[j] * approximation[k] + highPass[j] * detail[k];
                }
            }
        }
        return signal;
    }

    private static double[] halved(double[] signal, double[] filter) {
        double[] coefficients = new double[(signal.length + filter.length - 1) / 2];
        for (int k = 0; k < coefficients.length; k++) {
            for (int j = 0; j < filter.length; j++) {
                coefficients[k] += filter[j] * signal[mirrored(2 * k + 1 - j, signal.length)];
            }
        }
        return coefficients;
    }

    private static int mirrored(int index, int length) {
        if (index >= 0 && index < length) {
            return index;
        }
        int inPeriod = Math.floorMod(index, 2 * length);
        return inPeriod < length ? inPeriod : 2 * length - 1 - inPeriod;
    }
}
