package org.specwright.ui.tests.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.ui.tests.charts.PlotWindow.run;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IAxisSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Role;
import org.specwright.linalg.Matrix;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;
import org.specwright.plot.draw.Extent;
import org.specwright.plot.draw.Span;
import org.specwright.ui.Theme;
import org.specwright.ui.charts.PlotExport;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;

class PlotViewTest extends InWindow {
    private static final Marks MARKS = new Marks(
            new int[] {10, 11, 12},
            List.of("R&D", "b", "c"),
            Colouring.byRole(Collections.nCopies(3, Role.CALIBRATION)));
    private static final Axis WAVENUMBERS = Axis.even(AxisUnit.WAVENUMBER, 4000, 100, 61);
    private static final Plot POINTS = points("y", 1, 5, 9);

    /** Level spectra at 1, 2 and 3. */
    private static final Plot SPECTRA = new Plot(
            "Spectra",
            Scale.of(WAVENUMBERS),
            Scale.of("Absorbance"),
            List.of(new Layer.Curves(WAVENUMBERS, Matrix.generate(3, 61, (row, point) -> row + 1), MARKS)));

    private PlotWindow window;

    private static Plot points(String title, double... y) {
        return new Plot(
                "Points", Scale.of("x"), Scale.of(title), List.of(new Layer.Points(new double[] {1, 5, 9}, y, MARKS)));
    }

    private PlotView open(Plot plot) {
        window = new PlotWindow(plot, 700, 400);
        return window.view;
    }

    @AfterEach
    void close() {
        window.close();
    }

    @Test
    void aClickSelectsControlClickTogglesAndAClickBesideClears() {
        open(POINTS);

        window.click(window.at(10), SWT.NONE);
        window.click(window.at(12), SWT.MOD1);
        window.click(window.at(10), SWT.MOD1);
        window.click(window.at(2, 8), SWT.NONE);

        assertEquals(List.of(List.of(10), List.of(10, 12), List.of(12), List.of()), window.selections);
    }

    @Test
    void seriesLieOnTheirAxesAlsoIfTheSizeChangedWhileALayoutWasPending() {
        PlotView view = open(POINTS);

        run(() -> {
            view.requestLayout();
            view.setSize(400, 250);
        });
        Ui.waitUntil("the layout is done", () -> view.plotArea().getSize().x < 400);
        PlotWindow.pixelsOf(Ui.get(view::plotArea));

        IAxisSet axes = view.chart().getAxisSet();
        assertEquals(window.at(9, 1).x, Ui.get(() -> axes.getXAxis(0).getPixelCoordinate(9)), 1);
        assertEquals(window.at(9, 1).y, Ui.get(() -> axes.getYAxis(0).getPixelCoordinate(1)), 1);
    }

    @Test
    void aSelectionFromElsewhereIsShownButNotReportedAndItsOtherRowsAreKept() {
        PlotView view = open(SPECTRA);
        Point onCurve = window.at(7250, 2);
        RGB before = window.colourAt(onCurve);

        run(() -> view.setSelectedRows(new int[] {11, 99}));

        assertTrue(before.blue > 150 && window.colourAt(onCurve).blue < 100, "blue turns to ink");
        window.click(window.at(10), SWT.MOD1);
        assertEquals(List.of(List.of(10, 11, 99)), window.selections);
    }

    @Test
    void theToolsOfANarrowPlotLeaveItsTitleAloneAndOneButtonStepsThroughThem() {
        window = new PlotWindow(
                new Plot("Predicted against reference", POINTS.x(), POINTS.y(), POINTS.layers()), 300, 220);
        run(() -> window.view.addEnlargeListener(() -> {}));
        Control heading = Ui.get(() -> window.view.getChildren()[1]);
        ImageData plain = PlotWindow.pixelsOf(heading);
        window.send(SWT.MouseEnter, new Point(5, 5), event -> {});
        ImageData withTools = PlotWindow.pixelsOf(heading);

        int[] changed = IntStream.range(0, plain.width)
                .filter(x -> plain.getPixel(x, 11) != withTools.getPixel(x, 11))
                .toArray();
        int titleEnd = IntStream.range(0, plain.width)
                .filter(x -> plain.getPixel(x, 11) != plain.getPixel(0, 11))
                .max()
                .orElseThrow();
        assertTrue(changed[0] > titleEnd, () -> "The tools begin at " + changed[0] + ", the title ends at " + titleEnd);

        Extent whole = window.extent();
        User.mouse(heading, new Point(changed[0] + 5, 11));
        window.drag(1, SWT.NONE, window.at(3, 3), window.at(6, 6));
        assertTrue(window.extent().x().length() < whole.x().length() / 2, "A drag now zooms");
    }

