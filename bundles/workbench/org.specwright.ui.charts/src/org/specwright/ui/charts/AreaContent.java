package org.specwright.ui.charts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.ICustomPaintListener;
import org.specwright.plot.Plot;
import org.specwright.plot.draw.AreaPainter;
import org.specwright.plot.draw.Bands;
import org.specwright.plot.draw.Hit;
import org.specwright.plot.draw.MarkStyles;
import org.specwright.plot.draw.Palette;
import org.specwright.plot.draw.Ticks;
import org.specwright.plot.draw.Viewport;
import org.specwright.ui.Preference;

/** Paints around the series of SWTChart: behind them the grid and the other layers, in front the selection and what the pointer is doing. */
final class AreaContent {
    /** The opacity of other samples while some are selected. */
    private static final double FADED = 0.45;

    private final PlotState state;
    private final Gestures gestures;
    private final Fonts fonts;
    private final ChartAxes axes;
    private final Control area;
    private final SampleImage all;
    private final SampleImage selected;
    private final ChartSeries series;
    private int zoom;

    @NonNullByDefault({})
    private record Pass(boolean drawBehindSeries, Consumer<GC> painting) implements ICustomPaintListener {
        @Override
        public void paintControl(PaintEvent event) {
            painting.accept(event.gc);
        }
    }

    AreaContent(PlotState state, Gestures gestures, Fonts fonts, ChartAxes axes) {
        this.state = state;
        this.gestures = gestures;
        this.fonts = fonts;
        this.axes = axes;
        area = axes.area();
        series = axes.series();
        axes.chart().getPlotArea().addCustomPaintListener(new Pass(true, this::paintBehind));
        axes.chart().getPlotArea().addCustomPaintListener(new Pass(false, this::paintInFront));
        all = new SampleImage(area);
        selected = new SampleImage(area);
        Shell shell = area.getShell();
        Listener forgetZoom = event -> zoom = 0;
        area.addListener(SWT.Resize, forgetZoom);
        for (int type : new int[] {SWT.Move, SWT.ZoomChanged}) {
            shell.addListener(type, forgetZoom);
            area.addListener(SWT.Dispose, event -> shell.removeListener(type, forgetZoom));
        }
    }

    private void paintBehind(GC gc) {
        if (axes.catchUpWithSize()) {
            area.getDisplay().asyncExec(() -> {
                if (!area.isDisposed()) {
                    state.showAxes();
                }
            });
        }
        GcSurface surface = new GcSurface(gc, fonts);
        Plot plot = state.plot();
        Viewport viewport = state.viewport();
        AreaPainter painter = new AreaPainter(surface, viewport, state.scene().styles());
        if (Preference.PLOTS.get().grid()) {
            painter.grid(
                    Ticks.across(plot.x(), viewport.extent().x(), viewport.width(), surface::width),
                    Ticks.upward(plot.y(), viewport.extent().y(), viewport.height()));
        }
        double opacity = selectedHere().isEmpty() ? 1 : FADED;
        Bands bands = gestures.drag().map(drag -> drag.bands(state.bands())).orElse(state.bands());
        painter.shapes(
                bands.under(state.withOverlays().layers()).stream()
                        .filter(layer -> !series.draws(layer))
                        .toList(),
                () -> all.draw(surface, request(new BitSet()), opacity));
        series.prepare(gc, viewport, state.scene().palette(), opacity);
    }

    private void paintInFront(GC gc) {
        gc.setAlpha(255);
        GcSurface surface = new GcSurface(gc, fonts);
        Viewport viewport = state.viewport();
        Palette palette = state.scene().palette();
        AreaPainter painter = new AreaPainter(surface, viewport, state.scene().styles());
        if (selectedHere().isEmpty()) {
            selected.clear();
        } else {
            selected.draw(surface, request(selectedHere()), 1);
        }
        painter.labels(state.withOverlays().layers());
        gestures.drag().ifPresent(drag -> drag.paint(surface, palette));
        gestures.pointer().ifPresent(at -> {
            Optional<Hit> hit = hovered();
            hit.ifPresent(found -> painter.sample(found.layer(), found.index(), palette.ink(), 0.9));
            List<String> lines = hoverText(hit);
            if (!lines.isEmpty()) {
                Callout.paint(surface, palette, viewport, lines, at.x, at.y);
            }
        });
    }

    /** What lies under the pointer, and the absorption bands there. */
    List<String> hoverText(Optional<Hit> hit) {
        List<String> lines = new ArrayList<>(
                hit.map(found -> found.description(state.plot())).orElse(List.of()));
        gestures.pointer()
                .map(at -> state.viewport().dataX(at.x))
                .ifPresent(x -> BandOverlay.on(state.plot().x()).stream()
                        .filter(band -> band.from() <= x && x <= band.to())
                        .forEach(band -> lines.add(band.meaning())));
        return lines;
    }

    Optional<Hit> hovered() {
        return gestures.pointer().flatMap(at -> state.picker().at(at.x, at.y));
    }

    boolean isUpToDate() {
        BitSet rows = selectedHere();
        return state.scene().rows().isEmpty()
                || (!needsRaster() || all.shows(request(new BitSet())))
                        && (rows.isEmpty() || selected.shows(request(rows)));
    }

    void prepare() {
        if (needsRaster()) {
            all.prepare(request(new BitSet()));
        }
    }

    /** Forgets the images, so that they do not stand in for a plot of something else. */
    void clear() {
        all.clear();
        selected.clear();
    }

    private boolean needsRaster() {
        return state.plot().layers().stream()
                .anyMatch(layer -> MarkStyles.marksOf(layer).isPresent() && !series.draws(layer));
    }

    private BitSet selectedHere() {
        BitSet rows = state.selection();
        rows.and(state.scene().rows());
        return rows;
    }

    private SampleImage.Request request(BitSet rows) {
        return new SampleImage.Request(state.scene(), rows, state.viewport(), zoom());
    }

    /** Asking for the monitor waits for the window system, which is too slow for every paint. */
    private int zoom() {
        if (zoom == 0) {
            zoom = Math.max(100, area.getMonitor().getZoom());
        }
        return zoom;
    }
}
