package org.specwright.ui.search.internal;

import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.Icons;
import org.specwright.ui.OnItem;
import org.specwright.ui.OpenProject;

/**
 * What is searched. A search can be repeated at any time, so its editor does not come back after a restart.
 *
 * @param subject a data set to develop a model from, or a model to optimise
 */
record SearchInput(Item subject) implements IEditorInput, OnItem {
    @Override
    public Optional<Item> item() {
        return Optional.of(subject)
                .filter(any -> exists())
                .flatMap(own -> own.project().find(own.id()));
    }

    boolean optimises() {
        return subject.kind() == Kind.MODEL;
    }

    @Override
    public boolean exists() {
        return OpenProject.find()
                        .filter(open -> open.project() == subject.project())
                        .isPresent()
                && subject.exists();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.descriptor(SearchInput.class, "search");
    }

    @Override
    public String getName() {
        return (exists() ? subject.name() + ": " : "") + (optimises() ? "optimisation" : "Auto Model");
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
