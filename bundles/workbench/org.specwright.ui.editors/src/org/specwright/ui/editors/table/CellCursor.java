package org.specwright.ui.editors.table;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.specwright.ui.Editors;

/** The current cell of a table that selects whole lines, and the text field that edits it. */
final class CellCursor {
    /** The cells under the cursor. Positions count the lines on the screen. */
    interface Cells {
        /** Absent for a cell that cannot be edited. */
        Optional<String> editable(int position, int column);

        /** What takes the text for that cell, even if the lines have moved by then. */
        Consumer<String> writer(int position, int column);

        void select(int position);
    }

    private final Table table;
    private final Cells cells;
    private final TableEditor editor;
    private int column = -1;
    private Runnable commit = () -> {};

    CellCursor(Table table, Cells cells) {
        this.table = table;
        this.cells = cells;
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        table.addListener(SWT.MouseDown, this::click);
        table.addListener(SWT.MouseDoubleClick, event -> edit(Optional.empty()));
        table.addListener(SWT.KeyDown, this::key);
    }

    /** Only for a table that can be edited, since it makes every cell slower to paint. */
    void reveal() {
        table.addListener(SWT.PaintItem, this::paint);
    }

    /** The column of the last click, or −1. */
    int column() {
        return column < table.getColumnCount() - 1 ? column : -1;
    }

    /** The first selected line, or −1. */
    int position() {
        return table.getSelectionCount() == 0 ? -1 : table.getSelectionIndices()[0];
    }

    /** Ends an edit that is under way, keeping its text. */
    void commit() {
        commit.run();
    }

    private void click(Event event) {
        commit();
        TableItem item = table.getItem(new Point(event.x, event.y));
        for (int i = 0; item != null && i < table.getColumnCount(); i++) {
            if (event.x >= item.getBounds(i).x) {
                column = i;
            }
        }
        table.redraw();
    }

    private void key(Event event) {
        boolean plain = (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0;
        if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
            step(event.keyCode == SWT.ARROW_LEFT ? -1 : 1);
            event.doit = false;
        } else if (event.character == SWT.CR) {
            event.doit = !edit(Optional.empty());
        } else if (plain && event.character > ' ' && event.character != SWT.DEL) {
            event.doit = !edit(Optional.of(String.valueOf(event.character)));
        }
    }

    private void step(int columns) {
        if (table.getColumnCount() > 1) {
            column = Math.max(0, Math.min(column + columns, table.getColumnCount() - 2));
            table.showColumn(table.getColumn(column));
            table.redraw();
        }
    }

    private void paint(Event event) {
        boolean inColumn = event.index == column() && (event.detail & SWT.SELECTED) != 0 && table.isFocusControl();
        int position = inColumn ? position() : -1;
        if (position >= 0
                && table.getItem(position) == event.item
                && cells.editable(position, column).isPresent()) {
            Rectangle cell = table.getItem(position).getBounds(column);
            event.gc.setForeground(table.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION_TEXT));
            event.gc.drawRectangle(cell.x + 1, event.y + 1, cell.width - 3, event.height - 3);
        }
    }

    private boolean edit(Optional<String> typed) {
        commit();
        int position = position();
        Optional<String> before = position < 0 || column() < 0 ? Optional.empty() : cells.editable(position, column);
        if (before.isEmpty()) {
            return false;
        }
        Text text = new Text(table, SWT.SINGLE);
        text.setText(typed.orElse(before.get()));
        Consumer<String> writer = cells.writer(position, column);
        commit = () -> {
            String after = text.getText();
            close(text);
            if (!after.equals(before.get())) {
                writer.accept(after);
            }
        };
        text.addListener(SWT.FocusOut, event -> commit());
        text.addListener(Editors.FINISH_TYPING, event -> commit());
        text.addListener(SWT.Traverse, event -> traverse(event, text, position));
        editor.minimumHeight = text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        editor.setEditor(text, table.getItem(position), column);
        text.setFocus();
        text.setSelection(typed.isPresent() ? text.getCharCount() : 0, text.getCharCount());
        return true;
    }

    private void traverse(Event event, Text text, int position) {
        switch (event.detail) {
            case SWT.TRAVERSE_ESCAPE -> close(text);
            case SWT.TRAVERSE_RETURN -> {
                // Selecting first keeps the cursor on the next sample if the edit sorts or filters this one away.
                cells.select(Math.min(position + 1, table.getItemCount() - 1));
                commit();
            }
            case SWT.TRAVERSE_TAB_NEXT, SWT.TRAVERSE_TAB_PREVIOUS -> {
                commit();
                step(event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
            }
            default -> {
                return;
            }
        }
        event.detail = SWT.TRAVERSE_NONE;
        event.doit = true;
        table.setFocus();
    }

    private void close(Text text) {
        commit = () -> {};
        text.dispose();
    }
}
