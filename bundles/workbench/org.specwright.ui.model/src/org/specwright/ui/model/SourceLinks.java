package org.specwright.ui.model;

import java.util.Optional;
import org.eclipse.swt.widgets.Widget;
import org.specwright.core.data.DataSet;
import org.specwright.ui.editors.plots.SampleLinks;

/** Joins an editor's plots and tables to whichever source they show: to its selection, and to the marks of its rows. */
public final class SourceLinks {
    private final SampleLinks links = SampleLinks.local();
    private final Widget owner;
    private final ChoicesEditor<?> editor;
    private Optional<SampleSource> shown = Optional.empty();

    public SourceLinks(Widget owner, ChoicesEditor<?> editor) {
        this.owner = owner;
        this.editor = editor;
    }

    public SampleLinks links() {
        return links;
    }

    /** Call it as the plots turn to these data and no sooner, or a mark would fall on the rows of others. */
    public void show(SampleSource source, DataSet data) {
        if (!shown.equals(Optional.of(source))) {
            shown = Optional.of(source);
            links.share(owner, source.dataSet().map(editor.project()::selection));
            source.dataSet()
                    .filter(editor::canMark)
                    .ifPresentOrElse(
                            item -> links.setMarking((rows, role) -> editor.mark(item, rows, role)),
                            links::stopMarking);
        }
        links.setData(data);
    }
}