    @Test
    void aLassoSelectsPoints() {
        open(POINTS);

        window.drag(1, SWT.NONE, window.at(3, 3), window.at(9.4, 3), window.at(9.4, 9.4), window.at(3, 9.4));

        assertEquals(List.of(List.of(11, 12)), window.selections);
    }

    @Test
    void aStrokeSelectsTheSpectraThatItCrosses() {
        open(SPECTRA);

        window.drag(1, SWT.NONE, window.at(6000, 0.95), window.at(6000, 2.5));

        assertEquals(List.of(List.of(10, 11)), window.selections);
    }

    @Test
    void hoveringNamesTheSample() {
        PlotView view = open(POINTS);

        window.hover(window.at(10));

        assertEquals(List.of("R&D", "calibration", "x: 1", "y: 1"), Ui.get(view::hoverText));
    }

    @Test
    void theWheelZoomsAboutThePointerAndADoubleClickShowsAllAndKeepsTheSelection() {
        PlotView view = open(POINTS);
        Extent whole = window.extent();
        Point pointer = window.at(12);
        window.click(pointer, SWT.NONE);

        window.wheel(pointer, 2, SWT.NONE);

        assertEquals(0.64, window.extent().x().length() / whole.x().length(), 1e-9);
        assertEquals(pointer.x, window.at(12).x, 1);
        assertEquals(pointer.y, window.at(12).y, 1);
        window.click(window.at(6, 8), SWT.NONE);
        window.send(SWT.MouseDoubleClick, window.at(6, 8), event -> event.button = 1);
        assertEquals(whole, window.extent());
        assertArrayEquals(new int[] {12}, Ui.get(view::selectedRows));
    }

    @Test
    void theMiddleButtonPansAndHomeGoesBack() {
        open(SPECTRA);
        Point from = window.at(7000, 2);

        window.drag(2, SWT.NONE, from, new Point(from.x + 40, from.y + 25));

        assertEquals(from.x + 40, window.at(7000, 2).x, 1);
        assertEquals(from.y + 25, window.at(7000, 2).y, 1);
        window.key(SWT.HOME, '\0');
        assertEquals(from, window.at(7000, 2));
    }

    @Test
    void aBoxZoomsAndTheZoomOutlivesNewValues() {
        PlotView view = open(POINTS);
        window.choose(window.at(2, 8), "Drag To", "Zoom");

        window.drag(1, SWT.NONE, window.at(4, 4), window.at(6, 7));
        run(() -> view.setPlot(points("y", 2, 6, 8)));

        assertEquals(4, window.extent().x().low(), 0.05);
        assertEquals(7, window.extent().y().high(), 0.05);
        run(() -> view.setPlot(SPECTRA));
        assertEquals(new Span(4000, 10_000), window.extent().x());
    }

    @Test
    void rangesAreDraggedResizedAndRemoved() {
        PlotView view = open(SPECTRA);
        List<List<Layer.Band>> heard = new CopyOnWriteArrayList<>();
        run(() -> view.addRangeListener(heard::add));

        window.drag(1, SWT.NONE, window.at(8000, 1.5), window.at(6000, 1.5));
        window.drag(1, SWT.NONE, window.at(6000, 1.5), window.at(5000, 1.5));
        window.choose(window.at(7000, 1.5), "Remove This Range");

        assertEquals(List.of(1, 1, 0), heard.stream().map(List::size).toList());
        assertEquals(6000, heard.get(0).get(0).from(), 11);
        assertEquals(8000, heard.get(0).get(0).to(), 11);
        assertEquals(5000, heard.get(1).get(0).from(), 11);
        assertEquals(heard.get(0).get(0).to(), heard.get(1).get(0).to());
        assertEquals(List.of(), window.selections);
    }

