package org.specwright.ui.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.explore.Edits;
import org.specwright.model.ModelFile;
import org.specwright.model.plan.Plan;
import org.specwright.project.Choices;
import org.specwright.project.ChoicesFile;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.Edited;
import org.specwright.ui.OpenProject;
import org.specwright.ui.parts.WorkingCopy;

/** The editor of a stage that takes a model further. What is chosen in it is undone, saved and restored as an item is. */
public abstract class ChoicesEditor<C extends Choices> extends ModelPart {
    private final ChoicesFile<C> file;

    /** The data sets whose rows were marked here. */
    private final Set<Item> marked = new LinkedHashSet<>();

    protected ChoicesEditor(ChoicesFile<C> file) {
        this.file = file;
    }

    /** Fills the column and the area beside it. {@link #recalculate} follows every edit in the project. */
    protected abstract void createParts(Composite column, Composite area);

    /** The ids of the models and sources that the results depend on. */
    protected abstract Stream<String> involved();

    public final C choices() {
        return project().choices(item(), file).get();
    }

    /** One step of undo. */
    public final void edit(String label, UnaryOperator<C> change) {
        project().choices(item(), file).edit(label, change.apply(choices()));
    }

    @Override
    protected final void createContent(Composite column, Composite area) {
        createParts(column, area);
        OpenProject.onEdit(area, this::invalidate);
        OpenProject.onChange(area, this::invalidate);
    }

    @Override
    protected final List<Edited> edited() {
        Stream<Edited> dataSets = marked.stream()
                .filter(data -> data.project().find(data.id()).isPresent())
                .map(Edited::of);
        return Stream.concat(dataSets, Stream.of(Edited.of(item()), Edited.of(item(), file)))
                .toList();
    }

    @Override
    protected final List<Item> dataSets() {
        return involved()
                .flatMap(id -> item().project().find(id).stream())
                .filter(Item::hasDataSet)
                .map(Item::dataSet)
                .toList();
    }

    /** A published model or a profile keeps the roles that its own data had. */
    final boolean canMark(Item dataSet) {
        return item().kind() == Kind.MODEL
                || !ModelFile.readHeader(item().file()).provenance().source().equals(dataSet.id());
    }

    /** In the model's own data as its editor would, and in other data as Explore would. */
    final void mark(Item dataSet, int[] rows, Role role) {
        String label = "Mark as " + role.text();
        if (item().kind() == Kind.MODEL && item().dataSet().equals(dataSet)) {
            WorkingCopy<Plan> plan = project().plan(item());
            plan.edit(label, plan.get().withRole(rows, role));
        } else {
            marked.add(dataSet);
            WorkingCopy<DataSet> data = project().data(dataSet);
            data.edit(label, Edits.mark(data.get(), rows, role));
        }
    }
}
