package org.specwright.ui.tests.explore;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.junit.jupiter.api.BeforeEach;
import org.specwright.core.data.DataSet;
import org.specwright.example.Example;
import org.specwright.plot.Layer;
import org.specwright.project.Item;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

/** Tests that begin with the simulated example open in the data set editor. */
abstract class InDataSetEditor extends InWindow {
    /** The row of the example's contaminated sample. */
    static final int CONTAMINATED = 16;

    static final String NAME = "Grain";

    @BeforeEach
    final void openTheExample() {
        open(NAME, Example.dataSet());
    }

    static void open(String name, DataSet data) {
        Item item = add(name, data);
        Ui.act(() -> Editors.open(item));
    }

    static DataSet data() {
        return Ui.get(() -> OpenProject.get().data(item(NAME)).get());
    }

    static PlotView plot(String title) {
        List<PlotView> views = Widgets.all(PlotView.class);
        return Ui.get(() -> views.stream()
                .filter(view ->
                        view.plot().filter(plot -> plot.title().equals(title)).isPresent())
                .findFirst()
                .orElseThrow(() -> new AssertionError("No plot is titled " + title)));
    }

    static <L extends Layer> List<L> layers(String title, Class<L> type) {
        return Ui.get(plot(title)::plot).orElseThrow().layers().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    static Table table() {
        List<Table> tables = Widgets.all(Table.class);
        return tables.get(tables.size() - 1);
    }

    static List<String> selectedInTable() {
        Table table = table();
        return Ui.get(() ->
                Arrays.stream(table.getSelection()).map(line -> line.getText(0)).toList());
    }

    /** Selects a line and puts the cursor into one of its cells. */
    static void clickCell(int position, String title) {
        Table table = table();
        User.click(Ui.get(() -> table.getItem(position)));
        Rectangle cell = Ui.get(() -> table.getItem(position)
                .getBounds(Arrays.stream(table.getColumns())
                        .map(TableColumn::getText)
                        .toList()
                        .indexOf(title)));
        User.mouse(table, new Point(cell.x + cell.width / 2, cell.y + cell.height / 2));
    }

    static void enterSteps(String steps) {
        User.enter("or type the steps", steps);
    }
}
