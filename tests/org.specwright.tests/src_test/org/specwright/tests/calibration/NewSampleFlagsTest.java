package org.specwright.tests.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.io.DataFiles;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.model.result.Flag;
import org.specwright.model.result.Prediction;
import org.specwright.model.result.Result;
import org.specwright.model.result.Verdict;
import org.specwright.tests.Frozen;
import org.specwright.tests.Mixtures;
import org.specwright.tests.RealData;

class NewSampleFlagsTest {
    private static final DataSet DATA = Mixtures.of(50, 1);

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.2})
    void aboutAlphaOfGoodSamplesGetAnyFlag(double alpha) {
        Plan usual = Mixtures.plan("", "pls(components=6)", "loo");
        Plan plan = usual.with(usual.recipe().withAlpha(alpha));
        double flagged = 0;
        double classically = 0;
        for (int seed = 1; seed <= 20; seed++) {
            Calibration draft = Calibration.draft(Mixtures.of(80, seed), plan, Origin.of(""), Progress.NONE);
            DataSet fresh = Mixtures.of(200, 100 + seed);
            classically += share(draft.model(), fresh, each -> !each.flags().isEmpty()) / 20;
            Model model = draft.completed(true, Progress.NONE).model();
            flagged += share(model, fresh, each -> !each.flags().isEmpty()) / 20;
            assertEquals(0, share(model, fresh, each -> !each.isResult()));
        }

        assertEquals(alpha, flagged, 0.4 * alpha);
        assertTrue(classically > 2 * alpha, "classically " + classically);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "''; pls",
                "snv; pls",
                "msc; pcr",
                "savgol(window=7,derivative=1) | snv | range(keep=1120..1130); mlr",
                "snv; kernel-ridge",
                "''; consensus(members=\"snv | pls + msc | pls\")"
            })
    void zerosPercentAnInvertedSpectrumAndAnotherMaterialAreForeign(String steps, String method) {
        Model built = Mixtures.calibrate(DATA, Mixtures.plan(steps, method, "random(folds=5)"))
                .model();
        Model model = Model.of(built.document());
        DataSet fresh = Mixtures.of(5, 2);
        List<DoubleUnaryOperator> faults =
                List.of(value -> 0, value -> 100 * value, value -> 3 - value, value -> Math.abs(Math.sin(4 * value)));
        for (int row = 0; row < faults.size(); row++) {
            fresh = Mixtures.withRow(fresh, row, faults.get(row));
        }

        List<Result> results = model.analyse(fresh.spectra(), Notes.NONE, Progress.NONE);

        for (Result result : results.subList(0, 4)) {
            assertTrue(model.table().columns().get(7).text(result).contains("foreign"), result.sample());
            assertEquals(Verdict.FAILED, result.verdict());
            assertEquals("y: no result", result.headline());
        }
        assertNotEquals(Verdict.FAILED, results.get(4).verdict());
    }

    @Test
    void aResultOutsideTheRangeOfTheCalibrationIsDoubtful() {
        DataSet all = Mixtures.of(200, 1);
        double[] y = all.column("y").numbers();
        DataSet middle = all.select(IntStream.range(0, 200)
                .filter(row -> y[row] > 11 && y[row] < 19)
                .toArray());
        DoubleSummaryStatistics range =
                Arrays.stream(middle.column("y").numbers()).summaryStatistics();
        Model model =
                Mixtures.calibrate(middle, Mixtures.plan("", "pls", "loo")).model();

        List<Prediction> predictions = model.predict(all.spectra(), Notes.NONE, Progress.NONE);

        for (Prediction each : predictions) {
            assertEquals(each.predicted() < range.getMin(), each.flags().contains(Flag.RANGE_LOW));
            assertEquals(each.predicted() > range.getMax(), each.flags().contains(Flag.RANGE_HIGH));
        }
        int lowest = Vectors.indexOfLeast(y);
        assertTrue(predictions.get(lowest).flagText().endsWith("range-low"));
        assertEquals(
                Verdict.DOUBTFUL,
                model.analyse(all.spectra(), Notes.NONE, Progress.NONE)
                        .get(lowest)
                        .verdict());
    }

    @Test
    void theCalibrationsOwnRowsKeepTheClassicalLimits() {
        Plan plan = Mixtures.plan("", "pls(components=6)", "loo");
        Calibration draft = Calibration.draft(DATA, plan, Origin.of(""), Progress.NONE);

        Calibration complete = draft.completed(true, Progress.NONE);

        assertEquals(
                draft.model().limits().ofOwnRows(), complete.model().limits().ofOwnRows());
        assertTrue(complete.model().limits().ofNewSamples().q()
                > complete.model().limits().qLimit());
        assertEquals(
                draft.predictions().stream().map(Prediction::flags).toList(),
                complete.predictions().stream().map(Prediction::flags).toList());
        assertTrue(complete.predictions().stream().anyMatch(Prediction::isOutlier));
    }

    @Test
    void aStoredModelOfFormatVersion1KeepsItsLimitsAndStillKnowsAForeignSpectrum(@TempDir Path folder)
            throws IOException {
        Model model = ModelFile.read(Frozen.copy(getClass(), "quantification-1.swmodel", folder));
        DataSet noise = Mixtures.table(Mixtures.noise(1, 60, new Random(1)), new double[1]);

        assertEquals(model.limits().ofOwnRows(), model.limits().ofNewSamples());
        assertTrue(model.expectedError().isEmpty() && model.warnings().isEmpty());
        assertEquals(1, share(model, noise, each -> each.flags().contains(Flag.FOREIGN)));
    }

    @ParameterizedTest
    @CsvSource({"corn/m5.csv, oil", "wheat_idrc2016/A1.csv, protein"})
    void ofRealSamplesAFewAreFlaggedAndNoneIsForeign(String file, String property) {
        DataSet data = DataFiles.read(RealData.file("sets/" + file), Notes.NONE);
        double flagged = 0;
        for (int quarter = 0; quarter < 4; quarter++) {
            int[] heldOut = IntStream.iterate(quarter, row -> row < data.count(), row -> row + 4)
                    .toArray();
            Model model = Calibration.run(
                            data, Plan.of(Recipe.of(property)).withRole(heldOut, Role.TEST), "", Progress.NONE)
                    .model();
            flagged += share(model, data.select(heldOut), each -> !each.flags().isEmpty()) / 4;
            assertEquals(0, share(model, data.select(heldOut), each -> !each.isResult()));
        }

        assertEquals(0.06, flagged, 0.04);
    }

    private static double share(Model model, DataSet data, Predicate<Prediction> which) {
        return (double) model.predict(data.spectra(), Notes.NONE, Progress.NONE).stream()
                        .filter(which)
                        .count()
                / data.count();
    }
}
