package org.specwright.ui.charts;

import java.util.BitSet;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.ICustomPaintListener;
import org.specwright.plot.Plot;
import org.specwright.plot.draw.AreaPainter;
import org.specwright.plot.draw.Bands;
import org.specwright.plot.draw.Hit;
import org.specwright.plot.draw.Palette;
import org.specwright.plot.draw.Ticks;
import org.specwright.plot.draw.Viewport;

/** Paints the plot area: grid, layers, the selection, and what the pointer is doing. */
final class AreaContent implements ICustomPaintListener {
    /** The opacity of other samples while some are selected. */
    private static final double FADED = 0.45;

    private final PlotState state;
    private final Gestures gestures;
    private final Fonts fonts;
    private final Control area;
    private final SampleImage all;
    private final SampleImage selected;
    private int zoom;

    AreaContent(PlotState state, Gestures gestures, Fonts fonts, Control area) {
        this.state = state;
        this.gestures = gestures;
        this.fonts = fonts;
        this.area = area;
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

    @Override
    public boolean drawBehindSeries() {
        return false;
    }

    @Override
    @NonNullByDefault({})
    public void paintControl(PaintEvent event) {
        GcSurface surface = new GcSurface(event.gc, fonts);
        Plot plot = state.plot();
        Viewport viewport = state.viewport();
        Palette palette = state.scene().palette();
        AreaPainter painter = new AreaPainter(surface, viewport, state.scene().styles());
        painter.grid(
                Ticks.across(plot.x(), viewport.extent().x(), viewport.width(), surface::width),
                Ticks.upward(plot.y(), viewport.extent().y(), viewport.height()));
        Bands bands = gestures.drag().map(drag -> drag.bands(state.bands())).orElse(state.bands());
        painter.layers(bands.under(plot.layers()), () -> paintSamples(surface));
        gestures.drag().ifPresent(drag -> drag.paint(surface, palette));
        gestures.pointer()
                .ifPresent(at -> hovered().ifPresent(hit -> {
                    painter.sample(hit.layer(), hit.index(), palette.ink(), 0.9);
                    Callout.paint(surface, palette, viewport, hit.description(plot), at.x, at.y);
                }));
    }

    Optional<Hit> hovered() {
        return gestures.pointer().flatMap(at -> state.picker().at(at.x, at.y));
    }

    boolean isUpToDate() {
        BitSet rows = selectedHere();
        return state.scene().rows().isEmpty()
                || all.shows(request(new BitSet())) && (rows.isEmpty() || selected.shows(request(rows)));
    }

    void prepare() {
        all.prepare(request(new BitSet()));
    }

    /** Forgets the images, so that they do not stand in for a plot of something else. */
    void clear() {
        all.clear();
        selected.clear();
    }

    private void paintSamples(GcSurface surface) {
        BitSet rows = selectedHere();
        all.draw(surface, request(new BitSet()), rows.isEmpty() ? 1 : FADED);
        if (rows.isEmpty()) {
            selected.clear();
        } else {
            selected.draw(surface, request(rows), 1);
        }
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
