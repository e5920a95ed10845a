package org.specwright.ui.tests.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.specwright.ui.RunningWork;
import org.specwright.ui.charts.PlotView;

/** What the window shows. For use on the UI thread. */
final class Shown {
    private Shown() {}

    /** The first of a type that passes a test. */
    static <T> T find(Class<T> type, Predicate<T> test) {
        return all(type).filter(test).findFirst().orElseThrow();
    }

    static void enterSteps(String steps) {
        Text field = find(Text.class, text -> text.getMessage().startsWith("or type"));
        field.setText(steps);
        field.notifyListeners(SWT.DefaultSelection, new Event());
    }

    static boolean isCalm() {
        return RunningWork.isIdle() && all(PlotView.class).allMatch(PlotView::isUpToDate);
    }

    static boolean isDrawnWithout(List<Object> oldPlots) {
        return isCalm() && plots().stream().anyMatch(plot -> oldPlots.stream().noneMatch(old -> old == plot));
    }

    static List<Object> plots() {
        return all(PlotView.class).<Object>flatMap(view -> view.plot().stream()).toList();
    }

    static <T> Stream<T> all(Class<T> type) {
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
                                .flatMap(Shown::within))
                : Stream.of(control);
    }
}
