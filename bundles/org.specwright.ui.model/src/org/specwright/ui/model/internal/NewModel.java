package org.specwright.ui.model.internal;

import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.recipe.Recipe;
import org.specwright.modelling.Plan;
import org.specwright.project.ExploreSettings;
import org.specwright.ui.Commands;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;

/** Starts a model with the steps that the data set was last explored with. */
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
        Recipe recipe = Recipe.of(answer.property()).withSteps(explored.steps()).withAlpha(explored.alpha());
        Editors.open(project.addModel(answer.name(), answer.dataSet(), Plan.of(recipe)));
    }
}
