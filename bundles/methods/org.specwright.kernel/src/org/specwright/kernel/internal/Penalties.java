package org.specwright.kernel.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.learning.SampleFigure;
import org.specwright.core.learning.Tuning;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** The penalties that are compared, and when their errors come from one decomposition. */
final class Penalties {
    static final String HELP =
            "A larger one gives a smoother fit. Leave it empty to take the one with the least error.";
    static final String ONE_SAMPLE =
            "All rows are replicates of one sample, so nothing shows which settings predict best. Give every setting.";
    static final double LEAST = 1e-9;

    private static final double[] USUAL = {
        100, 30, 10, 3, 1, 0.3, 0.1, 0.03, 0.01, 3e-3, 1e-3, 3e-4, 1e-4, 3e-5, 1e-5, 3e-6, 1e-6, 3e-7, 1e-7, 3e-8, 1e-8
    };

    /** Up to so many folds, each is refitted. With more, no fold is large enough to move the kernel's scale much. */
    private static final int MOST_REFITTED = 30;

    private Penalties() {}

    static double[] usual() {
        return USUAL.clone();
    }

    static Tuning tuning(OptionalDouble chosen) {
        return Tuning.of("penalty", chosen, USUAL).byLeastError();
    }

    static double[] first(int count, Tuning tuning) {
        return IntStream.range(0, count).mapToDouble(tuning::value).toArray();
    }

    static boolean areMany(List<int[]> folds) {
        return folds.size() > MOST_REFITTED;
    }

    /** The held-out predictions of a problem that was set up on all rows, if there are enough folds for that. */
    static Optional<Matrix> shortCut(
            Supplier<Penalised> problem, List<int[]> folds, double[] penalties, Context context) {
        return !areMany(folds)
                ? Optional.empty()
                : Optional.of(problem.get().directions().heldOut(folds, penalties, context.progress()))
                        .filter(predicted -> Vectors.isFinite(predicted.backingArray()));
    }

    /** The least mean squared error that any of these penalties gives on samples that are left out in turn. */
    static double leastError(Penalised problem, LearningSet rows, double[] penalties, Context context) {
        if (rows.groups().size() < 2) {
            throw new InputException(ONE_SAMPLE);
        }
        Matrix predicted = problem.directions()
                .heldOut(rows.groups(), penalties, context.quiet().progress());
        return IntStream.range(0, penalties.length)
                .mapToDouble(k ->
                        Math.pow(Vectors.norm(Vectors.minus(predicted.column(k), rows.reference())), 2) / rows.count())
                .filter(Double::isFinite)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    static SampleFigure leverages(Penalised problem, double penalty, Context context) {
        return new SampleFigure(
                "Leverage",
                "How far a sample's own reference value decides its fitted value. Near 1, no other sample checks it.",
                problem.directions().leverages(penalty, context.progress()));
    }
}
