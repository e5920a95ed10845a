package org.specwright.tests.explore;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.explore.Edits;
import org.specwright.explore.Exploration;
import org.specwright.explore.ExplorationPlots;
import org.specwright.explore.Restyling;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;

class ExplorationTest {
    private static final int POINTS = 12;
    private static final Call THREE = Call.parse("pca(components=3)");

    @ParameterizedTest
    @ValueSource(strings = {"OUTLIER", "TEST", "VALIDATION"})
    void aHugeRowThatDoesNotCalibrateLeavesTheLimitsOfTheOtherThirty(String role) {
        double[][] rows = noise(31);
        rows[30] = Vectors.scaled(rows[30], 1e6);
        DataSet all = Edits.mark(data(rows), new int[] {30}, Role.valueOf(role));
        Exploration with = explore(all, "autoscale", THREE);
        Exploration without = explore(all.select(Vectors.indices(30)), "autoscale", THREE);
        assertEquals(without.limits().t2Limit(), with.limits().t2Limit());
        assertEquals(without.limits().qLimit(), with.limits().qLimit());
        assertArrayEquals(without.t2(), Arrays.copyOf(with.t2(), 30));
        assertTrue(with.names(with.t2Outliers()).contains("s30"));
        assertTrue(with.names(with.qOutliers()).contains("s30"));
    }

    @Test
    void theSquaresOfTheContributionsAddUpToTheDistances() {
        Exploration exploration = explore(Edits.mark(data(noise(20)), new int[] {4}, Role.TEST), "", THREE);
        for (int row : new int[] {3, 4}) {
            assertEquals(exploration.t2()[row], Math.pow(Vectors.norm(exploration.t2Contributions(row)), 2), 1e-10);
            assertEquals(exploration.q()[row], Math.pow(Vectors.norm(exploration.qContributions(row)), 2), 1e-10);
        }
    }

    @Test
    void aSpikeShowsInTheContributionsToQAtItsPointAndWithItsSign() {
        double[][] rows = noise(60);
        rows[7][5] -= 100;
        double[] contributions = explore(
                        Edits.mark(data(rows), new int[] {7}, Role.TEST), "", Call.parse("pca(components=1)"))
                .qContributions(7);
        assertEquals(Arrays.stream(contributions).min().orElseThrow(), contributions[5]);
        assertTrue(contributions[5] < -50);
    }

    @Test
    void rowsThatCannotBeTreatedAreNamedAndChangeNothing() {
        double[][] rows = noise(22);
        Arrays.fill(rows[20], 1);
        rows[21][2] = Double.NaN;
        Exploration exploration = explore(data(rows), "snv", THREE);
        String notes = String.join(" ", Note.texts(exploration.notes()));
        assertTrue(notes.contains("s20") && notes.contains("s21"), notes);
        assertEquals(
                explore(data(Arrays.copyOf(rows, 20)), "snv", THREE).limits().qLimit(),
                exploration.limits().qLimit());
        assertArrayEquals(
                Vectors.indices(20),
                points(ExplorationPlots.of(exploration).scores()).marks().rows());
        assertThrows(
                InputException.class, () -> ExplorationPlots.of(exploration).qContributions(21));
    }

    @Test
    void oneComponentStillGivesAPlotOfTwo() {
        Exploration exploration = explore(data(noise(20)), "", Call.parse("pca(components=1)"));
        assertEquals(1, exploration.explained().length);
        assertArrayEquals(
                explore(data(noise(20)), "", THREE).scores(2),
                points(ExplorationPlots.of(exploration).scores()).y(),
                1e-9);
    }

    @Test
    void moreComponentsThanTheDataHoldAreCappedAndFlagNoResidual() {
        Exploration exploration = explore(data(noise(5)), "", Call.parse("pca(components=9)"));
        assertEquals(4, exploration.components());
        assertFalse(exploration.notes().isEmpty());
        assertArrayEquals(new int[0], exploration.outliers());
    }

    @Test
    void tooFewCalibrationRowsAreRefused() {
        DataSet data = Edits.mark(data(noise(4)), new int[] {0, 1}, Role.TEST);
        assertTrue(assertThrows(InputException.class, () -> explore(data, "", THREE))
                .getMessage()
                .contains("at least 3"));
    }

    @Test
    void hidingAndRecolouringKeepEachPointWithItsRow() {
        Exploration exploration = explore(data(noise(5)), "", THREE);
        BitSet hidden = new BitSet();
        hidden.set(1, 4);
        Restyling style =
                new Restyling(Optional.of(new Colouring.Gradient("fat", new double[] {10, 11, 12, 13, 14})), hidden);
        Layer.Points points =
                points(style.apply(ExplorationPlots.of(exploration).influence()));
        assertEquals(List.of("s0", "s4"), points.marks().names());
        assertEquals(exploration.t2()[4], points.x()[1]);
        assertArrayEquals(
                new double[] {10, 14}, ((Colouring.Gradient) points.marks().colouring()).values());
    }

    private static Layer.Points points(Plot plot) {
        return (Layer.Points) plot.layers().get(plot.layers().size() - 1);
    }

    private static Exploration explore(DataSet data, String steps, Call decomposition) {
        return Exploration.run(data, Call.parseChain(steps), decomposition, 0.05, Progress.NONE);
    }

    private static double[][] noise(int count) {
        Random random = new Random(5);
        return Stream.generate(() -> DoubleStream.generate(random::nextGaussian)
                        .limit(POINTS)
                        .toArray())
                .limit(count)
                .toArray(double[][]::new);
    }

    private static DataSet data(double[][] rows) {
        List<String> names =
                IntStream.range(0, rows.length).mapToObj(row -> "s" + row).toList();
        return new DataSet(
                new Spectra(
                        Axis.even(AxisUnit.NANOMETRE, 1100, 2, POINTS), Signal.ABSORBANCE, names, Matrix.ofRows(rows)),
                List.of());
    }
}
