package org.specwright.ui.parts;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.recipe.Call;
import org.specwright.library.Predictor;
import org.specwright.model.ModelFile;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.project.Item;
import org.specwright.ui.CurrentModel;
import org.specwright.ui.EditorBinding;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.WorkingCopies;

/**
 * A data set or a model of the project, as it stands in the window with its unsaved edits. A row of the project tree adapts to
 * it. Asking an item for what it cannot have, or one that no longer {@link #exists}, is an {@code InputException}.
 */
public final class ProjectItem {
    /** Later releases may add to these. */
    public enum Type {
        DATA_SET,
        MODEL,
        HIERARCHY,
        PROFILE,
        PUBLISHED
    }

    private final Item item;

    ProjectItem(Item item) {
        this.item = item;
    }

    /** It stays the same when the item is renamed. */
    public String id() {
        return item.id();
    }

    public String name() {
        return item.name();
    }

    public Type type() {
        return Type.valueOf(item.kind().name());
    }

    /** False once it is deleted, or its project is closed. */
    public boolean exists() {
        return OpenProject.find()
                .filter(open -> open.project() == item.project()
                        && open.project().find(id()).isPresent())
                .isPresent();
    }

    /** As it was last saved. Commands can read it. Do not write it. */
    public Path file() {
        return item.file();
    }

    /** This data set, or the one that this model was built on, if the project still has it. */
    public Optional<ProjectItem> dataSet() {
        return item.dataSetBehind().map(ProjectItem::new);
    }

    /** Of its {@link #dataSet}. An edit may change names and columns, but neither the rows nor the spectra. */
    public WorkingCopy<DataSet> data() {
        return WorkingCopies.part(project().data(behind()), data -> data, (old, next) -> {
            if (!old.spectra().axis().equals(next.spectra().axis())
                    || old.spectra().signal() != next.spectra().signal()
                    || !old.spectra().values().equals(next.spectra().values())) {
                throw new InputException(
                        "An edit cannot change the spectra of a data set. Add a new data set with them.");
            }
            return next;
        });
    }

    /** The pretreatment of a model, or that with which a data set is explored, as on the command line. */
    public WorkingCopy<String> steps() {
        if (type() == Type.DATA_SET) {
            return WorkingCopies.part(
                    project().exploration(item),
                    settings -> Call.chainText(settings.steps()),
                    (old, text) -> old.withSteps(Call.parseChain(text)));
        }
        return WorkingCopies.part(
                plan(),
                plan -> Call.chainText(plan.recipe().steps()),
                (old, text) -> old.with(old.recipe().withSteps(Call.parseChain(text))));
    }

    /** The method of a model, as on the command line. It cannot be changed to one of another purpose. */
    public WorkingCopy<String> method() {
        return WorkingCopies.part(plan(), plan -> plan.recipe().method().toString(), (old, text) -> {
            if (ClassPlans.classifies(Call.parse(text)) != ClassPlans.classifies(old)) {
                throw new InputException(
                        "A model cannot turn from quantities to products, or back. Start a new model.");
            }
            return old.with(old.recipe().changingMethod(Call.parse(text)));
        });
    }

    /** The selected rows of its {@link #dataSet}, which all plots and tables share. */
    public SampleSelection selection() {
        return project().selection(behind());
    }

    /** A model of any kind, as work for {@link Background}, since it may have to be calibrated first. */
    public Function<Progress, Predictor> predictor() {
        if (type() == Type.DATA_SET) {
            throw new InputException("\"" + name() + "\" is a data set, and predicts nothing.");
        }
        project();
        return CurrentModel.any(item).andThen(model -> Predictor.fromBytes(ModelFile.bytes(model)));
    }

    /** In its usual editor. */
    public void open() {
        Editors.open(item);
    }

    /** In an editor that is offered for it under {@code org.specwright.ui.itemEditors}. */
    public void open(String editorId) {
        Editors.open(
                item,
                EditorBinding.offeredFor(item).stream()
                        .filter(binding -> binding.editorId().equals(editorId))
                        .findFirst()
                        .orElseThrow(() ->
                                new InputException("No editor " + editorId + " is offered for \"" + name() + "\".")));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ProjectItem that && item.equals(that.item);
    }

    @Override
    public int hashCode() {
        return item.hashCode();
    }

    private WorkingCopy<Plan> plan() {
        if (type() != Type.MODEL) {
            throw new InputException("\"" + name() + "\" is a " + item.kind().noun() + ", and has no recipe to edit.");
        }
        return project().plan(item);
    }

    private Item behind() {
        return item.dataSetBehind()
                .orElseThrow(() -> new InputException("\"" + name() + "\" has no data set in this project."));
    }

    private OpenProject project() {
        if (!exists()) {
            throw new InputException("The item " + id() + " has been deleted, or its project is closed.");
        }
        return OpenProject.get();
    }
}
