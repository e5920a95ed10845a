package org.specwright.ui.parts;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Widget;
import org.specwright.ui.OpenProject;

/**
 * Gives {@link SelectedSamples} to the selection service, and selects those that it is given in all plots and tables. A view
 * sets one on its site; a {@link ProjectEditor} has one already.
 */
@NonNullByDefault({})
public final class SampleProvider implements ISelectionProvider {
    private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();
    private Optional<ProjectItem> dataSet;

    /** It stands for the data set in which samples were last selected, until {@code owner} is disposed. */
    public SampleProvider(Widget owner) {
        this(owner, ProjectItems.current().flatMap(ProjectItem::dataSet), () -> true);
    }

    /** @param turns whether it may turn to another data set now */
    SampleProvider(Widget owner, Optional<ProjectItem> first, BooleanSupplier turns) {
        dataSet = first;
        OpenProject.onSelect(owner, item -> {
            Optional<ProjectItem> changed = Optional.of(new ProjectItem(item));
            if (changed.equals(dataSet) || turns.getAsBoolean()) {
                dataSet = changed;
                SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
                listeners.forEach(listener -> listener.selectionChanged(event));
            }
        });
    }

    @Override
    public ISelection getSelection() {
        return dataSet.filter(ProjectItem::exists)
                .<ISelection>map(
                        item -> new SelectedSamples(item, item.selection().rows()))
                .orElse(StructuredSelection.EMPTY);
    }

    @Override
    public void setSelection(ISelection selection) {
        if (selection instanceof SelectedSamples samples) {
            samples.dataSet()
                    .selection()
                    .set(samples.rows().get(0, samples.dataSet().data().get().count()));
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}
