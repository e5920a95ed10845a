package org.specwright.ui.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Menu;
import org.specwright.linalg.Vectors;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;
import org.specwright.plot.draw.Bands;
import org.specwright.plot.draw.Extent;
import org.specwright.plot.draw.Palette;
import org.specwright.plot.draw.Picker;
import org.specwright.plot.draw.Viewport;
import org.specwright.plot.draw.Zoom;
import org.specwright.ui.Preference;

/** What one plot view shows and who listens to it. Its parts change this, and are redrawn from it. */
final class PlotState {
    static final Plot NOTHING = new Plot("", Scale.of(""), Scale.of(""), List.of());

    final List<Consumer<int[]>> selectionListeners = new ArrayList<>();
    final List<Consumer<List<Layer.Band>>> rangeListeners = new ArrayList<>();
    final List<DoubleConsumer> clickListeners = new ArrayList<>();
    final List<Consumer<Menu>> menuListeners = new ArrayList<>();

    private final ChartAxes axes;
    private final Runnable changed;
    private Scene scene = Scene.of(NOTHING, Palette.LIGHT);
    private Zoom zoom = Zoom.none(NOTHING);
    private Bands bands = Bands.of(NOTHING);
    private BitSet selection = new BitSet();
    private Tool tool = Tool.SELECT;
    private Optional<Preference.Labelled> labelled = Optional.empty();

    PlotState(ChartAxes axes, Runnable changed) {
        this.axes = axes;
        this.changed = changed;
    }

    Scene scene() {
        return scene;
    }

    Plot plot() {
        return scene.plot();
    }

    /** Follow it with {@link #showAxes}, once the heading has its height. */
    void setPlot(Plot plot) {
        zoom = zoom.carriedOver(plot(), plot);
        scene = Scene.of(plot, scene.palette());
        bands = Bands.of(plot);
    }

    void setPalette(Palette palette) {
        scene = Scene.of(plot(), palette);
        axes.setPalette(palette);
        showAxes();
    }

    Viewport viewport() {
        Point size = axes.area().getSize();
        return Viewport.of(plot(), zoom.shown(), Math.max(1, size.x), Math.max(1, size.y));
    }

    Picker picker() {
        return new Picker(plot(), viewport());
    }

    Zoom zoom() {
        return zoom;
    }

    void zoomTo(Extent extent) {
        zoom = zoom.to(extent);
        showAxes();
    }

    void resetZoom() {
        zoomTo(zoom.whole());
    }

    void showAxes() {
        axes.show(scene, zoom.shown());
        changed.run();
    }

    /** A copy of the selected rows, which may include some that this plot does not show. */
    BitSet selection() {
        return (BitSet) selection.clone();
    }

    void showSelection(BitSet rows) {
        selection = rows;
        axes.area().redraw();
    }

    /** Selects on the user's behalf. A plot without samples leaves the selection alone. */
    void select(BitSet rows) {
        if (!rows.equals(selection) && !scene.rows().isEmpty()) {
            showSelection(rows);
            List.copyOf(selectionListeners)
                    .forEach(listener -> listener.accept(rows.stream().toArray()));
        }
    }

    Bands bands() {
        return bands;
    }

    /** Shows the user's ranges at once, since the plot that holds them may take a while to compute. */
    void changeBands(Bands edited) {
        if (!edited.equals(bands)) {
            bands = edited;
            axes.area().redraw();
            List.copyOf(rangeListeners).forEach(listener -> listener.accept(edited.list()));
        }
    }

    Tool tool() {
        return tool;
    }

    void setTool(Tool chosen) {
        tool = chosen;
        changed.run();
    }

    /** The tools that mean something here. */
    List<Tool> tools() {
        return Arrays.stream(Tool.values())
                .filter(each -> each != Tool.RANGE || !rangeListeners.isEmpty())
                .toList();
    }

    Preference.Labelled labelled() {
        return labelled.orElse(Preference.PLOTS.get().labels());
    }

    void setLabelled(Preference.Labelled chosen) {
        labelled = Optional.of(chosen);
        changed.run();
    }

    /** The plot with what the user has laid over it: absorption bands, and the names of points. */
    Plot withOverlays() {
        List<Layer> layers = new ArrayList<>(BandOverlay.on(plot().x()));
        layers.addAll(plot().layers());
        for (Layer layer : plot().layers()) {
            if (layer instanceof Layer.Points points && labelled() != Preference.Labelled.NONE) {
                int[] rows = points.marks().rows();
                // The selected come first, so that they are never those that are left out.
                int[] named = IntStream.concat(
                                IntStream.range(0, rows.length).filter(i -> selection.get(rows[i])),
                                IntStream.range(0, rows.length)
                                        .filter(i -> !selection.get(rows[i]) && labelled() == Preference.Labelled.ALL))
                        .toArray();
                layers.add(new Layer.Labels(
                        Vectors.select(points.x(), named),
                        Vectors.select(points.y(), named),
                        Arrays.stream(named)
                                .mapToObj(points.marks().names()::get)
                                .toList()));
            }
        }
        return new Plot(plot().title(), plot().x(), plot().y(), layers);
    }
}
