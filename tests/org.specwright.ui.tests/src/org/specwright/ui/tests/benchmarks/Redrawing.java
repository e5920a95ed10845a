package org.specwright.ui.tests.benchmarks;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.Range;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;
import org.specwright.plot.draw.Extent;
import org.specwright.ui.charts.PlotView;

/** Draws every spectrum anew, in a {@link PlotView} and as plain series of SWTChart. */
final class Redrawing {
    private static final int ROUNDS = 20;
    private static final int COLOURFUL = 25;

    private Redrawing() {}

    /** Prints for each the seconds, and the share of the plot area that the curves cover. */
    static void compare(Spectra spectra) {
        Display display = Display.getDefault();
        PlotView view = display.syncCall(() -> opened(new PlotView(shell())));
        double ours = Timing.medianOfSecondHalf(ROUNDS, round -> {
            Plot plot = plot(spectra, round);
            AtomicBoolean painted = new AtomicBoolean();
            return Timing.seconds(
                    () -> {
                        view.setPlot(plot);
                        view.plotArea().addListener(SWT.Paint, event -> painted.set(view.isUpToDate()));
                    },
                    painted::get);
        });
        System.out.println("redraw " + ours + " " + display.syncCall(() -> covered(view.plotArea())));
        Extent extent = display.syncCall(view::extent);
        display.syncExec(() -> view.getShell().dispose());

        AtomicBoolean painted = new AtomicBoolean();
        Chart chart = display.syncCall(() -> chart(spectra, extent, painted));
        Timing.seconds(() -> opened(chart), painted::get);
        double theirs = Timing.medianOfSecondHalf(
                2,
                round -> Timing.seconds(
                        () -> {
                            painted.set(false);
                            chart.redraw();
                        },
                        painted::get));
        System.out.println("series " + theirs + " "
                + display.syncCall(() -> covered(chart.getPlotArea().getControl())));
        display.syncExec(() -> chart.getShell().dispose());
    }

    /** The values differ a little in each round, so that no picture can be used again. */
    private static Plot plot(Spectra spectra, int round) {
        int[] rows = Vectors.indices(spectra.count());
        Matrix values = Matrix.wrap(
                rows.length,
                spectra.axis().size(),
                Vectors.scaled(spectra.values().backingArray(), 1 + 1e-4 * round));
        Marks marks = new Marks(rows, spectra.names(), new Colouring.Gradient("first point", values.column(0)));
        return new Plot(
                "Spectra",
                Scale.of(spectra.axis()),
                Scale.of("Absorbance"),
                List.of(new Layer.Curves(spectra.axis(), values, marks)));
    }

    private static Chart chart(Spectra spectra, Extent extent, AtomicBoolean painted) {
        Chart chart = new Chart(shell(), SWT.NONE);
        chart.getLegend().setVisible(false);
        chart.suspendUpdate(true);
        for (int row = 0; row < spectra.count(); row++) {
            ILineSeries<?> series =
                    (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, "s" + row);
            series.setSymbolType(ILineSeries.PlotSymbolType.NONE);
            series.setVisibleInLegend(false);
            series.setXSeries(spectra.axis().positions());
            series.setYSeries(spectra.values().row(row));
        }
        chart.getAxisSet()
                .getXAxis(0)
                .setRange(new Range(extent.x().low(), extent.x().high()));
        chart.getAxisSet()
                .getYAxis(0)
                .setRange(new Range(extent.y().low(), extent.y().high()));
        chart.suspendUpdate(false);
        chart.getPlotArea().addCustomPaintListener(new ICustomPaintListener() {
            @Override
            public void paintControl(PaintEvent event) {
                painted.set(true);
            }

            @Override
            public boolean drawBehindSeries() {
                return false;
            }
        });
        return chart;
    }

    private static Shell shell() {
        Shell shell = new Shell(Display.getDefault(), SWT.NO_TRIM | SWT.ON_TOP);
        shell.setLayout(new FillLayout());
        shell.setBounds(0, 0, 1200, 600);
        return shell;
    }

    private static <T extends Control> T opened(T control) {
        control.getShell().open();
        return control;
    }

    private static double covered(Control area) {
        Point size = area.getSize();
        Point corner = area.toDisplay(0, 0);
        Image image = new Image(area.getDisplay(), size.x, size.y);
        GC screen = new GC(area.getDisplay());
        screen.copyArea(image, corner.x, corner.y);
        screen.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        return IntStream.range(0, size.x * size.y)
                        .mapToObj(i -> pixels.palette.getRGB(pixels.getPixel(i % size.x, i / size.x)))
                        .filter(rgb -> Math.abs(rgb.red - rgb.blue) + Math.abs(rgb.red - rgb.green) > COLOURFUL)
                        .count()
                / (double) (size.x * size.y);
    }
}
