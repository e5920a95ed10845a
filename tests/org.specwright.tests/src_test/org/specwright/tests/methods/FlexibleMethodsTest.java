package org.specwright.tests.methods;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.FittedPath;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.pipeline.InstalledMethod;
import org.specwright.core.recipe.Call;
import org.specwright.io.DataFiles;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.tests.Cli;
import org.specwright.tests.Curved;
import org.specwright.tests.Mixtures;

/** What holds for each of the methods that tune themselves, with nothing but its name given. */
class FlexibleMethodsTest {
    private static final String BLEND = "blend";
    private static final DataSet DATA = Curved.of(120, 1);

    @TempDir
    Path folder;

    static List<String> curved() {
        return List.of("kernel-ridge", "gpr", "svr", "local-pls", BLEND);
    }

    static Stream<String> all() {
        return Stream.concat(Stream.of("ridge"), curved().stream());
    }

    @ParameterizedTest
    @MethodSource("curved")
    void itFollowsACurveThatPlsCannot(String method) {
        double linear = Curved.sep(calibrate(DATA, "pls").model());
        Calibration own = calibrate(DATA, method);

        assertTrue(linear > 10 * Curved.NOISE, "PLS " + linear);
        assertTrue(Curved.sep(own.model()) < linear / 2, method + " " + Curved.sep(own.model()));
        assertEquals(1, own.model().figures().secv() / Curved.sep(own.model()), 0.5);
    }

    /** Each sample has three nearly equal scans, and its value is random. */
    @ParameterizedTest
    @MethodSource("all")
    void itFindsNoSkillInReplicatesOfNoise(String method) {
        Random random = new Random(3);
        Matrix samples = Mixtures.noise(34, 40, random);
        double[] values = random.doubles(34).toArray();
        double[] y = IntStream.range(0, 102).mapToDouble(row -> values[row / 3]).toArray();
        DataSet data = Mixtures.table(
                        Matrix.generate(
                                102, 40, (row, point) -> samples.get(row / 3, point) + 1e-3 * random.nextGaussian()),
                        y)
                .with(Column.ofNumbers(
                        "lot",
                        IntStream.range(0, 102).mapToDouble(row -> row / 3).toArray()));

        Model model = Mixtures.calibrate(data, Plan.of(recipe(method).withGroup(Optional.of("lot"))))
                .model();

        assertTrue(
                model.figures().secv() > 0.85 * Vectors.deviation(y),
                "RMSECV " + model.figures().secv());
    }

    /** Taken for independent samples, exact copies would show that there is no noise at all. */
    @ParameterizedTest
    @ValueSource(strings = {"kernel-ridge", "gpr"})
    void copiesOfEachScanChangeNothingOnceTheyAreGrouped(String method) {
        DataSet once = Curved.of(40, 2);
        int[] thrice = IntStream.range(0, 120).map(row -> row / 3).toArray();
        DataSet copies = once.select(thrice)
                .with(Column.ofNumbers(
                        "lot", Arrays.stream(thrice).asDoubleStream().toArray()));

        Model grouped = Mixtures.calibrate(copies, Plan.of(recipe(method).withGroup(Optional.of("lot"))))
                .model();

        assertArrayEquals(
                Mixtures.predict(calibrate(once, method).model(), DATA), Mixtures.predict(grouped, DATA), Curved.NOISE);
    }

    @ParameterizedTest
    @MethodSource("all")
    void itIsSavedReportedAndBuiltAgainByItsCommand(String method) throws IOException {
        Path table = folder.resolve("data.csv");
        DataFiles.write(Curved.of(40, 1), table, Notes.NONE);
        Path file = folder.resolve("y.swmodel");
        Path report = folder.resolve("y.html");

        Cli.done("calibrate", table, "--method", method, "-o", file, "--report", report);
        Model model = ModelFile.read(file);
        Cli.done(RebuildCommand.arguments(model.plan(), model.provenance().origin(), file.toString())
                .toArray());

        assertArrayEquals(
                Mixtures.predict(calibrate(Curved.of(40, 1), method).model(), DATA), Mixtures.predict(model, DATA));
        assertArrayEquals(Mixtures.predict(model, DATA), Mixtures.predict(ModelFile.read(file), DATA));
        String page = Files.readString(report);
        assertTrue(page.contains("Importance of the wavelengths"));
        assertTrue(page.contains(method.equals(BLEND) ? "Weights of the members" : " of each sample"));
    }

