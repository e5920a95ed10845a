package org.specwright.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.FittedPath;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.pipeline.FittedPipeline;
import org.specwright.core.pipeline.Folds;
import org.specwright.core.recipe.Call;
import org.specwright.model.Model;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;

/**
 * The whole search as a learner: it screens, searches and fits on the rows that it is given, and on no others. So its
 * cross-validation repeats every choice, and gives the error to expect of a searched model.
 *
 * @param leading the steps that every recipe starts with
 * @param method as in {@link SearchOptions}
 */
public record SearchLearner(List<Call> leading, Optional<Call> method) implements Learner {
    private static final String PROPERTY = "reference";
    private static final String GROUP = "group";

    @Override
    public FittedPath fit(LearningSet rows, int count, Context context) {
        double[] groups = Arrays.stream(Folds.labels(rows.groups(), rows.count()))
                .asDoubleStream()
                .toArray();
        DataSet data = new DataSet(
                rows.spectra(), List.of(Column.ofNumbers(PROPERTY, rows.reference()), Column.ofNumbers(GROUP, groups)));
        Plan asked = Plan.of(Recipe.of(PROPERTY)
                .withSteps(leading)
                .withGroup(Optional.of(GROUP).filter(column -> rows.groups().size() < rows.count())));
        ModelRanking ranking = Search.develop(
                data, asked, new SearchOptions(false, false, true, method), context.progress(), Optional.empty());
        ranking.notes().forEach(context.notes()::add);
        Model best = Calibration.run(data, ranking.best().plan(), "", context.progress())
                .model();
        return FittedPath.of(new FittedPipeline(best.treatment(), best.equation(), Optional.empty()));
    }
}