    @Test
    void aClickOnALineReportsItsPositionAndLeavesTheSelection() {
        double[] k = {1, 2, 3, 4};
        PlotView view = open(new Plot(
                "", new Scale("k", Scale.Kind.COUNT), Scale.of("y"), List.of(new Layer.Line("", k, k, 0, true))));
        List<Double> heard = new CopyOnWriteArrayList<>();
        run(() -> view.addClickListener(heard::add));
        run(() -> view.setSelectedRows(new int[] {5}));

        window.click(window.at(3, 2), SWT.NONE);

        assertEquals(3, heard.get(0), 0.01);
        assertEquals(List.of(), window.selections);
    }

    @Test
    void theOwnersMenuItemActsOnTheSampleUnderThePointer() {
        PlotView view = open(POINTS);
        List<int[]> marked = new CopyOnWriteArrayList<>();
        run(() -> view.addMenuListener(menu -> {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText("Mark");
            item.addListener(SWT.Selection, event -> marked.add(view.selectedRows()));
        }));

        window.choose(window.at(11), "Mark");

        assertArrayEquals(new int[] {11}, marked.get(0));
    }

    @Test
    void theAxesAgreeWithTheMarksAndWavenumbersRunDownward() {
        PlotView view = open(SPECTRA);
        IAxis x =
                Ui.get(() -> ((Chart) view.plotArea().getParent()).getAxisSet().getXAxis(0));

        assertTrue(window.at(9000, 1).x < window.at(5000, 1).x);
        assertEquals(window.at(9000, 1).x, Ui.get(() -> x.getPixelCoordinate(9000)), 1);
        assertArrayEquals(
                new double[] {4000, 5000, 6000, 7000, 8000, 9000, 10_000},
                Ui.get(() -> x.getTick().getTickLabelValues()));
    }

    @Test
    void anOpenPlotFollowsTheTheme() {
        open(POINTS);

        Ui.act(() -> Theme.setDark(true));
        assertTrue(window.colourAt(window.at(2.5, 7.5)).green < 64);

        Ui.act(() -> Theme.setDark(false));
        assertEquals(new RGB(255, 255, 255), window.colourAt(window.at(2.5, 7.5)));
    }

    @Test
    void theLastToolAsksToEnlargeThePlot() {
        PlotView view = open(POINTS);
        AtomicInteger asked = new AtomicInteger();
        run(() -> view.addEnlargeListener(asked::incrementAndGet));
        Control heading = Ui.get(() -> view.getChildren()[1]);

        window.send(SWT.MouseEnter, new Point(0, 0), event -> {});
        User.mouse(heading, new Point(685, 10));

        assertEquals(1, asked.get());
    }

    @Test
    void aMessageStandsInForThePlot() {
        PlotView view = open(POINTS);

        run(() -> view.showMessage("Choose a property."));

        assertEquals(Optional.empty(), Ui.get(view::plot));
        assertFalse(Ui.get(() -> view.plotArea().isVisible()));
    }

    @Test
    void oddValuesAndTinySizesAreDrawn() {
        PlotView view = open(POINTS);
        double[][] values = {
            {Double.NaN, Double.NaN, Double.NaN}, {0, 0, 0}, {-1e299, 1e299, 0}, {1e-200, 2e-200, 0}, {1, 1 + 1e-15, 1}
        };

        for (double[] y : values) {
            for (int size : new int[] {0, 30, 120, 300}) {
                run(() -> view.setSize(size, size));
                run(() -> view.setPlot(points("y", y)));
                window.wheel(new Point(5, 5), 60, SWT.NONE);
                window.key('0', '0');
            }
            assertEquals(Double.isNaN(y[0]), Ui.get(() -> view.locationOf(10)).isEmpty());
            assertTrue(Double.isNaN(y[0]) || window.colourAt(window.at(10)).red < 100);
        }
    }

    @Test
    void itExportsPictureDrawingAndTable() throws IOException {
        PlotView view = open(POINTS);

        for (PlotExport format : PlotExport.values()) {
            run(() -> view.export(format, folder.resolve(format.name())));
        }

        assertEquals(1400, new ImageData(folder.resolve("PNG").toString()).width);
        assertTrue(Files.readString(folder.resolve("SVG")).contains(">Points</text>"));
        assertEquals(
                "R&D,calibration,1,1", Files.readAllLines(folder.resolve("CSV")).get(1));
    }
}
