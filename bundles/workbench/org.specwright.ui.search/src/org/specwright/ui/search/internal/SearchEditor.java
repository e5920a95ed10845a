package org.specwright.ui.search.internal;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.specwright.ui.OpenProject;
import org.specwright.ui.ReportOutlet;

/** The tab of a search. It holds nothing to save: an entry becomes a model when it is opened. */
public final class SearchEditor extends EditorPart {
    static final String ID = "org.specwright.ui.editors.search";
    static final String TITLE = "Automatic Development";

    private Optional<SearchPage> content = Optional.empty();

    SearchInput input() {
        return (SearchInput) getEditorInput();
    }

    void exportReport(ReportOutlet outlet) {
        content.ifPresent(page -> page.exportReport(outlet));
    }

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        content = Optional.of(new SearchPage(parent, input()));
        OpenProject.onChange(parent, () -> {
            if (input().exists()) {
                setPartName(input().getName());
            } else {
                parent.getDisplay().asyncExec(() -> {
                    if (!parent.isDisposed()) {
                        getSite().getPage().closeEditor(this, false);
                    }
                });
            }
        });
    }

    @Override
    public void setFocus() {
        content.ifPresent(Composite::setFocus);
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        throw new UnsupportedOperationException("A search is never dirty");
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSaveAs() {
        throw new UnsupportedOperationException("A search is not saved");
    }
}
