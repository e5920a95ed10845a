package org.specwright.ui.editors.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.text.Words;
import org.specwright.ui.Menus;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;

/** A table under a filter field. Listeners hear only of what the user does. */
public final class SheetView extends Composite {
    /** Takes edited cells, or refuses them all with an {@link InputException}. */
    @FunctionalInterface
    public interface Editing {
        /** {@code label} names the edit in the Undo menu. */
        void apply(String label, List<CellEdit> edits, Notes notes);
    }

    private final Label count;
    private final Composite tools;
    private final Remark remark;
    private final Table table;
    private final SheetGrid grid;
    private final CellCursor cursor;
    private final CellTips tips;
    private final List<Consumer<int[]>> selectionListeners = new ArrayList<>();
    private final List<Consumer<Menu>> menuListeners = new ArrayList<>();
    private Optional<Editing> editing = Optional.empty();

    public SheetView(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        Composite bar = Forms.column(this);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(6, 4)
                .spacing(10, 2)
                .applyTo(bar);
        Text filter = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter");
        filter.setToolTipText(
                "Type text to find, or a comparison such as  fat > 2.5  or  set = test.\nWith nothing after the = it finds the empty cells of a column.");
        GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).applyTo(filter);
        count = new Label(bar, SWT.NONE);
        Tone.QUIET.apply(count);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(count);
        tools = new Composite(bar, SWT.NONE);
        RowLayout row = new RowLayout();
        row.center = true;
        row.marginTop = 0;
        row.marginBottom = 0;
        tools.setLayout(row);
        remark = new Remark(bar, Tone.QUIET);
        table = new Table(this, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        Forms.fillWithRoomForScrollBars(table);
        grid = new SheetGrid(table, this::showCount);
        cursor = new CellCursor(table, new Cells());
        tips = new CellTips(table);
        filter.addListener(SWT.Modify, event -> grid.filter(filter.getText()));
        table.addListener(SWT.Selection, event -> selectedByUser());
        table.addListener(SWT.KeyDown, this::key);
        table.setMenu(new Menu(table));
        table.getMenu().addListener(SWT.Show, event -> fill(table.getMenu()));
    }

    /** Keeps the filter, the sorting and the selection. */
    public void show(Sheet sheet) {
        if (!editableCells(sheet).equals(editableCells(grid.sheet()))) {
            remark.set("");
        }
        grid.show(sheet);
    }

    public void setSelectedRows(int[] rows) {
        grid.select(rows);
        showCount();
    }

    public int[] selectedRows() {
        return grid.selectedRows();
    }

    /** The rows that pass the filter. */
    public int[] shownRows() {
        return Arrays.stream(grid.lines())
                .map(line -> grid.sheet().rows()[line])
                .toArray();
    }

    public void addSelectionListener(Consumer<int[]> listener) {
        selectionListeners.add(listener);
    }

    /** Explains lines in tool tips, by the text of their first cell. */
    public void setHelp(Map<String, String> byName) {
        tips.setHelp(byName);
    }

    /** Hears a double click or Enter on a line. */
    public void addOpenListener(Runnable listener) {
        table.addListener(SWT.DefaultSelection, event -> listener.run());
    }

    /** Puts an icon before each cell of the column with this title. Call it before {@link #show}. */
    public void setIcons(String title, Function<String, Image> ofCell) {
        grid.setIcons(title, ofCell);
    }

    /** The listener adds its items to the context menu each time that it opens. */
    public void addMenuListener(Consumer<Menu> listener) {
        menuListeners.add(listener);
    }

    /** Lets the user type and paste into the editable columns. */
    public void setEditing(Editing target) {
        editing = Optional.of(target);
        cursor.reveal();
    }

    /** The parent for buttons beside the filter. */
    public Composite tools() {
        return tools;
    }

    /** The column of the cell that was clicked last. */
    public Optional<SheetColumn> currentColumn() {
        return cursor.column() < 0
                ? Optional.empty()
                : Optional.of(grid.sheet().columns().get(cursor.column()));
    }

    /** Reports at once what is being typed into a cell. */
    public void commit() {
        cursor.commit();
    }

    @Override
    public boolean setFocus() {
        return table.setFocus();
    }

