package org.specwright.ui.charts;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;
import org.specwright.plot.draw.Box;
import org.specwright.plot.draw.Extent;
import org.specwright.plot.draw.Palette;
import org.specwright.plot.draw.Surface;
import org.specwright.plot.draw.Ticks;

/** The SWTChart that draws the axes and the series, steered to the ticks that reports have too. */
final class ChartAxes {
    private static final int MARGIN = 5;
    private static final String HAIR_SPACE = "\u200A";

    /** Holds the chart and draws the upright title, which SWTChart blurs on dense screens. */
    private final Canvas frame;

    private final Chart chart;

    /** An unseen axis on the right. It makes room for the last label, which SWTChart does only where x ascends. */
    private final IAxis spacer;

    private final Fonts fonts;
    private final ChartSeries series;
    private Optional<Scene> shown = Optional.empty();
    private Palette palette = Palette.LIGHT;
    private List<String> uprightTitle = List.of();
    private Point measured = new Point(0, 0);

    ChartAxes(Composite parent, Fonts fonts) {
        this.fonts = fonts;
        frame = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        chart = new Chart(frame, Chart.NO_AXIS_POSITION_UPDATE);
        series = new ChartSeries(chart);
        chart.getLegend().setVisible(false);
        chart.getTitle().setVisible(false);
        spacer = chart.getAxisSet().getYAxis(chart.getAxisSet().createYAxis());
        spacer.setPosition(IAxis.Position.Secondary);
        spacer.getTick().setFormat(new Labels(value -> " "));
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getGrid().setStyle(LineStyle.NONE);
            axis.getTick().setFont(fonts.label());
            axis.getTitle().setFont(fonts.label());
            axis.getTitle().setVisible(false);
        }
        frame.addListener(SWT.Paint, event -> paintFrame(new GcSurface(event.gc, fonts)));
    }

    Control frame() {
        return frame;
    }

    Chart chart() {
        return chart;
    }

    Control area() {
        return chart.getPlotArea().getControl();
    }

    void setPalette(Palette chosen) {
        palette = chosen;
        chart.setBackground(GcSurface.colour(palette.background()));
        area().setBackground(GcSurface.colour(palette.background()));
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTick().setForeground(GcSurface.colour(palette.muted()));
            axis.getTitle().setForeground(GcSurface.colour(palette.ink()));
        }
        spacer.getTick().setForeground(chart.getBackground());
        frame.redraw();
    }

    ChartSeries series() {
        return series;
    }

    void show(Scene scene, Extent extent) {
        Plot plot = scene.plot();
        if (shown.filter(last -> last == scene).isEmpty()) {
            shown = Optional.of(scene);
            // The first round below resumes the updates.
            chart.suspendUpdate(true);
            series.show(scene);
        }
        GC gc = new GC(chart);
        try {
            Surface surface = new GcSurface(gc, fonts);
            Point size = frame.getSize();
            uprightTitle = wrapped(surface, plot.y().title(), size.y - 2 * MARGIN);
            int left = MARGIN + (int) (uprightTitle.size() * surface.lineHeight());

            chart.setBounds(left, 0, Math.max(0, size.x - left), size.y);
            // The ticks follow from the size of the area, and that from the width of their labels.
            Point before;
            int rounds = 0;
            do {
                before = area().getSize();
                steer(surface, plot, extent, before);
            } while (!area().getSize().equals(before) && ++rounds < 3);
        } finally {
            gc.dispose();
        }
        measured = area().getSize();
        frame.redraw();
    }

    /**
     * While any layout of the window is pending, SWT puts off that of the chart too. SWTChart does not notice the
     * area's later size, and would draw the series beside their axes.
     *
     * @return whether that had happened, so that the ticks should be chosen anew
     */
    boolean catchUpWithSize() {
        if (measured.equals(area().getSize())) {
            return false;
        }
        chart.updateLayout();
        measured = area().getSize();
        return true;
    }

    private void paintFrame(Surface surface) {
        Point size = frame.getSize();
        surface.fill(new Box(0, 0, size.x, size.y), palette.background(), 1);
        Rectangle area = area().getBounds();
        double longest = uprightTitle.stream().mapToDouble(surface::width).max().orElse(0);
        double middle = Math.max(area.y + area.height / 2.0, longest / 2 + 2);
        for (int i = 0; i < uprightTitle.size(); i++) {
            surface.uprightText(uprightTitle.get(i), MARGIN + (i + 0.5) * surface.lineHeight(), middle, palette.ink());
        }
    }

    private void steer(Surface surface, Plot plot, Extent extent, Point size) {
        chart.suspendUpdate(true);
        spacer.getTick().setVisible(plot.x().kind() == Scale.Kind.DESCENDING);
        IAxis x = chart.getAxisSet().getXAxis(0);
        steer(x, Ticks.across(plot.x(), extent.x(), size.x, surface::width), size.x);
        IAxis y = chart.getAxisSet().getYAxis(0);
        Ticks upward = Ticks.upward(plot.y(), extent.y(), size.y);
        steer(y, upward, size.y);
        // SWTChart aligns these labels on the left, so thin spaces push them up to the axis.
        double widest = upward.widestLabel(surface::width);
        double space = Math.max(1, surface.width(HAIR_SPACE.repeat(10)) / 10);
        Map<Double, String> padded = Arrays.stream(upward.values())
                .distinct()
                .boxed()
                .collect(Collectors.toMap(
                        Function.identity(),
                        value -> HAIR_SPACE.repeat((int) ((widest - surface.width(upward.label(value))) / space))
                                + upward.label(value)));
        y.getTick().setFormat(new Labels(value -> padded.getOrDefault(value, upward.label(value))));
        List<String> title = wrapped(surface, plot.x().title(), size.x);
        x.getTitle().setText(String.join("\n", title));
        x.getTitle().setVisible(!title.isEmpty());
        chart.suspendUpdate(false);
    }

    private static void steer(IAxis axis, Ticks ticks, int pixels) {
        axis.setRange(new Range(ticks.span().low(), ticks.span().high()));
        axis.setReversed(ticks.scale().kind() == Scale.Kind.DESCENDING);
        axis.getTick().setVisible(ticks.scale().kind() != Scale.Kind.BLANK);
        axis.getTick().setFormat(new Labels(ticks::label));
        axis.getTick().setTickMarkStepHint((int)
                Math.round(ticks.step().doubleValue() / ticks.span().length() * pixels));
    }

    /** On one line if it fits, else on two. */
    private static List<String> wrapped(Surface surface, String title, double room) {
        String first = surface.fitted(title, Surface.Face.LABEL, room);
        int space = title.lastIndexOf(' ', first.length() - 1);
        if (surface.width(title) <= room || space <= 0) {
            return title.isBlank() ? List.of() : List.of(first);
        }
        return List.of(title.substring(0, space), surface.fitted(title.substring(space + 1), Surface.Face.LABEL, room));
    }

    /** Gives SWTChart our labels in place of its own, which follow the locale. */
    @NonNullByDefault({})
    private static final class Labels extends Format {
        private static final long serialVersionUID = 1L;

        private final transient DoubleFunction<String> label;

        Labels(DoubleFunction<String> label) {
            this.label = label;
        }

        @Override
        public StringBuffer format(Object value, StringBuffer text, FieldPosition position) {
            return text.append(label.apply(((Number) value).doubleValue()));
        }

        @Override
        public Object parseObject(String text, ParsePosition position) {
            return null;
        }
    }
}
