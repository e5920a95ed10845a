package org.specwright.ui.editors.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.specwright.ui.editors.forms.Forms;

/** A virtual table that shows a sheet in some arrangement. Its selection is kept by row, hidden lines included. */
final class SheetGrid {

    private static final int SORT_ARROW = 20;

    private static final int WIDEST = 320;
    private static final int REMOVED_AT_ONCE = 200;

    private final Table table;
    private final Runnable rearranged;

    private Sheet sheet = Sheet.EMPTY;
    private Arrangement arrangement = Arrangement.PLAIN;
    private int[] lines = new int[0];
    private final BitSet selected = new BitSet();
    private final Map<String, Function<String, Image>> icons = new HashMap<>();

    SheetGrid(Table table, Runnable rearranged) {
        this.table = table;
        this.rearranged = rearranged;
        table.setHeaderVisible(true);
        table.setLinesVisible(true);

        table.addListener(SWT.Paint, event -> table.getDisplay().asyncExec(this::refillBlankLines));
        table.addListener(SWT.SetData, event -> {
            // GTK also asks for lines that are being removed.
            if (event.index >= 0 && event.index < lines.length) {
                fill((TableItem) event.item, lines[event.index]);
            }
        });
    }

    Sheet sheet() {
        return sheet;
    }

    /** The line of the sheet at each position on the screen. */
    int[] lines() {
        return lines;
    }

    void show(Sheet other) {
        boolean sameColumns = other.titles().equals(sheet.titles());
        Sheet before = sheet;
        sheet = other;
        if (!arrangement.keepsLines(before, other)) {
            lines = arrangement.lines(sheet);
        }
        if (!sameColumns) {
            makeColumns();
        }
        for (int i = 0; i < sheet.columns().size(); i++) {
            SheetColumn column = sheet.columns().get(i);
            if (!sameColumns || !column.cells().equals(before.columns().get(i).cells())) {
                table.getColumn(i).setAlignment(column.numeric() ? SWT.RIGHT : SWT.LEFT);
                table.getColumn(i).setWidth(Math.max(table.getColumn(i).getWidth(), width(column)));
            }
        }
        refill();
    }

    void setIcons(String title, Function<String, Image> ofCell) {
        if (icons.isEmpty()) {
            table.addListener(SWT.PaintItem, this::paintIcon);
        }
        icons.put(title, ofCell);
    }

    void filter(String text) {
        arrange(arrangement.filtered(text));
    }

    int[] selectedRows() {
        return selected.stream().toArray();
    }

    void select(int[] rows) {
        if (!Arrays.equals(rows, selectedRows())) {
            selected.clear();
            Arrays.stream(rows).forEach(selected::set);
            highlight();
            table.showSelection();
        }
    }

    /** Takes over what the user has selected in the widget. */
    void readSelection() {
        selected.clear();
        Arrays.stream(table.getSelectionIndices()).forEach(position -> selected.set(sheet.rows()[lines[position]]));
    }

    void reveal(int row) {
        IntStream.range(0, lines.length)
                .filter(position -> sheet.rows()[lines[position]] == row)
                .findFirst()
                .ifPresent(position -> table.showItem(table.getItem(position)));
    }

    private void fill(TableItem item, int line) {
        item.setText(sheet.columns().stream()
                .map(column -> column.shown().apply(line).replaceAll("\\R", " "))
                .toArray(String[]::new));
    }

    /** On Windows, the image of one cell would take room in every other. */
    private void paintIcon(Event event) {
        TableItem item = (TableItem) event.item;
        int position = table.indexOf(item);
        if (position >= 0
                && position < lines.length
                && event.index < sheet.columns().size()) {
            SheetColumn column = sheet.columns().get(event.index);
            Optional.ofNullable(icons.get(column.title()))
                    .map(ofCell -> ofCell.apply(column.cells().get(lines[position])))
                    .ifPresent(icon -> {
                        Rectangle cell = item.getBounds(event.index);
                        Rectangle size = icon.getBounds();
                        event.gc.drawImage(
                                icon,
                                event.x + cell.width - size.width * 3 / 2,
                                event.y + (event.height - size.height) / 2);
                    });
        }
    }

