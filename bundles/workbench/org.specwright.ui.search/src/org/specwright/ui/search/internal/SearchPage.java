package org.specwright.ui.search.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.core.pipeline.Member;
import org.specwright.core.progress.Outlook;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.project.Item;
import org.specwright.report.SearchReport;
import org.specwright.search.ModelRanking;
import org.specwright.search.RankedModel;
import org.specwright.search.SearchJob;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.ReportOutlet;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.parts.WorkingCopy;

/** What to search for, how far the search is, its ranked list, and what can be done with an entry. */
final class SearchPage extends Composite implements SearchRun.Listener {
    private static final int TICKS = 1000;

    private static final String GRADES =
            "Each model is graded: green predicts well, yellow with a reservation, and red is not to be used.";

    private final SearchInput input;
    private final OpenProject project = OpenProject.get();
    private final SearchRun run;
    private final Button start;
    private final ProgressBar bar;
    private final Remark status;
    private final RankingView list;
    private final Optional<SearchChoices> choices;
    private boolean running;
    private boolean searchesMethod;
    private Optional<ModelRanking> ranking = Optional.empty();

    /** The data as they were when the search started. */
    private DataSet searched;

    SearchPage(Composite parent, SearchInput input) {
        super(parent, SWT.NONE);
        this.input = input;
        searched = project.data(input.subject()).get();
        run = new SearchRun(this, this);
        GridLayoutFactory.fillDefaults().margins(12, 10).applyTo(this);
        Composite top = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(6).spacing(12, 0).applyTo(top);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
        choices = input.optimises()
                ? Optional.empty()
                : Optional.of(new SearchChoices(top, input.subject(), this::reset));
        start = button(top, "Start", () -> {
            if (running) {
                stop();
            } else {
                start();
            }
        });
        GridDataFactory.swtDefaults().hint(Forms.widthOf(top, 12), SWT.DEFAULT).applyTo(start);
        bar = new ProgressBar(top, SWT.SMOOTH);
        bar.setMaximum(TICKS);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(bar);
        status = new Remark(this, Tone.QUIET);
        list = new RankingView(
                this,
                project.selection(input.subject()),
                () -> Dialogs.attempt(SearchEditor.TITLE, input.optimises() ? this::apply : this::open));
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(list);

        if (input.optimises()) {
            button(list.tools(), "Apply to Model", this::apply);
        }
        button(list.tools(), "Open as New Model", this::open);
        button(list.tools(), "Export Report…", () -> exportReport(ReportOutlet.FILE));
        project.data(input.subject()).onChange(this, this::showState);

        if (input.optimises() || ReferenceValues.candidates(searched).size() == 1) {
            start();
        } else {
            reset();
        }
    }

    @Override
    public void progressed(Outlook outlook) {
        bar.setSelection((int) (TICKS * outlook.fraction()));
        status.set(outlook.text(), Tone.QUIET);
    }

    @Override
    public void ranked(ModelRanking soFar) {
        ranking = Optional.of(soFar);
        list.show(soFar, searched, List.of());
    }

    @Override
    public void finished(SearchJob.Outcome outcome) {
        ranking = Optional.of(outcome.ranking());
        list.show(
                outcome.ranking(),
                searched,
                Stream.concat(outcome.doubt().stream(), outcome.best().model().warnings().stream())
                        .toList());
        bar.setSelection(TICKS);
        setRunning(false);
    }

    @Override
    public void failed(String message) {
        reset();
        list.showMessage("There are no models. The message above says why.");
        status.set(message, Tone.ERROR);
    }

    private void reset() {
        run.stop();
        ranking = Optional.empty();
        list.showMessage((input.optimises() ? "Press Start. " : "Choose the property and press Start. ") + GRADES);
        bar.setSelection(0);
        setRunning(false);
    }

    private void start() {
        reset();
        DataSet data = project.data(input.subject()).get();
        searched = data;
        Origin origin = Origin.of(input.subject().dataSet().id());
        if (input.optimises()) {
            Plan plan = project.plan(input.subject()).get();
            searchesMethod = !Member.of(plan.recipe().method()).isEmpty();
            run.start(SearchJob.optimising(data, plan, false), true, origin);
        } else {
            SearchChoices chosen = choices.orElseThrow();
            run.start(SearchJob.developing(data, chosen.plan(), chosen.options()), chosen.repeats(), origin);
        }
        setRunning(true);
        list.showMessage("Models appear here as they are found. " + GRADES);
        status.set("Starting…", Tone.QUIET);
    }

    private void stop() {
        if (ranking.isEmpty()) {
            reset();
        } else {
            run.stop();
            setRunning(false);
        }
    }

    private void setRunning(boolean now) {
        running = now;
        start.setText(now ? "Cancel" : "Start");
        bar.setVisible(now);
        showState();
    }

    private void showState() {
        if (ranking.isEmpty()) {
            status.set(
                    input.optimises()
                            ? "Only the pretreatment and the ranges of the model are searched."
                            : "The search looks for outliers, splits the samples, and tries pretreatments, ranges and methods.",
                    Tone.QUIET);
        } else if (isOutOfDate()) {
            status.set("The data set has changed since this search. Start it again.", Tone.WARNING);
        } else if (!running) {
            status.set(
                    (bar.getSelection() < TICKS ? "Cancelled. " : "")
                            + ranking.get().summary(),
                    Tone.QUIET);
        }
    }

    private boolean isOutOfDate() {
        return !searched.equals(project.data(input.subject()).get());
    }

    private void open() {
        list.selected()
                .map(RankedModel::plan)
                .ifPresent(plan -> Editors.open(project.addModel(
                        plan.recipe().property(), input.subject().dataSet(), plan)));
    }

    private void apply() {
        list.selected().ifPresent(entry -> {
            WorkingCopy<Plan> plan = project.plan(input.subject());
            Editors.open(input.subject());
            Recipe found = entry.plan().recipe();
            Recipe changed = plan.get().recipe().withSteps(found.steps());
            // The pretreatments of a consensus or a blend are in its method, so that was searched too.
            plan.edit(
                    "Optimise steps",
                    plan.get()
                            .with(searchesMethod ? changed.withMethod(found.method()) : changed)
                            .withAllowance(entry.plan().allowance()));
        });
    }

    void exportReport(ReportOutlet outlet) {
        ModelRanking shown =
                ranking.orElseThrow(() -> new InputException("There is nothing to report yet. Press Start."));
        Item dataSet = input.subject().dataSet();
        DataSet data = searched;
        if (project.isDirty(dataSet) || isOutOfDate()) {
            throw new InputException("The report names the data set's file, so that file must hold what was searched. "
                    + "Save \"" + dataSet.name() + "\", and search again if it has changed since.");
        }
        Plan best = shown.best().plan();
        outlet.send(best.recipe().property(), progress -> {
            Calibration built = Calibration.run(data, best, dataSet.id(), progress);
            return SearchReport.of(shown, built, RebuildCommand.of(built.model()));
        });
    }

    private static Button button(Composite row, String text, Runnable action) {
        return Forms.button(row, text, () -> Dialogs.attempt(SearchEditor.TITLE, action));
    }
}
