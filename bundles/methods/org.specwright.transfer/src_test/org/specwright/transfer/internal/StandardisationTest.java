package org.specwright.transfer.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.WaveletFamily;
import org.specwright.linalg.components.Centred;

/** Simulated instruments that differ by a known gain, offset and wavelength shift. */
class StandardisationTest {

    private static final int POINTS = 120;
    private static final int BANDS = 12;
    private static final Axis AXIS = Axis.even(AxisUnit.NANOMETRE, 1100, 2, POINTS);
    private static final OptionalInt NONE = OptionalInt.empty();

    @Property(seed = "1", tries = 25)
    void aGainAndAnOffsetAreUndoneExactly(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0.5, max = 2) double gain,
            @ForAll @DoubleRange(min = -1, max = 1) double offset) {
        assertEquals(
                0, misfit(new Ds(), new Ds.Settings(NONE, Ds.Rest.DROP, Place.AFTER), seed, gain, offset, 0), 1e-7);
        assertEquals(0, misfit(new Pds(), new Pds.Settings(1, NONE, NONE, Place.AFTER), seed, gain, offset, 0), 1e-10);
    }

    @Property(seed = "2", tries = 25)
    void aWavelengthShiftIsUndoneWithThem(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0.5, max = 2) double gain,
            @ForAll @DoubleRange(min = -1, max = 1) double offset,
            @ForAll @DoubleRange(min = -2, max = 2) double shift) {
        assertEquals(
                0, misfit(new Ds(), new Ds.Settings(NONE, Ds.Rest.KEEP, Place.AFTER), seed, gain, offset, shift), 1e-7);
        assertEquals(
                0,
                misfit(new Pds(), new Pds.Settings(7, NONE, OptionalInt.of(4), Place.AFTER), seed, gain, offset, shift),
                2e-3);
        assertEquals(
                0,
                misfit(new ShenkWesterhaus(), new ShenkWesterhaus.Settings(3, Place.AFTER), seed, gain, offset, shift),
                1e-2);
    }

    @Test
    void aShiftBeyondTheWindowRemainsUnlessTheWindowLeansThatWay() {
        assertTrue(misfit(new Pds(), new Pds.Settings(1, NONE, NONE, Place.AFTER), 3, 1, 0, 2) > 0.1);
        assertEquals(
                0,
                misfit(new Pds(), new Pds.Settings(3, OptionalInt.of(2), OptionalInt.of(3), Place.AFTER), 3, 1, 0, 2),
                1e-6);
    }

    @ParameterizedTest
    @EnumSource(WaveletFamily.class)
    void inTheWaveletDomainAGainAndAnOffsetAreUndoneExactly(WaveletFamily family) {
        assertEquals(
                0,
                misfit(
                        new WaveletHybrid(),
                        new WaveletHybrid.Settings(
                                2, WaveletHybrid.Way.DS, WaveletHybrid.Way.PDS, 1, family, Place.AFTER),
                        5,
                        1.4,
                        0.3,
                        0),
                1e-6);
    }

    @Test
    void dsStoresTwoThinFactors() {
        Adaptation fit =
                new Ds().fit(input(1, 1.1, 0, 1), new Ds.Settings(NONE, Ds.Rest.DROP, Place.AFTER), Notes.NONE);
        assertEquals(
                BANDS,
                ((Adaptation.Standardisation) fit)
                        .state().arrays().values().stream()
                                .mapToInt(Matrix::rows)
                                .max()
                                .orElseThrow());
    }

    @Test
    void localRegressionsMatchHandCalculation() {
        // XᵀX = diag(4, 1) and Xᵀy = (4, 2): least squares gives (1, 2), and one PLS component (4, 2) · 20/68.
        LocalRegression local =
                new LocalRegression(Matrix.ofRows(new double[] {4, 0}, new double[] {0, 1}), new double[] {4, 2});
        assertArrayEquals(new double[] {80.0 / 68, 40.0 / 68}, local.pls(1), 1e-12);
        assertArrayEquals(new double[] {1, 2}, local.pls(5), 1e-12);
        assertArrayEquals(new double[] {1, 2}, local.pcr(), 1e-12);
        assertArrayEquals(
                new double[] {1, 0},
                new LocalRegression(Matrix.ofRows(new double[] {200, 0}, new double[] {0, 1}), new double[] {200, 2})
                        .pcr(),
                1e-12);
    }

    @Property(seed = "3", tries = 20)
    void whatOscRemovesIsUncorrelatedWithTheProperty(
            @ForAll long seed, @ForAll OrthogonalSignal algorithm, @ForAll @IntRange(min = 1, max = 4) int components) {
        Random random = new Random(seed);
        Matrix x = Matrix.generate(12, 30, (i, j) -> random.nextGaussian());
        double[] y = random.doubles(12).toArray();
        Matrix left = applied(algorithm.removal(x, y, components, Notes.NONE), x);
        assertEquals(0, Vectors.norm(x.minus(left).transposedTimes(Vectors.centred(y))), 1e-9);
        assertEquals(
                11 - components,
                Rounding.rank(Centred.of(left), Svd.of(Centred.of(left).values())));
    }

    @Test
    void slopeAndBiasSaysWhetherItSuffices() {
        double[] reference = {1, 2, 3, 4, 5, 6};
        double[] primary = {1.1, 1.9, 3, 4, 4.9, 6.1};
        double[] linear = Arrays.stream(primary).map(value -> 2 * value + 1).toArray();
        List<String> notes = new ArrayList<>();
        Adaptation.Line line = line(reference, primary, linear, notes);
        assertEquals(0.5, line.slope(), 1e-12);
        assertEquals(-0.5, line.intercept(), 1e-12);
        line(reference, primary, new double[] {2, 1, 4, 3, 6, 5}, notes);
        // The tabulated F(0.95; 4, 4) is 6.388.
        assertTrue(notes.get(0).contains("6.388") && notes.get(0).endsWith("suffices."), notes.get(0));
        assertTrue(notes.get(1).contains("does not suffice"), notes.get(1));
    }

    @Test
    void withoutPairsTheFTestHasTheDegreesOfFreedomOfTheCalibration() {
        Spectra any = spectra(1, 6, 1, 0, 0);
        double[] predicted = {1, 2, 3, 4, 5, 6};
        // A line leaves squares of 0.16 in 4 degrees of freedom, so F = 0.04 / 0.1² = 4.
        double[] reference = {1.2, 1.8, 3, 4, 4.8, 6.2};
        TransferInput.Side side = new TransferInput.Side(any, reference, predicted);
        List<String> notes = new ArrayList<>();

        new SlopeBias()
                .fit(
                        new TransferInput(side, side, false, Optional.empty(), 0.1, 60),
                        new SlopeBias.Settings(true),
                        notes::add);

        // The tabulated F(0.95; 4, 60) is 2.525. F(0.95; 4, 4) = 6.388 would let this pass.
        assertTrue(notes.get(0).startsWith("F-test: F = 4.000 against a limit of 2.525"), notes.get(0));
        assertTrue(notes.get(0).contains("does not suffice"), notes.get(0));
    }

    private static Adaptation.Line line(double[] reference, double[] primary, double[] secondary, List<String> notes) {
        Spectra any = spectra(1, 6, 1, 0, 0);
        TransferInput input = new TransferInput(
                new TransferInput.Side(any, reference, primary),
                new TransferInput.Side(any, reference, secondary),
                true,
                Optional.empty(),
                0.1);
        return (Adaptation.Line) new SlopeBias().fit(input, new SlopeBias.Settings(true), notes::add);
    }

    /** The root mean square error on new samples, whose bands are about 1 high, away from the ends of the axis. */
    private static <S extends Record> double misfit(
            Transfer<S> method, S settings, long seed, double gain, double offset, double shift) {
        State state = ((Adaptation.Standardisation) method.fit(input(seed, gain, offset, shift), settings, Notes.NONE))
                .state();
        Matrix errors = applied(
                        method.restore(AXIS, state, settings),
                        spectra(seed + 1, 5, gain, offset, shift).values())
                .minus(spectra(seed + 1, 5, 1, 0, 0).values())
                .selectColumns(IntStream.range(5, POINTS - 5).toArray());
        return Math.sqrt(errors.sumOfSquares() / errors.backingArray().length);
    }

    private static TransferInput input(long seed, double gain, double offset, double shift) {
        double[] unknown = new double[25];
        return new TransferInput(
                new TransferInput.Side(spectra(seed, 25, 1, 0, 0), unknown, unknown),
                new TransferInput.Side(spectra(seed, 25, gain, offset, shift), unknown, unknown),
                true,
                Optional.empty(),
                Double.NaN);
    }

    private static Spectra spectra(long seed, int rows, double gain, double offset, double shift) {
        Random random = new Random(seed);
        Matrix heights = Matrix.generate(rows, BANDS, (row, band) -> random.nextGaussian());
        Matrix clean = heights.times(Matrix.generate(
                BANDS, POINTS, (band, point) -> Math.exp(-Math.pow((point + shift - 5 - 10 * band) / 9, 2))));
        return new Spectra(
                AXIS,
                Signal.ABSORBANCE,
                Collections.nCopies(rows, "s"),
                Matrix.generate(rows, POINTS, (row, point) -> gain * clean.get(row, point) + offset));
    }

    private static Matrix applied(RowOperation operation, Matrix spectra) {
        double[][] rows = new double[spectra.rows()][spectra.columns()];
        IntStream.range(0, rows.length).forEach(row -> operation.apply(spectra.row(row), rows[row]));
        return Matrix.ofRows(rows);
    }
}
