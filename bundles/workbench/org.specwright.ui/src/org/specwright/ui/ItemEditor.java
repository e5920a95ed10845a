package org.specwright.ui;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.specwright.project.Item;
import org.specwright.ui.parts.ProjectEditor;

/** A {@link ProjectEditor} that also reaches the parts of a project which are not promised, such as a model's whole plan. */
public abstract class ItemEditor extends ProjectEditor {
    public final Item item() {
        return edits().orElseThrow().item();
    }

    public final OpenProject project() {
        return edits().orElseThrow().project();
    }

    /** All that this editor changes, and so undoes and saves. */
    protected List<Edited> edited() {
        return List.of(Edited.of(item()));
    }

    @Override
    @NonNullByDefault({})
    public final void init(IEditorSite site, IEditorInput input) {
        super.init(site, input);
        edits().ifPresent(own -> own.cover(this::edited));
    }

    private Optional<EditorEdits> edits() {
        return Optional.ofNullable(getAdapter(EditorEdits.class));
    }
}