    @ParameterizedTest
    @MethodSource("all")
    void spectraInAnyUnitGiveTheSameResults(String method) {
        DataSet data = Curved.of(35, 1);
        DataSet tiny = Mixtures.table(
                data.spectra().values().map(value -> value * 0x1p-140),
                data.column("y").numbers());

        assertArrayEquals(
                calibrate(data, method).crossValidated(),
                calibrate(tiny, method).crossValidated(),
                1e-6);
    }

    @ParameterizedTest
    @MethodSource("all")
    void spectraThatAreAllTheSameAreRefused(String method) {
        DataSet same = Mixtures.table(
                Matrix.generate(12, 5, (row, point) -> 0.1 * point),
                Curved.of(12, 1).column("y").numbers());

        String message = assertThrows(InputException.class, () -> calibrate(same, method))
                .getMessage();

        assertTrue(message.contains("treated spectra"), message);
    }

    @ParameterizedTest
    @CsvSource({"pls, loo", "kernel-ridge, loo", "svr, duplex(folds=5)", "local-pls, duplex(folds=5)"})
    void aSlowMethodStartsWithFewFoldsUnlessTheUserHasChosen(String method, String folds) {
        Recipe chosen = Recipe.of("y").withCrossValidation(Call.of("none"));

        assertEquals(folds, recipe(method).crossValidation().toString());
        assertEquals(Recipe.of("y"), recipe(method).changingMethod(Call.of("pls")));
        assertEquals(Call.of("none"), chosen.changingMethod(Call.of(method)).crossValidation());
    }

    @ParameterizedTest
    @ValueSource(strings = {"kernel-ridge", "gpr"})
    void whatWasTunedOnSomeRowsIsNotTakenForOthers(String method) {
        DataSet data = Curved.of(40, 1);
        DataSet other = Curved.of(40, 2);
        double[] y = data.column("y").numbers();
        Context context = new Context(Notes.NONE, Progress.NONE);
        for (LearningSet rows :
                List.of(LearningSet.of(other.spectra(), y), LearningSet.of(data.spectra(), Vectors.scaled(y, 2)))) {
            Learner used = new InstalledMethod(Call.of(method));
            FittedPath first = used.fit(LearningSet.of(data.spectra(), y), 1, context);
            double[] second = used.fit(rows, 1, context).predict(DATA.spectra()).backingArray();
            Learner fresh = new InstalledMethod(Call.of(method));
            assertArrayEquals(
                    fresh.fit(rows, 1, context).predict(DATA.spectra()).backingArray(), second, 1e-9);
            assertNotEquals(first.predict(DATA.spectra()).get(0, 0), second[0]);
        }
    }

    @Test
    void thePenaltyWithTheLeastErrorIsTaken() {
        ModelFigures figures = calibrate(DATA, "kernel-ridge").model().figures();

        assertEquals(Arrays.stream(figures.secvByCandidate()).min().orElseThrow(), figures.secv(), 1e-12);
    }

    @Test
    void aMachineOfSeveralPartsPredictsNearlyAsWellAsTheReferenceAllows() {
        Model model = Mixtures.calibrate(
                        Curved.of(2100, 1),
                        Mixtures.plan("", "svr(cost=10,gamma=1.5,whitening=0,epsilon=0.02)", "none"))
                .model();

        assertEquals(Curved.NOISE, Curved.sep(model), 0.4 * Curved.NOISE);
    }

    private static Recipe recipe(String method) {
        return Recipe.of("y").changingMethod(Call.parse(method));
    }

    private static Calibration calibrate(DataSet data, String method) {
        return Mixtures.calibrate(data, Plan.of(recipe(method)));
    }
}
