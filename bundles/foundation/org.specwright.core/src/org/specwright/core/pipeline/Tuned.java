package org.specwright.core.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.specwright.core.InputException;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.CrossValidation;
import org.specwright.core.learning.FittedPath;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.recipe.Call;
import org.specwright.linalg.Matrix;

/** A pipeline that settles its own setting, on the rows that it is given. */
record Tuned(Pipeline pipeline) implements Learner {
    private static final int FOLDS = 5;

    @Override
    public FittedPath fit(LearningSet rows, int count, Context context) {
        boolean open = pipeline.tuning().chosen().isEmpty();
        if (open && rows.groups().size() < 2) {
            throw new InputException(
                    "All rows are replicates of one sample, so cross-validation cannot tune " + pipeline + ".");
        }
        Folds folds = new Folds(open ? List.of(rows.folds(FOLDS)) : List.of());
        CandidateChoice choice = CandidateChoice.among(
                pipeline, rows, folds, () -> pipeline.inFolds(rows, context), Optional.empty(), context);
        FittedPipeline fitted = choice.fitted();
        if (!open) {
            return FittedPath.of(fitted);
        }
        Call settled = pipeline.method().callFor(pipeline.tuning().value(choice.index()));
        context.notes().add("Cross-validation chose " + settled + ".");
        return FittedPath.of(
                new FittedPipeline(fitted.treatment(), fitted.equation().as(settled), fitted.chosen()));
    }

    /** A setting that is given leaves nothing to tune, so the method's short cut holds, and the leading steps run once. */
    @Override
    public Optional<Matrix> crossValidate(LearningSet rows, List<int[]> folds, int count, Context context) {
        if (pipeline.tuning().chosen().isEmpty()) {
            return Optional.empty();
        }
        int chosen = pipeline.tuning().chosen().getAsInt();
        Pipeline.InFolds left = pipeline.inFolds(rows, context);
        return Optional.of(left.shortCut(folds, chosen + 1, context)
                .map(predicted -> predicted.selectColumns(new int[] {chosen}))
                .orElseGet(() -> CrossValidation.refit(new Tuned(left.pipeline()), left.rows(), folds, 1, context)));
    }

    @Override
    public OptionalInt mostPoints(int rows) {
        return pipeline.mostPoints(rows);
    }
}
