package org.specwright.sampling.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.specwright.core.spi.Samples;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.PrincipalComponents;

/** A point for each replicate group, at the mean of its rows. Distances are computed when needed and never stored. */
public final class Points {
    /** How many coordinates are summed before looking whether a distance is already too long to matter. */
    private static final int STRIDE = 16;

    /** From so many points on, a sketch saves more than it costs. */
    private static final int SKETCHED_FROM = 4000;

    private static final int SKETCH_COMPONENTS = 12;

    private final Matrix coordinates;

    /** Leading principal component scores, whose distances never exceed the true ones; or no columns at all. */
    private final Matrix sketch;

    /** Far more than the rounding error of a squared distance in the sketch. */
    private final double slack;

    private Points(Matrix rows, List<int[]> groups, boolean maySketch) {
        coordinates = groups.size() == rows.rows()
                ? rows
                : Matrix.ofRows(groups.stream()
                        .map(group -> rows.selectRows(group).columnMeans())
                        .toArray(double[][]::new));
        int count = coordinates.rows();
        sketch = maySketch
                        && count >= SKETCHED_FROM
                        && coordinates.columns() > 2 * STRIDE
                        && coordinates.columns() < count
                ? PrincipalComponents.first(coordinates, SKETCH_COMPONENTS).scores()
                : Matrix.wrap(count, 0, new double[0]);
        slack = 1e-9 * sketch.sumOfSquares() / count;
    }

    public static Points ofSpectra(Samples samples) {
        return new Points(samples.data().spectra().values(), samples.groups(), true);
    }

    /** Unnormalised scores of the principal components that explain 95 % of the variance. */
    static Points ofScores(Samples samples) {
        Matrix spectra = samples.data().spectra().values();
        return new Points(
                PrincipalComponents.explaining(spectra, PrincipalComponents.USUAL_SHARE)
                        .scores(),
                samples.groups(),
                false);
    }

    int count() {
        return coordinates.rows();
    }

    public Matrix centred() {
        return coordinates.minusRow(coordinates.columnMeans());
    }

    /** The squared Euclidean distance, or {@code cap} if that is less. */
    double squaredDistance(int a, int b, double cap) {
        return squaredDistance(sketch, a, b, cap + slack) >= cap + slack
                ? cap
                : squaredDistance(coordinates, a, b, cap);
    }

    private static double squaredDistance(Matrix points, int a, int b, double cap) {
        double[] values = points.backingArray();
        int width = points.columns();
        double sum = 0;
        for (int start = 0; start < width && sum < cap; start += STRIDE) {
            for (int j = start; j < Math.min(width, start + STRIDE); j++) {
                double difference = values[a * width + j] - values[b * width + j];
                sum += difference * difference;
            }
        }
        return sum < cap ? sum : cap;
    }

    /** The two candidates farthest apart, in their order; the same one twice if it is alone. */
    int[] farthestPair(BitSet candidates) {
        double[] centre = coordinates.columnMeans();
        double[] radius = new double[count()];
        Arrays.setAll(radius, i -> Vectors.norm(Vectors.minus(coordinates.row(i), centre)));
        int[] outermost = candidates.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -radius[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] pair = {outermost[0], outermost[0]};
        double longest = -1;
        for (int i = 0; i < outermost.length; i++) {
            int a = outermost[i];
            // No two points are farther apart than the sum of their radii, which rules out nearly all pairs.
            for (int j = i + 1; j < outermost.length && radius[a] + radius[outermost[j]] > longest; j++) {
                int b = outermost[j];
                double distance = Math.sqrt(squaredDistance(a, b, Double.POSITIVE_INFINITY));
                if (distance > longest) {
                    longest = distance;
                    pair = new int[] {Math.min(a, b), Math.max(a, b)};
                }
            }
        }
        return pair;
    }
}
