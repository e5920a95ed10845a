package org.specwright.ui.search.internal;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.Icons;
import org.specwright.ui.OpenProject;

/**
 * What is searched. A search can be repeated at any time, so its editor does not come back after a restart.
 *
 * @param item a data set to develop a model from, or a model to optimise
 */
record SearchInput(Item item) implements IEditorInput {
    boolean optimises() {
        return item.kind() == Kind.MODEL;
    }

    @Override
    public boolean exists() {
        return OpenProject.find()
                        .filter(open -> open.project() == item.project())
                        .isPresent()
                && item.exists();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.descriptor(SearchInput.class, "search");
    }

    @Override
    public String getName() {
        return (optimises() ? "Optimise" : "Auto") + (exists() ? ": " + item.name() : "");
    }

    @Override
    public String getToolTipText() {
        return getName();
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        return Platform.getAdapterManager().getAdapter(this, type);
    }
}