    /** Scrolls to a row, if the filter lets it pass. The selection stays. */
    public void reveal(int row) {
        grid.reveal(row);
    }

    private void key(Event event) {
        if (event.stateMask == SWT.MOD1 && "acv".indexOf(event.keyCode) >= 0) {
            event.doit = false;
            switch (event.keyCode) {
                case 'a' -> selectAll();
                case 'c' -> copy();
                default -> paste();
            }
        } else if (event.keyCode == SWT.DEL) {
            clear();
        }
    }

    private void fill(Menu menu) {
        Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
        menuListeners.forEach(listener -> listener.accept(menu));
        Menus.separator(menu);
        Menus.item(menu, table.getSelectionCount() > 0 ? "Copy Selected Rows" : "Copy Table", this::copy);
        if (editing.isPresent()) {
            Menus.item(menu, "Paste", this::paste);
        }
        Menus.item(menu, "Select All", this::selectAll);
        Menus.addContributions(menu, "org.specwright.ui.table");
    }

    private void selectAll() {
        table.selectAll();
        selectedByUser();
    }

    private void selectedByUser() {
        grid.readSelection();
        showCount();
        selectionListeners.forEach(listener -> listener.accept(grid.selectedRows()));
    }

    private int[] selectedLines() {
        return Arrays.stream(table.getSelectionIndices())
                .map(position -> grid.lines()[position])
                .toArray();
    }

    private void copy() {
        int[] lines = table.getSelectionCount() > 0 ? selectedLines() : grid.lines();
        SheetClipboard.copy(getDisplay(), grid.sheet(), lines);
    }

    private void paste() {
        Clipboard clipboard = new Clipboard(getDisplay());
        try {
            String text = clipboard.getContents(TextTransfer.getInstance()) instanceof String held ? held : "";
            int[] below = Arrays.copyOfRange(grid.lines(), Math.max(0, cursor.position()), grid.lines().length);
            edit(
                    "Paste",
                    notes -> new Paste(grid.sheet(), notes)
                            .place(SheetText.parse(text), below, cursor.position() < 0 ? -1 : cursor.column()));
        } finally {
            clipboard.dispose();
        }
    }

    private void clear() {
        currentColumn()
                .filter(SheetColumn::editable)
                .ifPresent(column -> edit(
                        "Clear " + column.title(),
                        notes -> Arrays.stream(selectedLines())
                                .mapToObj(line -> new CellEdit(grid.sheet().rows()[line], column.title(), ""))
                                .toList()));
    }

    private void edit(String label, Function<Notes, List<CellEdit>> edits) {
        editing.ifPresent(target -> {
            List<String> notes = new ArrayList<>();
            try {
                target.apply(label, edits.apply(notes::add), notes::add);
                remark.set(String.join(" ", notes), Tone.QUIET);
            } catch (InputException e) {
                remark.set("Nothing was changed. " + e.getMessage(), Tone.ERROR);
            }
        });
    }

    private static List<List<String>> editableCells(Sheet sheet) {
        return sheet.columns().stream()
                .filter(SheetColumn::editable)
                .map(SheetColumn::cells)
                .toList();
    }

    private void showCount() {
        int all = grid.sheet().rows().length;
        int shown = grid.lines().length;
        int selected = table.getSelectionCount();
        int hidden = grid.selectedRows().length - selected;
        count.setText((shown < all ? shown + " of " : "")
                + Words.count(all, "row")
                + (selected > 0 ? ", " + selected + " selected" : "")
                + (hidden > 0 ? ", " + hidden + " selected but not shown" : ""));
    }

    private final class Cells implements CellCursor.Cells {
        @Override
        public Optional<String> editable(int position, int column) {
            SheetColumn cells = grid.sheet().columns().get(column);
            return editing.filter(any -> cells.editable())
                    .map(any -> cells.cells().get(grid.lines()[position]));
        }

        @Override
        public Consumer<String> writer(int position, int column) {
            int row = grid.sheet().rows()[grid.lines()[position]];
            String title = grid.sheet().titles().get(column);
            return text -> edit("Edit " + title, notes -> List.of(new CellEdit(row, title, text.strip())));
        }

        @Override
        public void select(int position) {
            table.setSelection(position);
            selectedByUser();
        }
    }
}
