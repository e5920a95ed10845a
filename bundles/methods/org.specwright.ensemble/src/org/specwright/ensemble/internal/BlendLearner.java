package org.specwright.ensemble.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.CrossValidation;
import org.specwright.core.learning.Fitted;
import org.specwright.core.learning.FittedPath;
import org.specwright.core.learning.GreedyWeights;
import org.specwright.core.learning.InnerRecipe;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.learning.Tuning;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** Fits a {@link Blend}. Weights that are not given are learnt from the rows of each fit, so no fold sees its own. */
record BlendLearner(List<InnerRecipe> members, Optional<double[]> given) implements Learner {
    private static final int FOLDS = 5;

    /** A member with its setting chosen, and its error on each row while that was held out. */
    private record Tried(InnerRecipe settled, double[] errors) {}

    @Override
    public FittedPath fit(LearningSet rows, int count, Context context) {
        if (given.isPresent()) {
            return FittedPath.of(new WeightedPrediction(fitEach(members, rows, context), given.get()));
        }
        if (rows.groups().size() < 2) {
            throw new InputException(
                    "All rows are replicates of one sample, so cross-validation cannot learn the weights. Give them.");
        }
        List<Tried> tried = each(
                "Learning the weights", context, (index, named) -> tryOut(members.get(index), rows, named.quiet()));
        double[] weights = GreedyWeights.of(
                Matrix.ofRows(tried.stream().map(Tried::errors).toArray(double[][]::new)),
                rows.groups(),
                members.size());
        return FittedPath.of(new WeightedPrediction(
                fitEach(tried.stream().map(Tried::settled).toList(), rows, context), weights));
    }

    /** With given weights, each member is cross-validated by itself, so that it keeps its short cuts. */
    @Override
    public Optional<Matrix> crossValidate(LearningSet rows, List<int[]> folds, int count, Context context) {
        return given.map(weights -> {
            List<double[]> own = each(
                    "Cross-validating",
                    context,
                    (index, named) -> CrossValidation.predict(members.get(index).tuned(), rows, folds, 1, named.quiet())
                            .column(0));
            return Matrix.wrap(
                    rows.count(), 1, Matrix.ofRows(own.toArray(double[][]::new)).transposedTimes(weights));
        });
    }

    private List<Fitted> fitEach(List<InnerRecipe> recipes, LearningSet rows, Context context) {
        return each(
                "Fitting the members",
                context,
                (index, named) -> recipes.get(index)
                        .tuned()
                        .fit(rows, 1, new Context(named.notes(), named.quiet().progress()))
                        .get(0));
    }

    private static Tried tryOut(InnerRecipe member, LearningSet rows, Context context) {
        List<int[]> folds = rows.folds(FOLDS);
        Tuning tuning = member.tuning();
        if (tuning.chosen().isPresent()) {
            return new Tried(
                    member,
                    Vectors.minus(
                            CrossValidation.predict(member.tuned(), rows, folds, 1, context)
                                    .column(0),
                            rows.reference()));
        }
        int fewestRows = rows.count()
                - folds.stream().mapToInt(fold -> fold.length).max().orElseThrow();
        Matrix errors = CrossValidation.predict(
                        member, rows, folds, tuning.within(tuning.count(), fewestRows - 1), context)
                .transpose()
                .minusRow(rows.reference());
        int best = Vectors.indexOfLeast(IntStream.range(0, errors.rows())
                .mapToDouble(index -> Vectors.norm(errors.row(index)))
                .toArray());
        return new Tried(member.with(tuning.value(best)), errors.row(best));
    }

    /** In turn, so that notes and refusals come in the order of the members, each with its name. */
    private <T> List<T> each(String task, Context context, BiFunction<Integer, Context, T> work) {
        return IntStream.range(0, members.size())
                .mapToObj(index -> {
                    context.progress().checkCancelled();
                    T result = context.in(InnerRecipe.nameOf(index), named -> work.apply(index, named));
                    context.progress().report(task, (index + 1.0) / members.size());
                    return result;
                })
                .toList();
    }
}
