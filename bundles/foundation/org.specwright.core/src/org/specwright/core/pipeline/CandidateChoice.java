package org.specwright.core.pipeline;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.learning.Tuning;
import org.specwright.core.recipe.Call;
import org.specwright.core.spi.Training;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/**
 * The candidate of a pipeline that is used, and the evidence for it. Candidates are counted from 0.
 *
 * @param crossValidated its prediction for each row; absent without folds
 * @param secv the error of each candidate in cross-validation; empty without folds
 * @param sep that on the validation rows; empty without any
 */
public record CandidateChoice(
        FittedPipeline fitted,
        int index,
        OptionalInt suggested,
        Optional<double[]> crossValidated,
        double[] secv,
        double[] sep) {
    private static final double PROBABILITY = 0.75;
    private static final double ACCURACY = 1e-12;

    /**
     * Fits and compares the candidates, and takes the user's choice or else the suggested one.
     *
     * @param inFolds what to repeat in the folds; it differs from {@code pipeline} where steps have gone before that
     * @param validation rows like {@code rows}, which suggest a candidate where there are no folds
     */
    public static CandidateChoice among(
            Pipeline pipeline,
            LearningSet rows,
            Folds folds,
            Supplier<Pipeline.InFolds> inFolds,
            Optional<Training> validation,
            Context context) {
        Tuning tuning = pipeline.tuning();
        Pipeline.PipelinePath path = pipeline.fit(rows, worthFitting(tuning, rows, folds.largest()), context);
        Optional<Matrix> crossValidated =
                folds.isNone() ? Optional.empty() : Optional.of(inFolds.get().predict(folds, path.count(), context));
        double[] secv = crossValidated
                .map(predicted -> errors(rows.reference(), predicted))
                .orElse(new double[0]);
        double[] sep =
                validation.map(set -> errors(path, set, context.progress())).orElse(new double[0]);
        OptionalInt suggested = OptionalInt.empty();
        if (tuning.count() > 1 && secv.length + sep.length > 0) {
            suggested = OptionalInt.of(
                    secv.length > 0
                            ? suggest(tuning, secv, rows.count())
                            : suggest(
                                    tuning,
                                    sep,
                                    validation.orElseThrow().spectra().count()));
        }
        int index = choose(pipeline.method(), suggested, path.count(), context.notes());
        return new CandidateChoice(
                path.get(index), index, suggested, crossValidated.map(predicted -> predicted.column(index)), secv, sep);
    }

    /**
     * No more components than leave one degree of freedom for SEC, and can be fitted in every fold.
     *
     * @param heldOut the size of the largest fold
     */
    private static int worthFitting(Tuning tuning, LearningSet set, int heldOut) {
        int rows = set.count();
        int points = set.spectra().axis().size();
        int chosen = tuning.chosen().orElse(0) + 1;
        if (tuning.within(chosen, Math.min(rows - 1, points)) < chosen) {
            throw new InputException(chosen + " components are too many: " + Words.count(rows, "calibration row")
                    + " of " + Words.count(points, "point") + " allow at most " + Math.min(rows - 2, points)
                    + ". Ask for fewer.");
        }
        if (rows - heldOut < 2) {
            throw new InputException("A fold of the cross-validation leaves a single row to fit to. Use more folds.");
        }
        return tuning.within(tuning.count(), Math.min(points, rows - 1 - Math.max(1, heldOut)));
    }

    private static int choose(InstalledMethod method, OptionalInt suggested, int count, Notes notes) {
        Tuning tuning = method.tuning();
        String label = method.tuningLabel().toLowerCase(Locale.ROOT);
        if (tuning.chosen().isPresent()) {
            int wanted = tuning.chosen().getAsInt();
            if (wanted >= count) {
                notes.add("The data support only " + phrase(method, count - 1)
                        + ", so the model is capped at that and not given the " + Numbers.exact(tuning.value(wanted))
                        + " asked for.");
            }
            return Math.min(wanted, count - 1);
        }
        if (count > 1 && suggested.isEmpty()) {
            throw new InputException("With neither cross-validation nor validation rows, nothing can suggest the "
                    + (tuning.countsComponents() ? "number of components" : label) + ". Give it, as in "
                    + Call.of(method.call().id())
                            .with(tuning.setting(), Numbers.exact(tuning.value(Math.min(3, tuning.count() - 1))))
                    + ".");
        }
        int index = suggested.orElse(0);
        if (index > 0 && index == tuning.count() - 1) {
            notes.add("The error still falls at " + phrase(method, index)
                    + (tuning.countsComponents()
                            ? ", the most that were tried. Try a higher maximum."
                            : ", the last value that was tried. Try one beyond it."));
        }
        return index;
    }

    /** "4 components", or "penalty 0.01". */
    public static String phrase(boolean countsComponents, String label, double value) {
        return countsComponents
                ? Words.count((long) value, "component")
                : label.toLowerCase(Locale.ROOT) + " " + Numbers.exact(value);
    }

    private static String phrase(InstalledMethod method, int index) {
        return phrase(
                method.tuning().countsComponents(),
                method.tuningLabel(),
                method.tuning().value(index));
    }

    /** The first whose error is not significantly above the least, after Haaland and Thomas, Analytical Chemistry 60 (1988) 1193. */
    private static int suggest(Tuning tuning, double[] errors, int rows) {
        double least = Arrays.stream(errors).min().orElseThrow();
        double bound = tuning.suggestsLeastError()
                ? least
                : least
                        * Math.sqrt(new FDistribution(null, rows, rows, ACCURACY)
                                .inverseCumulativeProbability(PROBABILITY));
        return IntStream.range(0, errors.length)
                .filter(index -> errors[index] <= bound)
                .findFirst()
                .orElseThrow();
    }

    /** On those of the rows that can be predicted. */
    private static double[] errors(Pipeline.PipelinePath path, Training offered, Progress progress) {
        Training set =
                offered.select(path.get(0).treat(offered.spectra(), progress).goodRows());
        return set.spectra().count() == 0
                ? new double[0]
                : errors(set.reference().orElseThrow(), path.predict(set.spectra()));
    }

    /** √(Σe²/n) of each column of predictions. */
    private static double[] errors(double[] reference, Matrix predicted) {
        return IntStream.range(0, predicted.columns())
                .mapToDouble(
                        k -> Vectors.norm(Vectors.minus(reference, predicted.column(k))) / Math.sqrt(reference.length))
                .toArray();
    }
}
