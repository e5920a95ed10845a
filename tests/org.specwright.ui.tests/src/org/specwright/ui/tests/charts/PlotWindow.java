package org.specwright.ui.tests.charts;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.specwright.plot.Plot;
import org.specwright.plot.draw.Extent;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.tests.harness.Ui;

/** A window with one plot, and a mouse and keyboard to work it. */
final class PlotWindow implements AutoCloseable {
    final PlotView view;
    final List<List<Integer>> selections = new CopyOnWriteArrayList<>();

    PlotWindow(Plot plot, int width, int height) {
        view = Ui.get(() -> {
            Shell shell = new Shell(Display.getDefault(), SWT.NO_TRIM | SWT.ON_TOP);
            PlotView created = new PlotView(shell);
            created.setBounds(0, 0, width, height);
            created.setPlot(plot);
            created.addSelectionListener(
                    rows -> selections.add(Arrays.stream(rows).boxed().toList()));
            shell.setBounds(0, 0, width, height);
            shell.open();
            return created;
        });
        awaitDrawn();
    }

    /** Unlike {@link Ui#act}, this does not wait for the plot to be drawn, so that the wait can be measured. */
    static void run(Runnable action) {
        Display.getDefault().syncExec(action);
    }

    void awaitDrawn() {
        Ui.waitUntil("the plot is drawn", view::isUpToDate);
    }

    Point at(int row) {
        return Ui.get(() -> view.locationOf(row).orElseThrow());
    }

    Point at(double x, double y) {
        return Ui.get(() -> view.locationOf(x, y));
    }

    Extent extent() {
        return Ui.get(view::extent);
    }

    void hover(Point point) {
        send(SWT.MouseMove, point, event -> {});
    }

    void click(Point point, int modifiers) {
        drag(1, modifiers, point);
    }

    void drag(int button, int modifiers, Point... path) {
        Consumer<Event> held = event -> {
            event.button = button;
            event.stateMask = modifiers;
        };
        send(SWT.MouseDown, path[0], held);
        Arrays.stream(path).forEach(this::hover);
        send(SWT.MouseUp, path[path.length - 1], held);
    }

    void wheel(Point point, int notches, int modifiers) {
        send(SWT.MouseWheel, point, event -> {
            event.count = 3 * notches;
            event.stateMask = modifiers;
        });
    }

    void key(int code, char character) {
        send(SWT.KeyDown, new Point(0, 0), event -> {
            event.keyCode = code;
            event.character = character;
        });
    }

    /** Opens the context menu at a point and chooses an item, through any submenus. */
    void choose(Point point, String... labels) {
        send(SWT.MenuDetect, Ui.get(() -> view.plotArea().toDisplay(point)), event -> {});
        run(() -> {
            Menu menu = view.plotArea().getMenu();
            menu.notifyListeners(SWT.Show, new Event());
            for (String label : labels) {
                MenuItem item = Arrays.stream(menu.getItems())
                        .filter(each -> each.getText().startsWith(label))
                        .findFirst()
                        .orElseThrow();
                item.setSelection(true);
                item.notifyListeners(SWT.Selection, new Event());
                menu = item.getMenu();
            }
        });
    }

    /** The colour that the plot area shows at a point. */
    RGB colourAt(Point point) {
        awaitDrawn();
        ImageData pixels = pixelsOf(Ui.get(view::plotArea));
        return pixels.palette.getRGB(pixels.getPixel(point.x, point.y));
    }

    static ImageData pixelsOf(Control control) {
        return Ui.get(() -> {
            Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
            GC gc = new GC(image);
            Event paint = new Event();
            paint.gc = gc;
            control.notifyListeners(SWT.Paint, paint);
            gc.dispose();
            ImageData pixels = image.getImageData();
            image.dispose();
            return pixels;
        });
    }

    void send(int type, Point point, Consumer<Event> details) {
        Event event = new Event();
        event.x = point.x;
        event.y = point.y;
        details.accept(event);
        run(() -> view.plotArea().notifyListeners(type, event));
    }

    @Override
    public void close() {
        run(() -> view.getShell().dispose());
    }
}
