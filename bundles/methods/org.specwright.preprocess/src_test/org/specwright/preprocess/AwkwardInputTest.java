package org.specwright.preprocess;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.specwright.fixtures.Steps.assertContains;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Spectra;
import org.specwright.core.treatment.Treated;
import org.specwright.fixtures.Steps;

class AwkwardInputTest {
    private static final double NAN = Double.NaN;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "savgol(derivative=1)",
                "savgol(derivative=2)",
                "savgol",
                "detrend",
                "baseline",
                "fourier",
                "wavelet(baseline=4)",
                "moving-mean"
            })
    void roundingErrorOfAFlatRowIsNotBlownUpIntoASpectrum(String step) {
        double[] flat = new double[40];
        Arrays.fill(flat, 0.3);
        assertContains(
                "flat",
                Steps.run(step + " | snv", Steps.spectra(flat)).failureNotes().toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "savgol(window=10) # odd number",
                "savgol(window=41) # wider than the 40 points",
                "savgol(window=2nm) # only 1 point",
                "savgol(window=8cm-1) # does not suit the axis",
                "savgol(window=3,order=3) # lower the order",
                "savgol(order=1,derivative=2) # order of at least 2",
                "range(keep=1100..1110;1150..1160) | savgol # wider than the 6 points",
                "gap-segment(segment=0) # narrower than one point",
                "gap-segment(segment=20) # Narrow them",
                "fourier(period=2) # more than 2 points",
                "wavelet(levels=6) # needs 64 points",
                "wavelet(levels=3,baseline=2) # at least the number",
                "bin(window=0) # from 1 to 40",
                "snv(ranges=1100..1101) # at least 2 points",
                "detrend(ranges=1100..1104) # at least 4 points",
                "splice(at=2000) # points on both sides",
                "splice(at=1100..1110) # not a list of positions",
                "center | msc # before any centring",
                "range(keep=900..1000) # holds no point",
                "resample(from=1000) # do not cover",
                "resample(to=1300) # do not cover",
                "resample(step=0) # greater than 0",
                "resample(step=1e-9) # larger one",
                "absorbance | absorbance # The spectra are absorbance",
                "absorbance | kubelka-munk # needs reflectance"
            })
    void aSettingThatCannotWorkGetsItsReason(String steps, String reason) {
        Spectra spectra = Steps.spectra(Steps.bands(6, 40));
        assertContains(
                reason,
                assertThrows(InputException.class, () -> Steps.run(steps, spectra))
                        .getMessage());
    }

    @ParameterizedTest
    @ValueSource(strings = {"absorbance", "kubelka-munk", "log"})
    void aReflectanceOfZeroNamesItsRowAndPlace(String step) {
        Treated treated = Steps.run(step, Steps.spectra(new double[][] {{0.5, 0.1}, {0.5, 0}}));
        assertArrayEquals(new int[] {0}, treated.goodRows());
        assertContains(
                "s2: " + step + ": The value at 1102 nm is not above 0",
                treated.failureNotes().get(0));
    }

    @Test
    void percentAndFractionsGiveTheSameAbsorbance() {
        assertArrayEquals(
                new double[] {0, 1, 2},
                Steps.values("absorbance", Steps.spectra(new double[] {1, 0.1, 0.01}))
                        .row(0),
                1e-12);
        assertArrayEquals(
                new double[] {0, 1, 2},
                Steps.values("absorbance", Steps.spectra(new double[] {100, 10, 1}))
                        .row(0),
                1e-12);
        assertArrayEquals(
                new double[] {2, 3},
                Steps.values("absorbance(scale=percent)", Steps.spectra(new double[] {1, 0.1}))
                        .row(0),
                1e-12);
    }

    @Test
    void aSpectrumOnTheOtherScaleThanTheCalibrationIsRefused() {
        Spectra percent = Steps.spectra(new double[] {50, 40});
        Spectra fractions = Steps.spectra(new double[] {0.5, 0.4});
        assertContains(
                "look like fractions",
                applied("absorbance", percent, fractions).failureNotes().toString());
        assertContains(
                "look like percent",
                applied("absorbance", fractions, percent).failureNotes().toString());
    }

    @Test
    void aConstantColumnIsLeftUnscaledWithANote() {
        Spectra spectra = Steps.spectra(new double[][] {{0.1, 1}, {0.1, 2}, {0.1, 3}});
        assertArrayEquals(
                new double[] {0, -1, 0, 0, 0, 1},
                Steps.values("autoscale", spectra).backingArray(),
                1e-15);
        assertArrayEquals(
                new double[] {0, 0, 0, 0.5, 0, 1},
                Steps.values("range-scale", spectra).backingArray());
        assertArrayEquals(
                new double[] {0.1, 1, 0.1, 2, 0.1, 3},
                Steps.values("scale", spectra).backingArray());
        assertContains("constant in the calibration set: 1100 nm", Steps.notes("autoscale", spectra));
    }

    @Test
    void aPeriodInAxisUnitsHoldsOnAnUnevenAxis() {
        Axis axis = Steps.uneven(201);
        double[] slow =
                Arrays.stream(axis.positions()).map(at -> Math.sin(at / 100)).toArray();
        double[] rippled = new double[slow.length];
        Arrays.setAll(rippled, i -> slow[i] + 0.1 * Math.sin(2 * Math.PI * axis.at(i) / 30));
        assertArrayEquals(
                Arrays.copyOfRange(slow, 30, 170),
                Arrays.copyOfRange(
                        Steps.values("fourier(period=60nm)", Steps.spectra(axis, rippled))
                                .row(0),
                        30,
                        170),
                0.01);
    }

    @Test
    void resamplingFollowsACubicAndLeavesHolesEmpty() {
        Axis axis = Axis.of(AxisUnit.NANOMETRE, 2, 4, 6, 8, 20, 22, 24, 26);
        Spectra cubic = Steps.spectra(
                axis, Arrays.stream(axis.positions()).map(at -> at * at * at).toArray());
        Spectra result = Steps.run("resample(step=3)", cubic).spectra();
        assertArrayEquals(new double[] {2, 5, 8, 20, 23, 26}, result.axis().positions());
        assertArrayEquals(
                new double[] {8, 125, 512, 8000, 12167, 17576}, result.values().row(0), 1e-9);
        assertContains("3 points in holes", Steps.notes("resample(step=3)", cubic));
    }

    @Test
    void resamplingConvertsWavelengthsToWavenumbers() {
        Axis axis = Steps.even(100);
        Spectra result = Steps.run(
                        "resample(unit=cm-1,from=9000,to=8000,step=500)", Steps.spectra(axis, axis.positions()))
                .spectra();
        assertEquals(Axis.of(AxisUnit.WAVENUMBER, 8000, 8500, 9000), result.axis());
        assertArrayEquals(
                new double[] {1250, 1e7 / 8500, 1e7 / 9000}, result.values().row(0), 1e-9);
        assertEquals(
                100,
                Steps.run("resample(unit=cm-1)", Steps.spectra(axis, axis.positions()))
                        .spectra()
                        .axis()
                        .size());
    }

    @Test
    void blocksLieAtTheirMeanPositions() {
        assertArrayEquals(
                new double[] {1102, 1108, 1113},
                Steps.run("bin(window=3)", Steps.spectra(new double[8]))
                        .spectra()
                        .axis()
                        .positions());
    }

    @Test
    void droppingRowsLeavesOutOnlyTheIncomplete() {
        assertArrayEquals(
                new int[] {0, 2},
                Steps.run("drop-rows", Steps.spectra(new double[][] {{1, 2}, {NAN, 2}, {3, 4}}))
                        .goodRows());
    }

    @Test
    void iteratedSvdRecoversExactValuesAlsoWithTooManyComponents() {
        double[][] rows = new double[12][10];
        for (int i = 0; i < rows.length; i++) {
            int row = i;
            Arrays.setAll(rows[i], j -> Math.sin(row) * j + Math.cos(2 * row) * Math.cos(j));
        }
        double lost = rows[3][4];
        rows[3][4] = NAN;
        assertEquals(
                lost,
                Steps.values("fill-svd(components=6)", Steps.spectra(rows)).get(3, 4),
                1e-5);
        assertContains("only 2 components", Steps.notes("fill-svd(components=6)", Steps.spectra(rows)));
    }

    @Test
    void anIdenticalNeighbourTakesAllTheWeight() {
        assertEquals(
                7,
                Steps.values("fill-nearest", Steps.spectra(new double[][] {{1, 2, NAN}, {1, 2, 7}, {2, 3, 9}}))
                        .get(0, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fill-mean", "fill-nearest", "fill-svd"})
    void fillingRefusesAMostlyEmptySpectrumAndAnEmptyColumn(String step) {
        Spectra whole = Steps.spectra(new double[][] {{1, 2, 3}, {2, 4, 5}, {0, 1, 7}});
        assertContains(
                "lacks more than 50 %",
                applied(step, whole, Steps.spectra(new double[] {1, NAN, NAN}))
                        .failureNotes()
                        .toString());
        Spectra holed = Steps.spectra(new double[][] {{1, NAN, 3}, {2, NAN, 5}});
        assertContains(
                "a value at 1102 nm",
                assertThrows(InputException.class, () -> Steps.run(step, holed)).getMessage());
    }

    private static Treated applied(String steps, Spectra calibration, Spectra others) {
        return Steps.fit(steps, calibration, Notes.NONE).treatment().apply(others, Progress.NONE);
    }
}
