package org.specwright.tests.calibration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.tests.Mixtures.calibrate;
import static org.specwright.tests.Mixtures.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.InputException;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.plan.Plan;
import org.specwright.model.result.Flag;
import org.specwright.tests.Mixtures;

class CalibrationTest {
    private static final Plan THREE = plan("", "pls(components=3)", "loo");

    @Property(seed = "21", tries = 25)
    void crossValidationEqualsBuildingAModelWithoutEachRow(
            @ForAll long seed, @ForAll @IntRange(min = 0, max = 4) int recipe, @ForAll boolean wide) {
        String steps = List.of(
                        "", "snv", "savgol(window=5,derivative=1) | msc", "autoscale", "msc | range(keep=1100..1120)")
                .get(recipe);
        DataSet data = Mixtures.on(Axis.even(AxisUnit.NANOMETRE, 1100, wide ? 2 : 10, wide ? 40 : 9), 14, seed, 0.02);

        double[] crossValidated =
                calibrate(data, plan(steps, "pls(components=2,max=2)", "loo")).crossValidated();

        for (int row = 0; row < data.count(); row++) {
            int[] left = {row};
            Model without = calibrate(
                            data.select(Vectors.complement(left, data.count())),
                            plan(steps, "pls(components=2)", "none"))
                    .model();
            assertEquals(Mixtures.predict(without, data.select(left))[0], crossValidated[row], 1e-8);
        }
    }

    @Test
    void testRowsAndOutliersChangeNeitherTheModelNorItsLimits() {
        DataSet all =
                Mixtures.withRow(Mixtures.withRow(Mixtures.of(32, 1), 30, value -> 1e6 * value), 31, value -> -value);
        Plan plan = plan("msc", "pls", "duplex(folds=5)");

        Model alone = calibrate(all.select(Vectors.indices(30)), plan).model();
        Model marked = calibrate(
                        all, plan.withRole(new int[] {30}, Role.OUTLIER).withRole(new int[] {31}, Role.TEST))
                .model();

        assertArrayEquals(alone.figures().secvByCandidate(), marked.figures().secvByCandidate());
        assertEquals(alone.limits().t2Limit(), marked.limits().t2Limit());
        assertEquals(alone.limits().qLimit(), marked.limits().qLimit());
        assertEquals(alone.limits().nndLimit(), marked.limits().nndLimit());
    }

    @Test
    void componentsBeyondTheRankAreCappedWithANote() {
        Random random = new Random(2);
        DataSet data = Mixtures.table(
                Mixtures.noise(10, 3, random).times(Mixtures.noise(3, 50, random)),
                Mixtures.noise(1, 10, random).row(0));

        for (String method : List.of("pls", "pcr")) {
            Calibration calibration = calibrate(data, plan("", method + "(components=9)", "loo"));

            assertEquals(3, calibration.model().figures().components());
            assertNoted(calibration, "only 3 components");
            assertTrue(calibration.predictions().stream()
                    .allMatch(each ->
                            Vectors.isFinite(each.numbers()) && !each.flags().contains(Flag.Q)));
        }
    }

    @Test
    void moreFoldsThanSamplesBecomeLeaveOneOut() {
        DataSet data = Mixtures.of(8, 3);

        Calibration capped = calibrate(data, plan("", "pls(components=3)", "random(folds=10)"));

        assertEquals(
                calibrate(data, THREE).model().figures().secv(),
                capped.model().figures().secv(),
                1e-9);
        assertNoted(capped, "folds");
    }

    /** Over several data sets, since 20 samples of noise show some skill by chance once in twenty. */
    @Test
    void groupedReplicatesShowNoSkillOnNoiseAndUngroupedOnesAreWarnedOf() {
        double meanRpd = 0;
        for (int seed = 0; seed < 10; seed++) {
            DataSet data = noiseInTriplicate(new Random(seed));

            Calibration grouped = calibrate(data, THREE.with(THREE.recipe().withGroup(Optional.of("lot"))));
            Calibration ungrouped = calibrate(data, THREE);

            meanRpd += grouped.model().figures().crossValidation().orElseThrow().rpd() / 10;
            assertEquals(List.of(), grouped.notes());
            assertTrue(
                    ungrouped.model().figures().crossValidation().orElseThrow().rpd() > 3);
            assertNoted(ungrouped, "replicates");
            assertEquals(
                    List.of(),
                    calibrate(data, plan("", "pls(components=3)", "column(name=lot)"))
                            .notes());
        }
        assertTrue(meanRpd < 1, "RPD " + meanRpd);
    }

