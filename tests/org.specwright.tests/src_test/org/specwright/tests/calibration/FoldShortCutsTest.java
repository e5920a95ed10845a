package org.specwright.tests.calibration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.CrossValidation;
import org.specwright.core.learning.InnerRecipe;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.pipeline.InstalledMethod;
import org.specwright.core.recipe.Call;
import org.specwright.core.spi.Training;
import org.specwright.core.treatment.TreatedOnce;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.tests.Mixtures;

/** Steps that learn are fitted once where a fold could not tell, and the result is that of refitting. */
class FoldShortCutsTest {
    private static final int COMPONENTS = 6;
    private static final int POINTS = 40;

    /** Mixtures of eight bands, with so much scatter and noise that every fold has its own mean shape. */
    private static LearningSet scattered(int count, double noise) {
        Random random = new Random(count);
        Matrix amounts = Matrix.generate(count, 8, (row, band) -> 0.5 + random.nextDouble());
        Matrix clean = amounts.times(Matrix.generate(
                8, POINTS, (band, point) -> Math.exp(-Math.pow((point - 5.0 * band) / 4, 2)) / (1 + band)));
        double[] gains = random.doubles(count, 0.5, 2).toArray();
        double[] offsets = random.doubles(count).toArray();
        Matrix values = Matrix.generate(
                count,
                POINTS,
                (row, point) -> offsets[row]
                        + gains[row] * (clean.get(row, point) + 0.2 * Math.sin(point))
                        + noise * random.nextGaussian());
        double[] y = Arrays.stream(amounts.column(2))
                .map(amount -> 10 * amount + 0.1 * random.nextGaussian())
                .toArray();
        return LearningSet.of(Mixtures.table(values, y).spectra(), y);
    }

    private static LearningSet with(LearningSet rows, Matrix.Cells cells) {
        return rows.with(Mixtures.table(Matrix.generate(rows.count(), POINTS, cells), rows.reference())
                .spectra());
    }

    private static void assertEqualsRefitting(String recipe, LearningSet rows, List<int[]> folds) {
        InnerRecipe learner = InnerRecipe.parse(recipe);
        int count = learner.tuning().within(learner.tuning().count(), COMPONENTS);
        assertArrayEquals(
                CrossValidation.refit(learner, rows, folds, count, Context.NONE).backingArray(),
                CrossValidation.predict(learner, rows, folds, count, Context.NONE)
                        .backingArray(),
                1e-8,
                recipe + " on " + rows.count() + " rows in " + folds.size() + " folds");
    }

    private static Optional<TreatedOnce> treatedOnce(String steps, LearningSet rows) {
        return TreatedOnce.of(Call.parseChain(steps), new Training(rows.spectra(), Optional.empty()), Progress.NONE);
    }

    private static boolean scaledPlsServes(String steps, LearningSet rows, List<int[]> folds) {
        return treatedOnce(steps, rows)
                .flatMap(once -> new InstalledMethod(Call.of("pls"))
                        .crossValidateScaled(
                                rows.with(once.spectra()),
                                once.scaling().orElseThrow(),
                                folds,
                                COMPONENTS,
                                Context.NONE))
                .isPresent();
    }

