package org.specwright.ui.charts;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swtchart.Chart;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.draw.Extent;
import org.specwright.plot.draw.Figure;
import org.specwright.plot.draw.Palette;
import org.specwright.plot.draw.Viewport;
import org.specwright.ui.Preference;

/**
 * Shows a {@link Plot} with its title and legend, and reports what the user selects, marks and clicks. It is light or
 * dark as its background is. Use it on the UI thread only.
 */
public final class PlotView extends Composite {
    /** Keeps the workbench's style sheets off the parts, whose colours come from the palette. */
    private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";

    private static final Point PREFERRED = new Point(300, 220);
    private static final Point SMALLEST_EXPORT = new Point(640, 400);

    private final Fonts fonts;
    private final ChartAxes axes;
    private final PlotState state;
    private final HeadingBar heading;
    private final AreaContent content;
    private final MessagePane message;
    private boolean showsPlot;

    public PlotView(Composite parent) {
        super(parent, SWT.NONE);
        fonts = Fonts.of(getDisplay());
        axes = new ChartAxes(this, fonts);
        state = new PlotState(axes, this::redrawParts);
        heading = new HeadingBar(this, state, fonts);
        message = new MessagePane(this, state);
        Gestures gestures = new Gestures(state, axes);
        content = new AreaContent(state, gestures, fonts, axes);
        Menu menu = new PlotMenu(this, state, gestures).menu();
        for (Control part : List.of(heading, axes.frame(), axes.chart(), axes.area())) {
            part.setMenu(menu);
            part.setData(UNSTYLED, true);
            heading.follow(part);
        }
        addListener(SWT.Resize, event -> arrange());
        axes.chart().addListener(SWT.Dispose, event -> getDisplay().asyncExec(fonts::dispose));
        Listener systemColours = event -> followBackground();
        getDisplay().addListener(SWT.Settings, systemColours);
        addListener(SWT.Dispose, event -> getDisplay().removeListener(SWT.Settings, systemColours));
        state.setPalette(paletteOn(parent.getBackground()));
        BandOverlay.onChange(this, this::redrawParts);
        Preference.PLOTS.onChange(this, () -> state.setPalette(state.scene().palette()));
        showMessage("");
    }

    /** Shows a plot. The zoom stays as long as the axes mean the same. */
    public void setPlot(Plot plot) {
        if (!showsPlot
                || !plot.x().equals(state.plot().x())
                || !plot.y().equals(state.plot().y())) {
            content.clear();
        }
        state.setPlot(plot);
        show(true);
        arrange();
        if (isVisible()) {
            content.prepare();
        }
    }

    /** The plot, unless a message stands in its place. */
    public Optional<Plot> plot() {
        return showsPlot ? Optional.of(state.plot()) : Optional.empty();
    }

    /** Shows a sentence in place of the plot, such as what to do next. */
    public void showMessage(String text) {
        message.setText(text);
        show(false);
    }

    /** Highlights rows of the data set without telling the listeners. */
    public void setSelectedRows(int[] rows) {
        BitSet selection = new BitSet();
        Arrays.stream(rows).forEach(selection::set);
        state.showSelection(selection);
    }

    /** The selected rows in ascending order, including those that this plot does not show. */
    public int[] selectedRows() {
        return state.selection().stream().toArray();
    }

    /** Hears all selected rows whenever the user changes them here. */
    public void addSelectionListener(Consumer<int[]> listener) {
        state.selectionListeners.add(listener);
    }

    /**
     * Lets the user drag ranges on the x axis, and makes that what a plain drag does. The listener hears all ranges,
     * ascending and apart, after each change.
     */
    public void addRangeListener(Consumer<List<Layer.Band>> listener) {
        state.rangeListeners.add(listener);
        state.setTool(Tool.RANGE);
    }

    /** Hears the x value of each click in the plot area. */
    public void addClickListener(DoubleConsumer listener) {
        state.clickListeners.add(listener);
    }

    /** Lets a listener put items at the top of the context menu, which is empty each time that it opens. */
    public void addMenuListener(Consumer<Menu> listener) {
        state.menuListeners.add(listener);
    }

    /** Adds a tool by which the user asks for this plot to fill its grid, or to go back. */
    public void addEnlargeListener(Runnable listener) {
        heading.addEnlargeListener(listener);
    }

    /** Says which of the two that tool offers next. */
    public void setEnlarged(boolean enlarged) {
        heading.setEnlarged(enlarged);
    }

    /**
     * Puts two arrows beside the title, from the next plot on.
     *
     * @param what they page through, such as "components"; empty for no arrows
     * @param step hears −1 or 1
     */
    public void setArrows(String what, IntConsumer step) {
        heading.setArrows(what, step);
    }

    /** The part of the plot that is in view. */
    public Extent extent() {
        return state.zoom().shown();
    }

    public void resetZoom() {
        state.resetZoom();
    }

    public void export(PlotExport format, Path file) {
        format.write(getDisplay(), figure(), file);
    }

    /** The control between the axes, which takes the mouse and keys and has the context menu. */
    public Control plotArea() {
        return axes.area();
    }

    /** The pixel of {@link #plotArea} that shows a pair of values. */
    public Point locationOf(double x, double y) {
        Viewport viewport = state.viewport();
        return new Point((int) Math.floor(viewport.pixelX(x)), (int) Math.floor(viewport.pixelY(y)));
    }

    /** The pixel of {@link #plotArea} at which a row's point or curve is best clicked, if it is in view. */
    public Optional<Point> locationOf(int row) {
        return state.picker().find(row).map(hit -> locationOf(hit.x(), hit.y()));
    }

    /** The lines that are shown beside the pointer. */
    public List<String> hoverText() {
        return content.hoverText(content.hovered());
    }

    /** Whether the curves and points on the screen are those of the present plot, zoom and selection. */
    public boolean isUpToDate() {
        return !showsPlot || content.isUpToDate();
    }

    /** Style sheets turn a control dark through this. */
    @Override
    public void setBackground(@Nullable Color colour) {
        super.setBackground(colour);
        followBackground();
    }

    /** The chart that draws the axes and the series. */
    public Chart chart() {
        return axes.chart();
    }

    private void followBackground() {
        Palette palette = paletteOn(getBackground());
        if (palette != state.scene().palette()) {
            state.setPalette(palette);
            message.redraw();
        }
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(
                widthHint == SWT.DEFAULT ? PREFERRED.x : widthHint,
                heightHint == SWT.DEFAULT ? PREFERRED.y : heightHint);
    }

    @Override
    public boolean setFocus() {
        return showsPlot && !axes.area().isDisposed() && axes.area().forceFocus();
    }

    /** What is in view, at no less than the size of a figure in a report. */
    Figure figure() {
        return new Figure(
                state.withOverlays(),
                extent(),
                Math.max(SMALLEST_EXPORT.x, getSize().x),
                Math.max(SMALLEST_EXPORT.y, getSize().y));
    }

    private void show(boolean plot) {
        showsPlot = plot;
        heading.setVisible(plot);
        axes.frame().setVisible(plot);
        message.setVisible(!plot);
    }

    private void arrange() {
        Rectangle client = getClientArea();
        int top = heading.heightFor(client.width);
        message.setBounds(client);
        heading.setBounds(0, 0, client.width, top);
        axes.frame().setBounds(0, top, client.width, Math.max(0, client.height - top));
        state.showAxes();
    }

    private void redrawParts() {
        heading.redraw();
        axes.chart().redraw();
    }

    private static Palette paletteOn(Color background) {
        return Palette.on(background.getRed(), background.getGreen(), background.getBlue());
    }
}
