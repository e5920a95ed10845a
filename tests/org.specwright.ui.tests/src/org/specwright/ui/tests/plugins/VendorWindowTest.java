package org.specwright.ui.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swtchart.ISeries;
import org.junit.jupiter.api.Test;
import org.specwright.example.Example;
import org.specwright.ui.Preference;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.editors.widgets.PlotPanel;
import org.specwright.ui.parts.ProjectItems;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

class VendorWindowTest extends InWindow {
    @Test
    void aVendorsEditorOpensByOpenWithAndItsEditIsUndoneAndSaved() {
        useExample();
        User.contextMenu(Example.DATA_SET_NAME, "Open With", "Count Editor");
        User.click("Number the rows");
        assertEquals(List.of("*" + Example.DATA_SET_NAME + ": count"), editorTabs());
        User.menu("Edit", "Undo Number rows");
        assertEquals(List.of(Example.DATA_SET_NAME + ": count"), editorTabs());
        User.menu("Edit", "Redo Number rows");
        User.menu("File", "Save");
        assertEquals(
                7,
                project()
                        .readData(item(Example.DATA_SET_NAME))
                        .current()
                        .column("row")
                        .numbers()[7]);
    }

    @Test
    void aPlotsLineIsASeriesOfTheChartBesideTheVendorsOwn() {
        useExample();
        Ui.act(() -> ProjectItems.all().get(0).open(CountEditor.ID));
        List<ISeries<?>> series = Ui.get(() -> List.of(
                Widgets.all(PlotPanel.class).get(0).chart().getSeriesSet().getSeries()));
        assertArrayEquals(new double[] {1, 4, 9}, series.get(0).getYSeries());
        assertEquals("mine", series.get(series.size() - 1).getId());
    }

    @Test
    void aContributedCommandStandsInTheMenuOfTheTree() {
        useExample();
        User.contextMenu(Example.DATA_SET_NAME, "A Vendor's Entry");
        User.answer("About Specwright", "Close");
    }

    @Test
    void aViewFollowsTheSelectionOfTheEditor() {
        useExample();
        User.open(Example.DATA_SET_NAME);
        User.menu("View", "Show View", "Selected Samples");
        User.open(Example.DATA_SET_NAME);
        Ui.act(() -> ProjectItems.all().get(0).selection().set(BitSet.valueOf(new long[] {0b101})));
        List<String> names = Example.dataSet().spectra().names();
        try {
            assertTrue(Widgets.all(Table.class).stream()
                    .map(Widgets::rows)
                    .anyMatch(rows -> rows.stream()
                            .map(cells -> cells.get(0))
                            .toList()
                            .equals(List.of(names.get(0), names.get(2)))));
        } finally {
            Ui.act(() -> page().hideView(page().findView("org.specwright.ui.views.selected")));
        }
    }

    @Test
    void aPreferenceIsKeptAndCanBeSetBack() {
        User.menu("File", "Preferences…");
        User.enter("Digits in tables", "6");
        Screenshots.take("preferences");
        User.click("Apply and Close");
        assertEquals("6", Preference.node("general").get("digits", ""));
        User.menu("File", "Preferences…");
        User.click("Restore Defaults");
        User.click("Apply and Close");
        assertEquals(4, Preference.GENERAL.get().digits());
    }

    @Test
    void thePlotsOfAnEditorHaveRoomAndTheUsersChoiceIsRemembered() {
        useExample();
        User.open(Example.MODEL_NAME);
        User.click("Fit");
        assertTrue(Ui.get(() -> Widgets.all(PlotView.class).stream().allMatch(plot -> plot.getSize().y >= 220)));
        int fitting = Widgets.all(PlotView.class).size();
        User.click(Widgets.find(ToolItem.class, "Predicted"));
        Ui.act(() -> page().closeAllEditors(false));
        User.open(Example.MODEL_NAME);
        assertEquals(fitting - 1, Widgets.all(PlotView.class).size());
    }
}