    /** Refitting asks whether it is cancelled for every spectrum that a step treats in every fold. */
    private static boolean treatsEveryFold(String recipe) {
        LearningSet rows = scattered(60, 1e-3);
        AtomicInteger asked = new AtomicInteger();
        CrossValidation.predict(
                InnerRecipe.parse(recipe),
                rows,
                rows.groups(),
                1,
                new Context(Notes.NONE, () -> asked.incrementAndGet() < 0));
        return asked.get() >= rows.count() * (rows.count() - 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "msc",
                "emsc",
                "msc | center",
                "msc | savgol(window=7,derivative=1)",
                "msc | range(keep=1110..1150)",
                "emsc(order=1) | gap-segment | center | bin",
                "msc | detrend | fourier(period=4) | moving-mean(window=3) | resample(step=3)"
            })
    void plsAfterScatterCorrectionEqualsRefitting(String steps) {
        for (int count : new int[] {17, POINTS, 90}) {
            LearningSet rows = scattered(count, 1e-3);
            for (List<int[]> folds : List.of(rows.groups(), rows.folds(3), rows.folds(count - 5))) {
                assertTrue(scaledPlsServes(steps, rows, folds), count + " rows in " + folds.size() + " folds");
                assertEqualsRefitting(steps + " | pls", rows, folds);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "center | pls",
                "center | pcr",
                "center | bin(window=5) | mlr",
                "center | savgol(window=7,derivative=1) | pls",
                "snv | center | pls",
                "savgol(window=7,derivative=1) | msc | pls"
            })
    void stepsThatOnlyShiftOrScaleAreNotRepeated(String recipe) {
        assertFalse(treatsEveryFold(recipe));
        for (int count : new int[] {17, 90}) {
            LearningSet rows = scattered(count, 1e-3);
            assertEqualsRefitting(recipe, rows, rows.groups());
            assertEqualsRefitting(recipe, rows, rows.folds(4));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "center | snv | pls",
                "center | moving-median(window=3) | pls",
                "autoscale | pls",
                "msc | normalize | pls",
                "msc | msc | pls",
                "fir(window=21) | pls",
                "msc | pcr"
            })
    void anythingElseIsRefittedInEveryFold(String recipe) {
        assertTrue(treatsEveryFold(recipe));
    }

    @Test
    void anOffsetThatDwarfsTheBandsCostsNoAccuracy() {
        LearningSet usual = scattered(9 * POINTS, 1e-3);
        Matrix values = usual.spectra().values();
        LearningSet rows = with(usual, (row, point) -> values.get(row, point) + 3000 * Math.sin(row));
        assertTrue(new InstalledMethod(Call.of("pls"))
                .crossValidate(rows, rows.groups(), COMPONENTS, Context.NONE)
                .isPresent());
        assertEqualsRefitting("center | pls", rows, rows.groups());
    }

    @Test
    void spectraThatRunOutOfComponentsAreRefitted() {
        for (int count : new int[] {17, 90}) {
            LearningSet noisy = scattered(count, 0);
            Matrix all = noisy.spectra().values();
            LearningSet rows = with(noisy, (row, point) -> (1 + 0.1 * row) * all.get(row % 4, point));
            assertFalse(scaledPlsServes("msc", rows, rows.groups()));
            assertEqualsRefitting("msc | pls", rows, rows.groups());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1e-3, 1e3, 1e9})
    void oneSpectrumOfAnotherSizeOrSignChangesNothing(double gain) {
        for (int count : new int[] {17, 90}) {
            LearningSet usual = scattered(count, 1e-3);
            LearningSet rows = with(
                    usual,
                    (row, point) ->
                            (row == 3 ? gain : 1) * usual.spectra().values().get(row, point));
            InnerRecipe recipe = InnerRecipe.parse("msc | pls");
            assertArrayEquals(
                    CrossValidation.refit(recipe, rows, rows.groups(), COMPONENTS, Context.NONE)
                            .backingArray(),
                    CrossValidation.predict(recipe, rows, rows.groups(), COMPONENTS, Context.NONE)
                            .backingArray(),
                    1e-6);
        }
    }

    @Test
    void aSpectrumThatOnlyItsOwnFoldCannotCorrectIsRefused() {
        LearningSet usual = scattered(20, 1e-3);
        Matrix values = usual.spectra().values();
        double[] othersShape =
                Vectors.centred(usual.without(new int[] {5}).spectra().values().columnMeans());
        double[] unlike = values.row(5);
        Vectors.addScaled(
                unlike, -Vectors.dot(unlike, othersShape) / Vectors.dot(othersShape, othersShape), othersShape);
        LearningSet rows = with(usual, (row, point) -> row == 5 ? unlike[point] : values.get(row, point));
        assertTrue(treatedOnce("msc", rows).isPresent());
        assertRefusedAsInRefitting("msc | pls", rows, "without s6: Cannot use s6: msc: The spectrum has nothing");
    }

    @Test
    void flatAndMissingValuesAreRefusedAsInRefitting() {
        LearningSet usual = scattered(20, 1e-3);
        Matrix values = usual.spectra().values();
        assertRefusedAsInRefitting(
                "msc | pls", with(usual, (row, point) -> row == 5 ? 1 : values.get(row, point)), "is flat");
        assertRefusedAsInRefitting("center | msc | pls", usual, "before any centring");
        LearningSet gappy = with(usual, (row, point) -> row == 5 && point == 0 ? Double.NaN : values.get(row, point));
        assertRefusedAsInRefitting("center | pls", gappy, "lacks its value");
        assertRefusedAsInRefitting("msc | range(keep=1110..1150) | pls", gappy, "lacks its value");
    }

    private static void assertRefusedAsInRefitting(String recipe, LearningSet rows, String words) {
        InnerRecipe learner = InnerRecipe.parse(recipe);
        String refitted = assertThrows(
                        InputException.class,
                        () -> CrossValidation.refit(learner, rows, rows.groups(), 2, Context.NONE))
                .getMessage();
        String quick = assertThrows(
                        InputException.class,
                        () -> CrossValidation.predict(learner, rows, rows.groups(), 2, Context.NONE))
                .getMessage();
        assertEquals(refitted, quick);
        assertTrue(quick.contains(words), quick);
    }
}
