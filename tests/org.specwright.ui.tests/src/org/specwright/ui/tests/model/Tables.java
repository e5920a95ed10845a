package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

/** What every table of results has to offer. A table is found by the title of one of its columns. */
final class Tables {
    private Tables() {}

    /** No title and no cell is wider than its column. */
    static void assertNothingIsClipped(String column) {
        Table table = tableOf(column);
        Ui.act(() -> {
            GC pen = new GC(table);
            for (int i = 0; i < table.getColumnCount(); i++) {
                int width = table.getColumn(i).getWidth();
                String title = table.getColumn(i).getText();
                assertTrue(pen.textExtent(title).x <= width, title);
                for (TableItem line : table.getItems()) {
                    assertTrue(pen.textExtent(line.getText(i)).x <= width, line.getText(i));
                }
            }
            pen.dispose();
        });
    }

    /** All columns are seen without scrolling. */
    static void assertFits(String column) {
        Table table = tableOf(column);
        int room = Ui.get(() -> table.getSize().x);
        int needed = Ui.get(() -> Arrays.stream(table.getColumns())
                .filter(each -> !each.getText().isEmpty())
                .mapToInt(TableColumn::getWidth)
                .sum());
        assertTrue(needed <= room, needed + " > " + room);
    }

    /** Sorts by a column of numbers, filters by a text that some lines have, and copies those. */
    static void assertSortsFiltersAndCopies(String anyColumn, String numbers, String text) {
        Table table = tableOf(anyColumn);
        TableColumn header = Ui.get(() -> Arrays.stream(table.getColumns())
                .filter(each -> each.getText().equals(numbers))
                .findFirst()
                .orElseThrow());
        int column = Ui.get(() -> table.indexOf(header));
        List<List<String>> before = Widgets.rows(table);

        User.click(header);
        User.click(header);
        List<List<String>> sorted = Widgets.rows(table);
        assertNotEquals(before, sorted);
        assertEquals(
                numbersIn(before, column).stream()
                        .sorted(Comparator.reverseOrder())
                        .toList(),
                numbersIn(sorted, column));

        Ui.act(() -> Widgets.all(Text.class).stream()
                .filter(field -> field.getParent().getParent() == table.getParent())
                .forEach(filter -> filter.setText(text)));
        List<List<String>> matching = sorted.stream()
                .filter(cells -> String.join("\t", cells).contains(text))
                .toList();
        assertEquals(matching, Widgets.rows(table));
        assertTrue(!matching.isEmpty() && matching.size() < sorted.size());

        User.contextMenu(table, "Copy Table");
        List<String> copied = ModelWindow.clipboard().lines().toList();
        assertEquals(numbers, copied.get(0).split("\t")[column]);
        assertEquals(
                matching.stream().map(cells -> cells.get(0)).toList(),
                copied.stream().skip(1).map(line -> line.split("\t")[0]).toList());
    }

    private static List<Double> numbersIn(List<List<String>> lines, int column) {
        return lines.stream()
                .map(cells -> cells.get(column).replace(" %", ""))
                .filter(cell -> cell.matches("-?\\d.*"))
                .map(Double::valueOf)
                .toList();
    }

    private static Table tableOf(String column) {
        return Ui.get(() -> Widgets.find(TableColumn.class, column).getParent());
    }
}
