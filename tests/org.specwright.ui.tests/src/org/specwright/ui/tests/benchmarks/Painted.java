package org.specwright.ui.tests.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.specwright.ui.charts.PlotView;

/** Knows which plot each view last painted. For use on the UI thread. */
final class Painted {
    private final Map<PlotView, Object> last = new HashMap<>();
    private final Listener listener = event -> {
        for (Control part = (Control) event.widget; part != null; part = part.getParent()) {
            if (part instanceof PlotView view && view.plotArea() == event.widget) {
                view.plot().ifPresent(plot -> last.put(view, plot));
            }
        }
    };

    Painted() {
        Display.getCurrent().addFilter(SWT.Paint, listener);
    }

    /** Whether every view in sight has painted a new plot, with all its curves. */
    boolean allAnew(List<Object> oldPlots) {
        return Shown.all(PlotView.class)
                .allMatch(view -> view.isUpToDate()
                        && view.plot()
                                .filter(plot -> plot == last.get(view))
                                .filter(plot -> oldPlots.stream().noneMatch(old -> old == plot))
                                .isPresent());
    }

    void stop() {
        Display.getCurrent().removeFilter(SWT.Paint, listener);
    }
}
