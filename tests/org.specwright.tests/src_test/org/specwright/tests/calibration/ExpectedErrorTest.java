package org.specwright.tests.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.text.Numbers;
import org.specwright.io.DataFiles;
import org.specwright.library.Predictor;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.figures.Figures;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.Plan;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;
import org.specwright.tests.Pages;

class ExpectedErrorTest {
    @TempDir
    Path folder;

    @Test
    void itIsTheErrorOfTheCommandRunWithoutEachFoldAndSoRepeatsTheChoiceOfComponents() {
        DataSet noisy = Mixtures.on(Mixtures.AXIS, 36, 4, 0.15);
        DataSet data = noisy.with(Column.ofNumbers(
                "batch", IntStream.range(0, 36).mapToDouble(row -> row / 12).toArray()));
        double squares = 0;
        for (int batch = 0; batch < 3; batch++) {
            int[] heldOut = IntStream.range(12 * batch, 12 * batch + 12).toArray();
            DataSet rest = noisy.select(Vectors.complement(heldOut, 36))
                    .with(Column.ofNumbers(
                            "inner",
                            IntStream.range(0, 24).mapToDouble(row -> row % 10).toArray()));
            calibrate(rest, "--steps", "msc", "--cv", "column(name=inner)", "--no-expected-error");
            double[] errors = Vectors.minus(
                    predict(noisy.select(heldOut)).numbers("predicted"),
                    noisy.select(heldOut).column("y").numbers());
            squares += Vectors.dot(errors, errors);
        }

        Cli whole = calibrate(data, "--steps", "msc", "--cv", "column(name=batch)");

        assertEquals(Math.sqrt(squares / 36), whole.number("expectedError"), 1e-9);
        assertNotEquals(whole.number("secv"), whole.number("expectedError"), 1e-6);
    }

    @Test
    void variablesThatAreSelectedFromNoiseEarnNoCredit() {
        Random random = new Random(3);
        DataSet noise = Mixtures.table(
                Mixtures.noise(30, 80, random), Mixtures.noise(30, 1, random).column(0));

        Cli run = calibrate(noise, "--select", "spa(max=8)", "--method", "mlr", "--cv", "random(folds=3)");

        assertTrue(
                run.number("selectionCost")
                        < Vectors.deviation(noise.column("y").numbers()),
                run.out());
        assertTrue(
                run.number("expectedError")
                        > Vectors.deviation(noise.column("y").numbers()),
                run.out());
        assertTrue(run.json().get("modelWarnings").toString().contains("little better than their mean"), run.out());
    }

    @Test
    void replicatesStayTogetherSoThatNoFigureOfNoiseSuggestsSkill() {
        Random random = new Random(5);
        Matrix samples = Mixtures.noise(16, 60, random);
        double[] y = Mixtures.noise(16, 1, random).column(0);
        DataSet scans = Mixtures.table(
                        Matrix.generate(
                                48, 60, (row, point) -> samples.get(row / 3, point) + 0.01 * random.nextGaussian()),
                        IntStream.range(0, 48).mapToDouble(row -> y[row / 3]).toArray())
                .with(new Column(
                        "lot",
                        IntStream.range(0, 48).mapToObj(row -> "lot " + row / 3).toList()));

        Cli run = calibrate(scans, "--group", "lot");

        double spread = Vectors.deviation(scans.column("y").numbers());
        assertTrue(run.number("expectedError") > 0.9 * spread, run.out());
        assertEquals(1 - Math.pow(run.number("secv") / spread, 2) * 48 / 47, run.number("explainedCv"), 1e-9);
    }

    @Test
    void aNegativeSlopeShowsANegativeR2AndNoSquaredCorrelation() {
        Figures figures = Figures.of(new double[] {1, 2, 3, 4}, new double[] {2.8, 2.6, 2.4, 2.2});
        // Leaving one out of a model that knows only the mean predicts each row against its own value.
        DataSet blind = Mixtures.table(
                Matrix.generate(12, 12, (row, point) -> row == point ? 1 : 0),
                IntStream.range(0, 12).asDoubleStream().toArray());

        FigureTable table = FigureTable.of(Mixtures.calibrate(blind, Mixtures.plan("", "pls(components=1)", "loo")));

        assertEquals(1, figures.r2(), 1e-12);
        assertEquals(1 - (3.24 + 0.36 + 0.36 + 3.24) / 5, figures.explained(), 1e-12);
        assertEquals(Numbers.figure(1 - Math.pow(12.0 / 11, 2)), cell(table, "R²"));
        assertEquals("–", cell(table, "Squared correlation"));
    }

    @Test
    void theErrorWithBiasIsNeverCalledSep() {
        DataSet data = Mixtures.of(60, 1);
        Plan plan =
                Mixtures.plan("", "pls", "loo").withRole(IntStream.range(40, 60).toArray(), Role.TEST);

        String report = Pages.calibration(Mixtures.calibrate(data, plan));

        assertTrue(report.contains("RMSEP, test") && report.contains("Expected error"));
        assertEquals(
                List.of("SEP, without bias"),
                Pattern.compile("\\bSE(P|CV)\\b[^<]*")
                        .matcher(report.replaceAll("base64,[^\"]*", ""))
                        .results()
                        .map(MatchResult::group)
                        .toList());
    }

