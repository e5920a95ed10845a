package org.specwright.ui.tests.benchmarks;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.specwright.core.Notes;
import org.specwright.core.data.DataSet;
import org.specwright.core.io.DataFiles;
import org.specwright.core.recipe.Recipe;
import org.specwright.modelling.Plan;
import org.specwright.project.Item;
import org.specwright.project.Project;
import org.specwright.ui.Background;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Projects;
import org.specwright.ui.charts.PlotView;

/** The benchmarks of the window. tests/benchmarks/run adds this package as a plug-in to a copy of the product. */
public final class WindowJobs implements IStartup {
    private static final int EDITS = 30;

    @Override
    public void earlyStartup() {
        try {
            Display.getDefault().syncExec(() -> {});
            System.out.println("start " + ManagementFactory.getRuntimeMXBean().getUptime() / 1e3);
            Project project = Project.create(Path.of(System.getProperty("benchmark.project")), "Benchmark");
            Display.getDefault().syncExec(() -> Projects.show(Optional.of(project)));
            edit(add("tablets"));
            Redrawing.compare(read("curves").spectra());
            open(add("large"));
            Runtime.getRuntime().halt(0);
        } catch (RuntimeException | Error failure) {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        }
    }

    /** Acts on the UI thread, and returns the seconds until the condition holds there and the screen has caught up. */
    static double seconds(Runnable action, BooleanSupplier done) {
        Display display = Display.getDefault();
        long start = System.nanoTime();
        display.syncExec(action);
        while (!display.syncCall(done::getAsBoolean)) {
            if (System.nanoTime() - start > TimeUnit.MINUTES.toNanos(5)) {
                throw new IllegalStateException("The window did not finish");
            }
            LockSupport.parkNanos(2_000_000);
        }
        // The answer comes only when the X server has drawn all that it was sent.
        display.syncExec(display::getCursorLocation);
        return (System.nanoTime() - start) / 1e9;
    }

    /** The first half warms up. */
    static double medianOfSecondHalf(int rounds, IntToDoubleFunction round) {
        double[] all = IntStream.range(0, rounds).mapToDouble(round).toArray();
        return Arrays.stream(all, rounds / 2, rounds).sorted().toArray()[rounds / 4];
    }

    private static DataSet read(String name) {
        return DataFiles.read(Path.of(System.getProperty("benchmark." + name)), Notes.NONE);
    }

    private static Item add(String name) {
        DataSet data = read(name);
        return Display.getDefault().syncCall(() -> OpenProject.get().addData(name, data, "A benchmark"));
    }

    /** Each edit enters another window of the first derivative. */
    private static void edit(Item data) {
        Plan plan = Plan.of(Recipe.of("assay"));
        seconds(() -> Editors.open(OpenProject.get().addModel("Assay", data, plan)), () -> isDrawnWithout(List.of()));
        System.out.println("edit "
                + medianOfSecondHalf(EDITS, round -> {
                    List<Object> before = Display.getDefault().syncCall(WindowJobs::plots);
                    Text steps = Display.getDefault()
                            .syncCall(() -> shown(Text.class)
                                    .filter(text -> text.getMessage().startsWith("or type"))
                                    .findFirst()
                                    .orElseThrow());
                    return seconds(
                            () -> {
                                steps.setText("savgol(window=" + (5 + 2 * round) + ",derivative=1) | snv");
                                steps.notifyListeners(SWT.DefaultSelection, new Event());
                            },
                            () -> isDrawnWithout(before));
                }));
    }

    /** Prints the time until a data set is plotted, and the longest that the window did not answer meanwhile. */
    private static void open(Item data) {
        List<Object> before = Display.getDefault().syncCall(WindowJobs::plots);
        long[] last = {System.nanoTime()};
        long[] longest = {0};
        double all = seconds(() -> Editors.open(data), () -> {
            longest[0] = Math.max(longest[0], System.nanoTime() - last[0]);
            last[0] = System.nanoTime();
            return isDrawnWithout(before);
        });
        System.out.println("open " + all + " " + longest[0] / 1e9);
    }

    private static boolean isDrawnWithout(List<Object> oldPlots) {
        return Background.isIdle()
                && plots().stream().anyMatch(plot -> oldPlots.stream().noneMatch(old -> old == plot))
                && shown(PlotView.class).allMatch(PlotView::isUpToDate);
    }

    private static List<Object> plots() {
        return shown(PlotView.class)
                .<Object>flatMap(view -> view.plot().stream())
                .toList();
    }

    private static <T> Stream<T> shown(Class<T> type) {
        return within(PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell())
                .filter(type::isInstance)
                .map(type::cast);
    }

    private static Stream<Control> within(Control control) {
        return control instanceof Composite parent
                ? Stream.concat(
                        Stream.of(control),
                        Arrays.stream(parent.getChildren())
                                .filter(Control::getVisible)
                                .flatMap(WindowJobs::within))
                : Stream.of(control);
    }
}
