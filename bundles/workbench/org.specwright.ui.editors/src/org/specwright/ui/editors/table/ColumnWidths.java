package org.specwright.ui.editors.table;

import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.specwright.ui.Theme;

/** How wide a column has to be for its title and its first lines. */
final class ColumnWidths {
    static final int PADDING = 18;

    private static final int MEASURED_LINES = 200;
    private static final int ICON = 20;

    private ColumnWidths() {}

    static int of(Table table, SheetColumn column, boolean withIcons) {
        GC gc = new GC(table);
        try {
            int widest = IntStream.range(0, column.cells().size())
                    .mapToObj(line -> column.shown().apply(line))
                    .filter(text -> !text.isEmpty())
                    .limit(MEASURED_LINES)
                    // Digits are equally wide, so one number stands for all of its shape.
                    .map(text -> column.numeric() ? shapeOf(text) : text)
                    .distinct()
                    .mapToInt(text -> gc.textExtent(text).x)
                    .max()
                    .orElse(0);
            gc.setFont(Theme.heading(0));
            int icon = withIcons ? ICON : 0;
            return Math.max(widest + icon, gc.textExtent(column.title()).x) + PADDING;
        } finally {
            gc.dispose();
        }
    }

    private static String shapeOf(String number) {
        char[] shape = number.toCharArray();
        for (int i = 0; i < shape.length; i++) {
            shape[i] = Character.isDigit(shape[i]) ? '0' : shape[i];
        }
        return new String(shape);
    }
}
