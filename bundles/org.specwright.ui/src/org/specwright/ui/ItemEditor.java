package org.specwright.ui;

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
import org.specwright.project.Kind;

/**
 * The editor of an item. A subclass builds the widgets and edits the working copies of {@link #project()}; the title,
 * the dirty marker, Save, Undo, the question on closing and the return after a restart follow from those.
 */
public abstract class ItemEditor extends EditorPart implements ISaveablePart2 {
    private Optional<Item> item = Optional.empty();
    private Optional<OpenProject> project = Optional.empty();
    private Optional<Composite> content = Optional.empty();

    /** Called once, with a parent that has a {@link FillLayout}; never if the item cannot be read. */
    protected abstract void createContent(Composite parent);

    public final Item item() {
        return item.orElseThrow();
    }

    public final OpenProject project() {
        return project.orElseThrow();
    }

    /** The text of the tab. */
    protected String title() {
        return item().name();
    }

    @Override
    @NonNullByDefault({})
    public final void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        item = input instanceof ItemInput named ? named.item() : Optional.empty();
        project = OpenProject.find();
    }

    @Override
    @NonNullByDefault({})
    public final void createPartControl(Composite parent) {
        content = Optional.of(parent);
        if (item.isEmpty()) {
            // An editor from the last run, on something that is gone; the window closes it.
            return;
        }
        setPartName(title());
        try {
            read(item());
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
        createContent(parent);
    }

    @Override
    public void setFocus() {
        content.ifPresent(Composite::setFocus);
    }

    @Override
    public final boolean isDirty() {
        return item.isPresent() && project().isDirty(item());
    }

    @Override
    public final void doSave(@Nullable IProgressMonitor monitor) {
        if (isDirty() && !project().save(item()) && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    /** A second editor on an item closes freely: the first still holds the edits, and will ask. */
    @Override
    public final boolean isSaveOnCloseNeeded() {
        return isDirty()
                && (Stage.ofEditor(getSite().getId()).equals(Optional.of(Stage.of(item())))
                        || Editors.count(item()) == 1);
    }

    @Override
    public final int promptToSaveOnClose() {
        return Editors.settle(item()::equals) ? NO : CANCEL;
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public final void doSaveAs() {
        throw new UnsupportedOperationException("Items are saved in their project");
    }

    /** Brings an item's working copies into memory. */
    static void read(Item item) {
        if (item.kind() == Kind.HIERARCHY) {
            OpenProject.get().hierarchy(item);
        }
        if (item.hasDataSet()) {
            OpenProject.get().data(item);
        }
        if (item.kind() == Kind.MODEL) {
            OpenProject.get().plan(item);
        }
    }
}
