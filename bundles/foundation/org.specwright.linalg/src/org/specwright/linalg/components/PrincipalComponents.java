package org.specwright.linalg.components;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.SinglePrecision;
import org.specwright.linalg.Svd;
import org.specwright.linalg.SymmetricEigen;
import org.specwright.linalg.Vectors;

/**
 * The leading principal components of centred rows. There are never more than the rank, so none if all rows are equal.
 *
 * @param loadings a unit vector in each row, whose element of largest magnitude is positive
 * @param scores a row for each row of the data, and a column for each component
 * @param explained the share of the variance of each component, and of further ones as far as they are known accurately
 */
public record PrincipalComponents(double[] mean, Matrix loadings, Matrix scores, double[] explained) {
    /** The share of the variance that is explained unless the user chooses the number of components. */
    public static final double USUAL_SHARE = 0.95;

    /** Forming XᵀX squares the condition: an eigenvalue below this share of the first has under eight good digits. */
    private static final double GRAM_TRUSTED = 1e-8;

    /** Magnitudes this close count as equal, so that rounding does not decide a sign. */
    private static final double SIGN_TIE = 1e-6;

    /** The first {@code count} components of one finite row or more. */
    public static PrincipalComponents first(Matrix data, int count) {
        return of(data, count, explained -> count);
    }

    /** The fewest components that explain a share of the variance. */
    public static PrincipalComponents explaining(Matrix data, double share) {
        return of(data, Integer.MAX_VALUE, explained -> countFor(explained, share));
    }

    /** Up to {@code most} components that each explain more than a share, which is 1e-8 or more. */
    public static PrincipalComponents above(Matrix data, double share, int most) {
        return of(data, most, explained ->
                (int) Arrays.stream(explained).filter(each -> each > share).count());
    }

    public int count() {
        return loadings.rows();
    }

    /** With loadings and scores in {@link SinglePrecision}, for a model that has to store them. The scores are those of the rounded loadings. */
    public PrincipalComponents rounded(Matrix data) {
        Matrix rounded = SinglePrecision.round(loadings);
        return new PrincipalComponents(
                mean,
                rounded,
                SinglePrecision.round(Centred.around(mean, data).values().timesTransposed(rounded)),
                explained);
    }

    private static PrincipalComponents of(Matrix data, int most, ToIntFunction<double[]> wanted) {
        Centred rows = Centred.of(data);
        double[] mean = rows.mean();
        Matrix centred = rows.values();
        double total = rows.sumOfSquares();
        // Centring leaves rounding errors in proportion to the values before it.
        double noise =
                Math.pow(Math.max(data.rows(), data.columns()) * Math.ulp(1.0), 2) * rows.uncentredSumOfSquares();
        if (total <= noise) {
            return new PrincipalComponents(
                    mean,
                    Matrix.wrap(0, data.columns(), new double[0]),
                    Matrix.wrap(data.rows(), 0, new double[0]),
                    new double[0]);
        }
        int possible = Math.min(data.rows() - 1, data.columns());
        SymmetricEigen eigen = rows.eigen();
        double[] explained = shares(eigen.values(), Math.max(noise, GRAM_TRUSTED * eigen.values()[0]), total, possible);
        int count = Math.min(Math.min(most, possible), wanted.applyAsInt(explained));
        Matrix directions;
        if (count <= explained.length) {
            Matrix leading = eigen.vectors().firstRows(count);
            directions = rows.isWide() ? leading.times(centred) : leading;
        } else {
            Svd svd = Svd.of(centred);
            explained = shares(Arrays.stream(svd.values()).map(s -> s * s).toArray(), noise, total, possible);
            directions =
                    svd.right().firstRows(Math.min(Math.min(most, explained.length), wanted.applyAsInt(explained)));
        }
        Matrix loadings = signedUnitRows(directions);
        return new PrincipalComponents(mean, loadings, centred.timesTransposed(loadings), explained);
    }

    private static double[] shares(double[] sumsOfSquares, double floor, double total, int most) {
        return Arrays.stream(sumsOfSquares)
                .limit(most)
                .takeWhile(sum -> sum > floor)
                .map(sum -> Math.min(1, sum / total))
                .toArray();
    }

    /** More than any number if these components do not reach the share. */
    private static int countFor(double[] explained, double share) {
        double sum = 0;
        for (int a = 0; a < explained.length; a++) {
            sum += explained[a];
            if (sum >= share - 1e-12) {
                return a + 1;
            }
        }
        return Integer.MAX_VALUE;
    }

    private static Matrix signedUnitRows(Matrix directions) {
        double[] factors = new double[directions.rows()];
        for (int a = 0; a < factors.length; a++) {
            double[] row = directions.row(a);
            double largest = Arrays.stream(row).map(Math::abs).max().orElseThrow();
            double peak = Arrays.stream(row)
                    .filter(value -> Math.abs(value) >= (1 - SIGN_TIE) * largest)
                    .findFirst()
                    .orElseThrow();
            factors[a] = Math.signum(peak) / Vectors.norm(row);
        }
        return Matrix.generate(directions.rows(), directions.columns(), (a, j) -> factors[a] * directions.get(a, j));
    }
}
