package org.specwright.ui.tests.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.explore.Edits;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.project.Item;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.parts.WorkingCopy;

/** Explores and models a large data set, and watches for how long the window does not answer. */
final class Pauses {
    private final Display display = Display.getDefault();
    private final String name;
    private long longest;
    private long longestWork;

    Pauses(String name) {
        this.name = name;
    }

    void work(Item data) {
        measureUntilPlotted("open", () -> Editors.open(data));
        measureUntilPlotted("treat", () -> Shown.enterSteps("savgol(window=11,derivative=1) | snv"));
        for (String tab : List.of("Components", "Reference values", "Scatter", "Outliers")) {
            measureUntilPlotted(tab.split(" ")[0].toLowerCase(Locale.ROOT), () -> turnTo(tab));
        }
        measure(
                "sort",
                () -> sampleTable()
                        .getColumn(sampleTable().getColumnCount() - 2)
                        .notifyListeners(SWT.Selection, new Event()));
        measure("filter", () -> filter("y > 90"));
        measure("unfilter", () -> filter(""));
        measure("select", () -> select(data, 2));
        measure("mark", () -> mark(data));
        measure("select-all", () -> select(data, 1));
        measure("deselect", () -> OpenProject.get().selection(data).set(new BitSet()));
        Plan plan = Plan.of(Recipe.of("y").withCrossValidation(Call.parse("random")));
        measureUntilPlotted("model", () -> Editors.open(OpenProject.get().addModel(name + " y", data, plan)));
        measureUntilPlotted("edit", () -> Shown.enterSteps("snv"));
        measure("select-in-model", () -> select(data, 2));
        measure("close", () -> Editors.close(item -> true));
    }

    private void measureUntilPlotted(String action, Runnable work) {
        List<Object> before = display.syncCall(Shown::plots);
        measure(action, work, () -> Shown.isDrawnWithout(before));
    }

    private void measure(String action, Runnable work) {
        measure(action, work, Shown::isCalm);
    }

    /** Prints the seconds until it is done, the longest pause, and the most processor time of the UI thread in one. */
    private void measure(String action, Runnable work, BooleanSupplier done) {
        longest = 0;
        longestWork = 0;
        long start = System.nanoTime();
        ask(() -> {
            work.run();
            return true;
        });
        long end = 0;
        // Painting follows a little later.
        while (end == 0 || System.nanoTime() - end < TimeUnit.MILLISECONDS.toNanos(300)) {
            if (ask(done) && end == 0) {
                end = System.nanoTime();
            } else if (System.nanoTime() - start > TimeUnit.MINUTES.toNanos(10)) {
                throw new IllegalStateException("The window did not finish: " + action);
            }
        }
        System.out.println(
                name + "/" + action + " " + (end - start) / 1e9 + " " + longest / 1e9 + " " + longestWork / 1e9);
    }

    private boolean ask(BooleanSupplier question) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long worked = threads.getThreadCpuTime(display.getThread().getId());
        long asked = System.nanoTime();
        LockSupport.parkNanos(5_000_000);
        boolean answer = display.syncCall(question::getAsBoolean);
        longest = Math.max(longest, System.nanoTime() - asked);
        longestWork = Math.max(
                longestWork, threads.getThreadCpuTime(display.getThread().getId()) - worked);
        return answer;
    }

    private static void turnTo(String title) {
        CTabItem tab = Shown.all(CTabFolder.class)
                .flatMap(folder -> Arrays.stream(folder.getItems()))
                .filter(item -> item.getText().strip().equals(title))
                .findFirst()
                .orElseThrow();
        tab.getParent().setSelection(tab);
        tab.getParent().notifyListeners(SWT.Selection, new Event());
    }

    private static Table sampleTable() {
        return Shown.find(Table.class, table -> table.getColumnCount() > 2);
    }

    private static void filter(String text) {
        Shown.find(Text.class, field -> field.getMessage().equals("Filter")).setText(text);
    }

    private static int[] rows(Item data, int every) {
        return IntStream.range(0, OpenProject.get().data(data).get().count())
                .filter(row -> row % every == 0)
                .toArray();
    }

    private static void select(Item data, int every) {
        BitSet rows = new BitSet();
        Arrays.stream(rows(data, every)).forEach(rows::set);
        OpenProject.get().selection(data).set(rows);
    }

    private static void mark(Item item) {
        WorkingCopy<DataSet> data = OpenProject.get().data(item);
        data.edit("Mark as validation", Edits.mark(data.get(), rows(item, 4), Role.VALIDATION));
    }
}
