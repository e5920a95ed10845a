package org.specwright.svm.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.spi.ClassScores;
import org.specwright.core.spi.ClassTraining;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * A second check against strangers. A product's own model knows only how its few samples vary. All products together
 * show far better what is noise, so a small difference of another kind stands out.
 *
 * @param ownScales with {@code nearestScales}, for each product, what makes the two distances comparable
 */
record Nearest(Library library, double[] ownScales, double[] nearestScales) {
    private static final String PREFIX = "nearest.";
    private static final double WHITENING = 5;
    private static final double RARE = 0.01;

    /** The calibration spectra, whitened by the pooled variation within products. */
    record Library(Whitening whitening, Matrix spectra, int[] products) {
        static Library of(Matrix spectra, int[] products) {
            Whitening whitening = Scatter.pooled(spectra, products, WHITENING).whitening(WHITENING, false);
            return new Library(whitening, whitening.apply(spectra), products);
        }

        /** To the nearest spectrum of each product. */
        double[] distances(double[] spectrum) {
            double[] squares = Rbf.squaredDistances(whitening.apply(spectrum), spectra);
            double[] least = new double[Arrays.stream(products).max().orElseThrow() + 1];
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            for (int row = 0; row < squares.length; row++) {
                least[products[row]] = Math.min(least[products[row]], Math.sqrt(Math.max(0, squares[row])));
            }
            return least;
        }
    }

    /** Each distance is scaled by the limit that it would have alone, from its cross-validated values for each row. */
    static Nearest of(ClassTraining data, double[][] toOwn, double[][] toNearest) {
        return new Nearest(Library.of(data.spectra(), data.products()), scales(data, toOwn), scales(data, toNearest));
    }

    /** Absent in a lenient model. */
    static Optional<Nearest> of(State state) {
        return Optional.of(state)
                .filter(any -> state.arrays().containsKey(PREFIX + "spectra"))
                .map(any -> new Nearest(
                        new Library(
                                Whitening.of(state, PREFIX),
                                state.matrix(PREFIX + "spectra"),
                                Arrays.stream(state.vector(PREFIX + "products"))
                                        .mapToInt(k -> (int) k)
                                        .toArray()),
                        state.vector(PREFIX + "ownScales"),
                        state.vector(PREFIX + "scales")));
    }

    State addTo(State state) {
        return library.whitening()
                .addTo(state, PREFIX)
                .with(PREFIX + "spectra", library.spectra())
                .with(
                        PREFIX + "products",
                        Arrays.stream(library.products()).asDoubleStream().toArray())
                .with(PREFIX + "ownScales", ownScales)
                .with(PREFIX + "scales", nearestScales);
    }

    double[] joined(double[] toOwn, double[] spectrum) {
        return larger(toOwn, library.distances(spectrum));
    }

    double[] larger(double[] toOwn, double[] toNearest) {
        return IntStream.range(0, toOwn.length)
                .mapToDouble(k -> Math.max(toOwn[k] / ownScales[k], toNearest[k] / nearestScales[k]))
                .toArray();
    }

    /** Spectra that only repeat each other give a distance no scale, and then it stays as it is. */
    private static double[] scales(ClassTraining data, double[][] distances) {
        return IntStream.range(0, data.productCount())
                .mapToDouble(k -> {
                    int[] rows = Vectors.indicesOf(k, data.products());
                    double limit = ClassScores.limit(
                            Arrays.stream(rows)
                                    .mapToDouble(row -> distances[row][k])
                                    .toArray(),
                            data.samplesAmong(rows),
                            RARE);
                    return limit > Double.MIN_NORMAL ? limit : 1;
                })
                .toArray();
    }
}
