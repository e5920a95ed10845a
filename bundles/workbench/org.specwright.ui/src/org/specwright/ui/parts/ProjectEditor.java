package org.specwright.ui.parts;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.part.EditorPart;
import org.specwright.core.InputException;
import org.specwright.project.Item;
import org.specwright.ui.Dialogs;
import org.specwright.ui.EditorEdits;
import org.specwright.ui.ItemInput;
import org.specwright.ui.OpenProject;

/**
 * The editor of an item. Declare it under {@code org.eclipse.ui.editors} and {@code org.specwright.ui.itemEditors}. A subclass
 * builds the widgets and edits the working copies of its {@link #subject}. The title, the star, Save, Undo, the question on
 * closing, the {@link SelectedSamples} and the return after a restart follow from those.
 */
public abstract class ProjectEditor extends EditorPart implements ISaveablePart2 {
    private Optional<EditorEdits> edits = Optional.empty();
    private Optional<Composite> content = Optional.empty();

    /** Called once, with a parent that has a {@code FillLayout}; never if the item cannot be read. */
    protected abstract void createContent(Composite parent);

    /** The item that it edits. */
    public final ProjectItem subject() {
        return new ProjectItem(edits.orElseThrow().item());
    }

    /** The text of the tab. Start it with the item's name. */
    protected String title() {
        return subject().name();
    }

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        edits = (input instanceof ItemInput named ? named.item() : Optional.<Item>empty())
                .map(item -> new EditorEdits(this, OpenProject.get(), item));
    }

    @Override
    @NonNullByDefault({})
    public final void createPartControl(Composite parent) {
        content = Optional.of(parent);
        if (edits.isEmpty()) {
            // An editor from the last run, on something that is gone; the window closes it.
            return;
        }
        setPartName(title());
        try {
            edits.get().read();
        } catch (InputException unreadable) {
            GridLayoutFactory.fillDefaults().margins(24, 24).applyTo(parent);
            Label message = new Label(parent, SWT.WRAP);
            message.setText(Dialogs.literal(Dialogs.message(unreadable)));
            GridDataFactory.fillDefaults().grab(true, false).applyTo(message);
            return;
        }
        OpenProject.onChange(parent, () -> {
            if (getEditorInput().exists()) {
                setPartName(title());
            }
        });
        OpenProject.onEdit(parent, () -> firePropertyChange(IEditorPart.PROP_DIRTY));
        parent.getDisplay().asyncExec(() -> firePropertyChange(IEditorPart.PROP_DIRTY));
        getSite()
                .setSelectionProvider(new SampleProvider(
                        parent, subject().dataSet(), () -> getSite().getPage().getActivePart() == this));
        createContent(parent);
    }

    @Override
    public void setFocus() {
        content.filter(parent -> !parent.isDisposed()).ifPresent(Composite::setFocus);
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        return type == EditorEdits.class && edits.isPresent() ? type.cast(edits.get()) : super.getAdapter(type);
    }

    @Override
    public final boolean isDirty() {
        return edits.filter(EditorEdits::isDirty).isPresent();
    }

    @Override
    public final void doSave(@Nullable IProgressMonitor monitor) {
        if (!edits.map(EditorEdits::save).orElse(true) && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public final boolean isSaveOnCloseNeeded() {
        return edits.filter(EditorEdits::asksOnClosing).isPresent();
    }

    @Override
    public final int promptToSaveOnClose() {
        return edits.map(EditorEdits::settle).orElse(true) ? NO : CANCEL;
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public final void doSaveAs() {
        throw new UnsupportedOperationException("Items are saved in their project");
    }
}
