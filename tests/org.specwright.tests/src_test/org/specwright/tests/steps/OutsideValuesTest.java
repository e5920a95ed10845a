package org.specwright.tests.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Numbers;
import org.specwright.fixtures.Steps;
import org.specwright.io.DataFiles;
import org.specwright.linalg.Matrix;
import org.specwright.tests.RealData;

/** expected.py, beside this file, wrote expected.tsv. */
class OutsideValuesTest {
    static List<Arguments> cases() throws IOException {
        Map<String, double[]> given = new HashMap<>();
        List<Arguments> cases = new ArrayList<>();
        try (InputStream in = OutsideValuesTest.class.getResourceAsStream("expected.tsv")) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                String[] cells = line.split("\t");
                double[] numbers = Arrays.stream(cells[cells.length - 1].split(" "))
                        .mapToDouble(Numbers::parse)
                        .toArray();
                if (cells.length == 3) {
                    given.put(cells[1], numbers);
                } else {
                    Axis axis = Axis.of(AxisUnit.NANOMETRE, given.get(cells[0]));
                    double[] input = given.get(cells[1]);
                    Matrix rows = Matrix.wrap(input.length / axis.size(), axis.size(), input);
                    Spectra spectra = Steps.spectra(
                            axis,
                            IntStream.range(0, rows.rows()).mapToObj(rows::row).toArray(double[][]::new));
                    cases.add(Arguments.of(cells[2], cells[0], spectra, numbers));
                }
            }
        }
        return cases;
    }

    @ParameterizedTest(name = "{0} on the {1} axis")
    @MethodSource("cases")
    void aStepGivesWhatPythonLibrariesGive(String steps, String axis, Spectra spectra, double[] expected) {
        double tolerance = (steps.startsWith("fill-svd") ? 1e-6 : 1e-9)
                * Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        assertArrayEquals(expected, Steps.values(steps, spectra).row(0), tolerance);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "savgol(window=21,order=2,derivative=0)",
                "savgol(window=21,order=2,derivative=1)",
                "savgol(window=21,order=2,derivative=2)",
                "snv",
                "detrend",
                "msc"
            })
    void theFirstCornSpectrumMatchesTheReferenceValues(String steps) throws IOException {
        JsonNode reference = new ObjectMapper()
                .readTree(RealData.reference("values.json").toFile())
                .get("preprocessing");
        Spectra corn =
                DataFiles.read(RealData.file("sets/corn/m5.csv"), Notes.NONE).spectra();
        double[] treated = Steps.values(steps, corn).row(0);
        assertEquals(6, reference.get(steps).size());
        for (int i = 0; i < 6; i++) {
            double expected = reference.get(steps).get(i).asDouble();
            assertEquals(
                    expected,
                    treated[corn.axis().nearest(reference.get("at").get(i).asDouble())],
                    1e-6 * Math.abs(expected));
        }
    }

    /** The two examples of Ferreira's lectures on pretreatment; the first is printed to two decimals. */
    @Test
    void theLectureExamplesAreCentredAndAutoscaledAsPrinted() {
        Spectra first = Steps.spectra(new double[][] {{1, 0, 4}, {2, 7, 3}, {0, 6, 2}, {1, 8, 5}});
        assertArrayEquals(
                new double[] {0, -5.25, 0.5, 1, 1.75, -0.5, -1, 0.75, -1.5, 0, 2.75, 1.5},
                Steps.values("center", first).backingArray());
        assertArrayEquals(
                new double[] {0, -1.46, 0.39, 1.23, 0.49, -0.39, -1.23, 0.21, -1.16, 0, 0.77, 1.16},
                Steps.values("autoscale", first).backingArray(),
                0.006);
        Spectra second = Steps.spectra(new double[][] {{1, 0, -1}, {3, 2, 1}, {2, 4, -3}});
        assertArrayEquals(
                new double[] {-1, -2, 0, 1, 0, 2, 0, 2, -2},
                Steps.values("center", second).backingArray());
        assertArrayEquals(
                new double[] {-1, -1, 0, 1, 0, 1, 0, 1, -1},
                Steps.values("autoscale", second).backingArray(),
                1e-12);
    }
}
