package org.specwright.explore;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.specwright.core.data.Role;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;

class DataPlotsTest {
    @Test
    void aValueOnAnEdgeCountsInTheBinAboveAndOutliersInNone() {
        Series series =
                new Series("fat", new double[] {0.1, 0.2, 0.3, 0.3, 0.35, 0.39, 0.15, 0.1, 0.1, Double.NaN, 50});
        List<Role> roles = new ArrayList<>(Collections.nCopies(10, Role.CALIBRATION));
        roles.add(Role.OUTLIER);
        Layer.Bars bars =
                (Layer.Bars) DataPlots.histogram(series, roles).layers().get(0);
        assertArrayEquals(new double[] {0.15, 0.25, 0.35}, bars.x(), 1e-12);
        assertArrayEquals(new double[] {4, 1, 4}, bars.height());
        assertArrayEquals(new int[] {2, 3, 4, 5}, DataPlots.rowsInBin(series, roles, 0.33));
    }

    @Test
    void equalValuesFillOneBin() {
        Plot plot = DataPlots.histogram(new Series("fat", new double[] {3, 3}), List.of(Role.TEST, Role.TEST));
        assertArrayEquals(new double[] {2}, ((Layer.Bars) plot.layers().get(0)).height());
    }

    @Test
    void pointsKeepTheirRowsWhereOthersLackAValue() {
        Series fat = new Series("fat", new double[] {4, Double.NaN, 6});
        Plot plot = DataPlots.scatter(
                Series.runOrder(3), fat, List.of("a", "b", "c"), Colouring.byRole(Collections.nCopies(3, Role.TEST)));
        Layer.Points points = (Layer.Points) plot.layers().get(0);
        assertArrayEquals(new int[] {0, 2}, points.marks().rows());
        assertEquals(List.of("a", "c"), points.marks().names());
        assertArrayEquals(new double[] {1, 3}, points.x());
    }
}
