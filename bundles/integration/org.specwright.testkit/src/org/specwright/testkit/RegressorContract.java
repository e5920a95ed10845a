package org.specwright.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.specwright.core.data.Spectra;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.CrossValidation;
import org.specwright.core.learning.Fitted;
import org.specwright.core.learning.FittedPath;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.learning.Tuning;
import org.specwright.core.pipeline.Equation;
import org.specwright.core.pipeline.InstalledMethod;
import org.specwright.core.pipeline.Pipeline;
import org.specwright.core.recipe.Call;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.store.Archive;
import org.specwright.core.store.Format;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.testkit.internal.Bands;

/** What holds for every method of quantification. */
final class RegressorContract {
    private static final int ROWS = 30;
    private static final int POINTS = 8;
    private static final int MOST_COMPONENTS = 4;
    private static final int TAUGHT = 160;
    private static final int UNSEEN = 40;

    /** Of the deviation of the reference values. */
    static final double USUAL_ERROR = 0.1;

    private static final double ROUNDING = 1e-6;

    private final Call call;
    private final LearningSet rows = rows();

    private final double allowed;

    RegressorContract(Call call, double allowed) {
        this.allowed = allowed;
        this.call = call;
    }

    List<Clause> clauses() {
        return List.of(
                new Clause("it predicts a linear relation in rows that it has not seen", this::predicts),
                new Clause("it leaves its input as it is", this::fits),
                new Clause(
                        "all candidates at once, and all rows at once, predict what each does alone", this::together),
                new Clause("saved and loaded it gives the same bits", this::restored),
                new Clause("its short cut, if it has one, equals refitting in each fold", this::shortCut),
                new Clause("if it says that it ignores a shift of all spectra, it does", this::shift),
                new Clause("the setting that it tunes is one of its own, and can be set", this::settable));
    }

    private void fits() {
        LearningSet given = rows();
        method().fit(given, count(), Context.NONE);
        assertEquals(rows.spectra(), given.spectra(), "The spectra were changed");
        assertArrayEquals(rows.reference(), given.reference(), "The reference values were changed");
    }

    private void predicts() {
        LearningSet all = rows(TAUGHT + UNSEEN);
        Function<int[], LearningSet> part =
                some -> LearningSet.of(all.spectra().select(some), Vectors.select(all.reference(), some));
        LearningSet unseen = part.apply(IntStream.range(TAUGHT, TAUGHT + UNSEEN).toArray());
        Matrix predicted = method().fit(part.apply(Vectors.indices(TAUGHT)), count(), Context.NONE)
                .predict(unseen.spectra());
        OptionalInt chosen = method().tuning().chosen();
        double least = IntStream.range(0, predicted.columns())
                        .filter(index ->
                                chosen.isEmpty() || index == Math.min(chosen.getAsInt(), predicted.columns() - 1))
                        .mapToDouble(index -> Vectors.norm(Vectors.minus(predicted.column(index), unseen.reference())))
                        .min()
                        .orElseThrow()
                / Math.sqrt(UNSEEN)
                / Vectors.deviation(unseen.reference());
        assertTrue(
                least <= allowed,
                "The least RMSEP is " + Numbers.figure(least)
                        + " times the deviation of the reference values, and may be " + allowed + " times");
    }

    private void together() {
        FittedPath path = method().fit(rows, count(), Context.NONE);
        Matrix all = path.predict(rows.spectra());
        for (int index = 0; index < path.count(); index++) {
            Fitted candidate = path.get(index);
            double[] alone = IntStream.range(0, ROWS)
                    .mapToDouble(
                            row -> candidate.predict(rows.spectra().values().row(row)))
                    .toArray();
            assertArrayEquals(alone, all.column(index), ROUNDING);
            assertArrayEquals(alone, candidate.predict(rows.spectra().values()), ROUNDING);
        }
    }

    private void restored() throws IOException {
        Pipeline.PipelinePath path = Pipeline.of(List.of(), call).fit(rows, count(), Context.NONE);
        Equation fitted = path.get(path.count() - 1).equation();
        Format format = new Format("method", 1, "fitted method");
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Archive.write(format, fitted.document(), file);
        Equation loaded = Archive.read(
                format,
                file.toByteArray(),
                stored -> Equation.of(stored, rows.spectra().axis()));
        assertArrayEquals(
                fitted.predict(rows.spectra().values()),
                loaded.predict(rows.spectra().values()));
        assertEquals(fitted.space().map(LatentSpace::state), loaded.space().map(LatentSpace::state));
    }

    private void shortCut() {
        method().crossValidate(rows, rows.groups(), count(), Context.NONE)
                .ifPresent(quick -> assertArrayEquals(
                        CrossValidation.refit(method(), rows, rows.groups(), count(), Context.NONE)
                                .row(0),
                        quick.row(0),
                        ROUNDING));
    }

    private void shift() {
        if (method().ignoresShift()) {
            Spectra own = rows.spectra();
            Spectra shifted = new Spectra(
                    own.axis(),
                    own.signal(),
                    own.names(),
                    own.values().minusRow(own.values().row(0)));
            assertArrayEquals(
                    method().fit(rows, count(), Context.NONE).predict(own).backingArray(),
                    method().fit(rows.with(shifted), count(), Context.NONE)
                            .predict(shifted)
                            .backingArray(),
                    ROUNDING);
        }
    }

    /** A {@code Regressor} need not let users choose its components. */
    private void settable() {
        Tuning tuning = method().tuning();
        if (tuning.count() > 1 && !tuning.countsComponents()) {
            for (int index = 0; index < tuning.count(); index++) {
                Tuning set = new InstalledMethod(method().callFor(tuning.value(index))).tuning();
                assertTrue(set.chosen().isPresent(), "Setting " + tuning.setting() + " chooses no value");
                assertEquals(tuning.value(index), set.value(set.chosen().getAsInt()));
            }
        }
    }

    private int count() {
        Tuning tuning = method().tuning();
        return tuning.within(tuning.count(), MOST_COMPONENTS);
    }

    private InstalledMethod method() {
        return new InstalledMethod(call);
    }

    private static LearningSet rows() {
        return rows(ROWS);
    }

    private static LearningSet rows(int count) {
        Spectra spectra = Bands.spectra(Bands.even(POINTS), Bands.rows(count, POINTS));
        return LearningSet.of(
                spectra,
                IntStream.range(0, count)
                        .mapToDouble(row -> 10
                                + 20 * spectra.values().get(row, 2)
                                - 5 * spectra.values().get(row, 5))
                        .toArray());
    }
}
