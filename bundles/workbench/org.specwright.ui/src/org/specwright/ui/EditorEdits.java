package org.specwright.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.specwright.project.Item;
import org.specwright.project.Kind;

/** What one editor changes, and so undoes, saves and asks about. An editor of an item adapts to it. */
public final class EditorEdits {
    private final IEditorPart editor;
    private final OpenProject project;
    private final Item item;
    private Supplier<List<Edited>> edited;

    public EditorEdits(IEditorPart editor, OpenProject project, Item item) {
        this.editor = editor;
        this.project = project;
        this.item = item;
        edited = () -> Stream.concat(item.dataSetBehind().stream(), Stream.of(item))
                .distinct()
                .map(Edited::of)
                .toList();
    }

    /** Those of the editor in front. */
    public static Optional<EditorEdits> inFront() {
        return Editors.page()
                .map(IWorkbenchPage::getActiveEditor)
                .filter(editor -> editor.getEditorInput().exists())
                .flatMap(editor -> Optional.ofNullable(editor.getAdapter(EditorEdits.class)));
    }

    public Item item() {
        return item;
    }

    public OpenProject project() {
        return project;
    }

    /** In place of the item and its data set. */
    void cover(Supplier<List<Edited>> others) {
        edited = others;
    }

    /** Brings all that it covers into memory. */
    public void read() {
        read(item);
        edited.get()
                .forEach(each ->
                        each.choices().ifPresent(file -> project.copies().choices(each.item(), file)));
    }

    public boolean isDirty() {
        return unsaved().findAny().isPresent();
    }

    /** A model's editor also shows the unsaved edits of its data set. */
    public boolean needsSaving() {
        return isDirty() || hasUnsavedData();
    }

    /** Returns false if the user cancelled, or was shown an error. */
    public boolean save() {
        return (!hasUnsavedData() || project.save(item))
                && unsaved().toList().stream().allMatch(project.copies()::save);
    }

    public boolean asksOnClosing() {
        return unsaved().anyMatch(this::leavesWithIt);
    }

    /** Returns false if the user cancels. */
    public boolean settle() {
        return Editors.settleEdits(other -> edited.get().contains(other) && leavesWithIt(other));
    }

    /** The stack that Undo acts on. */
    public Optional<Edits<?>> nextToUndo() {
        return Edits.nextToUndo(stacks());
    }

    public Optional<Edits<?>> nextToRedo() {
        return Edits.nextToRedo(stacks());
    }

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

    private boolean hasUnsavedData() {
        return item.exists() && item.hasDataSet() && project.isDirty(item.dataSet());
    }

    private Stream<Edited> unsaved() {
        return covered().filter(project.copies()::isDirty);
    }

    private Stream<Edited> covered() {
        return item.exists() ? edited.get().stream() : Stream.empty();
    }

    private List<Edits<?>> stacks() {
        List<Edits<?>> stacks = new ArrayList<>();
        covered().forEach(each -> project.copies().find(each).ifPresent(stacks::add));
        return stacks;
    }

    /** An editor closes freely while the item's own editor, or another on it, still holds the edits and will ask. */
    private boolean leavesWithIt(Edited left) {
        if (!left.item().equals(item)) {
            return !Editors.isOpen(left.item());
        }
        return left.choices().isPresent()
                || Editors.count(item) == 1
                || EditorBinding.perspectiveOf(editor)
                        .equals(Optional.of(Stage.of(item).perspectiveId()));
    }
}
