package org.specwright.core.treatment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.core.fixtures.Refusal.assertMentions;
import static org.specwright.core.fixtures.Refusal.assertRefused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.Notes;
import org.specwright.core.PluginException;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Role;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Part;
import org.specwright.core.spi.Training;
import org.specwright.core.store.Documents;
import org.specwright.linalg.Matrix;

class TreatmentTest {
    private static final double NAN = Double.NaN;
    private static final Axis AXIS = Axis.of(AxisUnit.NANOMETRE, 1100, 1102);

    /** Two values to a spectrum. */
    private static Spectra spectra(double... values) {
        int count = values.length / 2;
        List<String> names =
                IntStream.range(0, count).mapToObj(row -> "s" + row).toList();
        return new Spectra(AXIS, Signal.ABSORBANCE, names, Matrix.wrap(count, 2, values));
    }

    private static Treatment.WithSpectra fit(String steps, double... values) {
        return Treatment.fit(
                Call.parseChain(steps), new Training(spectra(values), Optional.empty()), Notes.NONE, Progress.NONE);
    }

    private static void assertValues(Treated treated, double... expected) {
        assertArrayEquals(expected, treated.spectra().values().backingArray());
    }

    @Test
    void aStepLearnsFromWhatTheStepsBeforeItLeave() {
        Treatment.WithSpectra fitted = fit("scale(factor=10) | centre", 1, 2, 3, 6);
        assertValues(fitted.calibration(), -10, -20, 10, 20);
        assertValues(fitted.treatment().apply(spectra(5, 5), Progress.NONE), 30, 10);
    }

    @Test
    void onlyCalibrationRowsAreLearntFrom() {
        List<Role> roles = List.of(Role.CALIBRATION, Role.TEST, Role.CALIBRATION, Role.OUTLIER);
        Treated treated = Treatment.treat(
                Call.parseChain("centre"), spectra(1, 1, 100, 100, 3, 3, 900, 900), roles, Notes.NONE, Progress.NONE);
        assertValues(treated, -1, -1, 98, 98, 1, 1, 898, 898);
    }

    @Test
    void aRestoredTreatmentUsesWhatWasLearnt() {
        List<Part> stored = fit("keep(ranges=1102..1102) | centre | scale", 1, 2, 3, 6).treatment().parts().stream()
                .map(part -> Documents.part(Documents.of(part)))
                .toList();
        Treatment restored = Treatment.restore(stored, AXIS, Signal.ABSORBANCE);
        assertEquals(Axis.of(AxisUnit.NANOMETRE, 1102), restored.outputAxis());
        assertValues(restored.apply(spectra(0, 9), Progress.NONE), 10);
    }

    @Test
    void aRowThatFailsIsNamedAndLeavesTheOthersAlone() {
        Treated treated = fit("by-first | centre", 2, 4, 0, 1, 1, NAN, 1, 4).calibration();
        assertValues(treated, 0, -1, NAN, NAN, NAN, NAN, 0, 1);
        assertArrayEquals(new int[] {0, 3}, treated.goodRows());
        assertEquals(
                "Cannot use s1: by-first: The first value is zero.",
                treated.failureNotes().get(0));
        assertTrue(treated.failureNotes().get(1).startsWith("Cannot use s2: The spectrum lacks its value at 1102 nm."));
    }

    @Test
    void aMissingValueInADroppedRangeDoesNoHarm() {
        Treatment.WithSpectra fitted = fit("keep(ranges=1102..1200) | scale", NAN, 4);
        assertValues(fitted.calibration(), 8);
        assertArrayEquals(new int[] {1}, fitted.treatment().neededPoints());
    }

    @Test
    void pointsThatAnEarlierStepUsesAreNeededThoughDroppedLater() {
        assertArrayEquals(
                new int[] {0, 1},
                fit("by-first | keep(ranges=1102..1200)", 2, 4).treatment().neededPoints());
    }

    @Test
    void nothingToLearnFromIsRefusedWithTheReason() {
        assertRefused(() -> fit("centre", NAN, NAN), "centre: There is no spectrum to learn from", "s0");
    }

    @Test
    void theFirstStepThatLearnsIsFound() {
        assertEquals(1, Treatment.firstLearning(Call.parseChain("scale | centre | scale")));
        assertEquals(2, Treatment.firstLearning(Call.parseChain("scale | scale")));
    }

    @Test
    void notesCarryTheNameOfTheirStep() {
        List<String> notes = new ArrayList<>();
        Treatment.fit(
                Call.parseChain("keep"), new Training(spectra(1, 2), Optional.empty()), notes::add, Progress.NONE);
        assertEquals(List.of("keep: 2 points are left."), notes);
    }

    @Test
    void aStepThatGivesInfinityFailsItsRows() {
        Treated treated = fit("infinite", 1, 2).calibration();
        assertValues(treated, NAN, NAN);
        assertTrue(treated.failures().get(0).contains("\"infinite\" of the plug-in org.example.steps"));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 60_000})
    void aStepThatCrashesIsBlamedOnOneThreadOrMany(int values) {
        assertMentions(
                assertThrows(PluginException.class, () -> fit("crashing", new double[values])),
                "\"crashing\" of the plug-in org.example.steps");
    }

    @Test
    void manyRowsKeepTheirOrder() {
        double[] values = IntStream.range(0, 60_000).asDoubleStream().toArray();
        assertValues(
                fit("scale", values).calibration(),
                Arrays.stream(values).map(value -> 2 * value).toArray());
    }

    @Test
    void cancellingStopsTheWork() {
        Treatment treatment = fit("scale", 1, 2).treatment();
        assertThrows(CancellationException.class, () -> treatment.apply(spectra(1, 2), () -> true));
    }
}
