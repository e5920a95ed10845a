package org.specwright.ui.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.specwright.core.data.Column;
import org.specwright.core.text.Numbers;
import org.specwright.ui.editors.forms.Forms;

/** The table in which a dialog offers the properties of a data set. */
public final class PropertyList {
    /** An empty table with check boxes does not know the height of its rows. */
    private static final int HEIGHT = 240;

    private PropertyList() {}

    public static Table create(Composite parent, int style) {
        Table table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION | style);
        table.setHeaderVisible(true);
        for (String title : List.of("Property", "Values", "Range")) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(title);
            column.setWidth(Forms.widthOf(table, 20));
        }
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, HEIGHT)
                .applyTo(table);
        return table;
    }

    /** The row of a column of reference values. */
    public static String[] cells(Column column) {
        DoubleSummaryStatistics values =
                Arrays.stream(column.numbers()).filter(Double::isFinite).summaryStatistics();
        return new String[] {
            column.name(),
            values.getCount() + " of " + column.cells().size(),
            Numbers.rounded(values.getMin(), 4) + " to " + Numbers.rounded(values.getMax(), 4)
        };
    }
}
