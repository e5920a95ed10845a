package org.specwright.ui.explore.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.data.Axis;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.Wording;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.explore.Exploration;
import org.specwright.explore.ExplorationPlots;
import org.specwright.model.plan.Recipe;
import org.specwright.model.plan.RoleList;
import org.specwright.project.ExploreSettings;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Chooser;
import org.specwright.ui.editors.forms.FlagField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.NumberField;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.SettingsForm;
import org.specwright.ui.editors.forms.StepList;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.editors.plots.SampleLinks;
import org.specwright.ui.parts.WorkingCopy;

/** The settings of an exploration, what they lead to, and the ways on from here. */
final class SidePanel extends Composite {
    private final SampleLinks links;
    private final Remark overview;
    private final StepList steps;
    private final Consumer<Call> decomposition;
    private final Remark flaggedTests;
    private final NumberField significance;
    private final Remark result;
    private final Remark notes;
    private final SelectButton select;
    private final ChoiceField<Optional<String>> colour;
    private int[] marked = new int[0];
    private boolean hidesMarked;

    SidePanel(Composite parent, WorkingCopy<ExploreSettings> settings, SampleLinks links, DataActions actions) {
        super(parent, SWT.NONE);
        this.links = links;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        Composite column = Forms.scrollingColumn(this);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(1, 1)
                .minSize(80, 80)
                .applyTo(column.getParent());
        overview = new Remark(column, Tone.QUIET);

        steps = new StepList(
                new Section(column, "Pretreatment", true).body(),
                calls -> settings.edit("Change steps", settings.get().withSteps(calls)));

        Composite components = new Section(column, "Components and outliers", true).body();
        decomposition = decompositionForm(
                components,
                call -> settings.edit("Change components", settings.get().withDecomposition(call)));
        significance = NumberField.required(components, "Significance", alpha -> {
            Recipe.requireSignificance(alpha);
            settings.edit("Change significance", settings.get().withAlpha(alpha));
        });
        significance.setHelp("The share of ordinary samples that each limit flags by chance. The usual one is 0.05.");
        result = new Remark(components, Tone.PLAIN);
        select = new SelectButton(components, "spectral outlier", links);
        GridDataFactory.fillDefaults().applyTo(select.button());
        flaggedTests = new Remark(components, Tone.QUIET);
        notes = new Remark(components, Tone.WARNING);

        Composite plots = new Section(column, "Plots", true).body();
        colour = new ChoiceField<>(plots, "Colour by", name -> name.orElse(DataSet.SET_COLUMN), links::colourBy);
        new FlagField(plots, "Hide samples marked as outliers", hide -> {
            hidesMarked = hide;
            showLooks();
        });
        links.onRestyle(this, this::showLooks);
        addBuildButton(actions);
    }

    void show(Findings now) {
        Axis axis = now.data().spectra().axis();
        overview.set(Words.count(now.data().count(), "spectrum", "spectra") + ", " + axis.rangeText() + "\n"
                + RoleList.tally(now.roles()));
        steps.setAxisUnit(axis.unit());
        steps.offerFor(now.data());
        steps.set(now.settings().steps());
        decomposition.accept(now.settings().decomposition());
        significance.set(now.settings().alpha());
        result.set(
                now.exploration().map(SidePanel::summary).orElse(now.excuse()),
                now.busy() ? Tone.QUIET : now.problem().isEmpty() ? Tone.PLAIN : Tone.ERROR);
        notes.set(now.exploration()
                .map(found -> String.join("\n", Wording.texts(found.notes())))
                .orElse(""));
        select.offer(now.exploration().filter(current -> !now.busy()).map(found -> now.toReview(found.outliers())));
        flaggedTests.set(
                now.exploration().map(found -> now.testNote(found.outliers())).orElse(""));
        marked = Role.OUTLIER.rowsIn(now.roles());
        showLooks();
    }

    private void showLooks() {
        links.setHidden(hidesMarked ? marked : new int[0]);
        colour.set(ChoiceField.withNone(links.colourChoices()), links.colourColumn());
    }

    private void addBuildButton(DataActions actions) {
        Composite foot = Forms.column(this);
        GridLayoutFactory.fillDefaults().margins(10, 8).applyTo(foot);
        Button build = Forms.button(foot, "Build a Model…", "new-model", actions::buildModel);
        build.setToolTipText("Starts a model with these steps and sets.");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(build);
    }

    /** Offers a choice of method only if there is one. Returns what shows a call in the form. */
    private static Consumer<Call> decompositionForm(Composite parent, Consumer<Call> listener) {
        if (Registry.all(ExtensionPoint.DECOMPOSITIONS).size() > 1) {
            return new Chooser(parent, "Method", ExtensionPoint.DECOMPOSITIONS, listener)::set;
        }
        SettingsForm form = new SettingsForm(parent, listener);
        return call -> form.set(ExtensionPoint.DECOMPOSITIONS, call);
    }

    private static String summary(Exploration found) {
        return Words.count(found.components(), "component explains", "components explain") + " "
                + ExplorationPlots.percent(Arrays.stream(found.explained()).sum()) + "\nLimits: T² "
                + Numbers.figure(found.limits().t2Limit()) + ", Q "
                + Numbers.figure(found.limits().qLimit());
    }
}