    @Test
    void distinctSamplesDrawNoWarning() {
        assertEquals(List.of(), calibrate(Mixtures.of(60, 5), THREE).notes());
    }

    @Test
    void aSpectrumInTwoSetsIsNamed() {
        DataSet data = Mixtures.of(20, 5)
                .select(IntStream.concat(IntStream.range(0, 20), IntStream.of(6))
                        .toArray());

        assertNoted(calibrate(data, THREE.withRole(new int[] {20}, Role.VALIDATION)), "s7");
    }

    @Test
    void rowsWithoutAReferenceOrAUsableSpectrumAreLeftOutAndNamed() {
        DataSet clean = Mixtures.of(24, 6);
        List<String> cells = new ArrayList<>(clean.column("y").cells());
        cells.set(20, "n.d.");
        cells.set(21, "<0.1");
        DataSet messy = Mixtures.withRow(Mixtures.withRow(clean, 22, value -> Double.NaN), 23, value -> 1)
                .with(new Column("y", cells));
        Plan plan = plan("msc | snv", "pls(components=2)", "loo");

        Calibration calibration = calibrate(messy, plan);

        assertEquals(
                calibrate(clean.select(Vectors.indices(20)), plan)
                        .model()
                        .figures()
                        .secv(),
                calibration.model().figures().secv());
        List.of("2 rows have no value", "<0.1", "s23", "s24").forEach(words -> assertNoted(calibration, words));
        assertEquals(List.of(Flag.UNUSABLE), calibration.predictions().get(22).flags());
    }

    @Test
    void aConstantPropertyIsRefused() {
        DataSet data = Mixtures.withReference(Mixtures.of(10, 7), value -> 0.1);

        assertTrue(assertThrows(InputException.class, () -> calibrate(data, THREE))
                .getMessage()
                .contains("constant"));
    }

    @Test
    void theSuggestionFindsTheThreeConstituents() {
        assertEquals(
                3,
                calibrate(Mixtures.of(60, 8), plan("", "pls", "loo"))
                        .model()
                        .figures()
                        .components());
    }

    @Test
    void withoutCrossValidationTheValidationRowsSuggestAndTestRowsNever() {
        Plan plan = plan("", "pls", "none");
        int[] held = Vectors.indices(25);

        assertEquals(
                3,
                calibrate(Mixtures.of(60, 8), plan.withRole(held, Role.VALIDATION))
                        .model()
                        .figures()
                        .components());
        assertThrows(InputException.class, () -> calibrate(Mixtures.of(60, 8), plan.withRole(held, Role.TEST)));
    }

    @Test
    void repeatedFoldsAverageTheirPredictions() {
        DataSet data = Mixtures.of(20, 9);

        double[] repeated = calibrate(data, plan("", "pls(components=3)", "random(folds=20,repeats=3)"))
                .crossValidated();

        assertArrayEquals(calibrate(data, THREE).crossValidated(), repeated, 1e-9);
    }

    @Test
    void aCancelledRunStops() {
        assertThrows(CancellationException.class, () -> Calibration.run(Mixtures.of(20, 9), THREE, "", () -> true));
    }

    private static DataSet noiseInTriplicate(Random random) {
        Matrix samples = Mixtures.noise(20, 80, random);
        double[] y = Mixtures.noise(1, 20, random).row(0);
        return Mixtures.table(
                        Matrix.generate(
                                60, 80, (row, point) -> samples.get(row / 3, point) + 0.05 * random.nextGaussian()),
                        IntStream.range(0, 60).mapToDouble(row -> y[row / 3]).toArray())
                .with(Column.ofNumbers(
                        "lot",
                        IntStream.range(0, 60).mapToDouble(row -> row / 3).toArray()));
    }

    private static void assertNoted(Calibration calibration, String words) {
        assertTrue(
                calibration.notes().stream().anyMatch(note -> note.text().contains(words)),
                words + " in " + calibration.notes());
    }
}
