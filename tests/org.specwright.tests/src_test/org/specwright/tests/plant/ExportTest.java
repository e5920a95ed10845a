package org.specwright.tests.plant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.example.Example;
import org.specwright.io.DataFiles;
import org.specwright.linalg.Matrix;
import org.specwright.model.ModelFile;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

/** ONNX Runtime and a plain sum are held against the command predict. */
class ExportTest {
    @TempDir
    Path home;

    private final DataSet calibration = ratios(Mixtures.of(40, 1));

    /** The fourth is unusual, the fifth foreign, the sixth flat, and the seventh has no value. The last was calibrated. */
    private final DataSet samples = faulty(ratios(Mixtures.of(12, 2)));

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            savgol(window=9,derivative=1) | snv # pls(components=3)
            absorbance | msc | range(keep=1110..1200) # pls(components=3,transform=log)
            kubelka-munk | emsc | center # pcr(components=3,transform=sqrt)
            log | detrend(ranges=1104..1210) | normalize(norm=max) | autoscale # ridge
            fill-mean | snv(ranges=1110..1190) | bin | normalize(norm=l1) # kernel-ridge(kernel=matern)
            drop-rows | drop-columns | fourier # gpr
            splice(at=1150) | gap-segment # svr
            range(keep=1130..1134) # mlr
            moving-mean # consensus(members="snv | pls(components=2) + savgol(window=7,derivative=2) | pls(components=3)")
            normalize # blend(members="snv | pls + detrend | kernel-ridge")
            """)
    void onnxRuntimeGivesTheValuesAndDistancesOfPredict(String steps, String method) throws OrtException {
        assertAsPredicted(model(steps, method), samples, Map.of("y", ""));
    }

    @Test
    void soItDoesForAProfileWithDerivedProperties() throws OrtException {
        Path model = home.resolve("grain.swmodel");
        Cli.done(
                "calibrate",
                write("grain.csv", Example.dataSet()),
                "--property",
                "protein",
                "--property",
                "moisture",
                "--steps",
                "snv",
                "--method",
                "pls(components=5)",
                "--derive",
                "dry=protein*100/(100-moisture)",
                "--derive",
                "odd=max(sqrt(dry-14),log10(abs(-moisture)),0)^2+min(log(protein),2)",
                "-o",
                model);
        Map<String, double[]> outputs =
                assertAsPredicted(model, Example.newSamples(), Map.of("protein", "protein_", "moisture", "moisture_"));
        Cli predicted = Cli.run("predict", model, write("new.csv", Example.newSamples()));
        for (String derived : List.of("dry", "odd")) {
            assertClose(predicted.column(derived), outputs.get(derived), derived);
        }
        assertTrue(Arrays.stream(outputs.get("odd")).anyMatch(Double::isNaN)
                && Arrays.stream(outputs.get("odd")).anyMatch(Double::isFinite));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pds", "ds", "slope-bias", "msc"})
    void andForAModelThatWasTransferredToAnotherAxis(String method) throws OrtException {
        Axis other = Axis.even(AxisUnit.NANOMETRE, 1091, 3, 47);
        Path moved = home.resolve("moved.swmodel");
        Cli.done(
                "transfer",
                model("snv", "pls(components=3)"),
                "--primary",
                write("first.csv", ratios(Mixtures.of(20, 3))),
                "--secondary",
                write("second.csv", ratios(Mixtures.on(other, 20, 3, 1e-3))),
                "--method",
                method,
                "-o",
                moved);
        assertAsPredicted(moved, ratios(Mixtures.on(other, 8, 4, 1e-3)), Map.of("y", ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "snv # local-pls # method \"local-pls\"",
                "baseline # pls # step \"baseline\"",
                "snv # consensus(members=\"pls + moving-median | pls\") # step \"moving-median\""
            })
    void aPartThatCannotBeExportedIsNamedAndNoFileIsLeft(String steps, String method, String named) {
        Cli.run("export", model(steps, method), "-o", home.resolve("out.onnx")).assertRefused(named);
        assertFalse(Files.exists(home.resolve("out.onnx")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            savgol(window=9,derivative=1) | detrend | autoscale # pls(components=3) # ''
            center # consensus(members="savgol | pls(components=2) + ridge") # ''
            snv | bin | range(keep=1120..1200) # ridge # snv
            """)
    void theTableOfCoefficientsGivesTheValuesOfPredict(String steps, String method, String first) throws IOException {
        Path model = model(steps, method);
        Cli export = Cli.done("export", model, "-o", home.resolve("table.csv"));
        assertEquals(!first.isEmpty(), export.err().contains("went through snv"), export.err());
        Cli table = new Cli(0, Files.readString(home.resolve("table.csv")), "");
        assertEquals(List.of("intercept", "1100"), table.column("position").subList(0, 2));
        double[] terms = table.numbers("coefficient");
        DataSet good = ratios(Mixtures.of(5, 9));
        double[] sums = IntStream.range(0, good.count())
                .mapToObj(good.spectra().values()::row)
                .map(row -> first.isEmpty() ? row : org.apache.commons.math3.stat.StatUtils.normalize(row))
                .mapToDouble(row -> terms[0]
                        + IntStream.range(0, row.length)
                                .mapToDouble(i -> terms[i + 1] * row[i])
                                .sum())
                .toArray();
        assertClose(Cli.done("predict", model, write("good.csv", good)).column("predicted"), sums, "y");
    }

    @Test
    void whatIsNotLinearOrHasNoExporterIsRefused() {
        Cli.run("export", model("snv", "kernel-ridge"), "-o", home.resolve("t.csv"))
                .assertRefused("kernel-ridge", "not one linear equation");
        Path model = model("snv", "pls(transform=log)");
        Cli.run("export", model, "-o", home.resolve("t.csv")).assertRefused("not one linear equation");
        Cli.run("export", model, "-o", home.resolve("t.pmml")).assertRefused(".onnx", ".csv");
    }

    /** @param prefixes for each property, what the headings of its distances begin with in predict */
    private Map<String, double[]> assertAsPredicted(Path model, DataSet data, Map<String, String> prefixes)
            throws OrtException {
        Path file = home.resolve("model.onnx");
        Cli.done("export", model, "-o", file);
        Path table = write("new.csv", data);
        Cli predicted = Cli.done("predict", model, table);
        Map<String, double[]> outputs = run(file, data.spectra().values());
        prefixes.forEach((property, prefix) -> {
            assertClose(predicted.column(prefix.isEmpty() ? "predicted" : property), outputs.get(property), property);
            Stream.of("t2", "q", "nnd")
                    .forEach(distance -> assertClose(
                            predicted.column(prefix + distance), outputs.get(property + "_" + distance), distance));
            assertClose(
                    predicted.column(prefix + "flags").stream()
                            .map(flags -> flags.contains("unusable")
                                    ? ""
                                    : flags.contains("foreign")
                                            ? "2"
                                            : flags.matches(".*\\b(t2|q|nnd)\\b.*") ? "1" : "0")
                            .toList(),
                    outputs.get(property + "_outlier"),
                    "outlier");
        });
        return outputs;
    }

    private static Map<String, double[]> run(Path file, Matrix spectra) throws OrtException {
        OrtEnvironment runtime = OrtEnvironment.getEnvironment();
        runtime.setTelemetry(false);
        Map<String, double[]> outputs = new HashMap<>();
        try (OrtSession session = runtime.createSession(file.toString());
                OnnxTensor input = OnnxTensor.createTensor(
                        runtime,
                        IntStream.range(0, spectra.rows())
                                .mapToObj(spectra::row)
                                .toArray(double[][]::new));
                OrtSession.Result result = session.run(Map.of("spectra", input))) {
            assertEquals("nanometre", session.getMetadata().getCustomMetadata().get("axis_unit"));
            for (String name : session.getOutputNames()) {
                outputs.put(
                        name,
                        Matrix.ofRows((double[][])
                                        result.get(name).orElseThrow().getValue())
                                .column(0));
            }
        }
        return outputs;
    }

    private static void assertClose(List<String> cells, double[] values, String what) {
        assertEquals(cells.size(), values.length);
        for (int row = 0; row < values.length; row++) {
            double wanted = cells.get(row).isEmpty() ? Double.NaN : Double.parseDouble(cells.get(row));
            assertEquals(
                    wanted,
                    values[row],
                    Double.isNaN(wanted) ? 0 : 1e-9 * Math.max(1, Math.abs(wanted)),
                    what + " of row " + (row + 1));
        }
    }

    private Path model(String steps, String method) {
        Path file = home.resolve("model.swmodel");
        ModelFile.write(
                Mixtures.calibrate(calibration, Mixtures.plan(steps, method, "random"))
                        .model(),
                file);
        return file;
    }

    private Path write(String name, DataSet data) {
        DataFiles.write(data, home.resolve(name), Notes.NONE);
        return home.resolve(name);
    }

    private static DataSet ratios(DataSet data) {
        Spectra own = data.spectra();
        return data.with(new Spectra(
                own.axis(), Signal.UNKNOWN, own.names(), own.values().map(value -> Math.pow(10, -value / 4))));
    }

    private DataSet faulty(DataSet data) {
        Spectra own = data.spectra();
        return data.with(new Spectra(
                own.axis(),
                own.signal(),
                own.names(),
                Matrix.generate(own.count(), own.axis().size(), (row, point) -> {
                    double value = own.values().get(row, point);
                    return switch (row) {
                        case 3 -> value + 0.0004 * Math.sin(point);
                        case 4 -> 1.1 - value;
                        case 5 -> 0.5;
                        case 6 -> Double.NaN;
                        case 11 -> calibration.spectra().values().get(0, point);
                        default -> value;
                    };
                })));
    }
}
