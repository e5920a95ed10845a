package org.specwright.ui.tests.benchmarks;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.specwright.core.Notes;
import org.specwright.core.data.DataSet;
import org.specwright.io.DataFiles;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.project.Item;
import org.specwright.project.Project;
import org.specwright.ui.Editors;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Projects;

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
            new Pauses("wide").work(add("wide"));
            new Pauses("large").work(add("large"));
            Runtime.getRuntime().halt(0);
        } catch (RuntimeException | Error failure) {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        }
    }

    private static DataSet read(String name) {
        return DataFiles.read(Path.of(System.getProperty("benchmark." + name)), Notes.NONE);
    }

    private static Item add(String name) {
        DataSet data = read(name);
        return Display.getDefault().syncCall(() -> OpenProject.get().addData(name, data, "A benchmark"));
    }

    /** Each edit enters another window of the first derivative. The expected error follows the plots. */
    private static void edit(Item data) {
        Plan plan = Plan.of(Recipe.of("assay"));
        Timing.seconds(
                () -> Editors.open(OpenProject.get().addModel("Assay", data, plan)),
                () -> Shown.isDrawnWithout(List.of()));
        Painted painted = Display.getDefault().syncCall(Painted::new);
        double[] settled = new double[EDITS];
        double redrawn = Timing.medianOfSecondHalf(EDITS, round -> {
            List<Object> before = Display.getDefault().syncCall(Shown::plots);
            double seconds = Timing.seconds(
                    () -> Shown.enterSteps("savgol(window=" + (5 + 2 * round) + ",derivative=1) | snv"),
                    () -> painted.allAnew(before));
            settled[round] = seconds + Timing.seconds(() -> {}, Shown::isCalm);
            return seconds;
        });
        Display.getDefault().syncExec(painted::stop);
        System.out.println("edit " + redrawn + " " + Timing.medianOfSecondHalf(EDITS, round -> settled[round]));
    }
}
