package org.specwright.selection.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Memory;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Spectra;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.CrossValidation;
import org.specwright.core.learning.Fitted;
import org.specwright.core.learning.FittedPath;
import org.specwright.core.learning.InnerRecipe;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.State;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.selection.spa.LinearProblem;

/** PLS as a selector's tool, whatever the model's own method, with folds that keep replicates together. */
final class InnerPls {
    static final String COMPONENTS = "Most components";
    static final String COMPONENTS_HELP =
            "Of the PLS that judges the variables. It takes the number of least inner error.";
    static final String FOLDS = "Inner folds";
    static final String FOLDS_HELP =
            "The samples are dealt out to them in turn. As many as there are samples is leave-one-out.";

    private final Learner pls = InnerRecipe.parse("pls");
    private final LearningSet rows;
    private final double[] reference;
    private final List<int[]> folds;
    private final int most;
    private final Context context;

    /** The number of components of least error, and that root mean square error. */
    record Best(int components, double cost) {}

    InnerPls(SelectionInput input, int components, int foldCount, Progress progress) {
        LinearProblem.requireSamples(input.groups());
        reference = input.reference();
        rows = new LearningSet(input.spectra(), reference, input.groups());
        folds = rows.folds(foldCount);
        int largest = folds.stream().mapToInt(fold -> fold.length).max().orElseThrow();
        most = Math.max(1, Math.min(components, reference.length - largest - 1));
        context = new Context(Notes.NONE, progress).quiet();
    }

    Best best(Matrix spectra) {
        context.progress().checkCancelled();
        int count = Math.min(most, spectra.columns());
        Matrix predicted = crossValidate(setOf(spectra), count);
        return IntStream.range(0, count)
                .mapToObj(k -> new Best(
                        k + 1,
                        Vectors.norm(Vectors.minus(reference, predicted.column(k))) / Math.sqrt(reference.length)))
                .min(Comparator.comparingDouble(Best::cost))
                .orElseThrow();
    }

    /** With as many of the components as the data hold. */
    Fitted fit(Matrix spectra, int components) {
        return fullest(pls.fit(setOf(spectra), components, context));
    }

    /** A row of coefficients for each fold that is left out. */
    Matrix coefficientsWithoutEachFold(Matrix spectra, int components, Progress progress) {
        Runnable done = progress.counting("Selecting variables", folds.size());
        LearningSet all = setOf(spectra);
        List<double[]> each = Memory.fitEach(folds, spectra, heldOut -> {
            Fitted fitted = fullest(fitOrMean(all.without(heldOut), components, context));
            done.run();
            return fitted.coefficients().orElseGet(() -> new double[spectra.columns()]);
        });
        return Matrix.ofRows(each.toArray(double[][]::new));
    }

    private Matrix crossValidate(LearningSet set, int count) {
        try {
            return CrossValidation.predict(pls, set, folds, count, context);
        } catch (InputException noComponentInAFold) {
            return CrossValidation.refit(this::fitOrMean, set, folds, count, context);
        }
    }

    /** Where nothing varies with the property, as in a stretch of zeros, it predicts the mean. That is a poor choice, and no fault. */
    private FittedPath fitOrMean(LearningSet set, int components, Context inFold) {
        inFold.progress().checkCancelled();
        try {
            return pls.fit(set, components, inFold);
        } catch (InputException noComponent) {
            return FittedPath.of(new Mean(Vectors.mean(set.reference())));
        }
    }

    private record Mean(double value) implements Fitted {
        @Override
        public double predict(double[] spectrum) {
            return value;
        }

        @Override
        public State state() {
            return State.EMPTY.with("mean", value);
        }
    }

    private static Fitted fullest(FittedPath path) {
        return path.get(path.count() - 1);
    }

    /** PLS does not look at positions, and these columns may be any of the points, or noise. */
    private LearningSet setOf(Matrix columns) {
        Spectra all = rows.spectra();
        return rows.with(
                new Spectra(Axis.even(AxisUnit.NONE, 0, 1, columns.columns()), all.signal(), all.names(), columns));
    }
}
