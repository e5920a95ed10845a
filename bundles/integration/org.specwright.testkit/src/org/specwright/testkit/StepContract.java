package org.specwright.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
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
import org.specwright.core.spi.Preprocessor;
import org.specwright.core.spi.RowScaling;
import org.specwright.core.spi.Training;
import org.specwright.core.spi.Transform;
import org.specwright.core.store.Archive;
import org.specwright.core.store.Documents;
import org.specwright.core.store.Format;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.testkit.internal.Bands;

/** What holds for every pretreatment step. */
final class StepContract {
    private static final int ROWS = 12;
    private static final int POINTS = 80;
    private static final double ROUNDING = 1e-9;
    private static final Axis AXIS = Bands.even(POINTS);

    private final Call step;
    private final Spectra spectra = Bands.spectra(AXIS, rows());

    StepContract(Call step) {
        this.step = step;
    }

    List<Clause> clauses() {
        return List.of(
                new Clause("it has a category, and help for each setting", this::help),
                new Clause("it fills its output and leaves its input as it is", this::buffers),
                new Clause("it gives the same on many threads as on one", this::threads),
                new Clause("no rows give no rows, or nothing to learn from", this::noRows),
                new Clause("an empty row is named and the others are unchanged", this::emptyRow),
                new Clause("a flat row is named or gets finite values", this::flatRow),
                new Clause("one missing value is named, filled or stays in its place", this::missingValue),
                new Clause("an uneven axis changes the result, is noted, or plays no part", this::unevenAxis),
                new Clause("it works on an axis with holes and a lone point", this::holes),
                new Clause("too few points or rows give finite values or an InputException", this::tooFew),
                new Clause("applying it to one row repeats what fitting made of that row", this::oneRow),
                new Clause("test rows teach it nothing", this::testRows),
                new Clause("if it says that it is affine, it is", this::affine),
                new Clause("its factors, if it gives any, equal learning without the fold", this::rowScaling),
                new Clause("saved and loaded it gives the same bits", this::stored));
    }

    private void help() {
        Extension<?> extension = Registry.get(ExtensionPoint.PREPROCESSORS, step.id());
        assertFalse(extension.category().isEmpty(), "It needs a category");
        extension
                .settings()
                .forEach(field ->
                        assertTrue(field.about().help().endsWith("."), field.key() + " needs a sentence of help"));
    }

    private void buffers() {
        Transform transform = Registry.configure(ExtensionPoint.PREPROCESSORS, step)
                .use((instance, settings) -> instance.prepare(
                        AXIS,
                        spectra.signal(),
                        fit(spectra).treatment().parts().get(0).state(),
                        settings,
                        Notes.NONE));
        double[] in = rows()[0];
        double[] out = new double[transform.axis().size()];
        Arrays.fill(out, Double.NaN);
        transform.operation().apply(in, out);
        assertArrayEquals(rows()[0], in, "The input was changed");
        assertTrue(Vectors.isFinite(out), "Part of the output was not written, or is not finite");
    }

    private void threads() {
        Treatment treatment = fit(spectra).treatment();
        Matrix alone = treatment.apply(spectra, Progress.NONE).spectra().values();
        // So many rows are treated in parallel.
        int[] repeated = IntStream.range(0, 60 * ROWS).map(row -> row % ROWS).toArray();
        assertEquals(
                alone.selectRows(repeated),
                treatment
                        .apply(spectra.select(repeated), Progress.NONE)
                        .spectra()
                        .values());
    }

    private void noRows() {
        Spectra none = Bands.spectra(AXIS);
        assertEquals(
                0, fit(spectra).treatment().apply(none, Progress.NONE).spectra().count());
        if (learns()) {
            assertContains(
                    "no spectrum to learn from",
                    assertThrows(InputException.class, () -> run(none)).getMessage());
        } else {
            assertEquals(0, run(none).spectra().count());
        }
    }

