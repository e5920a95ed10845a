package org.specwright.tests.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.tests.steps.Steps.assertContains;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.SettingField;
import org.specwright.core.store.Archive;
import org.specwright.core.store.Documents;
import org.specwright.core.store.Format;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** What holds for each registered step, at its initial settings. */
class EveryStepTest {
    private static final int ROWS = 12;
    private static final int POINTS = 80;
    private static final Axis AXIS = Steps.even(POINTS);

    private final double[][] rows = Steps.bands(ROWS, POINTS);
    private final Spectra spectra = Steps.spectra(AXIS, rows);

    static List<String> steps() {
        return Registry.all(ExtensionPoint.PREPROCESSORS).stream()
                .map(Extension::id)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("steps")
    void itIsDescribedForMenusAndForms(String step) {
        Extension<?> extension = Registry.get(ExtensionPoint.PREPROCESSORS, step);
        assertFalse(extension.name().isEmpty() || extension.category().isEmpty());
        assertTrue(extension.description().endsWith("."));
        for (SettingField field : extension.settings()) {
            assertTrue(!field.about().label().isEmpty() && field.about().help().endsWith("."), field.key());
        }
    }

    @ParameterizedTest
    @MethodSource("steps")
    void noRowsGiveNoRowsOrNothingToLearnFrom(String step) {
        Spectra none = Steps.spectra(AXIS);
        assertEquals(0, fitted(step).apply(none, Progress.NONE).spectra().count());
        if (learns(step)) {
            assertContains(
                    "no spectrum to learn from",
                    assertThrows(InputException.class, () -> Steps.run(step, none))
                            .getMessage());
        } else {
            assertEquals(0, Steps.run(step, none).spectra().count());
        }
    }

    @ParameterizedTest
    @MethodSource("steps")
    void anEmptyRowIsNamedAndTheOthersAreUnchanged(String step) {
        Treated treated = Steps.run(step, withConstantRow(Double.NaN));
        assertEquals(List.of("Cannot use s13: The spectrum has no values."), treated.failureNotes());
        assertEquals(Steps.values(step, spectra), treated.spectra().values().firstRows(ROWS));
    }

    @ParameterizedTest
    @MethodSource("steps")
    void aFlatRowIsNamedOrGetsFiniteValues(String step) {
        for (double level : new double[] {0, 0.3}) {
            Treated treated = Steps.run(step, withConstantRow(level));
            Matrix values = treated.spectra().values();
            if (treated.failures().isEmpty()) {
                assertTrue(Vectors.isFinite(values.backingArray()));
            } else {
                assertEquals(Set.of(ROWS), treated.failures().keySet());
                assertContains("s13: " + step + ": ", treated.failureNotes().get(0));
            }
            // A step that learns from each variable rightly counts a flat row that it can treat.
            if (!treated.failures().isEmpty() || !learns(step)) {
                assertEquals(Steps.values(step, spectra), values.firstRows(ROWS));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("steps")
    void oneMissingValueIsNamedFilledOrStaysInItsPlace(String step) {
        double[] gappy = rows[0].clone();
        gappy[40] = Double.NaN;
        Treated treated = fitted(step).apply(Steps.spectra(AXIS, gappy), Progress.NONE);
        long missing = Arrays.stream(treated.spectra().values().row(0))
                .filter(Double::isNaN)
                .count();
        assertTrue(treated.failures().containsKey(0) || missing <= 1);
    }

    @ParameterizedTest
    @MethodSource("steps")
    void anUnevenAxisChangesTheResultOrIsNotedOrPlaysNoPart(String step) {
        Spectra uneven = Steps.spectra(Steps.uneven(POINTS), rows);
        Matrix result = Steps.values(step, uneven);
        assertTrue(Vectors.isFinite(result.backingArray()));
        if (!Steps.notes(step, uneven).contains("uneven") && result.equals(Steps.values(step, spectra))) {
            // Only a step with no notion of neighbours may ignore the positions, and it ignores their order too.
            int[] shuffle = IntStream.range(0, POINTS).map(j -> j * 7 % POINTS).toArray();
            Spectra shuffled = Steps.spectra(
                    AXIS,
                    Arrays.stream(rows).map(row -> Vectors.select(row, shuffle)).toArray(double[][]::new));
            assertArrayEquals(
                    result.selectColumns(shuffle).backingArray(),
                    Steps.values(step, shuffled).backingArray(),
                    1e-10);
        }
    }

    @ParameterizedTest
    @MethodSource("steps")
    void itWorksAfterRangesThatLeaveHolesAndALonePoint(String step) {
        assertTrue(Vectors.isFinite(Steps.values("range(keep=1100..1210;1230..1230;1250..1254) | " + step, spectra)
                .backingArray()));
    }

    @ParameterizedTest
    @MethodSource("steps")
    void tooFewPointsOrRowsGiveFiniteValuesOrAMessage(String step) {
        for (int size = 1; size <= 4; size++) {
            for (Spectra tiny :
                    List.of(Steps.spectra(Steps.bands(size, POINTS)), Steps.spectra(Steps.bands(ROWS, size)))) {
                try {
                    Treated treated = Steps.run(step, tiny);
                    assertFalse(treated.failureNotes().toString().contains("not a finite number"));
                } catch (InputException e) {
                    assertContains(step + ": ", e.getMessage());
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("steps")
    void applyingToOneRowRepeatsWhatFittingMadeOfIt(String step) {
        Treatment.Fitted fitted = Steps.fit(step, spectra, Notes.NONE);
        assertArrayEquals(
                fitted.calibration().spectra().values().row(3),
                fitted.treatment()
                        .apply(spectra.select(new int[] {3}), Progress.NONE)
                        .spectra()
                        .values()
                        .row(0));
    }

    @ParameterizedTest
    @MethodSource("steps")
    void testRowsTeachItNothing(String step) {
        List<Role> roles = new ArrayList<>(Collections.nCopies(ROWS, Role.CALIBRATION));
        roles.set(ROWS - 1, Role.TEST);
        rows[0][5] = Double.NaN;
        Matrix without = Steps.run(step, Steps.spectra(AXIS, Arrays.copyOf(rows, ROWS - 1)))
                .spectra()
                .values();
        rows[ROWS - 1][9] = Double.NaN;
        Treated with =
                Treatment.treat(List.of(Call.of(step)), Steps.spectra(AXIS, rows), roles, Notes.NONE, Progress.NONE);
        assertEquals(without, with.spectra().values().firstRows(ROWS - 1));
    }

    @ParameterizedTest
    @MethodSource("steps")
    void savedAndLoadedItGivesTheSameBits(String step, @TempDir Path folder) throws IOException {
        rows[1][30] = Double.NaN;
        Spectra gappy = Steps.spectra(AXIS, rows);
        Treatment.Fitted fitted = Steps.fit(step, gappy, Notes.NONE);
        Format format = new Format("steps", 1, "chain of steps");
        Path file = folder.resolve("steps.zip");
        try (OutputStream out = Files.newOutputStream(file)) {
            Archive.write(format, Documents.of(fitted.treatment().parts().get(0)), out);
        }
        Treatment loaded =
                Treatment.restore(List.of(Archive.read(format, file, Documents::part)), AXIS, gappy.signal());
        assertEquals(fitted.calibration(), loaded.apply(gappy, Progress.NONE));
    }

    private Treatment fitted(String step) {
        return Steps.fit(step, spectra, Notes.NONE).treatment();
    }

    private static boolean learns(String step) {
        return Treatment.firstLearning(List.of(Call.of(step))) == 0;
    }

    private Spectra withConstantRow(double level) {
        double[][] more = Arrays.copyOf(rows, ROWS + 1);
        more[ROWS] = new double[POINTS];
        Arrays.fill(more[ROWS], level);
        return Steps.spectra(AXIS, more);
    }
}
