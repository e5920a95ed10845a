package org.specwright.tests.transfer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.calibration.validation.Validation;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.io.DataFiles;
import org.specwright.io.spi.Stacking;
import org.specwright.linalg.Matrix;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

/** Transfers without pairs or over several instruments, on simulated mixtures. */
class FurtherTransfersTest {
    @TempDir
    Path folder;

    private Path first;
    private Path model;
    private Path moved;

    @BeforeEach
    void calibrate() {
        first = write("first.csv", Mixtures.of(60, 1));
        model = folder.resolve("first.swmodel");
        moved = folder.resolve("moved.swmodel");
        Cli.done("calibrate", first, "--property", "y", "--cv", "duplex(folds=5)", "-o", model);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wavelet", "wavelet(coarse=pds,fine=ds,levels=2)", "epo", "robust-annealing", "coral"})
    void pairsLowerTheErrorOnNewSamples(String method) {
        Cli run = transfer(write("second.csv", TwoInstruments.second(15, 1)), method);

        assertEquals(0, run.code(), run.err());
        DataSet fresh = TwoInstruments.second(30, 7);
        assertTrue(
                error(moved, fresh) < error(model, fresh) / 2,
                method + ": " + error(moved, fresh) + " from " + error(model, fresh));
    }

    @Test
    void spectraAloneGiveAModelThatSaysThatItIsUnchecked() {
        Path unlabelled = write("other.csv", new DataSet(otherSamples().spectra(), List.of()));
        transfer(unlabelled, "auto").assertRefused("reference value", "CORAL");
        Cli run = transfer(unlabelled, "coral", "--report", folder.resolve("report.html"));

        assertTrue(
                run.err().contains("Nothing shows whether") && run.err().contains("alike in composition"), run.err());
        DataSet fresh = TwoInstruments.second(30, 7);
        assertTrue(error(moved, fresh) < error(model, fresh) / 2);
        assertTrue(ModelFile.read(moved).warnings().toString().contains("unchecked"));
        assertEquals(1, validation(moved, fresh).coverage());
    }

    @Test
    void referenceValuesLetAutoCompareWithoutPairs() {
        Cli run = transfer(write("other.csv", otherSamples()), "auto");

        assertTrue(
                run.out().contains("coral")
                        && run.out().contains("fir")
                        && !run.out().contains("pds"),
                run.out());
        DataSet fresh = TwoInstruments.second(30, 7);
        assertTrue(error(moved, fresh) < error(model, fresh) / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"top(components=2)", "epo(components=2)"})
    void aProjectionOverThreeInstrumentsServesAFourthThatLiesBetweenThem(String method) {
        Path second = write("second.csv", disturbed(8, 1, 1, 0));
        DataSet fourth = disturbed(30, 7, 0.5, 0.7);
        transfer(second, method);
        double withTwo = error(moved, fourth);
        transfer(second, method, "--also", write("third.csv", disturbed(8, 1, 0, 1)));

        assertEquals(error(moved, Mixtures.of(30, 7)), error(moved, fourth), 0.002);
        assertTrue(withTwo > 3 * error(moved, fourth));
        assertTrue(RebuildCommand.of((Model) ModelFile.read(moved)).contains("--also"));
        transfer(second, method, "--also", write("short.csv", disturbed(7, 1, 0, 1)))
                .assertRefused("short.csv", "every transfer sample");
        assertTrue(transfer(second, "pds", "--also", second).err().contains("makes no use of the further"));
    }

    @Test
    void theStepLearnsTheDisturbanceFromRepeatedSamples() {
        Stacking both = new Stacking();
        both.add(Mixtures.of(30, 1));
        both.add(disturbed(6, 1, 1, 0));
        for (String step : List.of("epo(components=1)", "epo(components=1,same=reference)")) {
            Cli.done(
                    "calibrate",
                    write("both.csv", both.whole()),
                    "--property",
                    "y",
                    "--steps",
                    step,
                    "--cv",
                    "duplex(folds=3)",
                    "-o",
                    moved);
            assertEquals(error(moved, Mixtures.of(30, 7)), error(moved, disturbed(30, 7, 1, 0)), 0.01);
        }
        assertTrue(Cli.run("convert", first, "--steps", "epo", "-o", folder.resolve("same.csv"))
                .err()
                .contains("No sample has several spectra"));
    }

    @Test
    void theReportPlotsTheErrorAgainstTheMainSetting() throws IOException {
        Path second = write("second.csv", TwoInstruments.second(8, 1));
        Path report = folder.resolve("report.html");
        transfer(second, "pds(window=4)", "--report", report);
        assertTrue(Files.readString(report).contains("Error by window"));
        transfer(second, "osc", "--report", report);
        assertTrue(Files.readString(report).contains("Error by components"));
    }

    @Test
    void suggestedSamplesAreNumberedAndTheirRangeIsGiven() {
        DataSet data = Mixtures.of(60, 1);
        List<String> lines = Cli.run("transfer", model, "--primary", first, "--suggest", 6, "--numbered")
                .out()
                .lines()
                .toList();
        List<String> names = lines.subList(0, 6).stream()
                .map(line -> line.replaceFirst("^\\d +", "").strip())
                .toList();

        assertTrue(lines.get(5).startsWith("6 "), lines::toString);
        assertEquals(
                Set.copyOf(Cli.run("transfer", model, "--primary", first, "--suggest", 6)
                        .out()
                        .lines()
                        .map(String::strip)
                        .toList()),
                Set.copyOf(names));
        double[] y = data.column("y").numbers();
        DoubleSummaryStatistics all = Arrays.stream(y).summaryStatistics();
        DoubleSummaryStatistics some = names.stream()
                .mapToDouble(name -> y[data.spectra().names().indexOf(name)])
                .summaryStatistics();
        long percent = Math.round(100 * (some.getMax() - some.getMin()) / (all.getMax() - all.getMin()));
        assertTrue(lines.get(7).contains("cover " + percent + " % of the range of y"), lines::toString);
    }

    private static DataSet otherSamples() {
        return TwoInstruments.renamed(TwoInstruments.second(60, 3), row -> "other " + row);
    }

    /** With two bands of an instrument's own, at these heights. */
    private static DataSet disturbed(int rows, long seed, double one, double other) {
        DataSet data = Mixtures.of(rows, seed);
        Spectra clean = data.spectra();
        return data.with(new Spectra(
                clean.axis(),
                clean.signal(),
                clean.names(),
                Matrix.generate(
                        rows,
                        clean.axis().size(),
                        (i, j) -> clean.values().get(i, j)
                                + one * Math.exp(-Math.pow((j - 20) / 8.0, 2))
                                + other * Math.exp(-Math.pow((j - 38) / 6.0, 2)))));
    }

    private static Validation validation(Path file, DataSet data) {
        return Validation.run((Model) ModelFile.read(file), data, "new", Progress.NONE);
    }

    private static double error(Path file, DataSet data) {
        return validation(file, data).figures().error();
    }

    private Cli transfer(Path second, String method, Object... more) {
        Stream<Object> refitting =
                method.matches("auto|coral|pds.*|wavelet.*") ? Stream.of() : Stream.of("--calibration", first);
        return Cli.run(Stream.of(
                        Stream.<Object>of(
                                "transfer",
                                model,
                                "--primary",
                                first,
                                "--secondary",
                                second,
                                "--method",
                                method,
                                "-o",
                                moved),
                        refitting,
                        Stream.of(more))
                .flatMap(words -> words)
                .toArray());
    }

    private Path write(String name, DataSet data) {
        DataFiles.write(data, folder.resolve(name), Notes.NONE);
        return folder.resolve(name);
    }
}
