package org.specwright.ui.charts;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.specwright.plot.draw.Extent;
import org.specwright.plot.draw.Hit;
import org.specwright.plot.draw.Viewport;

/** Turns the mouse and the keys into selecting, zooming and marking ranges. */
final class Gestures {
    /** A hand shakes by this many pixels in a click. */
    private static final int SHAKE = 3;

    private static final double ZOOM_STEP = 1.25;
    private static final double PAN_STEP = 0.1;

    /** The count that one notch of a wheel reports; touchpads report less. */
    private static final double NOTCH = 3;

    private final PlotState state;
    private final Control area;
    private @Nullable Event pressed;
    private @Nullable Drag drag;
    private @Nullable Point pointer;

    /** What the last click deselected, in case it turns out to be the first half of a double click. */
    private BitSet cleared = new BitSet();

    Gestures(PlotState state, ChartAxes axes) {
        this.state = state;
        area = axes.area();
        // The axes answer too: ranges can be dragged along x, and the wheel over one zooms it alone.
        for (Control control : List.of(area, axes.chart())) {
            listen(control, SWT.MouseDown, this::press);
            listen(control, SWT.MouseMove, this::move);
            listen(control, SWT.MouseUp, this::release);
            listen(control, SWT.MouseWheel, this::wheel);
            listen(control, SWT.MouseDoubleClick, this::doubleClick);
        }
        area.addListener(SWT.MouseExit, event -> point(null));
        area.addListener(SWT.KeyDown, this::key);
        area.addListener(
                SWT.Traverse,
                event -> event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT
                        || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                        || event.detail == SWT.TRAVERSE_ESCAPE && drag == null);
    }

    Optional<Drag> drag() {
        Drag current = drag;
        return current == null ? Optional.empty() : Optional.of(current);
    }

    /** Where the pointer hovers in the area. */
    Optional<Point> pointer() {
        Point at = pointer;
        return at == null || drag != null ? Optional.empty() : Optional.of(at);
    }

    /** A menu acts on the sample that it was opened on, unless that is one of several selected. */
    void selectForMenu(Point at) {
        rowAt(at.x, at.y).filter(row -> !state.selection().get(row)).ifPresent(row -> toggle(new BitSet(), row));
    }

    private void listen(Control control, int type, Consumer<Event> handler) {
        control.addListener(type, event -> {
            Point origin = control == area ? new Point(0, 0) : area.getLocation();
            Event inArea = new Event();
            inArea.x = event.x - origin.x;
            inArea.y = event.y - origin.y;
            inArea.button = event.button;
            inArea.count = event.count;
            inArea.stateMask = event.stateMask;
            event.doit = type != SWT.MouseWheel;
            handler.accept(inArea);
        });
    }

    private void press(Event event) {
        area.forceFocus();
        drag = null;
        pressed = event.button <= 2 ? event : null;
    }

    private void move(Event event) {
        Event start = pressed;
        if (start == null) {
            boolean gripping = !state.rangeListeners.isEmpty() && isOnEdge(event);
            area.setCursor(area.getDisplay()
                    .getSystemCursor(gripping ? SWT.CURSOR_SIZEWE : state.tool().cursor()));
            point(isInside(event) ? new Point(event.x, event.y) : null);
            return;
        }
        if (drag == null && Math.hypot(event.x - start.x, event.y - start.y) > SHAKE) {
            drag = begin(start);
        }
        drag().ifPresent(current -> current.moveTo(event.x, event.y));
        area.redraw();
    }

    private Drag begin(Event start) {
        Point at = new Point(start.x, start.y);
        Tool tool = state.tool();
        if (start.button == 2 || has(start, SWT.MOD3)) {
            tool = Tool.PAN;
        } else if (has(start, SWT.MOD1 | SWT.MOD2)) {
            tool = Tool.SELECT;
        } else if (!state.rangeListeners.isEmpty() && (isOnEdge(start) || start.y >= area.getSize().y)) {
            tool = Tool.RANGE;
        } else if (!isInside(start)) {
            tool = Tool.PAN;
        }
        return switch (tool) {
            case SELECT ->
                state.scene().rows().isEmpty()
                        ? new Drag.ZoomBox(state, at)
                        : new Drag.Select(state, at, has(start, SWT.MOD1));
            case RANGE -> new Drag.Range(state, at.x);
            case ZOOM -> new Drag.ZoomBox(state, at);
            case PAN -> new Drag.Pan(state, at, state.viewport());
        };
    }

