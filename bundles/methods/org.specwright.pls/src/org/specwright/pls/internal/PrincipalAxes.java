package org.specwright.pls.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.SymmetricEigen;
import org.specwright.linalg.components.Centred;

/**
 * The eigendecomposition of XᵀX, for more spectra than points. Rounding mixes its small axes in proportion to the largest,
 * which in spectra with an offset is far larger. Where that would cost the components their digits, it comes from the
 * singular values of the spectra instead.
 */
final class PrincipalAxes {
    /** A component with less than this share of the first one's variance would keep fewer than eight digits. */
    private static final double FAINT = 1e-8;

    /** The spectra are taken in blocks of so many for each point, so that no copy of them all is needed. */
    private static final int ROWS_PER_POINT = 8;

    private PrincipalAxes() {}

    /** @param most the number of components that will be fitted */
    static SymmetricEigen of(Centred centred, int most) {
        SymmetricEigen quick = SymmetricEigen.of(centred.products());
        double[] values = quick.values();
        return values[Math.min(most, values.length) - 1] < FAINT * values[0] ? fromSpectra(centred.values()) : quick;
    }

    /** The rows so far can be replaced by their axes times their singular values, which have the same XᵀX. */
    private static SymmetricEigen fromSpectra(Matrix x) {
        int block = ROWS_PER_POINT * x.columns();
        Svd svd = Svd.of(rows(x, 0, block));
        for (int first = block; first < x.rows(); first += block) {
            Svd soFar = svd;
            Matrix condensed = Matrix.generate(
                    x.columns(),
                    x.columns(),
                    (a, point) -> soFar.values()[a] * soFar.right().get(a, point));
            svd = Svd.of(condensed.above(rows(x, first, block)));
        }
        return new SymmetricEigen(
                Arrays.stream(svd.values()).map(value -> value * value).toArray(), svd.right());
    }

    private static Matrix rows(Matrix x, int first, int most) {
        return x.selectRows(
                IntStream.range(first, Math.min(x.rows(), first + most)).toArray());
    }
}