    private void emptyRow() {
        Treated treated = run(withConstantRow(Double.NaN));
        assertEquals(List.of("Cannot use s13: The spectrum has no values."), treated.failureNotes());
        assertEquals(values(spectra), treated.spectra().values().firstRows(ROWS));
    }

    private void flatRow() {
        for (double level : new double[] {0, 0.3}) {
            Treated treated = run(withConstantRow(level));
            Matrix values = treated.spectra().values();
            if (treated.failures().isEmpty()) {
                assertTrue(Vectors.isFinite(values.backingArray()));
            } else {
                assertEquals(Set.of(ROWS), treated.failures().keySet());
                assertContains(
                        "s13: " + step.id() + ": ", treated.failureNotes().get(0));
            }
            // A step that learns from each variable rightly counts a flat row that it can treat.
            if (!treated.failures().isEmpty() || !learns()) {
                assertEquals(values(spectra), values.firstRows(ROWS));
            }
        }
    }

    private void missingValue() {
        double[] gappy = rows()[0];
        gappy[40] = Double.NaN;
        Treated treated = fit(spectra).treatment().apply(Bands.spectra(AXIS, gappy), Progress.NONE);
        long missing = Arrays.stream(treated.spectra().values().row(0))
                .filter(Double::isNaN)
                .count();
        assertTrue(treated.failures().containsKey(0) || missing <= 1, "One missing value became " + missing);
    }

    private void unevenAxis() {
        Spectra uneven = Bands.spectra(Bands.uneven(POINTS), rows());
        Matrix result = values(uneven);
        StringBuilder notes = new StringBuilder();
        fit(uneven, notes::append);
        if (notes.indexOf("uneven") < 0 && result.equals(values(spectra))) {
            // Only a step with no notion of neighbours may ignore the positions, and it ignores their order too.
            int[] shuffle = IntStream.range(0, POINTS).map(j -> j * 7 % POINTS).toArray();
            Spectra shuffled = new Spectra(
                    AXIS, spectra.signal(), spectra.names(), spectra.values().selectColumns(shuffle));
            assertArrayEquals(
                    result.selectColumns(shuffle).backingArray(),
                    values(shuffled).backingArray(),
                    1e-10,
                    "It uses neighbours by index. Use their positions, or add a note with the word \"uneven\"");
        }
    }

    private void holes() {
        int[] kept = IntStream.range(0, POINTS)
                .filter(j -> j <= 55 || j == 65 || j >= 75 && j <= 77)
                .toArray();
        Spectra cut = new Spectra(
                AXIS.select(kept),
                spectra.signal(),
                spectra.names(),
                spectra.values().selectColumns(kept));
        assertTrue(Vectors.isFinite(values(cut).backingArray()));
    }

    private void tooFew() {
        for (int size = 1; size <= 4; size++) {
            for (Spectra tiny : List.of(
                    Bands.spectra(AXIS, Bands.rows(size, POINTS)),
                    Bands.spectra(Bands.even(size), Bands.rows(ROWS, size)))) {
                try {
                    String failures = run(tiny).failureNotes().toString();
                    assertFalse(failures.contains("not a finite number"), failures);
                } catch (InputException e) {
                    assertContains(step.id() + ": ", e.getMessage());
                }
            }
        }
    }

    private void oneRow() {
        Treatment.WithSpectra fitted = fit(spectra);
        Treated alone = fitted.treatment().apply(spectra.select(new int[] {3}), Progress.NONE);
        assertArrayEquals(
                fitted.calibration().spectra().values().row(3),
                alone.spectra().values().row(0));
    }

    private void testRows() {
        List<Role> roles = new ArrayList<>(Collections.nCopies(ROWS, Role.CALIBRATION));
        roles.set(ROWS - 1, Role.TEST);
        double[][] rows = rows();
        rows[0][5] = Double.NaN;
        Matrix without = run(Bands.spectra(AXIS, Arrays.copyOf(rows, ROWS - 1)))
                .spectra()
                .values();
        rows[ROWS - 1][9] = Double.NaN;
        Treated with = Treatment.treat(List.of(step), Bands.spectra(AXIS, rows), roles, Notes.NONE, Progress.NONE);
        assertEquals(without, with.spectra().values().firstRows(ROWS - 1));
    }

