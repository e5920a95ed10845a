package org.specwright.core.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.CrossValidation;
import org.specwright.core.learning.FittedPath;
import org.specwright.core.learning.InnerRecipe;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.learning.Tuning;
import org.specwright.core.progress.ProgressPart;
import org.specwright.core.recipe.Call;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.Training;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.TreatedOnce;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** Steps, then perhaps a selector, then a method. This is the one place where they are fitted in that order. */
public record Pipeline(List<Call> steps, Optional<PointSelector> selector, InstalledMethod method)
        implements InnerRecipe {
    /** A pipeline, and the rows that it is to be cross-validated on. */
    public record InFolds(Pipeline pipeline, LearningSet rows) {
        /** As {@link CrossValidation#predict}, averaged over the repeats. */
        public Matrix predict(Folds folds, int count, Context context) {
            double[] mean = new double[rows.count() * count];
            Optional<TreatedOnce> once = pipeline.treatedOnce(rows, context);
            for (int index = 0; index < folds.repeats().size(); index++) {
                List<int[]> repeat = folds.repeats().get(index);
                Context part = new Context(
                        context.notes(),
                        ProgressPart.of(
                                context.progress(), index, folds.repeats().size()));
                part.progress().report(FoldLoop.TASK, 0);
                Matrix predicted = once.flatMap(treated -> withoutSteps(treated, repeat, count, part))
                        .orElseGet(() -> refit(pipeline, rows, repeat, count, part));
                part.progress().report(FoldLoop.TASK, 1);
                Vectors.addScaled(mean, 1.0 / folds.repeats().size(), predicted.backingArray());
            }
            return Matrix.wrap(rows.count(), count, mean);
        }

        private Optional<Matrix> withoutSteps(TreatedOnce once, List<int[]> folds, int count, Context context) {
            InstalledMethod method = pipeline.method;
            LearningSet treated = rows.with(once.spectra());
            if (once.scaling().isPresent()) {
                return method.crossValidateScaled(treated, once.scaling().get(), folds, count, context);
            }
            return Optional.of(method.crossValidate(treated, folds, count, context)
                    .orElseGet(() -> refit(method, treated, folds, count, context)));
        }

        private Matrix refit(Learner learner, LearningSet set, List<int[]> folds, int count, Context context) {
            return pipeline.method.checked(CrossValidation.refit(learner, set, folds, count, context), set, count);
        }
    }

    public Pipeline {
        steps = List.copyOf(steps);
    }

    public static Pipeline of(List<Call> steps, Call method) {
        return new Pipeline(steps, Optional.empty(), new InstalledMethod(method));
    }

    /** What is left to do for rows that have been through its first steps. */
    public Pipeline after(int done, Treatment treatment) {
        return new Pipeline(steps.subList(done, steps.size()), selector.map(each -> each.after(treatment)), method);
    }

    /** Applies the leading steps that are the same in every fold, so that only the rest is repeated. */
    public InFolds inFolds(LearningSet rows, Context context) {
        int fixed = Treatment.firstRefitted(steps);
        if (fixed == 0) {
            return new InFolds(this, rows);
        }
        Treatment.WithSpectra leading = fit(steps.subList(0, fixed), rows, context.quiet());
        // A later step may still fill missing values.
        Treated treated = fixed < steps.size()
                ? leading.calibration()
                : leading.calibration().complete();
        return new InFolds(after(fixed, leading.treatment()), rows.with(treated.orRefuse(Treated.MARK_OR_CHANGE)));
    }

    @Override
    public Tuning tuning() {
        return method.tuning();
    }

    @Override
    public OptionalInt mostPoints(int rows) {
        return selector.isPresent() || !steps.isEmpty() ? OptionalInt.empty() : method.mostPoints(rows);
    }

    @Override
    public PipelinePath fit(LearningSet rows, int count, Context context) {
        Treatment treatment =
                Treatment.none(rows.spectra().axis(), rows.spectra().signal());
        LearningSet treated = rows;
        if (!steps.isEmpty()) {
            Treatment.WithSpectra fitted = fit(steps, rows, context);
            treatment = fitted.treatment();
            treated = rows.with(fitted.calibration().whole());
        }
        Optional<ChosenPoints> chosen = Optional.empty();
        if (selector.isPresent()) {
            chosen = Optional.of(
                    selector.get().after(treatment).choose(treated, method.mostPoints(rows.count()), context));
            treated = rows.with(
                    KeptPoints.narrowed(treated.spectra(), chosen.get().points()));
        }
        return new PipelinePath(treatment, chosen, method.fit(treated, count, context));
    }

    @Override
    public Optional<Matrix> crossValidate(LearningSet rows, List<int[]> folds, int count, Context context) {
        return Optional.of(inFolds(rows, context).predict(new Folds(List.of(folds)), count, context));
    }

    @Override
    public Pipeline with(double value) {
        return new Pipeline(steps, selector, new InstalledMethod(method.callFor(value)));
    }

    @Override
    public Learner tuned() {
        return new Tuned(this);
    }

    @Override
    public String toString() {
        return new Member(steps, method.call()).toString();
    }

    /** The spectra that the method may take in every fold. A selector has not said what it ignores, so it gets none. */
    private Optional<TreatedOnce> treatedOnce(LearningSet rows, Context context) {
        if (selector.isPresent()) {
            return Optional.empty();
        }
        if (steps.isEmpty()) {
            return Optional.of(new TreatedOnce(rows.spectra(), Optional.empty()));
        }
        return method.ignoresShift()
                ? TreatedOnce.of(
                        steps,
                        new Training(rows.spectra(), Optional.of(rows.reference())),
                        context.quiet().progress())
                : Optional.empty();
    }

    private static Treatment.WithSpectra fit(List<Call> steps, LearningSet rows, Context context) {
        return Treatment.fit(
                steps,
                new Training(rows.spectra(), Optional.of(rows.reference())),
                context.notes(),
                context.progress());
    }

    /** The method's candidates, behind the steps and the points that they share. */
    public record PipelinePath(Treatment steps, Optional<ChosenPoints> chosen, FittedPath equations)
            implements FittedPath {
        @Override
        public int count() {
            return equations.count();
        }

        @Override
        public FittedPipeline get(int index) {
            return new FittedPipeline(
                    chosen.map(found -> steps.then(KeptPoints.step(steps.outputAxis(), found.points())))
                            .orElse(steps),
                    (Equation) equations.get(index),
                    chosen);
        }

        @Override
        public Matrix predict(Spectra spectra) {
            Spectra treated = steps.parts().isEmpty()
                    ? spectra
                    : steps.apply(spectra, Progress.NONE).whole();
            return equations.predict(chosen.map(found -> KeptPoints.narrowed(treated, found.points()))
                    .orElse(treated));
        }
    }
}
