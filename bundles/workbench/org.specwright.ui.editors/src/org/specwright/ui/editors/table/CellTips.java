package org.specwright.ui.editors.table;

import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.specwright.ui.editors.forms.Forms;

/** A cell that its column or the table's edge cuts off gives its whole text as a tool tip; any other, its line's help. */
final class CellTips {
    private final Table table;
    private Map<String, String> help = Map.of();

    CellTips(Table table) {
        this.table = table;
        table.addListener(SWT.MouseMove, event -> offerWholeText(new Point(event.x, event.y)));
    }

    void setHelp(Map<String, String> byName) {
        help = Map.copyOf(byName);
    }

    private void offerWholeText(Point pointer) {
        TableItem item = table.getItem(pointer);
        String whole = item == null
                ? ""
                : IntStream.range(0, table.getColumnCount() - 1)
                        .filter(column -> item.getBounds(column).contains(pointer) && isCutOff(item, column))
                        .mapToObj(column -> Forms.literal(item.getText(column)))
                        .findFirst()
                        .orElseGet(() -> Forms.literal(help.getOrDefault(item.getText(0), "")));
        if (!whole.equals(Objects.requireNonNullElse(table.getToolTipText(), ""))) {
            table.setToolTipText(whole.isEmpty() ? null : whole);
        }
    }

    private boolean isCutOff(TableItem item, int column) {
        Rectangle cell = item.getBounds(column);
        GC gc = new GC(table);
        try {
            return gc.textExtent(item.getText(column)).x + ColumnWidths.PADDING / 2
                    > Math.min(cell.width, table.getSize().x - cell.x);
        } finally {
            gc.dispose();
        }
    }
}