    /** Differences must not depend on what was learnt, and a weighted mean must become the same mean of the results. */
    private void affine() {
        if (Registry.configure(ExtensionPoint.PREPROCESSORS, step).use(Preprocessor::isAffine)) {
            double[][] rows = rows();
            Treatment all = fit(spectra).treatment();
            Treatment some = fit(spectra.select(Vectors.indices(ROWS / 2))).treatment();
            double[] difference = Vectors.minus(all.apply(rows[0]), all.apply(rows[1]));
            double[] moved = rows[2].clone();
            Vectors.addScaled(moved, -3, Vectors.minus(rows[0], rows[1]));
            assertArrayEquals(
                    Vectors.scaled(difference, -3), Vectors.minus(some.apply(moved), some.apply(rows[2])), ROUNDING);
        }
    }

    private void rowScaling() {
        Optional<RowScaling> scaling = Registry.configure(ExtensionPoint.PREPROCESSORS, step)
                .use((instance, settings) -> instance.rowScaling(new Training(spectra, Optional.empty()), settings));
        int[] heldOut = {1, 4, 5};
        scaling.flatMap(own -> own.factors(List.of(heldOut))).ifPresent(factors -> {
            Matrix stretched = values(spectra).minusRow(scaling.orElseThrow().origin());
            Treatment inFold =
                    fit(spectra.select(Vectors.complement(heldOut, ROWS))).treatment();
            IntFunction<double[]> shift = row -> Vectors.minus(
                    inFold.apply(spectra.values().row(row)), Vectors.scaled(stretched.row(row), factors.get(0, row)));
            IntStream.range(1, ROWS).forEach(row -> assertArrayEquals(shift.apply(0), shift.apply(row), ROUNDING));
        });
    }

    private void stored() throws IOException {
        double[][] rows = rows();
        rows[1][30] = Double.NaN;
        Spectra gappy = Bands.spectra(AXIS, rows);
        Treatment.WithSpectra fitted = fit(gappy);
        Format format = new Format("steps", 1, "chain of steps");
        Path file = Files.createTempFile("step", ".zip");
        try {
            try (OutputStream out = Files.newOutputStream(file)) {
                Archive.write(format, Documents.of(fitted.treatment().parts().get(0)), out);
            }
            Treatment loaded =
                    Treatment.restore(List.of(Archive.read(format, file, Documents::part)), AXIS, gappy.signal());
            assertEquals(fitted.calibration(), loaded.apply(gappy, Progress.NONE));
        } finally {
            Files.delete(file);
        }
    }

    private Treatment.WithSpectra fit(Spectra input) {
        return fit(input, Notes.NONE);
    }

    private Treatment.WithSpectra fit(Spectra input, Notes notes) {
        return Treatment.fit(List.of(step), new Training(input, Optional.empty()), notes, Progress.NONE);
    }

    private Treated run(Spectra input) {
        return fit(input).calibration();
    }

    private Matrix values(Spectra input) {
        Treated treated = run(input);
        assertEquals(List.of(), treated.failureNotes());
        return treated.spectra().values();
    }

    private boolean learns() {
        return Treatment.firstLearning(List.of(step)) == 0;
    }

    private static double[][] rows() {
        return Bands.rows(ROWS, POINTS);
    }

    private static Spectra withConstantRow(double level) {
        double[][] more = Arrays.copyOf(rows(), ROWS + 1);
        more[ROWS] = new double[POINTS];
        Arrays.fill(more[ROWS], level);
        return Bands.spectra(AXIS, more);
    }

    private static void assertContains(String part, @Nullable String text) {
        assertTrue(text != null && text.contains(part), () -> "\"" + part + "\" is not in: " + text);
    }
}
