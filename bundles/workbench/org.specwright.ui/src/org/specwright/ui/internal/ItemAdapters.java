package org.specwright.ui.internal;

import java.util.Optional;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.specwright.project.Item;
import org.specwright.ui.parts.ProjectItem;
import org.specwright.ui.parts.ProjectItems;

/** Gives a plug-in's handler the item behind a row of the project tree. */
@NonNullByDefault({})
public final class ItemAdapters implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object row, Class<T> type) {
        Optional<ProjectItem> found = ProjectItems.find(((Item) row).id());
        return found.isPresent() ? type.cast(found.get()) : null;
    }
}
