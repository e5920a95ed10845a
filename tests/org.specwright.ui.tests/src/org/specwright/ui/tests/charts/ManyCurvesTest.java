package org.specwright.ui.tests.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.specwright.ui.tests.charts.PlotWindow.run;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Ui;

/** Works a plot of 10,000 simulated spectra. It prints the times, and asserts none of them. */
class ManyCurvesTest extends InWindow {
    private static final int SPECTRA = 10_000;
    private static final int POINTS = 1000;
    private static final int ROUNDS = 5;

    /** Each spectrum lies 0.0001 above the one before, on two bands with noise. */
    private static Plot plot() {
        SplittableRandom random = new SplittableRandom(1);
        Axis axis = Axis.even(AxisUnit.NANOMETRE, 1000, 1.5, POINTS);
        double[] bands = IntStream.range(0, POINTS)
                .mapToDouble(j -> Math.pow(Math.sin(j / 160.0), 4))
                .toArray();
        Matrix values =
                Matrix.generate(SPECTRA, POINTS, (i, j) -> i * 1e-4 + bands[j] + random.nextDouble(-0.002, 0.002));
        int[] rows = Vectors.indices(SPECTRA);
        Marks marks = new Marks(
                rows,
                Arrays.stream(rows).mapToObj(String::valueOf).toList(),
                new Colouring.Gradient("offset", values.column(0)));
        return new Plot(
                "Spectra", Scale.of(axis), Scale.of("Absorbance"), List.of(new Layer.Curves(axis, values, marks)));
    }

    @Test
    void tenThousandSpectraAreZoomedAndSelected() {
        try (PlotWindow window = new PlotWindow(plot(), 1200, 600)) {
            Point middle = window.at(1750, 0.5);
            measure(window, "zoom", round -> window.wheel(middle, round % 2 == 0 ? 1 : -1, SWT.NONE));
            run(window.view::resetZoom);
            window.awaitDrawn();
            measure(window, "hover", round -> window.hover(new Point(middle.x + round, middle.y)));
            measure(window, "click", round -> window.click(new Point(middle.x, middle.y + 4 * round), SWT.NONE));
            assertEquals(1, Ui.get(window.view::selectedRows).length);
            measure(window, "lasso", round -> {
                double top = round % 2 == 0 ? 1.1 : 0.5;
                window.drag(
                        1,
                        SWT.NONE,
                        window.at(1740, -0.1),
                        window.at(1770, -0.1),
                        window.at(1770, top),
                        window.at(1740, top));
            });

            assertEquals(SPECTRA, Ui.get(window.view::selectedRows).length);
        }
    }

    /** The median times until the window has been painted again, and until every curve in it is sharp. */
    private static void measure(PlotWindow window, String name, IntConsumer action) {
        long[] answered = new long[ROUNDS];
        long[] finished = new long[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            int current = round;
            CompletableFuture<Long> painted = new CompletableFuture<>();
            long start = System.nanoTime();
            run(() -> {
                action.accept(current);
                window.view.plotArea().addListener(SWT.Paint, event -> painted.complete(System.nanoTime()));
            });
            answered[round] = painted.orTimeout(1, TimeUnit.MINUTES).join() - start;
            window.awaitDrawn();
            finished[round] = System.nanoTime() - start;
        }
        System.out.println(
                name + ": painted after " + median(answered) + " ms, sharp after " + median(finished) + " ms");
    }

    private static long median(long[] nanoseconds) {
        return TimeUnit.NANOSECONDS.toMillis(Arrays.stream(nanoseconds).sorted().toArray()[ROUNDS / 2]);
    }
}
