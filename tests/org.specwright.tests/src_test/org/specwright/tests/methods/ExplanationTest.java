package org.specwright.tests.methods;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.calibration.explanation.Importance;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.io.DataFiles;
import org.specwright.linalg.Vectors;
import org.specwright.tests.Cli;
import org.specwright.tests.Curved;
import org.specwright.tests.Mixtures;
import org.specwright.tests.Pages;

class ExplanationTest {
    private static final DataSet DATA = Curved.of(80, 1);

    @TempDir
    Path folder;

    @Test
    void forALinearEquationItIsTheCoefficientTimesTheDeviation() {
        DataSet data = Curved.of(30, 1);
        Calibration calibration = Mixtures.calibrate(data, Mixtures.plan("", "pls(components=3)", "loo"));
        double[] b = calibration.model().equation().coefficients().orElseThrow();
        double[] products = IntStream.range(0, b.length)
                .mapToDouble(point -> Math.abs(b[point])
                        * Vectors.deviation(data.spectra().values().column(point)))
                .toArray();

        assertArrayEquals(
                Vectors.scaled(products, 1 / Arrays.stream(products).sum()),
                Importance.of(calibration, Progress.NONE).shares(),
                1e-9);
    }

    /** The third band varies as much as the others, but the property does not depend on it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "kernel-ridge",
                "gpr",
                "svr",
                "local-pls",
                "blend(members=\"savgol(window=5) | range(keep=1102..1144) | gpr + bin(window=2) | kernel-ridge\")"
            })
    void aBandThatDoesNotMatterGetsLittle(String method) {
        double[] shares = Importance.of(
                        Mixtures.calibrate(DATA, Mixtures.plan("", method, "random(folds=3)")), Progress.NONE)
                .shares();

        assertTrue(
                2 * Arrays.stream(shares, 16, 24).sum()
                        < Math.min(
                                Arrays.stream(shares, 0, 8).sum(),
                                Arrays.stream(shares, 8, 16).sum()),
                Arrays.toString(shares));
    }

    @Test
    void aMemberCountsByItsWeightInItsOwnRange() {
        String members = "range(keep=1100..1114) | pls(components=1) + range(keep=1116..1130) | pls(components=1)";
        IntToDoubleFunction firstOverSecond = weight -> {
            double[] shares = Importance.of(
                            Mixtures.calibrate(
                                    DATA,
                                    Mixtures.plan(
                                            "", "blend(members=\"" + members + "\",weights=" + weight + ";1)", "none")),
                            Progress.NONE)
                    .shares();
            assertEquals(0, Arrays.stream(shares, 16, 24).sum());
            return Arrays.stream(shares, 0, 8).sum()
                    / Arrays.stream(shares, 8, 16).sum();
        };

        assertEquals(3, firstOverSecond.applyAsDouble(3) / firstOverSecond.applyAsDouble(1), 1e-9);
    }

    @Test
    void theCommandListsBandsAndTheNeighboursInABlend() {
        List<String> names = IntStream.range(0, 80)
                .mapToObj(row -> row == 0 ? "=Müller µ" : "s" + row)
                .toList();
        Path table = folder.resolve("data.csv");
        DataFiles.write(
                DATA.with(new Spectra(
                        DATA.spectra().axis(),
                        Signal.ABSORBANCE,
                        names,
                        DATA.spectra().values())),
                table,
                Notes.NONE);
        Path model = folder.resolve("y.swmodel");
        Cli.done(
                "calibrate",
                table,
                "--method",
                "blend(members=\"pls + local-pls(neighbours=10,transform=log)\",weights=1;1)",
                "-o",
                model);

        Cli bands = Cli.done("explain", model, table);
        Cli neighbours = Cli.done("explain", model, table, "--neighbours");

        assertArrayEquals(DATA.spectra().axis().positions(), bands.numbers("from"));
        assertEquals(1, Arrays.stream(bands.numbers("importance")).sum(), 1e-12);
        assertEquals(800, neighbours.column("sample").size());
        assertEquals("'=Müller µ", neighbours.column("neighbour").get(0));
        assertEquals(DATA.column("y").numbers()[0], neighbours.numbers("reference")[0], 1e-12);
        assertEquals(1, Arrays.stream(neighbours.numbers("weight"), 0, 10).sum(), 1e-12);
        Cli.done("calibrate", table, "-o", model);
        Cli.run("explain", model, table, "--neighbours").assertRefused("no neighbours", "local-pls");
    }

    @Test
    void theReportOfALocalModelNamesTheNeighboursOfItsTestRows() {
        int[] twice = IntStream.concat(IntStream.range(0, 80), IntStream.of(17)).toArray();

        String page = Pages.calibration(Mixtures.calibrate(
                DATA.select(twice),
                Mixtures.plan("", "local-pls(neighbours=20)", "none").withRole(new int[] {80}, Role.TEST)));

        assertTrue(page.matches("(?s).*Nearest calibration samples.*>s18, s\\d+, .*"));
    }
}
