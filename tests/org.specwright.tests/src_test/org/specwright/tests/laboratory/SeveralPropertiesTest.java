package org.specwright.tests.laboratory;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.settings.PropertyNames;
import org.specwright.tests.Cli;
import org.specwright.tests.RealData;

/** The expected values are from R: plsr(method = "simpls") of pls 2.8.1, and lm, on the first 60 of the corn. */
class SeveralPropertiesTest {
    private static final List<String> PROPERTIES = List.of("moisture", "oil", "protein", "starch");

    @TempDir
    Path home;

    @Test
    void pls2IsSimpls() {
        Cli built = build("", "pls2(components=8)");
        assertPredicts(10.15923243115, 3.567264683395, 8.903881114875, 64.21041919831);
        assertArrayEquals(
                new double[] {0.05467009316327, 0.07077486676211, 0.15201295823670, 0.29778661008617},
                IntStream.range(0, 4)
                        .mapToDouble(i ->
                                built.json().at("/properties/" + i + "/secv").asDouble())
                        .toArray(),
                1e-8);
    }

    @Test
    void scaledPropertiesWeighAlike() {
        build("", "pls2(components=8,scale=true)");
        assertPredicts(10.165710762059, 3.568700894392, 8.891134114905, 64.251407611440);
    }

    @Test
    void mlrOfSeveralPropertiesIsMultivariateLeastSquares() {
        build("range(keep=1100..1101;1300..1301;1500..1501;1700..1701;1900..1901;2100..2101)", "mlr");
        assertPredicts(10.2718927047, 3.580549489355, 8.745852648747, 64.60262688877);
    }

    @Test
    void namesWithAPlusSurviveTheSetting() {
        List<String> names = List.of("Ca + Mg", "oil (%)", "[x]", "a]+b");
        assertEquals(names, PropertyNames.parse(PropertyNames.text(names)));
    }

    private Cli build(String steps, String method) {
        return Cli.done(
                "calibrate",
                RealData.file("sets/corn/m5.csv"),
                "--all-properties",
                "--roles",
                "test=61-80",
                "--steps",
                steps,
                "--method",
                method,
                "--no-expected-error",
                "-o",
                home.resolve("corn.swmodel"),
                "--json");
    }

    private void assertPredicts(double... expected) {
        Cli all = Cli.done("predict", home.resolve("corn.swmodel"), RealData.file("sets/corn/m5.csv"));
        assertArrayEquals(
                expected,
                PROPERTIES.stream().mapToDouble(name -> all.numbers(name)[60]).toArray(),
                1e-7);
    }
}