    /** On GTK a line can count as filled although it was never asked for. */
    private void refillBlankLines() {
        if (table.isDisposed() || sheet.columns().isEmpty()) {
            return;
        }
        int top = table.getTopIndex();
        int end = Math.min(lines.length, top + table.getSize().y / Math.max(1, table.getItemHeight()));
        for (int position = top; position < end; position++) {
            TableItem item = table.getItem(position);
            if (item.getText().isEmpty()
                    && !sheet.columns().get(0).shown().apply(lines[position]).isEmpty()) {
                fill(item, lines[position]);
            }
        }
    }

    private void arrange(Arrangement other) {
        arrangement = other;
        lines = arrangement.lines(sheet);
        refill();
        table.setTopIndex(0);
    }

    private void refill() {
        resize(lines.length);
        table.clearAll();
        int sorted = arrangement.sortedBy().isEmpty() ? -1 : sheet.titles().indexOf(arrangement.sortedBy());
        table.setSortColumn(sorted < 0 ? null : table.getColumn(sorted));
        if (sorted >= 0) {
            TableColumn column = table.getColumn(sorted);
            column.setWidth(Math.max(column.getWidth(), width(sheet.columns().get(sorted)) + SORT_ARROW));
        }
        table.setSortDirection(sorted < 0 ? SWT.NONE : arrangement.descending() ? SWT.DOWN : SWT.UP);
        highlight();
        rearranged.run();
    }

    /**
     * When GTK removes the cursor's line it asks for the next, and SWT makes an item for that which it never disposes.
     * Such an item fails the next change of theme, so the cursor first goes to the line that is removed last.
     */
    private void resize(int count) {
        if (count < table.getItemCount()) {
            int top = table.getTopIndex();
            table.setSelection(0);
            table.deselectAll();
            // Lines go from the first on, which takes GTK seconds if thousands follow.
            for (int left = table.getItemCount() - REMOVED_AT_ONCE; left > count; left -= REMOVED_AT_ONCE) {
                table.setItemCount(left);
            }
            table.setItemCount(Math.max(count, 1));
            table.setTopIndex(Math.min(top, count - 1));
        }
        table.setItemCount(count);
    }

    private void highlight() {
        int[] positions = IntStream.range(0, lines.length)
                .filter(position -> selected.get(sheet.rows()[lines[position]]))
                .toArray();
        if (Arrays.equals(positions, table.getSelectionIndices())) {
            return;
        }
        if (positions.length == 1) {
            // This also moves the line from which the arrow keys go on.
            table.setSelection(positions[0]);
        } else if (positions.length > lines.length / 2) {
            // Each line that is named costs time.
            table.selectAll();
            table.deselect(IntStream.range(0, lines.length)
                    .filter(position -> !selected.get(sheet.rows()[lines[position]]))
                    .toArray());
        } else {
            table.deselectAll();
            table.select(positions);
        }
    }

    private void makeColumns() {
        resize(0);
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        for (String title : sheet.titles()) {
            TableColumn column = new TableColumn(table, SWT.NONE);
            column.setText(Forms.literal(title));
            column.addListener(SWT.Selection, event -> arrange(arrangement.afterClickOn(title)));
        }
        // GTK stretches the last column, which would carry its numbers far from the others.
        new TableColumn(table, SWT.NONE).setWidth(ColumnWidths.PADDING);
    }

    private int width(SheetColumn column) {
        int wanted = ColumnWidths.of(table, column, icons.containsKey(column.title()));
        // The last column pushes no other out of sight.
        return column == sheet.columns().get(sheet.columns().size() - 1) ? wanted : Math.min(WIDEST, wanted);
    }
}
