package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.io.DataFiles;
import org.specwright.model.Model;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.project.Item;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Preference;
import org.specwright.ui.RunningWork;
import org.specwright.ui.Theme;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.editors.plots.PlotBoard;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;
import org.specwright.ui.tests.instrument.AtTheInstrument;

/** Pictures of every perspective on real data, for a person to look at. It takes minutes, so it runs only on request. */
@EnabledIfEnvironmentVariable(named = "SPECWRIGHT_TOUR", matches = ".+")
class TourTest extends InWindow {
    @Test
    void everyPerspectiveAtTwoSizesInBothThemes() throws Exception {
        Preference.node(PlotBoard.CHOICES).clear();
        Item trees = add("Trees", read("sets/amazon_trees/trees.csv"));
        Ui.act(() -> Editors.open(trees));
        look("explore-classes");
        add("Corn mp5", read("sets/corn/mp5.csv"));
        Item corn = add("Corn m5", read("sets/corn/m5.csv"));
        Ui.act(() -> Editors.open(corn));
        look("explore");
        ModelWindow.newModel("protein");
        ModelWindow.typeSteps("savgol(window=11,derivative=1)");
        look("model");
        User.click("Validate");
        User.choose("Validate on", "Corn mp5");
        look("validate");
        User.click("Transfer");
        User.choose("Transfer with", "The suggested ones");
        User.choose("Second", "Corn mp5");
        look("transfer");
        for (int number = 0; number < 10; number++) {
            String property = List.of("moisture", "oil", "protein", "starch").get(number % 4);
            Plan plan = Plan.of(Recipe.of(property));
            Model model = Calibration.run(read("sets/corn/m5.csv"), plan, "m5.csv", Progress.NONE)
                    .model();
            Ui.act(() -> OpenProject.get().publish(OpenProject.get().addModel("Corn " + property, corn, plan), model));
        }
        AtTheInstrument.qualify();
        look("instrument");
        User.menu("View", "Routine");
        Widgets.all(Button.class).stream()
                .filter(button -> Ui.get(() -> button.getText().endsWith(" v1") && !button.getSelection()))
                .forEach(User::click);
        User.choose("Source", "Existing files");
        WholeDayTest.analyse(realData("sets/corn/mp5.csv"));
        look("routine");
        User.menu("View", "Explore");
        Ui.act(() -> Editors.open(corn));
        User.click("Auto Model");
        User.click("Start");
        Ui.waitUntil("the search has ended", RunningWork::isIdle);
        look("auto");
    }

    private static DataSet read(String name) {
        return DataFiles.read(realData(name), Notes.NONE);
    }

    private static void look(String name) {
        for (Point size : List.of(new Point(1280, 720), new Point(1440, 900))) {
            for (boolean dark : List.of(true, false)) {
                Ui.act(() -> {
                    Ui.window().setMaximized(false);
                    Ui.window().setBounds(0, 0, size.x, size.y);
                    Theme.setDark(dark);
                });
                Ui.pause(800);
                Screenshots.take("tour-" + name + "-" + size.x + (dark ? "-dark" : "-light"));
                assertTrue(
                        Ui.get(() -> Widgets.all(PlotView.class).stream().allMatch(plot -> plot.getSize().y >= 100)),
                        name);
            }
        }
    }
}
