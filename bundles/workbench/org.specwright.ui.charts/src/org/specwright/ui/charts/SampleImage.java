package org.specwright.ui.charts;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.specwright.core.Progress;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.draw.MarkStyles;
import org.specwright.plot.draw.SampleRaster;
import org.specwright.plot.draw.Viewport;

/**
 * The curves and points of a plot as a cached image. A large plot is painted off the UI thread, and until it is ready
 * the last image is stretched to the new view, so the window goes on answering.
 */
final class SampleImage {
    /** So many values take a few milliseconds, and are painted at once. */
    private static final long QUICK = 150_000;

    /** A wait this short goes unnoticed, and spares drawing the old plot's image in the new one's place. */
    private static final Duration PATIENCE = Duration.ofMillis(80);

    private static final int VALUES_TO_A_POINT = 50;

    private static final Executor PAINTER = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "Plot painter");
        thread.setDaemon(true);
        return thread;
    });

    private final Control area;
    private @Nullable Request shown;
    private @Nullable Image image;
    private volatile @Nullable Request underWay;
    private CompletableFuture<ImageData> coming = new CompletableFuture<>();
    private volatile Duration lastPainting = Duration.ZERO;

    /**
     * Everything that an image depends on.
     *
     * @param selection the rows to paint; if there are none, all
     * @param zoom of the monitor, in percent
     */
    record Request(Scene scene, BitSet selection, Viewport viewport, int zoom) {
        boolean hasSameSamples(Request other) {
            return scene == other.scene && selection.equals(other.selection);
        }

        boolean isSame(@Nullable Request other) {
            return other != null && hasSameSamples(other) && viewport.equals(other.viewport) && zoom == other.zoom;
        }

        boolean isQuick() {
            long values = 0;
            for (Layer layer : scene.plot().layers()) {
                int[] rows = MarkStyles.marksOf(layer).map(Marks::rows).orElse(new int[0]);
                long painted = Arrays.stream(rows)
                        .filter(row -> selection.isEmpty() || selection.get(row))
                        .count();
                values += painted
                        * (layer instanceof Layer.Curves curves
                                ? Math.max(curves.axis().size(), (int) viewport.width())
                                : VALUES_TO_A_POINT);
            }
            return values <= QUICK;
        }

        ImageData paint(Progress progress) {
            SampleRaster raster = new SampleRaster(scene.plot(), scene.styles(), viewport, zoom / 100.0, progress);
            return GcSurface.imageData(selection.isEmpty() ? raster.all() : raster.selected(selection));
        }
    }

    SampleImage(Control area) {
        this.area = area;
        area.addListener(SWT.Dispose, event -> clear());
    }

    boolean shows(Request request) {
        return request.isSame(shown);
    }

    void draw(GcSurface surface, Request request, double opacity) {
        if (!shows(request)) {
            refresh(request);
            awaitNewPlot(request);
        }
        Request last = shown;
        Image pixels = image;
        if (last != null && pixels != null) {
            Viewport viewport = request.viewport();
            boolean samePlot = last.scene() == request.scene();
            surface.image(pixels, viewport.boxOf((samePlot ? last.viewport() : viewport).extent()), opacity);
        }
    }

    /** Starts on a large image without waiting for the screen's next frame. */
    void prepare(Request request) {
        if (!request.isQuick()) {
            refresh(request);
        }
    }

    void clear() {
        underWay = null;
        shown = null;
        if (image != null) {
            image.dispose();
        }
        image = null;
    }

    private void refresh(Request request) {
        Request running = underWay;
        if (request.isQuick()) {
            accept(request, request.paint(Progress.NONE));
        } else if (running == null || !running.hasSameSamples(request)) {
            // Another view of the same samples waits its turn, so that a long drag gets frames on the way.
            underWay = request;
            Display display = area.getDisplay();
            CompletableFuture<ImageData> result = new CompletableFuture<>();
            coming = result;
            PAINTER.execute(() -> paintInBackground(request, result, display));
        }
    }

    private void awaitNewPlot(Request request) {
        Request last = shown;
        if (request.isSame(underWay)
                && last != null
                && last.scene() != request.scene()
                && lastPainting.compareTo(PATIENCE) < 0) {
            try {
                accept(request, coming.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS));
            } catch (TimeoutException | ExecutionException | InterruptedException late) {
                lastPainting = PATIENCE;
            }
        }
    }

    private void paintInBackground(Request request, CompletableFuture<ImageData> result, Display display) {
        try {
            long start = System.nanoTime();
            ImageData data = request.paint(() -> underWay != request);
            lastPainting = Duration.ofNanos(System.nanoTime() - start);
            result.complete(data);
            display.asyncExec(() -> {
                if (underWay == request) {
                    accept(request, data);
                    area.redraw();
                }
            });
        } catch (CancellationException | SWTException unwanted) {
            // A newer request took over, or the window closed.
        }
    }

    private void accept(Request request, ImageData data) {
        clear();
        shown = request;
        ImageDataProvider provider = zoom -> zoom == request.zoom()
                ? data
                : data.scaledTo(
                        Math.max(1, data.width * zoom / request.zoom()),
                        Math.max(1, data.height * zoom / request.zoom()));
        image = new Image(area.getDisplay(), provider);
    }
}
