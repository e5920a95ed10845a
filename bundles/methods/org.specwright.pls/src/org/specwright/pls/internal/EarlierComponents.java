package org.specwright.pls.internal;

import java.util.ArrayList;
import java.util.List;
import org.specwright.linalg.Vectors;

/**
 * The components of one fold so far, which a new one must not overlap. In exact arithmetic it overlaps only with the last.
 * Once that is removed, a pass over all removes rounding errors.
 */
final class EarlierComponents {
    /** The pass over all is repeated if it found an overlap above this share. */
    private static final double NOTABLE_OVERLAP = 1e-6;

    private final int length;
    private final List<double[]> gauges = new ArrayList<>();
    private final List<double[]> components = new ArrayList<>();

    /** Overlaps are measured over the first {@code length} values. Any further ones are only carried along. */
    EarlierComponents(int length) {
        this.length = length;
    }

    /** @param gauge gives 1 when multiplied with this component, and 0 with any other */
    void add(double[] component, double[] gauge) {
        components.add(component);
        gauges.add(gauge);
    }

    /** Changes the vector in place. */
    void removeFrom(double[] vector) {
        if (!components.isEmpty()) {
            removeOne(components.size() - 1, vector);
            if (removeAll(vector) > NOTABLE_OVERLAP * Math.sqrt(Vectors.dot(vector, 0, vector, 0, length))) {
                removeAll(vector);
            }
        }
    }

    /** Returns the largest overlap. */
    private double removeAll(double[] vector) {
        double largest = 0;
        int a = 0;
        for (; a + 4 <= components.size(); a += 4) {
            double[] overlaps = fourOverlaps(a, vector);
            subtractFour(a, overlaps, vector);
            for (double overlap : overlaps) {
                largest = Math.max(largest, Math.abs(overlap));
            }
        }
        for (; a < components.size(); a++) {
            largest = Math.max(largest, Math.abs(removeOne(a, vector)));
        }
        return largest;
    }

    private double removeOne(int a, double[] vector) {
        double overlap = Vectors.dot(gauges.get(a), 0, vector, 0, length);
        Vectors.addScaled(vector, -overlap, components.get(a));
        return overlap;
    }

    /** Much of a leave-one-out's time goes here, and four at once save passes over the vector. */
    private double[] fourOverlaps(int first, double[] vector) {
        double[] a = gauges.get(first);
        double[] b = gauges.get(first + 1);
        double[] c = gauges.get(first + 2);
        double[] d = gauges.get(first + 3);
        double withA = 0;
        double withB = 0;
        double withC = 0;
        double withD = 0;
        for (int i = 0; i < length; i++) {
            withA += a[i] * vector[i];
            withB += b[i] * vector[i];
            withC += c[i] * vector[i];
            withD += d[i] * vector[i];
        }
        return new double[] {withA, withB, withC, withD};
    }

    private void subtractFour(int first, double[] overlaps, double[] vector) {
        double[] a = components.get(first);
        double[] b = components.get(first + 1);
        double[] c = components.get(first + 2);
        double[] d = components.get(first + 3);
        double ofA = overlaps[0];
        double ofB = overlaps[1];
        double ofC = overlaps[2];
        double ofD = overlaps[3];
        for (int i = 0; i < vector.length; i++) {
            vector[i] -= ofA * a[i] + ofB * b[i] + ofC * c[i] + ofD * d[i];
        }
    }
}