    @Test
    void skippingItLeavesTheClassicalIntervalAndAWarningThatReachesWhoeverPredicts() {
        DataSet data = Mixtures.of(60, 1);

        Cli skipped = calibrate(data, "--method", "pls(components=3)", "--no-expected-error");
        Cli predicted = predict(Mixtures.of(2, 2));

        assertFalse(skipped.json().has("expectedError"));
        assertEquals(
                skipped.number("qLimit"),
                skipped.json().at("/newSampleLimits/q").doubleValue());
        // The tabulated t(0.975; 56) is 2.0032.
        double half = 2.0032
                * skipped.number("secv")
                * Math.sqrt(1 + 1.0 / 60 + predicted.numbers("t2")[0] / 59);
        assertEquals(half, predicted.numbers("upper")[0] - predicted.numbers("predicted")[0], 1e-4 * half);
        assertTrue(predicted.err().contains("built without an expected error"), predicted.err());
        assertEquals(1, Predictor.load(model()).warnings().size());
        calibrate(data);
        assertFalse(predict(Mixtures.of(2, 2)).err().contains("y.swmodel"));
    }

    @Test
    void theAllowanceOfASearchWidensTheErrorAndTheIntervalsAlike() {
        DataSet data = Mixtures.of(60, 1);
        double error = calibrate(data).number("expectedError");
        Cli before = predict(Mixtures.of(2, 2));

        Cli allowed = calibrate(data, "--search-allowance", "1.5");
        Cli after = predict(Mixtures.of(2, 2));

        assertEquals(1.5 * error, allowed.number("expectedError"), 1e-12);
        assertEquals(
                1.5 * (before.numbers("upper")[1] - before.numbers("lower")[1]),
                after.numbers("upper")[1] - after.numbers("lower")[1],
                1e-12);
        assertTrue(Cli.done("inspect", model()).out().contains("--search-allowance 1.5"));
        assertFalse(calibrate(data, "--search-allowance", "unknown").json().has("expectedError"));
        Cli.run("calibrate", folder.resolve("data.csv"), "-o", model(), "--search-allowance", "0.5")
                .assertRefused("1 or more");
    }

    @Test
    void aModelThatCannotSpareATenthOfItsRowsSaysSoAndIsBuilt() {
        DataSet data = Mixtures.on(Axis.even(AxisUnit.NANOMETRE, 1100, 5, 20), 23, 1, 0.01);

        Cli run = calibrate(data, "--method", "mlr");

        assertFalse(run.json().has("expectedError"));
        assertTrue(run.err().contains("There is no expected error"), run.err());
    }

    @Test
    void intervalsWidenWithTheLevelWhereErrorsDoAndHoldAtBothEnds() {
        Model model = Mixtures.calibrate(proportional(300, 1), Mixtures.plan("", "pls(components=3)", "loo"))
                .model();
        DataSet fresh = proportional(3000, 2);

        double[] predicted = Mixtures.predict(model, fresh);

        for (DoublePredicate end : List.<DoublePredicate>of(level -> level < 3, level -> level > 8)) {
            int[] rows = IntStream.range(0, 3000)
                    .filter(row -> end.test(predicted[row]))
                    .toArray();
            double held =
                    Validation.run(model, fresh.select(rows), "", Progress.NONE).coverage();
            assertTrue(held > 0.92 && held < 0.99, () -> "held " + held);
        }
        Model classical = Calibration.draft(proportional(300, 1), model.plan(), Origin.of(""), Progress.NONE)
                .model();
        int[] top = IntStream.range(0, 3000).filter(row -> predicted[row] > 8).toArray();
        assertTrue(
                Validation.run(classical, fresh.select(top), "", Progress.NONE).coverage() < 0.88);
    }

    /** Levels from 0.5 to 10.5, whose reference values err by 10 % of the level. */
    private static DataSet proportional(int rows, long seed) {
        Random random = new Random(seed + 100);
        return Mixtures.withReference(Mixtures.of(rows, seed), y -> (y - 9.5) * (1 + 0.1 * random.nextGaussian()));
    }

    private static String cell(FigureTable table, String label) {
        return table.rows().stream()
                .filter(row -> row.label().equals(label))
                .findFirst()
                .orElseThrow()
                .cells()
                .get(1);
    }

    private Path model() {
        return folder.resolve("y.swmodel");
    }

    private Cli calibrate(DataSet data, String... options) {
        DataFiles.write(data, folder.resolve("data.csv"), Notes.NONE);
        return Cli.done(Stream.concat(
                        Stream.of("calibrate", folder.resolve("data.csv"), "--property", "y", "-o", model(), "--json"),
                        Stream.of(options))
                .toArray());
    }

    private Cli predict(DataSet data) {
        DataFiles.write(data, folder.resolve("new.csv"), Notes.NONE);
        return Cli.done("predict", model(), folder.resolve("new.csv"));
    }
}
