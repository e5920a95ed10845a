package org.specwright.ui.model.internal;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.Progress;
import org.specwright.model.Model;
import org.specwright.report.Reports;
import org.specwright.ui.CurrentModel;
import org.specwright.ui.model.Calculation;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.ModelPart;

/** The recipe of a model beside its results, which follow every edit of the recipe and of the data set. */
public final class ModelEditor extends ModelPart {
    private Runnable recalculation = () -> {};

    @Override
    protected void createContent(Composite column, Composite area) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        Headline headline = new Headline(area);
        headline.follow(column);
        Draft draft = new Draft(item(), project().data(item()), project().plan(item()), headline::setAwaiting);
        RecipeColumn recipe = new RecipeColumn(column, draft);
        ResultArea results = new ResultArea(area, headline, draft, project().selection(item()));
        Calculation calculation = new Calculation(headline, Calculation.FEWER_FOLDS, this::recalculate);
        recalculation = () -> {
            // First, so that it runs while the form is brought up to date.
            Function<Progress, Calibration> complete = CurrentModel.calibration(item());
            calculation.run(
                    CurrentModel.firstLook(item())
                            .andThen(look -> QuantityResults.of(look.calibration(), look.complete())),
                    result -> {
                        recipe.show(result.calibration());
                        results.show(result);
                        if (!result.complete()) {
                            calculation.runNext(
                                    complete.andThen(whole -> QuantityResults.of(whole, true)),
                                    results::showCompleted,
                                    message -> results.showIncomplete(result, message));
                        }
                    },
                    message -> {
                        recipe.showFailure();
                        results.showFailure(message);
                    });
            recipe.show();
            results.showCalculating();
        };
        draft.plan().onChange(area, this::invalidate);
        draft.data().onChange(area, this::invalidate);
    }

    @Override
    protected void recalculate() {
        recalculation.run();
    }

    @Override
    public Function<Progress, Model> model() {
        return CurrentModel.of(item());
    }

    @Override
    public Function<Progress, String> report() {
        return CurrentModel.calibration(item())
                .andThen(built -> Reports.calibration(built, Optional.empty(), RebuildCommand.of(built.model())));
    }
}
