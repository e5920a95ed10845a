package org.specwright.plot.draw;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;

class PickerTest {
    private static Picker picker(Layer... layers) {
        Plot plot = Plots.of(layers);
        return new Picker(plot, Plots.viewport(plot));
    }

    private static int[] within(Picker picker, double[] x, double[] y) {
        return picker.within(new Lasso(x, y)).stream().toArray();
    }

    @Test
    void theNearestPointWithinReachIsPicked() {
        Picker picker =
                picker(new Layer.Points(new double[] {5, 5.5, Double.NaN}, new double[] {5, 5, 5}, Plots.marks(3)));

        assertEquals(Optional.of(100), picker.at(51, 50).flatMap(Hit::row));
        assertEquals(Optional.of(101), picker.at(54, 50).flatMap(Hit::row));
        assertEquals(Optional.empty(), picker.at(70, 50));
    }

    @Test
    void aCurveIsPickedBetweenItsPointsAndNamed() {
        Picker picker = picker(Plots.curves(Plots.level(2), Plots.level(6)));

        assertEquals(
                List.of("s1", "all", "x: 3", "y: 6"),
                picker.at(33, 42).orElseThrow().description(picker.plot()));
        assertEquals(Optional.empty(), picker.at(33, 60));
    }

    @Test
    void aLassoLeavesOutThePointsInItsBay() {
        Picker picker = picker(new Layer.Points(new double[] {2, 5, 8}, new double[] {7, 7, 7}, Plots.marks(3)));
        double[] x = {10, 30, 30, 70, 70, 90, 90, 10};
        double[] y = {10, 10, 60, 60, 10, 10, 90, 90};

        assertArrayEquals(new int[] {100, 102}, within(picker, x, y));
    }

    @Test
    void circlingTwiceStillSelects() {
        Picker picker = picker(new Layer.Points(new double[] {5}, new double[] {5}, Plots.marks(1)));

        assertArrayEquals(new int[] {100}, within(picker, new double[] {10, 90, 90, 10, 10, 90, 90, 10}, new double[] {
            10, 10, 90, 90, 10, 10, 90, 90
        }));
    }

    @Test
    void aStrokeSelectsTheCurvesThatItCrosses() {
        Picker picker = picker(Plots.curves(Plots.level(2), Plots.level(4), Plots.level(6), Plots.level(Double.NaN)));

        assertArrayEquals(new int[] {101, 102}, within(picker, new double[] {35, 35}, new double[] {-20, 70}));
    }

    @Test
    void aCurveIsFoundWhereItStandsClearOfTheOthers() {
        double[] bump = Plots.level(2);
        bump[7] = 6;

        Hit hit = picker(Plots.curves(bump, Plots.level(2))).find(100).orElseThrow();

        assertEquals(7, hit.x());
    }

    @Test
    void aDraggedRangeJoinsThoseThatItOverlaps() {
        Bands bands = Bands.of(Plots.of(new Layer.Band(8, 9), new Layer.Band(1, 3), new Layer.Band(4, 6)));

        assertEquals(
                List.of(new Layer.Band(1, 6), new Layer.Band(8, 9)),
                bands.with(new Span(2, 5)).list());
    }

    @Test
    void aDraggedEdgeIsRoundAndStaysWithinTheData() {
        Viewport viewport = new Viewport(new Extent(new Span(1100, 2500), new Span(0, 1)), false, false, 900, 100);

        assertEquals(1256, Bands.edgeAt(viewport, 100, new Span(1100, 2500)));
        assertEquals(2500, Bands.edgeAt(viewport, 950, new Span(1100, 2500)));
    }
}
