package org.specwright.tests.explore;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.calibration.plots.ModelPlots;
import org.specwright.core.Notes;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Wording;
import org.specwright.explore.DataPlots;
import org.specwright.explore.Series;
import org.specwright.explore.SpectraView;
import org.specwright.io.DataFiles;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.draw.Palette;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

class ViewsTest {
    private static final DataSet DATA = Mixtures.table(
            Matrix.ofRows(new double[][] {{1, 9}, {3, 5}, {5, 4}, {11, 2}, {100, 100}}), new double[] {1, 3, 5, 11, 0});
    private static final List<Role> ROLES =
            List.of(Role.CALIBRATION, Role.CALIBRATION, Role.CALIBRATION, Role.CALIBRATION, Role.OUTLIER);
    private static final Colouring CLASSES = new Colouring.Classes(List.of("a", "b"), new int[] {0, 0, 1, 1, 1});

    private static Plot view(SpectraView view) {
        return view.of(DataPlots.rawSpectra(DATA.spectra(), CLASSES), CLASSES, ROLES);
    }

    private static List<Layer.Line> lines(Plot plot) {
        return plot.layers().stream()
                .filter(Layer.Line.class::isInstance)
                .map(Layer.Line.class::cast)
                .toList();
    }

    @Test
    void eachClassHasItsMeanAndDeviationWithoutOutliers() {
        assertArrayEquals(
                new double[] {2, 7}, lines(view(SpectraView.MEANS)).get(0).y());
        assertArrayEquals(
                new double[] {8, 3}, lines(view(SpectraView.MEANS)).get(1).y());
        assertArrayEquals(
                new double[] {Math.sqrt(18), Math.sqrt(2)},
                lines(view(SpectraView.DEVIATIONS)).get(1).y(),
                1e-12);
        assertArrayEquals(
                new double[] {-3, 2},
                lines(view(SpectraView.CLASS_DIFFERENCES)).get(0).y());
        assertArrayEquals(
                new double[] {-4, 4},
                ((Layer.Curves) view(SpectraView.DIFFERENCES).layers().get(0))
                        .values()
                        .row(0));
    }

    @Test
    void stackedClassesDoNotOverlap() {
        Matrix values = ((Layer.Curves) view(SpectraView.STACKED).layers().get(0)).values();
        assertEquals(8, values.get(0, 1) - values.get(0, 0), 1e-12);
        assertTrue(Math.abs(values.get(2, 0) - 5 - (values.get(0, 0) - 1)) > 7);
    }

    @Test
    void theCorrelationSpectrumIsPearsonsAtEachPoint() {
        double[] r = lines(SpectraView.correlation(DATA.spectra(), Series.of(DATA.column("y")), ROLES))
                .get(0)
                .y();
        // About the means, y is -4, -2, 0, 6 and the second point is 4, 0, -1, -3.
        assertArrayEquals(new double[] {1, -34 / Math.sqrt(56 * 26)}, r, 1e-12);
    }

    @Test
    void withOneComponentVipFollowsTheCovariances() {
        DataSet wide = Mixtures.of(20, 1);
        double[] y = Vectors.centred(wide.column("y").numbers());
        double[] weights = wide.spectra().values().transposedTimes(y);
        double scale = Math.sqrt(weights.length / Vectors.dot(weights, weights));
        Plot vip = ModelPlots.of(Mixtures.calibrate(wide, Mixtures.plan("", "pls(components=1)", "loo")))
                .vip();
        assertArrayEquals(
                Arrays.stream(weights).map(w -> Math.abs(w) * scale).toArray(),
                lines(vip).get(0).y(),
                1e-9);
    }

    @Test
    void noTwoOfThirtyClassesShareAColour() {
        for (Palette palette : Palette.values()) {
            assertEquals(
                    30, IntStream.range(0, 30).map(palette::series).distinct().count());
        }
    }

    @Test
    void aCallIsPutInAChemistsWords() {
        String words = Wording.of(ExtensionPoint.PREPROCESSORS, Call.parse("savgol(window=21,derivative=1)"));
        assertEquals("Savitzky-Golay (window 21, derivative 1)", words);
    }

    @Test
    void aDominantFirstComponentIsNotKeptAlone(@TempDir Path folder) {
        Random random = new Random(3);
        Matrix size = Mixtures.noise(40, 1, random);
        Matrix rest = Mixtures.of(40, 3).spectra().values();
        Path file = folder.resolve("offset.csv");
        DataFiles.write(
                Mixtures.table(
                        Matrix.generate(40, 60, (row, point) -> 20 * size.get(row, 0) + rest.get(row, point)),
                        new double[40]),
                file,
                Notes.NONE);
        assertEquals(1, Cli.done("explore", file, "--json").number("components"));
        assertTrue(Cli.done("explore", file, "--method", "pca(beyond-first=true)", "--json")
                        .number("components")
                >= 3);
    }
}
