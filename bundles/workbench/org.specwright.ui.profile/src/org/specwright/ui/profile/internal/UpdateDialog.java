package org.specwright.ui.profile.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.upkeep.ModelUpdate;
import org.specwright.calibration.upkeep.Update;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Words;
import org.specwright.model.Analyser;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.model.history.Origin;
import org.specwright.model.profile.Profile;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.report.ProfileReports;
import org.specwright.ui.CurrentModel;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.ReportOutlet;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.PreviewDialog;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.model.ModelPart;
import org.specwright.ui.model.Sheets;

/** Builds a model or a profile again on newer data, and shows old beside new before anything is replaced. */
final class UpdateDialog extends PreviewDialog<Update> {
    static final String TITLE = "Update with Newer Data";

    private final Item item;
    private final Function<Progress, ? extends Analyser> old;
    private Item dataSet;
    private Optional<SheetView> table = Optional.empty();
    private Optional<Update> shown = Optional.empty();

    private UpdateDialog(Item item, Function<Progress, ? extends Analyser> old, Item dataSet) {
        super(
                TITLE,
                "The recipes stay, and learn from all of the data set. Old and new are compared on the samples that neither has seen. Published copies do not change.",
                "Update");
        this.item = item;
        this.old = old;
        this.dataSet = dataSet;
    }

    static void open(ModelPart editor) {
        Item item = editor.item();
        OpenProject project = editor.project();
        editor.requireValidChoices();
        // A model's editor calculates with the present data, so only its file is still the old model.
        if (item.kind() == Kind.MODEL
                && (!project.project().isComputed(item)
                        || !project.plan(item).get().equals(project.project().readPlan(item)))) {
            throw new InputException(
                    "An update compares with the saved model, but this recipe is not saved. Save it or undo the changes first.");
        }
        Function<Progress, ? extends Analyser> old = item.kind() == Kind.MODEL
                ? progress -> ModelFile.readAnalyser(item.file())
                : editor instanceof ProfileEditor ? editor.model() : CurrentModel.any(item);
        UpdateDialog dialog = new UpdateDialog(
                item,
                old,
                item.dataSetBehind()
                        .or(Editors::currentDataSet)
                        .orElseThrow(
                                () -> new InputException("The project has no data set. Import the newer data first.")));
        dialog.ask()
                .filter(update -> Editors.saveFirst(TITLE, List.of(dialog.dataSet)))
                .ifPresent(update -> dialog.keep(project, update));
    }

    @Override
    protected int width() {
        return 1120;
    }

    @Override
    protected void createFields(Composite form) {
        new ChoiceField<Item>(form, "Data set", Item::name, other -> {
                    dataSet = other;
                    preview();
                })
                .set(item.project().items(Kind.DATA_SET), dataSet);
        SheetView view = new SheetView(form);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, 230).applyTo(view);
        Forms.button(
                view.tools(),
                "Export Report…",
                () -> shown.ifPresent(update -> ReportOutlet.FILE.send(
                        item.name() + " update",
                        progress -> ProfileReports.update(item.name(), update, RebuildCommand::ofPart))));
        table = Optional.of(view);
    }

    @Override
    protected BiFunction<Notes, Progress, Preview<Update>> work() {
        DataSet data = OpenProject.get().data(dataSet).get();
        Origin origin = Origin.of(dataSet.id());
        return (notes, progress) -> {
            Update update = Update.run(old.apply(progress), data, origin, progress);
            update.notes().stream()
                    .filter(note -> note.severity() == Note.Severity.WARNING)
                    .forEach(notes::add);
            List<ModelUpdate> compared = update.properties().stream()
                    .filter(each -> each.comparison().isPresent())
                    .toList();
            return new Preview<>(
                    update,
                    compared.isEmpty()
                            ? update.properties().get(0).verdict()
                            : "RMSEP is lower with the new model for "
                                    + compared.stream()
                                            .filter(ModelUpdate::isBetter)
                                            .count() + " of " + Words.count(compared.size(), "property", "properties")
                                    + ".");
        };
    }

    @Override
    protected void show(Optional<Update> now) {
        shown = now;
        table.orElseThrow()
                .show(now.map(update -> Sheets.of(update.table(), "Property", "Verdict"))
                        .orElse(Sheet.EMPTY));
    }

    /** What cannot take the new model in its own place gets a new item beside it. */
    private void keep(OpenProject project, Update update) {
        String name = item.name() + " on " + dataSet.name();
        if (update.updated() instanceof Profile profile) {
            Profile linked = profile.withMeasured(own -> project.project()
                            .find(own.source())
                            .filter(model -> model.kind() == Kind.MODEL
                                    && model.dataSet().equals(dataSet)
                                    && project.currentPlan(model)
                                            .equals(own.model().plan()))
                            .isPresent()
                    ? own
                    : own.from(""));
            if (item.kind() == Kind.PROFILE) {
                project.profile(item).edit("Update with newer data", linked);
                Editors.open(item);
            } else {
                Editors.open(project.addProfile(name, linked));
            }
            ProfileEditor.tellInFront(update.notes());
        } else {
            Model model = update.properties().get(0).model();
            Item target = item.kind() == Kind.MODEL && item.dataSet().equals(dataSet)
                    ? item
                    : project.addModel(name, dataSet, model.plan());
            project.replaceModel(target, model);
            Editors.open(target);
        }
    }
}
