package org.specwright.ui.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.specwright.calibration.identification.Assessment;
import org.specwright.calibration.identification.Confusion;
import org.specwright.ui.Menus;
import org.specwright.ui.Theme;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetClipboard;
import org.specwright.ui.editors.table.SheetColumn;

/** The confusion matrix. A click on a cell selects its samples, and one on a product all of that product's. */
public final class ConfusionView extends Composite {
    private static final String CORNER = "Truth \\ answer";
    private static final int FEW_COLUMNS = 5;
    private static final double LEAST_TINT = 0.14;
    private static final double FULL_TINT = 0.45;
    private static final Confusion NONE = new Confusion(List.of(), List.of(), 0, List.of());

    private final Table table;
    private final Consumer<int[]> select;
    private Confusion shown = NONE;
    private List<String> headings = List.of();

    ConfusionView(Composite parent, Consumer<int[]> select) {
        super(parent, SWT.NONE);
        this.select = select;
        setLayout(new FillLayout());
        table = new Table(this, SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        // A highlighted line would hide the colours of its cells, and stand for more than the one that was clicked.
        table.addListener(SWT.MouseUp, event -> {
            table.deselectAll();
            pickAt(new Point(event.x, event.y));
        });
        table.addListener(SWT.KeyUp, event -> {
            if (table.getSelectionIndex() >= 0) {
                pick(table.getSelectionIndex(), 0);
            }
        });
        table.setMenu(new Menu(table));
        Menus.item(table.getMenu(), "Copy Table", this::copy);
        table.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                copy();
            }
        });
        Theme.onChange(table, this::tint);
    }

    void show(Assessment set) {
        shown = Confusion.of(set);

        List<String> titles =
                Stream.concat(Stream.of(CORNER), shown.headings().stream()).toList();
        List<String> names = shown.names();
        boolean reshaped = !titles.equals(headings) || names.size() != table.getItemCount();
        if (reshaped) {
            reshape(titles, names.size());
        }
        for (int i = 0; i < names.size(); i++) {
            table.getItem(i)
                    .setText(Stream.concat(
                                    Stream.of(names.get(i)),
                                    shown.cells().get(i).stream()
                                            .map(cell -> cell.samples().isEmpty()
                                                    ? ""
                                                    : String.valueOf(
                                                            cell.samples().size())))
                            .toArray(String[]::new));
        }
        tint();
        if (reshaped) {
            Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
            int least = Forms.widthOf(table, shown.products() > FEW_COLUMNS ? 5 : 11);
            table.getColumn(0).setWidth(table.getColumn(0).getWidth() + Forms.widthOf(table, 1));
            IntStream.range(1, titles.size())
                    .mapToObj(table::getColumn)
                    .forEach(column -> column.setWidth(Math.max(column.getWidth(), least)));
        }
    }

    void clear() {
        shown = NONE;
        table.removeAll();
    }

    private void copy() {
        List<SheetColumn> columns = new ArrayList<>(List.of(SheetColumn.text(CORNER, shown.names())));
        for (int j = 0; j < shown.answers().size(); j++) {
            int answer = j;
            List<String> counts = shown.cells().stream()
                    .map(line -> String.valueOf(line.get(answer).samples().size()))
                    .toList();
            columns.add(new SheetColumn(shown.answers().get(j), counts, counts::get, true, false));
        }
        Sheet sheet = Sheet.of(columns);
        SheetClipboard.copy(getDisplay(), sheet, sheet.rows());
    }

    private void reshape(List<String> titles, int lines) {
        headings = titles;
        table.removeAll();
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        for (int i = 0; i < titles.size(); i++) {
            TableColumn column = new TableColumn(table, i == 0 ? SWT.LEFT : SWT.CENTER);
            column.setText(Forms.literal(titles.get(i)));
            column.setToolTipText(i == 0 ? null : Forms.literal(shown.answers().get(i - 1)));
        }
        // GTK stretches the last column, which must not be one that is tinted.
        new TableColumn(table, SWT.NONE);
        table.setItemCount(lines);
    }

    private void tint() {
        for (int i = 0; i < table.getItemCount(); i++) {
            List<Confusion.Cell> cells = shown.cells().get(i);
            double all = cells.stream().mapToInt(cell -> cell.samples().size()).sum();
            for (int j = 0; j < cells.size(); j++) {
                Confusion.Cell cell = cells.get(j);
                Color tone = cell.isSuccessful() ? Theme.good() : cell.isWrong() ? Theme.error() : Theme.warning();
                table.getItem(i)
                        .setBackground(
                                j + 1,
                                cell.samples().isEmpty()
                                        ? null
                                        : faded(tone, cell.samples().size() / all));
            }
        }
    }

    /** The deeper, the greater the cell's share of its line. */
    private static Color faded(Color tone, double share) {
        Color ground = Theme.surface();
        double tint = LEAST_TINT + share * (FULL_TINT - LEAST_TINT);
        return new Color(
                mix(tone.getRed(), ground.getRed(), tint),
                mix(tone.getGreen(), ground.getGreen(), tint),
                mix(tone.getBlue(), ground.getBlue(), tint));
    }

    private static int mix(int tone, int ground, double tint) {
        return (int) Math.round(tint * tone + (1 - tint) * ground);
    }

    private void pickAt(Point point) {
        for (int line = 0; line < table.getItemCount(); line++) {
            for (int column = 0; column < headings.size(); column++) {
                if (table.getItem(line).getBounds(column).contains(point)) {
                    pick(line, column);
                }
            }
        }
    }

    private void pick(int line, int column) {
        List<Confusion.Cell> cells = shown.cells().get(line);
        select.accept((column == 0 ? cells : List.of(cells.get(column - 1)))
                .stream().flatMapToInt(cell -> Arrays.stream(cell.rows())).toArray());
    }
}
