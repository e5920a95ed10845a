package org.specwright.svm.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.spi.ClassTraining;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.PrincipalComponents;

/**
 * The directions in which spectra of one product differ from each other.
 *
 * @param centre the mean of all spectra
 * @param shares of that variance, for each direction
 */
record Scatter(double[] centre, Matrix directions, double[] shares) {
    private static final int MOST_DIRECTIONS = 200;
    private static final int NEIGHBOURS = 3;
    private static final int MOST_PROBES = 1000;

    /** A direction whose variance is below this part of the floor would be shortened by under 5 %. */
    private static final double NEGLIGIBLE = 0.1;

    /** Of one product's spectra around their mean. {@code strongest} is the most whitening that will be asked of it. */
    static Scatter of(Matrix spectra, double strongest) {
        return of(spectra, () -> spectra, strongest);
    }

    /**
     * Of the differences from each spectrum to the nearest of other samples of its product, as in local Fisher analysis
     * (Sugiyama, Journal of Machine Learning Research 8 (2007) 1027). A product may then come in several forms.
     */
    static Scatter local(Matrix spectra, int[] products, int[] samples, double strongest) {
        return of(
                spectra,
                () -> Matrix.ofRows(Arrays.stream(products)
                        .distinct()
                        .mapToObj(k -> Vectors.indicesOf(k, products))
                        .flatMap(rows -> differences(
                                spectra.selectRows(rows),
                                Arrays.stream(rows).map(row -> samples[row]).toArray()))
                        .toArray(double[][]::new)),
                strongest);
    }

    /** Of the spectra around the means of their products. */
    static Scatter pooled(Matrix spectra, int[] products, double strongest) {
        return of(spectra, () -> ClassTraining.withinProducts(spectra, products), strongest);
    }

    /** Multiplies by (I + S / f)^−½, where S is the covariance scaled to a trace of 1, and f = 10^−strength. */
    Whitening whitening(double strength, boolean unitLength) {
        double floor = floor(strength);
        double[] removed = Arrays.stream(shares)
                .filter(share -> strength > 0 && share > NEGLIGIBLE * floor)
                .map(share -> 1 - Math.sqrt(floor / (floor + share)))
                .toArray();
        return new Whitening(centre, directions.firstRows(removed.length), removed, unitLength);
    }

    private static Scatter of(Matrix spectra, Supplier<Matrix> variation, double strongest) {
        if (strongest == 0) {
            return new Scatter(spectra.columnMeans(), spectra.firstRows(0), new double[0]);
        }
        PrincipalComponents components =
                PrincipalComponents.above(variation.get(), NEGLIGIBLE * floor(strongest), MOST_DIRECTIONS);
        return new Scatter(
                spectra.columnMeans(),
                components.loadings(),
                Arrays.copyOf(components.explained(), components.count()));
    }

    private static Stream<double[]> differences(Matrix own, int[] samples) {
        int[] probes = GridSearch.evenly(Vectors.indices(own.rows()), MOST_PROBES);
        Matrix centred = own.minusRow(own.columnMeans());
        Matrix squares = Rbf.squaredDistances(centred.selectRows(probes), centred);
        return IntStream.range(0, probes.length)
                .boxed()
                .flatMap(i -> IntStream.range(0, own.rows())
                        .filter(row -> samples[row] != samples[probes[i]])
                        .boxed()
                        .sorted(Comparator.comparingDouble(row -> squares.get(i, row)))
                        .limit(NEIGHBOURS)
                        .map(row -> Vectors.minus(own.row(probes[i]), own.row(row))));
    }

    private static double floor(double strength) {
        return Math.pow(10, -strength);
    }
}
