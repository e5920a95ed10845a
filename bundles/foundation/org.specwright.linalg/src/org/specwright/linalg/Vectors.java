package org.specwright.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Arithmetic on plain arrays. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        requireSameLength(a, b);
        return dot(a, 0, b, 0, a.length);
    }

    /** The dot product of two stretches of {@code length} values. */
    public static double dot(double[] a, int aStart, double[] b, int bStart, int length) {
        // Four sums let the processor overlap the additions.
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i < length - 3; i += 4) {
            s0 += a[aStart + i] * b[bStart + i];
            s1 += a[aStart + i + 1] * b[bStart + i + 1];
            s2 += a[aStart + i + 2] * b[bStart + i + 2];
            s3 += a[aStart + i + 3] * b[bStart + i + 3];
        }
        for (; i < length; i++) {
            s0 += a[aStart + i] * b[bStart + i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** The Euclidean length. */
    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    public static double mean(double[] a) {
        double sum = 0;
        for (double value : a) {
            sum += value;
        }
        return sum / a.length;
    }

    /** The standard deviation, dividing by n − 1. */
    public static double deviation(double[] a) {
        return norm(centred(a)) / Math.sqrt(a.length - 1.0);
    }

    /** A copy with the mean subtracted. */
    public static double[] centred(double[] a) {
        double mean = mean(a);
        double[] result = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            result[i] = a[i] - mean;
        }
        return result;
    }

    public static double[] minus(double[] a, double[] b) {
        double[] result = a.clone();
        addScaled(result, -1, b);
        return result;
    }

    public static double[] scaled(double[] a, double factor) {
        double[] result = new double[a.length];
        addScaled(result, factor, a);
        return result;
    }

    /** Adds {@code factor} times {@code source} to {@code target}, in place. */
    public static void addScaled(double[] target, double factor, double[] source) {
        requireSameLength(target, source);
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    public static double[] select(double[] a, int[] indices) {
        double[] selected = new double[indices.length];
        Arrays.setAll(selected, i -> a[indices[i]]);
        return selected;
    }

    /** Where the least of one or more values first stands. NaN counts as the greatest. */
    public static int indexOfLeast(double[] a) {
        int least = 0;
        for (int i = 1; i < a.length; i++) {
            least = Double.compare(a[i], a[least]) < 0 ? i : least;
        }
        return least;
    }

    /** Whether no value is NaN or infinite. */
    public static boolean isFinite(double[] a) {
        for (double value : a) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    /** 0, 1, ..., count − 1. */
    public static int[] indices(int count) {
        return IntStream.range(0, count).toArray();
    }

    /** The indices at which {@code values} holds {@code value}, ascending. */
    public static int[] indicesOf(int value, int[] values) {
        return IntStream.range(0, values.length).filter(i -> values[i] == value).toArray();
    }

    /** The indices below {@code count} that are not in {@code excluded}, ascending. */
    public static int[] complement(int[] excluded, int count) {
        boolean[] out = new boolean[count];
        for (int index : excluded) {
            out[index] = true;
        }
        return IntStream.range(0, count).filter(i -> !out[i]).toArray();
    }

    private static void requireSameLength(double[] a, double[] b) {
        if (a.length != b.length) {
            throw new IllegalArgumentException("Lengths differ: " + a.length + " and " + b.length);
        }
    }
}
