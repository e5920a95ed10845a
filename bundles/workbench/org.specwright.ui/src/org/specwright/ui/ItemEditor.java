package org.specwright.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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

    /** All that this editor changes, and so undoes and saves. */
    protected List<Edited> edited() {
        return List.of(Edited.of(item()));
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
            edited().forEach(each ->
                    each.choices().ifPresent(file -> project().copies().choices(each.item(), file)));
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
        return unsaved().findAny().isPresent();
    }

    /** A model's editor also shows the unsaved edits of its data set. */
    public final boolean needsSaving() {
        return isDirty()
                || item.filter(own -> own.hasDataSet() && project().isDirty(own.dataSet()))
                        .isPresent();
    }

    @Override
    public final void doSave(@Nullable IProgressMonitor monitor) {
        WorkingCopies copies = project().copies();
        boolean saved = !needsSaving()
                || (!item().hasDataSet()
                                || !project().isDirty(item().dataSet())
                                || project().save(item()))
                        && unsaved().toList().stream().allMatch(copies::save);
        if (!saved && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public final boolean isSaveOnCloseNeeded() {
        return unsaved().anyMatch(this::leavesWithIt);
    }

    @Override
    public final int promptToSaveOnClose() {
        return Editors.settleEdits(other -> edited().contains(other) && leavesWithIt(other)) ? NO : CANCEL;
    }

    /** The stack that Undo acts on in this editor. */
    public final Optional<Edits<?>> nextToUndo() {
        return Edits.nextToUndo(stacks());
    }

    public final Optional<Edits<?>> nextToRedo() {
        return Edits.nextToRedo(stacks());
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public final void doSaveAs() {
        throw new UnsupportedOperationException("Items are saved in their project");
    }

    private Stream<Edited> unsaved() {
        return item.stream()
                .flatMap(own -> edited().stream())
                .filter(each -> project().copies().isDirty(each));
    }

    private List<Edits<?>> stacks() {
        List<Edits<?>> stacks = new ArrayList<>();
        item.ifPresent(
                own -> edited().forEach(each -> project().copies().find(each).ifPresent(stacks::add)));
        return stacks;
    }

    /** An editor closes freely while the item's own editor, or another on it, still holds the edits and will ask. */
    private boolean leavesWithIt(Edited edited) {
        if (!edited.item().equals(item())) {
            return !Editors.isOpen(edited.item());
        }
        return edited.choices().isPresent()
                || Stage.ofEditor(getSite().getId()).equals(Optional.of(Stage.of(item())))
                || Editors.count(item()) == 1;
    }

    /** Brings an item's working copies into memory. */
    static void read(Item item) {
        if (item.kind().holdsCopies()) {
            OpenProject.get().copies().whole(item);
        }
        if (item.hasDataSet()) {
            OpenProject.get().data(item);
        }
        if (item.kind() == Kind.MODEL) {
            OpenProject.get().plan(item);
        }
    }
}
