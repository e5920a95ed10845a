package org.specwright.ui;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.specwright.project.Item;

/** Names the item of an editor, in a form that outlasts a restart. */
public final class ItemInput extends PlatformObject implements IEditorInput, IPersistableElement, OnItem {
    private final String folder;
    private final String id;

    public ItemInput(Item item) {
        folder = item.project().folder().toString();
        id = item.id();
    }

    public ItemInput(IMemento saved) {
        folder = Objects.requireNonNullElse(saved.getString("project"), "");
        id = Objects.requireNonNullElse(saved.getString("item"), "");
    }

    @Override
    public Optional<Item> item() {
        return OpenProject.find()
                .map(OpenProject::project)
                .filter(project -> project.folder().toString().equals(folder))
                .flatMap(project -> project.find(id));
    }

    @Override
    @NonNullByDefault({})
    public void saveState(IMemento memento) {
        memento.putString("project", folder);
        memento.putString("item", id);
    }

    @Override
    public String getFactoryId() {
        return "org.specwright.ui.inputs";
    }

    @Override
    public boolean exists() {
        return item().isPresent();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return ImageDescriptor.getMissingImageDescriptor();
    }

    @Override
    public String getName() {
        return item().map(Item::name).orElse(id);
    }

    @Override
    public IPersistableElement getPersistable() {
        return this;
    }

    @Override
    public String getToolTipText() {
        return folder + "/" + id;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ItemInput that && folder.equals(that.folder) && id.equals(that.id);
    }

    @Override
    public int hashCode() {
        return Objects.hash(folder, id);
    }
}
