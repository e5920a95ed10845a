package org.specwright.core.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.specwright.core.InputException;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.FittedPath;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningSet;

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
        if (open) {
            context.notes()
                    .add("Cross-validation chose "
                            + pipeline.with(pipeline.tuning().value(choice.index()))
                                    .method()
                                    .call() + ".");
        }
        return FittedPath.of(choice.fitted());
    }

    @Override
    public OptionalInt mostPoints(int rows) {
        return pipeline.mostPoints(rows);
    }
}
