package org.specwright.ui.validate.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.modelling.Analyser;
import org.specwright.modelling.Origin;
import org.specwright.modelling.identification.Assessment;
import org.specwright.modelling.identification.ClassModel;
import org.specwright.modelling.identification.ClassPlans;
import org.specwright.modelling.identification.ClassPlots;
import org.specwright.project.Kind;
import org.specwright.report.ClassReports;
import org.specwright.ui.Background;
import org.specwright.ui.Dialogs;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.SampleLinks;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.model.AssessmentArea;
import org.specwright.ui.model.CurrentModel;
import org.specwright.ui.model.ModelPart;
import org.specwright.ui.model.Publishing;
import org.specwright.ui.model.SampleSource;
import org.specwright.ui.model.ThresholdSlider;

/** Tries an identification or qualification on samples that it has not seen, and publishes it. */
public final class ClassValidationEditor extends ModelPart {
    private record Parts(
            SamplesFields samples,
            ThresholdSlider slider,
            SampleLinks links,
            AssessmentArea results,
            PlotCell evidence,
            PlotCell threshold,
            Background background) {}

    private record Checked(DataSet data, Assessment set, List<String> cautions) {}

    private Optional<Parts> parts = Optional.empty();

    /** Absent while it is out of date. */
    private Optional<Checked> current = Optional.empty();

    private Optional<SampleSource> shownSource = Optional.empty();

    @Override
    protected String title() {
        return item().kind() == Kind.PUBLISHED ? item().name() : "Validation of " + item().name();
    }

    @Override
    protected void createContent(Composite column, Composite area) {
        ModelSection summary = new ModelSection(column, item());
        summary.show();
        Optional<SampleSource> own = item().dataSetBehind().map(SampleSource.InProject::new);
        SamplesFields samples = new SamplesFields(
                new Section(column, "Validation samples", true).body(),
                "Source",
                own,
                Rows.HELD_BACK,
                this::invalidate);
        samples.setRowsHelp(
                "Held back means the test rows, or else the validation rows, or else all. Negatives are always included.");
        ThresholdSlider slider = new ThresholdSlider(
                column,
                value -> current.ifPresent(
                        old -> show(new Checked(old.data(), old.set().withThreshold(value), old.cautions()))),
                value -> project()
                        .plan(item())
                        .edit(
                                "Change threshold",
                                ClassPlans.withThreshold(project().plan(item()).get(), value)));
        if (item().kind() == Kind.PUBLISHED) {
            slider.freeze();
        } else {
            Publishing.addSection(column, () -> Publishing.ask(this));
        }
        SampleLinks links = SampleLinks.local();
        AssessmentArea results = new AssessmentArea(area, links, 2);
        parts = Optional.of(new Parts(
                samples,
                slider,
                links,
                results,
                results.grid().add(),
                results.grid().add(),
                new Background(area)));
        Runnable follow = () -> {
            if (getEditorInput().exists()) {
                summary.show();
                invalidate();
            }
        };
        OpenProject.onEdit(area, follow);
        OpenProject.onChange(area, follow);
    }

    @Override
    protected void recalculate() {
        Parts shown = parts.orElseThrow();
        current = Optional.empty();
        Optional<SampleSource> source = shown.samples().get().map(Samples::source);
        if (!source.equals(shownSource)) {
            shownSource = source;
            shown.links().select(new int[0]);
        }
        shown.results().headline().showCalculating();
        shown.background().run(check(), this::show, failure -> {
            shown.slider().set(OptionalDouble.empty());
            shown.results().showFailure(Dialogs.message(failure), Sheet.EMPTY);
            shown.results().grid().showMessage("");
        });
    }

    @Override
    public Function<Progress, Analyser> model() {
        return CurrentModel.any(item());
    }

    @Override
    public Function<Progress, String> report() {
        return check().andThen(checked -> ClassReports.validation(checked.set()));
    }

    private Function<Progress, Checked> check() {
        Optional<Samples> chosen = parts.orElseThrow().samples().get();
        Function<Progress, Analyser> shown = model();
        return progress -> {
            Samples samples = chosen.orElseThrow(() -> new InputException("Choose the samples to validate on."));
            ClassModel model = (ClassModel) shown.apply(progress);
            List<String> cautions = new ArrayList<>();
            DataSet data = samples.reading().read(model, cautions::add, progress);
            Assessment set = Assessment.run(model, data, samples.rows().in(data), Origin.of(samples.name()), progress);
            if (set.set().equals(Role.TEST.text()) && model.identifies() && samples.areOwnData(model)) {
                cautions.add(
                        "Choose the threshold in cross-validation or on validation rows: test rows judge a model only if they took part in no choice.");
            }
            return new Checked(data, set, cautions);
        };
    }

    private void show(Checked checked) {
        current = Optional.of(checked);
        Parts shown = parts.orElseThrow();
        Assessment set = checked.set();
        ClassModel model = set.model();
        List<Role> roles = checked.data().roles();
        shown.slider().set(model.threshold());
        shown.links().setData(checked.data());
        shown.results()
                .show(
                        List.of(set),
                        set,
                        Stream.concat(set.notes().stream(), checked.cautions().stream())
                                .toList());
        shown.results()
                .showSamples(
                        model,
                        set.samples(),
                        set.samples().stream()
                                .map(each -> roles.get(each.row()).text())
                                .toList());
        shown.evidence().show(ClassPlots.evidence(model, set.samples()));
        shown.results().grid().setPresent(shown.threshold(), model.identifies());
        if (model.identifies()) {
            shown.threshold().show(ClassPlots.threshold(set));
        }
    }
}
