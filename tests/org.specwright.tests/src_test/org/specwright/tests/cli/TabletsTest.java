package org.specwright.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.core.Notes;
import org.specwright.core.data.Role;
import org.specwright.io.DataFiles;
import org.specwright.tests.Cli;
import org.specwright.tests.RealData;

/** The main job on real tablets, against R and against published figures. */
class TabletsTest {
    @TempDir
    Path folder;

    @Test
    void plsMatchesR() throws IOException {
        Path tablets = RealData.file("sets/tablets/instrument1.csv");
        JsonNode expected = new ObjectMapper()
                .readTree(RealData.reference("values.json").toFile())
                .get("pls");
        Path model = folder.resolve("assay.swmodel");

        Cli calibrated = Cli.done(
                "calibrate",
                tablets,
                "--property",
                "assay",
                "--method",
                "pls(components=4)",
                "--cv",
                "loo",
                "-o",
                model,
                "--json");
        Cli validated = Cli.done("validate", model, tablets, "--json");
        Cli predicted = Cli.done("predict", model, tablets);

        List.of("components", "sec", "t2Limit", "nndLimit", "sep")
                .forEach(key -> assertClose(expected.get(key), calibrated.number(key)));
        List.of("sep", "bias", "slope", "intercept", "r2p")
                .forEach(key -> assertClose(expected.get(key), validated.number(key)));
        for (int k = 0; k < 10; k++) {
            assertClose(
                    expected.get("secvByComponents").get(k),
                    calibrated.json().get("secvByComponents").get(k).doubleValue());
        }
        int[] testRows = Role.TEST.rowsIn(DataFiles.read(tablets, Notes.NONE).roles());
        for (String column : List.of("predicted", "t2", "q", "nnd")) {
            for (int i = 0; i < 3; i++) {
                assertClose(
                        expected.get("firstTestRows").get(column).get(i),
                        predicted.numbers(column)[testRows[i]]);
            }
        }
    }

    /**
     * NumPy, from all eigenvalues of the residuals' covariance. The 0.968 in values.json comes of dropping the four
     * largest of them as well, which puts the limit below the mean Q of the calibration rows, 1.10.
     */
    @Test
    void theLimitOfQRestsOnEveryEigenvalueOfTheResiduals() {
        Cli run = Cli.done(
                "calibrate",
                RealData.file("sets/tablets/instrument1.csv"),
                "--property",
                "assay",
                "--method",
                "pls(components=4)",
                "-o",
                folder.resolve("m"),
                "--json");

        assertEquals(1.926823561789701, run.number("qLimit"), 1e-6);
    }

    /** Canova 2023, tables 2 to 4. Its RMSEP for the untreated weight, 5.180, is not one that can be reproduced. */
    @ParameterizedTest
    @CsvSource({
        "assay,'',4,5.136,4.715",
        "assay,snv,4,4.955,4.722",
        "weight,'',3,3.856,",
        "weight,snv,2,3.847,4.992",
        "hardness,'',2,1.276,1.022"
    })
    void plsMatchesThePublishedFigures(String property, String steps, int components, double secv, Double sep) {
        Cli run = Cli.done(
                "calibrate",
                RealData.file("sets/tablets/instrument1.csv"),
                "--property",
                property,
                "--steps",
                steps,
                "--method",
                "pls(components=" + components + ")",
                "-o",
                folder.resolve("m"),
                "--json");

        assertEquals(secv, run.number("secv"), 0.0005);
        if (sep != null) {
            assertEquals(sep, run.number("sep"), 0.0005);
        }
    }

    private static void assertClose(JsonNode expected, double actual) {
        assertEquals(expected.doubleValue(), actual, 1e-6 * Math.abs(expected.doubleValue()));
    }
}
