package org.specwright.ui.model.internal;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.project.ExploreSettings;
import org.specwright.ui.Commands;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;

/** Starts a model with the steps and replicates that the data set was last explored with. */
public final class NewModel extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        Dialogs.attempt(
                NewModelDialog.TITLE,
                () -> new NewModelDialog(Commands.dataSet(Objects.requireNonNull(event)))
                        .ask()
                        .ifPresent(NewModel::start));
        return null;
    }

    private static void start(NewModelDialog.Answer answer) {
        OpenProject project = OpenProject.get();
        ExploreSettings explored = project.exploration(answer.dataSet()).get();
        DataSet data = project.data(answer.dataSet()).get();
        Optional<String> replicates = explored.replicatesIn(data);
        Optional<String> group = replicates.or(() -> data.find("group").map(Column::name));
        Recipe usual = switch (answer.purpose()) {
            case IDENTIFICATION ->
                ClassPlans.recipe(
                                answer.property(),
                                ProductLabels.of(OpenProject.get()
                                                .data(answer.dataSet())
                                                .get()
                                                .column(answer.property()))
                                        .usualMethod())
                        .withGroup(group);
            case QUALIFICATION ->
                ClassPlans.recipe("", ClassPlans.USUAL_QUALIFIER).withGroup(group);
            default -> Recipe.of(answer.property()).withGroup(replicates).withAlpha(explored.alpha());
        };
        Recipe recipe = usual.withSteps(explored.steps());
        Editors.open(project.addModel(answer.name(), answer.dataSet(), Plan.of(recipe)));
    }
}
