package org.specwright.plot.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Role;
import org.specwright.linalg.Matrix;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

class SampleRasterTest {
    private static Raster raster(Layer... layers) {
        Plot plot = Plots.of(layers);
        return Plots.raster(plot, Plots.viewport(plot));
    }

    private static boolean isPainted(Raster raster, int x, int y) {
        return raster.argb(x, y) >>> 24 > 64;
    }

    private static boolean isEmpty(Raster raster, int column) {
        return IntStream.range(0, raster.height()).allMatch(y -> raster.argb(column, y) == 0);
    }

    @Test
    void eachOfTenThousandCurvesIsDrawnThoughTheyHoldNanAndInfinity() {
        // Each curve has one finite stretch, in a cell of a 100 by 100 grid that is its alone.
        int count = 10_000;
        Matrix values = Matrix.generate(count, 400, (curve, point) -> {
            if (point / 4 == curve % 100) {
                return curve / 100 + 0.55;
            }
            return point % 3 == 0 ? Double.NaN : point % 3 == 1 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        });
        Plot plot = Plots.of(new Layer.Curves(Axis.even(AxisUnit.NANOMETRE, 0, 1, 400), values, Plots.marks(count)));

        Raster raster = Plots.raster(plot, Viewport.of(plot, new Extent(new Span(0, 400), new Span(0, 100)), 800, 600));

        for (int curve = 0; curve < count; curve++) {
            int x = curve % 100 * 8 + 3;
            int y = 600 - curve / 100 * 6 - 4;
            assertTrue(isPainted(raster, x, y), "curve " + curve);
            assertFalse(isPainted(raster, x, y + 3), "below curve " + curve);
        }
    }

    @Test
    void aSpikeNarrowerThanAPixelKeepsItsHeightAndNoMore() {
        double[] values = new double[10_001];
        Arrays.fill(values, 1);
        values[5050] = 8;
        Axis axis = Axis.even(AxisUnit.NANOMETRE, 0, 0.001, values.length);

        Raster raster = raster(new Layer.Curves(axis, Matrix.ofRows(values), Plots.marks(1)));

        assertTrue(isPainted(raster, 50, 20));
        assertEquals(0, raster.argb(50, 17));
        assertEquals(0, raster.argb(48, 50));
    }

    @Test
    void aSpikeShowsFromBehindACrowdThatHidesTheRestOfItsCurve() {
        Matrix values =
                Matrix.generate(501, 101, (curve, point) -> curve > 0 ? 4 + curve % 50 / 25.0 : point == 70 ? 9 : 5);
        Raster raster = raster(new Layer.Curves(Axis.even(AxisUnit.NANOMETRE, 0, 0.1, 101), values, Plots.marks(501)));

        assertTrue(raster.argb(20, 50) >>> 24 >= 250, "the crowd is opaque");
        assertTrue(isPainted(raster, 70, 15));
        assertEquals(0, raster.argb(60, 15));
    }

    @Test
    void aMissingValueBreaksItsCurve() {
        double[] values = Plots.level(5);
        values[5] = Double.NaN;

        Raster raster = raster(Plots.curves(values));

        assertTrue(isPainted(raster, 38, 50) && isPainted(raster, 62, 50));
        assertTrue(isEmpty(raster, 45) && isEmpty(raster, 55));
    }

    @Test
    void noCurveCrossesAHoleInTheAxis() {
        Axis axis = Axis.of(AxisUnit.NANOMETRE, 0, 1, 2, 8, 9, 10);

        Raster raster = raster(new Layer.Curves(axis, Matrix.generate(1, 6, (i, j) -> 5), Plots.marks(1)));

        assertTrue(isPainted(raster, 15, 50) && isPainted(raster, 85, 50));
        assertTrue(isEmpty(raster, 50));
    }

    @Test
    void wavenumbersRunDownward() {
        Axis axis = Axis.of(AxisUnit.WAVENUMBER, 0, 5, 10);
        Layer rising = new Layer.Curves(axis, Matrix.ofRows(new double[] {0, 5, 10}), Plots.marks(1));
        Plot plot = new Plot("", Scale.of(axis), Scale.of("y"), List.of(rising));

        Raster raster = Plots.raster(plot, Plots.viewport(plot));

        assertTrue(isPainted(raster, 20, 20));
        assertFalse(isPainted(raster, 20, 79));
    }

    @Test
    void aRareClassLiesOnTopOfACrowd() {
        Colouring roles = Colouring.byRole(List.of(Role.OUTLIER, Role.CALIBRATION, Role.CALIBRATION));
        double[] middle = {5, 5, 5};

        Raster raster = raster(new Layer.Points(middle, middle, Plots.marks(roles, 3)));

        assertEquals(0xD5, raster.argb(50, 50) >> 16 & 0xFF, 1, "vermilion, not blue");
    }

    @Test
    void pointsThatAreNotFiniteOrOutOfViewAreSkipped() {
        double[] x = {Double.NaN, 2, 1e300, -1e300, 5, 5, 7};
        double[] y = {2, Double.POSITIVE_INFINITY, 5, 5, 1e300, -1e300, 7};

        Raster raster = raster(new Layer.Points(x, y, Plots.marks(7)));

        assertTrue(isPainted(raster, 70, 30));
        assertTrue(IntStream.range(0, 100)
                .filter(column -> Math.abs(column - 70) > 5)
                .allMatch(column -> isEmpty(raster, column)));
    }

    @Test
    void aSelectionIsPaintedAloneAndAtTheDensityOfTheScreen() {
        Plot plot = Plots.of(Plots.curves(Plots.level(2), Plots.level(6)));
        BitSet rows = new BitSet();
        rows.set(101);

        Raster raster = new SampleRaster(
                        plot, new MarkStyles(plot, Palette.LIGHT), Plots.viewport(plot), 2, Progress.NONE)
                .selected(rows);

        assertEquals(200, raster.width());
        assertTrue(isPainted(raster, 100, 80));
        assertFalse(isPainted(raster, 100, 160));
    }

    @Test
    void paintingCanBeCancelled() {
        Plot plot = Plots.of(Plots.curves(Plots.level(2)));
        SampleRaster raster =
                new SampleRaster(plot, new MarkStyles(plot, Palette.LIGHT), Plots.viewport(plot), 1, () -> true);

        assertThrows(CancellationException.class, raster::all);
    }
}
