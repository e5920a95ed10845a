package org.specwright.linalg.components;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * Phase 1 of SPA: from a start, always the vector with the longest part orthogonal to those taken. That is the order of
 * the pivots in a Cholesky factorisation of the vectors' products, which never touches the vectors themselves.
 */
public final class ProjectionChains {
    /** The products of more vectors than this are not stored, but computed when needed. */
    private static final int MOST_STORED = 4096;

    /** A vector with less than this share of its square left is a combination of the others. */
    private static final double DEPENDENT = 1e-12;

    private final Matrix vectors;
    private final Optional<Matrix> products;
    private final double[] squaredLengths;

    /** @param vectors one in each row */
    public ProjectionChains(Matrix vectors) {
        this(vectors, vectors.rows() <= MOST_STORED);
    }

    private ProjectionChains(Matrix vectors, boolean stored) {
        this.vectors = vectors;
        products = stored ? Optional.of(vectors.rowProducts()) : Optional.empty();
        squaredLengths = IntStream.range(0, vectors.rows())
                .mapToObj(vectors::row)
                .mapToDouble(row -> Vectors.dot(row, row))
                .toArray();
    }

    /** One whole chain, which needs few of the products. */
    public static int[] single(Matrix vectors, int start) {
        return new ProjectionChains(vectors, false)
                .walker(Math.min(vectors.rows(), vectors.columns()))
                .from(start);
    }

    /** Follows chains of up to {@code most} vectors. Each thread needs its own. */
    public Walker walker(int most) {
        return new Walker(most);
    }

    /** The room in which one chain after another is worked out. */
    public final class Walker {
        /** The columns of the Cholesky factor. */
        private final double[][] factor;
        /** The squared length that is left of each vector. */
        private final double[] left = new double[squaredLengths.length];

        private final int[] chain;
        private int length;

        private Walker(int most) {
            factor = new double[most][left.length];
            chain = new int[most];
        }

        /** The chain from a start. It ends early where nothing is left of any vector. */
        public int[] from(int start) {
            System.arraycopy(squaredLengths, 0, left, 0, left.length);
            length = 0;
            for (int pivot = start; left[pivot] > 0 && length < chain.length; pivot = longest()) {
                if (left[pivot] > DEPENDENT * squaredLengths[pivot]) {
                    eliminate(pivot, length);
                    chain[length++] = pivot;
                }
                left[pivot] = 0;
            }
            return Arrays.copyOf(chain, length);
        }

        /** The sum of squares of all vectors that the last chain does not span. */
        public double unexplained() {
            return Arrays.stream(left).sum();
        }

        /** The sum of squares of a further vector that the last chain spans, from its product with each vector. */
        public double explained(double[] withEach) {
            double[] projections = new double[length];
            for (int step = 0; step < length; step++) {
                int pivot = chain[step];
                double rest = withEach[pivot];
                for (int k = 0; k < step; k++) {
                    rest -= factor[k][pivot] * projections[k];
                }
                projections[step] = rest / factor[step][pivot];
            }
            return Vectors.dot(projections, projections);
        }

        private void eliminate(int pivot, int step) {
            double[] column = factor[step];
            if (products.isPresent()) {
                products.get().copyRow(pivot, column);
            } else {
                System.arraycopy(vectors.times(vectors.row(pivot)), 0, column, 0, column.length);
            }
            int k = 0;
            for (; k + 4 <= step; k += 4) {
                subtractFour(column, pivot, factor[k], factor[k + 1], factor[k + 2], factor[k + 3]);
            }
            for (; k < step; k++) {
                Vectors.addScaled(column, -factor[k][pivot], factor[k]);
            }
            scale(column, 1 / Math.sqrt(left[pivot]), left);
        }

        private int longest() {
            int longest = 0;
            double most = left[0];
            for (int j = 1; j < left.length; j++) {
                if (left[j] > most) {
                    most = left[j];
                    longest = j;
                }
            }
            return longest;
        }
    }

    /** Most of SPA's time goes here, and four columns at once save passes over memory. */
    private static void subtractFour(double[] column, int pivot, double[] a, double[] b, double[] c, double[] d) {
        double wa = a[pivot];
        double wb = b[pivot];
        double wc = c[pivot];
        double wd = d[pivot];
        for (int j = 0; j < column.length; j++) {
            column[j] -= wa * a[j] + wb * b[j] + wc * c[j] + wd * d[j];
        }
    }

    private static void scale(double[] column, double factor, double[] left) {
        for (int j = 0; j < column.length; j++) {
            double value = column[j] * factor;
            column[j] = value;
            left[j] -= value * value;
        }
    }
}
