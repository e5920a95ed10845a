package org.specwright.pls.internal;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.specwright.core.spi.Candidates;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.spi.LinearRegression;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;

/**
 * PLS-1 of one product against the rest. The distance to the product joins T² and Q, both measured from its own mean.
 *
 * @param deviations those of all scores
 * @param units the mean T² and Q of the product's own spectra
 */
record ProductModel(LinearRegression equation, double[] centre, double[] deviations, double[] units) {
    /** Of the spectra's variance: the least unit of Q, for a model that leaves no residual. */
    private static final double ROUNDING = 1e-12;

    static ProductModel fit(Matrix spectra, int[] products, int product, int components) {
        Candidates candidates = candidates(spectra, products, product, components);
        LinearRegression equation =
                LinearRegression.of(candidates.get(candidates.count()).state());
        Matrix scores = spectra.timesTransposed(equation.space().weights());
        double[] deviations = IntStream.range(0, scores.columns())
                .mapToDouble(a -> Vectors.deviation(scores.column(a)))
                .toArray();
        Matrix members = spectra.selectRows(Vectors.indicesOf(product, products));
        ProductModel unscaled = new ProductModel(equation, members.columnMeans(), deviations, new double[] {1, 1});
        double[] units = Matrix.ofRows(IntStream.range(0, members.rows())
                        .mapToObj(row -> unscaled.t2AndQ(members.row(row)))
                        .toArray(double[][]::new))
                .columnMeans();
        double variance = Centred.around(equation.space().mean(), spectra).sumOfSquares() / spectra.rows();
        return new ProductModel(equation, unscaled.centre, deviations, new double[] {
            Math.max(units[0], ROUNDING), Math.max(units[1], ROUNDING * variance)
        });
    }

    /** At most half as many components as rows, so that the residual keeps a meaning. */
    static Candidates candidates(Matrix spectra, int[] products, int product, int most) {
        double[] membership =
                Arrays.stream(products).mapToDouble(k -> k == product ? 1 : 0).toArray();
        return new Pls()
                .fit(
                        spectra,
                        membership,
                        Math.min(most, products.length / 2),
                        new Pls.Settings(OptionalInt.empty(), most));
    }

    double distance(double[] spectrum) {
        double[] both = t2AndQ(spectrum);
        return Math.sqrt(both[0] / units[0] + both[1] / units[1]);
    }

    private double[] t2AndQ(double[] spectrum) {
        LatentSpace space = new LatentSpace(
                centre, equation.space().weights(), equation.space().loadings());
        double[] scores = space.scores(spectrum);
        double[] residual = space.residual(spectrum, scores);
        Arrays.setAll(scores, a -> scores[a] / deviations[a]);
        return new double[] {Vectors.dot(scores, scores), Vectors.dot(residual, residual)};
    }
}
