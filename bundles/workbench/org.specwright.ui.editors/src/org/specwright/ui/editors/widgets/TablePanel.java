package org.specwright.ui.editors.widgets;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.data.Column;
import org.specwright.ui.editors.plots.SampleLinks;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.parts.SampleSelection;

/** A table that the user can sort, filter and copy. */
public final class TablePanel extends Composite {
    private final SampleLinks links = SampleLinks.local();
    private final SheetView view;

    public TablePanel(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        view = new SheetView(this);
        links.link(view);
    }

    /** From now on its lines are rows of that selection: they show it, and clicking changes it. */
    public void link(SampleSelection selection) {
        links.share(this, Optional.of(selection));
    }

    /**
     * Keeps the filter, the sorting and the selection.
     *
     * @param rows for each line, the row that it stands for
     * @param columns the first one names the lines
     */
    public void show(int[] rows, List<Column> columns) {
        view.show(new Sheet(rows.clone(), columns.stream().map(SheetColumn::of).toList()));
    }

    @Override
    public boolean setFocus() {
        return view.setFocus();
    }
}
