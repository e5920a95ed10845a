package org.specwright.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.testkit.internal.Bands;

/** What holds for every transfer method, between instruments that differ in gain and baseline. */
record TransferContract(Call call) {
    private static final int ROWS = 30;
    private static final int POINTS = 80;
    private static final int TELLING = 16;
    private static final Spectra FIRST = Bands.spectra(Bands.even(POINTS), Bands.rows(ROWS, POINTS));
    private static final Spectra SECOND = new Spectra(
            FIRST.axis(), FIRST.signal(), FIRST.names(), FIRST.values().map(value -> 1.03 * value + 0.05));

    List<Clause> clauses() {
        return List.of(
                new Clause(
                        "it declares that it needs the calibration if it has the model fitted again",
                        () -> assertTrue(fit("") instanceof Adaptation.Standardisation
                                || fit("") instanceof Adaptation.Line
                                || needs("").contains(Transfer.Need.CALIBRATION))),
                new Clause("what it gives is whole, and brings the instruments together", this::helps),
                new Clause(
                        "each of its trials can be set and fitted",
                        () -> configured("").extension().use(Transfer::trials).forEach(this::fit)));
    }

    private void helps() {
        Adaptation found = fit("");
        double before = apart(FIRST.values(), SECOND.values());
        if (found instanceof Adaptation.Standardisation step && configured("").use(Transfer::learnsFromSpectraAlone)) {
            // Without pairs, it cannot know what each single spectrum should become.
            assertTrue(
                    meansApart(through(restore(step.state()), SECOND)) < meansApart(SECOND.values()) / 2,
                    "The second instrument's mean spectrum is not half as far from the first's");
        } else if (found instanceof Adaptation.Standardisation step) {
            assertTrue(
                    apart(FIRST.values(), through(restore(step.state()), SECOND)) < before / 2,
                    "The second instrument's spectra are not half as far from the first's");
        } else if (found instanceof Adaptation.Reversal step) {
            assertTrue(
                    apart(through(step.toSecondary(), FIRST), SECOND.values()) < before / 2,
                    "The first instrument's spectra are not half as far from the second's");
        } else if (found instanceof Adaptation.Filter step) {
            assertTrue(
                    apart(through(restore(step.state()), FIRST), through(restore(step.state()), SECOND)) < before,
                    "The filtered spectra are no nearer to each other");
        } else if (found instanceof Adaptation.Line line) {
            double[] corrected = Arrays.stream(predicted(SECOND))
                    .map(value -> line.intercept() + line.slope() * value)
                    .toArray();
            assertTrue(
                    Vectors.norm(Vectors.minus(corrected, predicted(FIRST)))
                            < Vectors.norm(Vectors.minus(predicted(SECOND), predicted(FIRST))) / 2,
                    "The error is not halved");
        } else if (found instanceof Adaptation.Pooling pool) {
            assertTrue(
                    pool.rows().spectra().count() > 0
                            && Vectors.isFinite(pool.rows().reference().orElseThrow()),
                    "The further rows lack reference values");
        } else if (found instanceof Adaptation.Points chosen) {
            assertTrue(chosen.indices().length > 0, "It chose no point");
            assertArrayEquals(
                    Arrays.stream(chosen.indices())
                            .filter(point -> point >= 0 && point < POINTS)
                            .sorted()
                            .distinct()
                            .toArray(),
                    chosen.indices());
        }
    }

    private Adaptation fit(String trial) {
        double[] reference = predicted(FIRST);
        Optional<SelectionInput> calibration = Optional.of(new SelectionInput(
                        FIRST,
                        reference,
                        IntStream.range(0, ROWS)
                                .mapToObj(row -> new int[] {row})
                                .toList(),
                        Optional.empty(),
                        OptionalInt.empty()))
                .filter(any -> needs(trial).contains(Transfer.Need.CALIBRATION));
        TransferInput input = new TransferInput(
                new TransferInput.Side(FIRST, reference, reference),
                new TransferInput.Side(SECOND, reference, predicted(SECOND)),
                true,
                calibration,
                0.05);
        return configured(trial)
                .use((method, settings) -> Objects.requireNonNull(method.fit(input, settings, Notes.NONE)));
    }

    private RowOperation restore(State state) {
        return configured("").use((method, settings) -> method.restore(FIRST.axis(), state, settings));
    }

    private Set<Transfer.Need> needs(String trial) {
        return configured(trial).use(Transfer::needs);
    }

    private Configured<Transfer<Record>> configured(String trial) {
        return Registry.configure(
                ExtensionPoint.TRANSFERS, trial.isEmpty() ? call : Call.parse(call.id() + "(" + trial + ")"));
    }

    private static double[] predicted(Spectra spectra) {
        return Vectors.scaled(spectra.values().column(TELLING), 20);
    }

    private static Matrix through(RowOperation operation, Spectra spectra) {
        double[][] rows = new double[ROWS][POINTS];
        IntStream.range(0, ROWS).forEach(row -> operation.apply(spectra.values().row(row), rows[row]));
        return Matrix.ofRows(rows);
    }

    private static double meansApart(Matrix other) {
        return Vectors.norm(Vectors.minus(FIRST.values().columnMeans(), other.columnMeans()));
    }

    private static double apart(Matrix one, Matrix other) {
        return Math.sqrt(one.minus(other).sumOfSquares());
    }
}
