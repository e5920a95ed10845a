package org.specwright.core.learning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.core.fixtures.Refusal.assertMentions;
import static org.specwright.core.fixtures.Refusal.assertRefused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.specwright.core.PluginException;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;

class LearningTest {
    private static LearningSet rows(double[] x, double[] y) {
        List<String> names =
                IntStream.rangeClosed(1, x.length).mapToObj(i -> "s" + i).toList();
        return LearningSet.of(
                new Spectra(Axis.of(AxisUnit.NONE, 1), Signal.UNKNOWN, names, Matrix.wrap(x.length, 1, x)), y);
    }

    @Test
    void theUsersValueTakesItsPlaceAmongTheOthers() {
        Tuning falling = Tuning.of("penalty", OptionalDouble.of(0.5), 10, 1, 0.1);
        assertArrayEquals(
                new double[] {10, 1, 0.5, 0.1},
                IntStream.range(0, falling.count()).mapToDouble(falling::value).toArray());
        assertEquals(OptionalInt.of(2), falling.chosen());
        assertEquals(3, Tuning.of("depth", OptionalDouble.of(2), 1, 2, 3).count());
    }

    @Test
    void onlyComponentsAreBoundByTheRank() {
        assertEquals(2, Tuning.ofComponents(15, OptionalInt.empty()).within(15, 2));
        assertEquals(3, Tuning.of("depth", OptionalDouble.empty(), 1, 2, 3).within(3, 2));
    }

    @Test
    void everyCandidateIsCrossValidatedWithoutItsFold() {
        LearningSet rows = rows(new double[] {0, 1, 3, 7}, new double[] {10, 20, 30, 60});
        Matrix predicted =
                CrossValidation.predict(InnerRecipe.parse("scale | nearest"), rows, rows.groups(), 3, Context.NONE);
        assertArrayEquals(new double[] {110 / 3.0, 100 / 3.0, 30, 20}, predicted.column(0), 1e-12);
        assertArrayEquals(new double[] {20, 10, 20, 30}, predicted.column(2));
    }

    @Test
    void aLearnerInAFoldGetsTheGroupsOfItsOwnRowsAndGivesNoNotes() {
        LearningSet all = rows(new double[5], new double[5]);
        LearningSet rows = new LearningSet(
                all.spectra(), all.reference(), List.of(new int[] {0, 3}, new int[] {1}, new int[] {2, 4}));
        Set<String> seen = ConcurrentHashMap.newKeySet();
        List<String> notes = new ArrayList<>();
        Learner watching = (own, count, context) -> {
            context.notes().add("Fitted.");
            seen.add(own.spectra().names()
                    + own.groups().stream().map(Arrays::toString).toList().toString());
            return InnerRecipe.parse("nearest").fit(own, count, context);
        };

        CrossValidation.predict(watching, rows, rows.folds(2), 1, new Context(notes::add, Progress.NONE));

        assertEquals(Set.of("[s2][[0]]", "[s1, s3, s4, s5][[0, 2], [1, 3]]"), seen);
        assertEquals(List.of(), notes);
    }

    @Test
    void aTunedRecipeSettlesItsSettingUnderItsOwnNameAndKeepsAChosenOne() {
        double[] x = IntStream.range(0, 40).mapToDouble(i -> i).toArray();
        LearningSet steps =
                rows(x, Arrays.stream(x).map(at -> 10 * (int) (at / 20)).toArray());
        LearningSet curve = rows(x, Arrays.stream(x).map(at -> Math.sin(at / 4)).toArray());
        List<String> notes = new ArrayList<>();

        Fitted open = InnerRecipe.parse("nearest")
                .tuned()
                .fit(curve, 1, new Context(notes::add, Progress.NONE))
                .get(0);
        Fitted chosen = InnerRecipe.parse("nearest")
                .with(8)
                .tuned()
                .fit(steps, 1, Context.NONE)
                .get(0);

        // On a smooth curve, two rows on each side miss by less than the nearest one does, and four on each side by
        // more.
        assertTrue(notes.contains("Cross-validation chose nearest(neighbours=4)."), notes::toString);
        assertEquals(
                (Math.sin(0.5) + Math.sin(0.75) + Math.sin(1) + Math.sin(1.25)) / 4,
                open.predict(new double[] {3.5}),
                1e-12);
        assertEquals(3.75, chosen.predict(new double[] {18.5}));
    }

    @Test
    void aMethodThatDoesNotSayThatItIgnoresAShiftGetsTheStepsOfEachFold() {
        LearningSet rows = rows(new double[] {0, 1, 3, 8}, new double[4]);
        Matrix predicted = CrossValidation.predict(
                InnerRecipe.parse("centre | first-point"), rows, rows.groups(), 1, Context.NONE);
        assertArrayEquals(new double[] {0 - 4, 1 - 11 / 3.0, 3 - 3, 8 - 4 / 3.0}, predicted.column(0), 1e-12);
    }

    @Test
    void aRefusalNamesTheFoldOrTheMember() {
        LearningSet rows = rows(new double[] {1, 2, 0}, new double[3]);
        assertRefused(
                () -> CrossValidation.refit(
                        InnerRecipe.parse("by-first | nearest"), rows, rows.groups(), 1, Context.NONE),
                "In cross-validation, without s1",
                "Cannot use s3");
        assertRefused(() -> InnerRecipe.parseAll("nearest + scale"), "Member 2", "must end in a method");
    }

    @Test
    void aMemberThatCouldNotBeStoredIsTheFaultOfItsPlugin() {
        FittedPath path = InnerRecipe.parse("impostor").fit(rows(new double[] {1, 2}, new double[2]), 1, Context.NONE);
        assertMentions(assertThrows(PluginException.class, () -> path.get(0)), "\"impostor\"", "InnerRecipe");
    }
}