    private void release(Event event) {
        Event start = pressed;
        Drag finished = drag;
        pressed = null;
        drag = null;
        point(null);
        if (finished != null) {
            finished.moveTo(event.x, event.y);
            finished.finish();
        } else if (start != null && start.button == 1 && isInside(start)) {
            click(start);
        }
    }

    private void click(Event event) {
        double x = state.viewport().dataX(event.x + 0.5);
        BitSet kept = has(event, SWT.MOD1) ? state.selection() : new BitSet();
        Optional<Integer> clicked = rowAt(event.x, event.y);
        cleared = clicked.isEmpty() ? state.selection() : new BitSet();
        clicked.ifPresentOrElse(row -> toggle(kept, row), () -> state.select(kept));
        List.copyOf(state.clickListeners).forEach(listener -> listener.accept(x));
    }

    private void doubleClick(Event event) {
        if (event.button == 1) {
            pressed = null;
            if (isInside(event) && !cleared.isEmpty()) {
                state.select(cleared);
            }
            state.resetZoom();
        }
    }

    private void toggle(BitSet rows, int row) {
        rows.flip(row);
        state.select(rows);
    }

    private void wheel(Event event) {
        if (event.count != 0 && drag == null) {
            double factor = Math.pow(ZOOM_STEP, -event.count / NOTCH);
            boolean onlyX = event.y >= area.getSize().y || has(event, SWT.MOD1);
            boolean onlyY = !onlyX && (event.x < 0 || has(event, SWT.MOD3));
            zoom(onlyY ? 1 : factor, onlyX ? 1 : factor, event.x, event.y);
        }
    }

    private void zoom(double across, double upward, double x, double y) {
        Viewport viewport = state.viewport();
        Extent shown = viewport.extent();
        state.zoomTo(new Extent(
                across == 1 ? shown.x() : shown.x().scaled(across, viewport.dataX(x)),
                upward == 1 ? shown.y() : shown.y().scaled(upward, viewport.dataY(y))));
    }

    private void key(Event event) {
        Point size = area.getSize();
        Drag pan = new Drag.Pan(state, new Point(0, 0), state.viewport());
        switch (event.character == 0 || has(event, SWT.MOD1) ? event.keyCode : event.character) {
            case '+', '=' -> zoom(1 / ZOOM_STEP, 1 / ZOOM_STEP, size.x / 2.0, size.y / 2.0);
            case '-' -> zoom(ZOOM_STEP, ZOOM_STEP, size.x / 2.0, size.y / 2.0);
            case '0', SWT.HOME -> state.resetZoom();
            case SWT.ARROW_LEFT -> pan.moveTo((int) (PAN_STEP * size.x), 0);
            case SWT.ARROW_RIGHT -> pan.moveTo((int) (-PAN_STEP * size.x), 0);
            case SWT.ARROW_UP -> pan.moveTo(0, (int) (PAN_STEP * size.y));
            case SWT.ARROW_DOWN -> pan.moveTo(0, (int) (-PAN_STEP * size.y));
            case SWT.ESC -> escape();
            case 'a' -> state.select(has(event, SWT.MOD1) ? state.scene().rows() : state.selection());
            default -> {}
        }
    }

    private void escape() {
        if (drag == null) {
            state.select(new BitSet());
        }
        pressed = null;
        drag = null;
        area.redraw();
    }

    private void point(@Nullable Point at) {
        pointer = at;
        area.redraw();
    }

    private Optional<Integer> rowAt(int x, int y) {
        return state.picker().at(x, y).flatMap(Hit::row);
    }

    private boolean isOnEdge(Event event) {
        return state.bands().withEdgeAt(state.viewport(), event.x).isPresent();
    }

    private boolean isInside(Event event) {
        Point size = area.getSize();
        return event.x >= 0 && event.x <= size.x && event.y >= 0 && event.y <= size.y;
    }

    private static boolean has(Event event, int modifiers) {
        return (event.stateMask & modifiers) != 0;
    }
}
