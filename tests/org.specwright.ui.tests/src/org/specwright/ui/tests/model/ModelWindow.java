package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.specwright.core.recipe.Call;
import org.specwright.model.plan.Plan;
import org.specwright.project.Item;
import org.specwright.ui.OpenProject;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.model.Headline;
import org.specwright.ui.parts.WorkingCopy;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

/** Reads and works the model and validation editors as a user would. */
final class ModelWindow {

    private ModelWindow() {}

    static void importFile(Path file) {
        User.menu("File", "Import Spectra…");
        User.willChoose(file);
        User.click("Files…");
        Ui.waitUntil(
                "the file has been read",
                () -> Widgets.find(Button.class, "Import").isEnabled());
        User.click("Import");
    }

    static void newModel(String property) {
        User.click("New Model");
        User.click(Widgets.find(TableItem.class, property));
        User.answer("New Model", "Create");
    }

    static void addStep(String category, String name) {
        User.contextMenu(Widgets.find(Button.class, "Add step ▾"), category, name);
    }

    static void undo() {
        User.menu("Edit", User.menuItems("Edit").get(0));
    }

    static void redo() {
        User.menu("Edit", User.menuItems("Edit").get(1));
    }

    static String stepsText() {
        return Ui.get(() -> Widgets.field(Text.class, "or type the steps").getText());
    }

    static void typeSteps(String text) {
        User.enter("or type the steps", text);
    }

    /** The large figure under a caption; empty if there is none, or it is greyed as out of date. */
    static String figure(String caption) {
        return Ui.get(() -> Widgets.all(Headline.class).get(0).current(caption).orElse(""));
    }

    static PlotView plot(String title) {
        return Ui.get(() -> Widgets.all(PlotView.class).stream()
                .filter(view ->
                        view.plot().filter(plot -> plot.title().equals(title)).isPresent())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No plot is titled " + title)));
    }

    static void clickSample(PlotView plot, int row) {
        User.mouse(plot.plotArea(), Ui.get(() -> plot.locationOf(row).orElseThrow()));
    }

    /** The lines of the table whose first column has this title. */
    static List<List<String>> table(String firstColumn) {
        return Widgets.rows(
                Ui.get(() -> Widgets.find(TableColumn.class, firstColumn).getParent()));
    }

    static List<String> line(String firstColumn, String name) {
        return table(firstColumn).stream()
                .filter(cells -> cells.get(0).equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Runs what Copy as Command gives, with its new files in a folder. Returns what the last command prints. */
    static String runCopiedCommands(Path folder, String... optionsOfLast) {
        User.menu("Model", "Copy as Command");
        User.answer("Copy as Command", "OK");
        String printed = "";
        for (String command : (clipboard() + " " + String.join(" ", optionsOfLast)).split(" && ")) {
            printed = CommandLine.run(CommandLine.words(command).stream()
                    .skip(1)
                    .map(word -> word.endsWith(".swmodel") ? folder.resolve(word) : word)
                    .toArray());
        }
        return printed;
    }

    /** Makes a model's calibration endless, and returns without waiting for it. */
    static void makeEndless(Item model) {
        Ui.get(() -> {
            WorkingCopy<Plan> plan = OpenProject.get().plan(model);
            Optional<Call> selector = Optional.of(Call.parse("annealing(steps=1000000)"));
            plan.edit("Change selector", plan.get().with(plan.get().recipe().withSelector(selector)));
            return plan;
        });
    }

    static void cancelCalculation() {
        Ui.waitUntil(
                "Cancel is offered",
                () -> Widgets.all(Button.class).stream()
                        .anyMatch(button -> button.getText().equals("Cancel")));
        User.click("Cancel");
    }

    static String chosen(String label) {
        return Ui.get(() -> Widgets.field(Combo.class, label).getText());
    }

    static String clipboard() {
        return Ui.get(() -> {
            Clipboard clipboard = new Clipboard(Display.getCurrent());
            try {
                return (String) clipboard.getContents(TextTransfer.getInstance());
            } finally {
                clipboard.dispose();
            }
        });
    }

    static void assertSays(String text) {
        String all = Widgets.text();
        assertTrue(all.contains(text), () -> "The window does not say \"" + text + "\"");
    }
}
