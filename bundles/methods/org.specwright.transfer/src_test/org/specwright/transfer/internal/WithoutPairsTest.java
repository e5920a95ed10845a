package org.specwright.transfer.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

class WithoutPairsTest {
    private static final int POINTS = 40;
    private static final Axis AXIS = Axis.even(AxisUnit.NANOMETRE, 1100, 2, POINTS);
    private static final double[] SHAPE =
            IntStream.range(0, POINTS).mapToDouble(j -> 1 + Math.sin(j / 3.0)).toArray();

    @Test
    void coralGivesTheSecondSetTheMeanAndCovarianceOfTheFirst() {
        Random random = new Random(1);
        Matrix first =
                Matrix.generate(200, POINTS, (i, j) -> SHAPE[j] * (1 + random.nextGaussian()) + random.nextGaussian());
        Matrix second = Matrix.generate(150, POINTS, (i, j) -> 3 + (1 + j % 3) * random.nextGaussian());
        Matrix mapped = mapped(new Coral(), new Coral.Settings(1e-9, Place.AFTER), first, second);

        assertArrayEquals(first.columnMeans(), mapped.columnMeans(), 1e-9);
        assertArrayEquals(covariance(first), covariance(mapped), 1e-5);
    }

    @Test
    void mscUndoesEachSpectrumsOwnOffsetAndSlope() {
        Matrix second = Matrix.generate(3, POINTS, (i, j) -> i + (2 + i) * SHAPE[j]);
        assertArrayEquals(
                SHAPE,
                mapped(new Msc(), new Msc.Settings(false, Place.BEFORE), Matrix.ofRows(SHAPE), second)
                        .row(2),
                1e-12);
    }

    @Test
    void firUndoesAnOffsetAndASlopeThatChangeAlongTheAxis() {
        Matrix second = Matrix.generate(1, POINTS, (i, j) -> j < 20 ? 0.1 + 1.2 * SHAPE[j] : 0.9 * SHAPE[j] - 0.2);
        double[] mapped = mapped(new Fir(), new Fir.Settings(7, false, Place.BEFORE), Matrix.ofRows(SHAPE), second)
                .row(0);

        IntStream.range(0, POINTS).filter(j -> j < 17 || j > 22).forEach(j -> assertEquals(SHAPE[j], mapped[j], 1e-10));
    }

    private static double[] covariance(Matrix rows) {
        return Vectors.scaled(
                rows.minusRow(rows.columnMeans()).columnProducts().backingArray(), 1.0 / (rows.rows() - 1));
    }

    private static <S extends Record> Matrix mapped(Transfer<S> method, S settings, Matrix first, Matrix second) {
        Adaptation fit = method.fit(
                new TransferInput(side(first), side(second), false, Optional.empty(), 1), settings, Notes.NONE);
        RowOperation map = method.restore(AXIS, ((Adaptation.Standardisation) fit).state(), settings);
        double[][] rows = new double[second.rows()][POINTS];
        IntStream.range(0, rows.length).forEach(i -> map.apply(second.row(i), rows[i]));
        return Matrix.ofRows(rows);
    }

    private static TransferInput.Side side(Matrix values) {
        return new TransferInput.Side(
                new Spectra(AXIS, Signal.ABSORBANCE, Collections.nCopies(values.rows(), "s"), values),
                new double[values.rows()],
                new double[values.rows()]);
    }
}
