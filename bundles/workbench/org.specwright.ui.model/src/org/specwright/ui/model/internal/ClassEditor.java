package org.specwright.ui.model.internal;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.identification.Assessment;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.Progress;
import org.specwright.model.Analyser;
import org.specwright.report.ClassReports;
import org.specwright.ui.CurrentModel;
import org.specwright.ui.model.Calculation;
import org.specwright.ui.model.ModelPart;

/** The recipe of an identification or qualification beside its results, which follow every edit. */
public final class ClassEditor extends ModelPart {
    private record Parts(ClassColumn choices, ClassArea results, Calculation calculation) {}

    private Optional<Parts> parts = Optional.empty();

    /** Absent while they are out of date. */
    private Optional<ClassResults> current = Optional.empty();

    private String set = ClassCalibration.CROSS_VALIDATION;

    @Override
    protected void createContent(Composite column, Composite area) {
        Draft draft = new Draft(
                item(),
                project().data(item()),
                project().plan(item()),
                awaiting -> parts.ifPresent(shown -> shown.results().headline().setAwaiting(awaiting)));
        ClassColumn choices = new ClassColumn(
                column, draft, threshold -> current.ifPresent(shown -> show(shown.withThreshold(threshold))), name -> {
                    set = name;
                    current.ifPresent(this::show);
                });
        ClassArea results = new ClassArea(area, draft, project().selection(item()));
        results.headline().follow(column);
        parts = Optional.of(new Parts(
                choices,
                results,
                new Calculation(
                        results.headline(),
                        "It is quicker with the classifier's settings filled in.",
                        this::recalculate)));
        draft.plan().onChange(area, this::invalidate);
        draft.data().onChange(area, this::invalidate);
    }

    @Override
    protected void recalculate() {
        Parts shown = parts.orElseThrow();
        Optional<ClassResults> earlier = current;
        current = Optional.empty();
        shown.choices().show();
        shown.results().showCalculating();
        Function<Progress, ClassCalibration> calibration = CurrentModel.classes(item());
        shown.calculation()
                .run(
                        progress -> ClassResults.of(calibration.apply(progress), earlier, progress),
                        this::show,
                        message -> {
                            shown.choices().showFailure();
                            shown.results().showFailure(message);
                        });
    }

    @Override
    public Function<Progress, Analyser> model() {
        return CurrentModel.any(item());
    }

    @Override
    public Function<Progress, String> report() {
        return CurrentModel.classes(item())
                .andThen(built -> ClassReports.calibration(built, Optional.empty(), RebuildCommand.of(built.model())));
    }

    private void show(ClassResults results) {
        current = Optional.of(results);
        Assessment chosen = results.set(set);
        parts.orElseThrow().choices().show(results, chosen.set());
        parts.orElseThrow().results().show(results, chosen);
    }
}
