package org.specwright.ui.validate.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.identification.Assessment;
import org.specwright.calibration.plots.ClassPlots;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.Progress;
import org.specwright.core.data.Role;
import org.specwright.core.registry.Wording;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.model.ClassModel;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.project.Kind;
import org.specwright.report.ClassReports;
import org.specwright.ui.CurrentModel;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.model.AssessmentArea;
import org.specwright.ui.model.Calculation;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.PublishingSection;
import org.specwright.ui.model.Script;
import org.specwright.ui.model.SourceLinks;
import org.specwright.ui.model.ThresholdSlider;
import org.specwright.ui.parts.WorkingCopy;

/** Tries an identification or qualification on samples that it has not seen, and publishes it. */
public final class ClassValidationEditor extends ValidationPart {
    private record Parts(
            ThresholdSlider slider,
            SourceLinks links,
            AssessmentArea results,
            PlotCell evidence,
            PlotCell threshold,
            Calculation calculation) {}

    private record Checked(Samples.Read read, Assessment set, List<String> cautions) {}

    private Optional<Parts> parts = Optional.empty();

    /** Absent while it is out of date. */
    private Optional<Checked> current = Optional.empty();

    @Override
    void createRest(Composite column, Composite area) {
        ThresholdSlider slider = new ThresholdSlider(
                column,
                value -> current.ifPresent(
                        old -> show(new Checked(old.read(), old.set().withThreshold(value), old.cautions()))),
                value -> {
                    WorkingCopy<Plan> plan = project().plan(item());
                    plan.edit("Change threshold", ClassPlans.withThreshold(plan.get(), value));
                });
        if (item().kind() == Kind.PUBLISHED) {
            slider.freeze();
        } else {
            PublishingSection.addSection(column, () -> PublishingSection.ask(this, this::validated));
        }
        SourceLinks links = new SourceLinks(area, this);
        AssessmentArea results = new AssessmentArea(area, links.links(), 2);
        results.headline().follow(column);
        parts = Optional.of(new Parts(
                slider,
                links,
                results,
                results.grid().add(),
                results.grid().add(),
                new Calculation(results.headline(), Calculation.FEWER_FOLDS, this::restart)));
    }

    @Override
    void calculate() {
        Parts shown = parts.orElseThrow();
        current = Optional.empty();
        shown.results().headline().showCalculating();
        shown.calculation().run(check(), this::show, this::showFailure);
    }

    @Override
    Headline clear(String message) {
        parts.orElseThrow().calculation().stop();
        showFailure(message);
        return parts.orElseThrow().results().headline();
    }

    @Override
    public Function<Progress, Analyser> model() {
        return CurrentModel.any(item());
    }

    @Override
    public Function<Progress, String> report() {
        return check().andThen(checked -> ClassReports.validation(
                checked.set(), RebuildCommand.of(checked.set().model())));
    }

    @Override
    public Function<Progress, Script> script() {
        return check().andThen(checked -> {
            Script script = new Script();
            String model = script.model(item(), checked.set().model());
            script.add(
                    Stream.concat(Stream.of("validate", model), checked.read().arguments())
                            .toList());
            return script;
        });
    }

    /** The model, with a record of the samples that are on view, unless those are its own. */
    private Function<Progress, Analyser> validated() {
        Optional<String> source = current.filter(
                        shown -> !shown.read().samples().areOwnData(shown.set().model()))
                .map(shown -> "the samples of " + shown.read().samples().name());
        return model().andThen(model -> model instanceof Calibrated fitted && source.isPresent()
                ? fitted.with(fitted.provenance().validatedOn(source.get(), List.of()))
                : model);
    }

    private Function<Progress, Checked> check() {
        Samples samples = Samples.of(choices().samples(), NO_SAMPLES);
        Function<Progress, Analyser> shown = model();
        return progress -> {
            ClassModel model = (ClassModel) shown.apply(progress);
            List<String> cautions = new ArrayList<>();
            Samples.Read read = samples.readToValidate(model, cautions::add, progress);
            Assessment set = Assessment.run(model, read.data(), read.rows(), read.origin(), progress);
            if (set.set().equals(Role.TEST.text()) && model.identifies() && samples.areOwnData(model)) {
                cautions.add(
                        "Choose the threshold in cross-validation or on validation rows: test rows judge a model only if they took part in no choice.");
            }
            return new Checked(read, set, cautions);
        };
    }

    private void showFailure(String message) {
        Parts shown = parts.orElseThrow();
        current = Optional.empty();
        shown.slider().set(OptionalDouble.empty());
        shown.results().showFailure(message, Sheet.EMPTY);
        shown.results().grid().showMessage("");
    }

    private void show(Checked checked) {
        current = Optional.of(checked);
        Parts shown = parts.orElseThrow();
        Assessment set = checked.set();
        ClassModel model = set.model();
        List<Role> roles = checked.read().data().roles();
        shown.slider().set(model.threshold());
        shown.links().show(checked.read().samples().source(), checked.read().data());
        shown.results()
                .show(
                        List.of(set),
                        set,
                        Stream.concat(Wording.texts(set.notes()).stream(), checked.cautions().stream())
                                .toList());
        shown.results()
                .showSamples(
                        model,
                        set.samples(),
                        set.samples().stream()
                                .map(each -> checked.read().roleOf(each.row(), roles, model))
                                .toList());
        shown.evidence().show(ClassPlots.evidence(model, set.samples()));
        shown.results().grid().setPresent(shown.threshold(), model.identifies());
        if (model.identifies()) {
            shown.threshold().show(ClassPlots.threshold(set));
        }
    }
}
