package org.specwright.ui.profile.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.formula.Formula;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.plan.Plan;
import org.specwright.model.profile.Profile;
import org.specwright.project.Item;
import org.specwright.report.ProfileReports;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.FormulaDialog;
import org.specwright.ui.editors.forms.LinkField;
import org.specwright.ui.editors.forms.PreviewDialog;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.model.Calculation;
import org.specwright.ui.model.ModelChooser;
import org.specwright.ui.model.ModelPart;
import org.specwright.ui.model.PublishingSection;
import org.specwright.ui.model.Script;

/** The properties of a profile in one table, beside how each is reported. A row opens its model. */
public final class ProfileEditor extends ModelPart {
    private static final String FOLLOW = "Take Over the Changes";

    private record Parts(
            LinkedModels models,
            PropertySection form,
            Remark state,
            LinkField follow,
            ProfileResults results,
            Calculation calculation) {}

    private final OwnData ownData = new OwnData();
    private Optional<Parts> parts = Optional.empty();

    /** The recipes that were last taken over by themselves. After an undo they are only offered. */
    private Map<Item, Plan> followed = Map.of();

    /** Shows what was noted while the profile of the editor in front was built. */
    static void tellInFront(List<Note> notes) {
        Editors.page().ifPresent(page -> {
            if (page.getActiveEditor() instanceof ProfileEditor editor) {
                editor.parts.ifPresent(own -> own.results().tell(notes));
            }
        });
    }

    @Override
    protected void createContent(Composite column, Composite area) {
        LinkedModels models = new LinkedModels(item());
        ProfileResults results = new ProfileResults(
                area,
                place ->
                        parts.orElseThrow().form().select(profile().quantities().get(place)),
                place -> Dialogs.attempt(
                        "Open Model", () -> models.open(profile().quantities().get(place))));
        PropertySection form = new PropertySection(
                column,
                project().profile(item()),
                models,
                () -> results.select(parts.orElseThrow().form().place()));
        Composite more = new Section(column, "More properties", true).body();
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(more);
        Forms.button(more, "Derived…", "add", () -> Dialogs.attempt("Derived Property", this::derive));
        Forms.button(more, "Model…", "add", () -> Dialogs.attempt("Add a Model", () -> addModel(models)));
        Composite upkeep = new Section(column, "Upkeep", true).body();
        Remark state = new Remark(upkeep, Tone.QUIET);
        LinkField follow = new LinkField(upkeep, "", this::follow);
        follow.set(FOLLOW);
        Composite buttons = Forms.column(upkeep);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(buttons);
        Forms.button(buttons, "Pick Samples…", () -> Dialogs.attempt(PickDialog.TITLE, () -> PickDialog.open(this)));
        Forms.button(buttons, "Update…", () -> Dialogs.attempt(UpdateDialog.TITLE, () -> UpdateDialog.open(this)));
        PublishingSection.addSection(column, () -> PublishingSection.ask(this));
        results.headline().follow(column);
        parts = Optional.of(new Parts(
                models,
                form,
                state,
                follow,
                results,
                new Calculation(results.headline(), Calculation.FEWER_FOLDS, this::recalculate)));
        OpenProject.onEdit(area, this::invalidate);
        OpenProject.onChange(area, this::invalidate);
    }

    @Override
    protected void recalculate() {
        Parts shown = parts.orElseThrow();
        Profile profile = profile();
        Map<Item, Plan> changed = shown.models().changed();
        shown.form().show();
        shown.results().show(profile, shown.form().place());
        Forms.reveal(shown.follow(), !changed.isEmpty());
        if (!changed.isEmpty()) {
            shown.state()
                    .set(
                            "The profile still holds an earlier recipe of "
                                    + Words.list(changed.keySet().stream()
                                            .map(Item::name)
                                            .toList()) + ".",
                            Tone.WARNING);
        }
        if (!changed.isEmpty() && !changed.equals(followed)) {
            follow();
            return;
        }
        shown.calculation()
                .run(
                        ownData.of(profile),
                        found -> {
                            shown.results().showPlots(found.calibrations());
                            if (changed.isEmpty()) {
                                shown.state()
                                        .set(
                                                found.changed().isEmpty()
                                                        ? "The profile changes with new data only when you update it."
                                                        : String.join(" ", found.changed()),
                                                found.changed().isEmpty() ? Tone.QUIET : Tone.WARNING);
                            }
                        },
                        shown.results().headline()::showFailure);
    }

    /** With the changes of its models that are still being taken over. */
    @Override
    public Function<Progress, Profile> model() {
        Profile profile = profile();
        LinkedModels models = parts.orElseThrow().models();
        return models.changed().equals(followed)
                ? progress -> profile
                : models.following().andThen(change -> change.apply(profile));
    }

    @Override
    public Function<Progress, String> report() {
        String name = item().name();
        return model().andThen(profile -> ProfileReports.profile(
                name,
                profile,
                profile.models().stream()
                        .map(part -> ProfileReports.model(part, RebuildCommand.ofPart(part)))
                        .toList()));
    }

    @Override
    public Function<Progress, Script> script() {
        Item item = item();
        return model().andThen(profile -> {
            Script script = new Script();
            script.profile(item, profile);
            return script;
        });
    }

    @Override
    protected List<Item> dataSets() {
        return profile().models().stream()
                .flatMap(part -> project().project().find(part.provenance().source()).stream())
                .filter(Item::hasDataSet)
                .toList();
    }

    private Profile profile() {
        return project().profile(item()).get();
    }

    private void follow() {
        Parts shown = parts.orElseThrow();
        Map<Item, Plan> changed = shown.models().changed();
        shown.results().headline().showCalculating();
        shown.calculation()
                .run(
                        shown.models().following(),
                        change -> {
                            followed = changed;
                            project().profile(item()).edit("Take over the changes", change.apply(profile()));
                        },
                        shown.results().headline()::showFailure);
    }

    private void derive() {
        requireValidChoices();
        Profile before = profile();
        new FormulaDialog<Formula>("Derived Property", before.quantities(), (formula, notes) -> {
                    Profile next = before.deriving(List.of(formula));
                    double[] middles = next.models().stream()
                            .mapToDouble(part ->
                                    (part.figures().lowest() + part.figures().highest()) / 2)
                            .toArray();
                    return new PreviewDialog.Preview<>(
                            formula,
                            "In the middle of the calibrated ranges it is "
                                    + Numbers.figure(next.derivations()
                                            .get(next.derivations().size() - 1)
                                            .apply(middles))
                                    + ".");
                })
                .ask()
                .ifPresent(formula -> {
                    project()
                            .profile(item())
                            .edit("Add " + formula.name(), profile().deriving(List.of(formula)));
                    parts.orElseThrow().form().select(formula.name());
                    recalculate();
                });
    }

    private static void addModel(LinkedModels models) {
        List<Item> candidates = models.candidates();
        if (candidates.isEmpty()) {
            throw new InputException(
                    "The project has no model of a further property. Make one with Model > New Model.");
        }
        ModelChooser.ask("Add a Model", "The model of the further property:", candidates)
                .ifPresent(models::add);
    }
}
